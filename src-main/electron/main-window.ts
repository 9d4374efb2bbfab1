import { BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { LANGUAGES } from '../../src-core/messages/phrase';
import type { ElectronCalls } from '../../src-renderer/host/calls';
import type { HostEvent, WindowState } from '../../src-renderer/host/host';
import { BadCall, dispatch, type Handlers } from '../services/handlers';
import { pathSchema, purposeSchema, UserFiles } from '../services/user-files';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';
import { Dialogs } from './dialogs';
import { setMenu, showTextMenu } from './menu';
import { writePlacement, type Placement } from './placement';
import { APP_URL, isAppUrl } from './security';

const windowStateSchema = z.object({ title: z.string(), dirty: z.boolean(), language: z.enum(LANGUAGES) });

interface WindowSettings {
  preload: string;
  icon: string;
  userDataFolder: string;
  placement: Placement;
  /** The page prints an example, which goes here in place of a file that the user chooses. */
  smokeTest?(pdf: Buffer): void;
}

export class MainWindow {
  private readonly window: BrowserWindow;
  private readonly files: UserFiles;
  private readonly dialogs: Dialogs;
  /** Events wait here while no page listens. */
  private waiting: HostEvent[] | undefined = [];
  private dirty = false;
  private draftId: string | undefined;
  private isAsking = false;

  constructor(private readonly settings: WindowSettings) {
    this.window = new BrowserWindow({
      ...settings.placement.bounds,
      minWidth: 960,
      minHeight: 600,
      show: false,
      icon: settings.icon,
      webPreferences: {
        preload: settings.preload,
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        webSecurity: true,
        spellcheck: false,
      },
    });
    this.files = new UserFiles(settings.userDataFolder);
    this.dialogs = new Dialogs(this.window, this.files);
    this.showMenu();

    const handlers = this.handlers();
    ipcMain.handle(CALL_CHANNEL, (event, name: unknown, args: unknown) => {
      if (!this.isOurPage(event)) throw new BadCall('Unknown sender');
      return dispatch(handlers, String(name), args);
    });
    // Not `ready-to-show`, which on Wayland may never come to a hidden window (electron/electron#48859).
    this.window.webContents.once('did-finish-load', () => {
      if (settings.placement.maximized) this.window.maximize();
      this.window.show();
    });
    // The title is set with the mark for unsaved changes, which the page's own would replace.
    this.window.on('page-title-updated', (event) => event.preventDefault());
    this.window.on('close', (event) => {
      event.preventDefault();
      void this.askAndClose();
    });
    this.window.webContents.on('render-process-gone', () => void this.offerToReopen());
    this.window.webContents.on('context-menu', (_event, click) => showTextMenu(this.dialogs.language, click));
  }

  /** Rejects if the page cannot be loaded. */
  load(): Promise<void> {
    return this.window.loadURL(this.settings.smokeTest ? `${APP_URL}#smoke-test` : APP_URL);
  }

  /** Comes to the front, with a project that the user opened from the desktop. */
  present(path?: string): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    if (!path) return;
    this.files.allow('open', path);
    this.send({ type: 'openPath', path });
  }

  private handlers(): Handlers<ElectronCalls> {
    const { writeDraft, writeExport } = this.files.handlers;
    const { smokeTest } = this.settings;
    return {
      ...this.files.handlers,
      writeDraft: {
        ...writeDraft,
        run: (id, draft) => {
          if (draft) this.draftId = id;
          return writeDraft.run(id, draft);
        },
      },
      choose: {
        args: z.tuple([purposeSchema, pathSchema]),
        run: (purpose, name) => (smokeTest ? name : this.dialogs.chooseFile(purpose, name)),
      },
      writeExport: smokeTest
        ? { ...writeExport, run: (_path, base64) => smokeTest(Buffer.from(base64, 'base64')) }
        : writeExport,
      setWindowState: { args: z.tuple([windowStateSchema]), run: (state) => this.setState(state) },
      closeWindow: { args: z.tuple([]), run: () => this.close() },
      listen: { args: z.tuple([]), run: () => this.startSending() },
    };
  }

  private isOurPage({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    return sender === this.window.webContents && isAppUrl(senderFrame?.url) && senderFrame?.parent === null;
  }

  private send(event: HostEvent): void {
    if (this.waiting) this.waiting.push(event);
    else this.window.webContents.send(EVENT_CHANNEL, event);
  }

  private startSending(): void {
    const events = this.waiting ?? [];
    this.waiting = undefined;
    for (const event of events) this.send(event);
  }

  private showMenu(): void {
    setMenu(this.dialogs.language, (command) => this.send({ type: 'menu', command }));
  }

  private setState({ title, dirty, language }: WindowState): void {
    const isMac = process.platform === 'darwin';
    this.dirty = dirty;
    this.window.setTitle(dirty && !isMac ? `• ${title}` : title);
    if (isMac) this.window.setDocumentEdited(dirty);
    if (language === this.dialogs.language) return;
    this.dialogs.language = language;
    this.showMenu();
  }

  private async askAndClose(): Promise<void> {
    if (!this.dirty) return this.close();
    if (this.isAsking) return;
    this.isAsking = true;
    const answer = await this.dialogs.ask('unsaved', ['save', 'discard', 'cancel']);
    this.isAsking = false;
    if (answer === 'save') this.send({ type: 'saveAndClose' });
    if (answer === 'discard') await this.close();
  }

  /** The user is done with this page's changes, so its draft goes too. */
  private async close(): Promise<void> {
    await Promise.allSettled([
      this.draftId && this.files.handlers.writeDraft.run(this.draftId, null),
      writePlacement(this.settings.userDataFolder, this.window),
    ]);
    if (!this.window.isDestroyed()) this.window.destroy();
  }

  private async offerToReopen(): Promise<void> {
    if (this.window.isDestroyed()) return;
    // The draft stays on disk, for the next page to offer.
    this.draftId = undefined;
    this.dirty = false;
    this.waiting = [];
    if ((await this.dialogs.ask('crashed', ['reopen', 'close'])) === 'reopen')
      this.window.webContents.reload();
    else await this.close();
  }
}
