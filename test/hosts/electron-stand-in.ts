import { EventEmitter } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { onTestFinished, vi } from 'vitest';
import { OUT, scratchFolder } from '../support/built';

const SCREEN = { workArea: { x: 0, y: 0, width: 1920, height: 1040 } };

/** Emits an event that listeners can cancel, and gives whether one did. */
export function emitCancellable(emitter: EventEmitter, name: string, ...args: unknown[]) {
  let cancelled = false;
  emitter.emit(name, { preventDefault: () => (cancelled = true) }, ...args);
  return cancelled;
}

function standInElectron(folder: string, hasLock: boolean) {
  let isReady = false;
  let becomeReady!: () => void;
  const ready = new Promise<void>((resolve) => (becomeReady = resolve)).then(() => (isReady = true));
  // Electron throws when these are called on the wrong side of `ready`.
  const only = (whenReady: boolean, result: (...args: any[]) => unknown = () => {}) =>
    vi.fn((...args: any[]) => {
      if (isReady !== whenReady) throw new Error(`Must be called ${whenReady ? 'after' : 'before'} ready`);
      return result(...args);
    });
  const spies = (...names: string[]) => Object.fromEntries(names.map((name) => [name, vi.fn()]));

  const app: any = Object.assign(
    new EventEmitter(),
    spies('quit', 'exit', 'enableSandbox', 'setAboutPanelOptions'),
    {
      // Electron throws for a folder that does not exist.
      setPath: only(false, (_name, path) => statSync(path)),
      isPackaged: true,
      getLocale: only(true, () => 'pt-BR'),
      getPath: () => folder,
      requestSingleInstanceLock: vi.fn(() => hasLock),
      whenReady: () => ready,
    },
  );
  const windows: any[] = [];
  const loadURL = vi.fn();
  const popup = vi.fn();
  class BrowserWindow extends EventEmitter {
    destroyed = false;
    webContents = Object.assign(new EventEmitter(), spies('send', 'reload', 'setWindowOpenHandler'));
    constructor(readonly options: object) {
      super();
      only(true)();
      Object.assign(this, { loadURL }, spies('show', 'maximize', 'focus', 'setTitle', 'setDocumentEdited'));
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }
    isDestroyed = () => this.destroyed;
    isMinimized = () => false;
    isMaximized = () => false;
    getNormalBounds = () => ({ x: 30, y: 40, width: 1200, height: 800 });
    destroy() {
      this.destroyed = true;
      app.emit('window-all-closed');
    }
  }
  const electron: any = {
    app,
    BrowserWindow,
    dialog: spies('showOpenDialog', 'showSaveDialog', 'showMessageBox', 'showErrorBox'),
    ipcMain: spies('handle'),
    Menu: {
      buildFromTemplate: (template) => Object.assign(template, { popup: () => popup(template) }),
      setApplicationMenu: vi.fn(),
    },
    protocol: { registerSchemesAsPrivileged: only(false), handle: only(true) },
    screen: { getAllDisplays: only(true, () => [SCREEN]), getPrimaryDisplay: only(true, () => SCREEN) },
    session: {
      defaultSession: {
        setPermissionRequestHandler: only(true),
        setPermissionCheckHandler: only(true),
        setSpellCheckerEnabled: only(true),
        setSpellCheckerLanguages: only(true),
      },
    },
  };
  return { electron, windows, becomeReady, loadURL, popup };
}

/** Runs the preload that the window names as a sandbox would: as a plain script that can require only Electron. */
function runPreload(electron: any, window: any) {
  const [channel, handle] = electron.ipcMain.handle.mock.lastCall;
  const sender = {
    sender: window.webContents,
    senderFrame: { url: window.loadURL.mock.lastCall[0], parent: null },
  };
  const ipcRenderer = Object.assign(new EventEmitter(), {
    async invoke(name: string, ...args: unknown[]) {
      if (name !== channel) throw new Error(`No handler for ${name}`);
      return structuredClone(await handle(sender, ...structuredClone(args)));
    },
  });
  window.webContents.send.mockImplementation((name, payload) => ipcRenderer.emit(name, {}, payload));
  const page: any = {};
  const contextBridge = { exposeInMainWorld: (name: string, api: object) => (page[name] = api) };
  runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), {
    require(name: string) {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`);
      return { contextBridge, ipcRenderer };
    },
  });
  return { bridge: page.sintonia, sender, handle };
}

/** Loads the built main process with a stand-in for the `electron` module. It is not ready until told. */
export async function loadShell({ folder = scratchFolder(), args = [] as string[], hasLock = true } = {}) {
  const { electron, windows, becomeReady, loadURL, popup } = standInElectron(folder, hasLock);
  const { argv } = process;
  process.argv = ['sintonia', ...args];
  vi.stubEnv('SINTONIA_HOME', join(folder, '.user'));
  onTestFinished(() => {
    process.argv = argv;
    vi.unstubAllEnvs();
  });
  vi.resetModules();
  vi.doMock('electron', () => electron);
  await import(join(OUT, 'main', 'main.mjs'));

  async function ready() {
    becomeReady();
    const window = await vi.waitUntil(() => windows[0], { timeout: 20_000 });
    return { folder, electron, window, popup, ...runPreload(electron, window) };
  }
  return { electron, ready, loadURL };
}
