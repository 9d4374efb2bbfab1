import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { electronHost } from '../../src-renderer/host/electron-host';
import { scratchFolder } from '../support/built';
import { emitCancellable, loadShell } from './electron-stand-in';

vi.stubGlobal('location', { pathname: '/' });
vi.stubGlobal('navigator', { locks: { request: () => {}, query: async () => ({ held: [] }) } });

const soon = (check: () => void) => vi.waitFor(check, { timeout: 20_000 });
const DRAFT = { file: null, title: 'Plant', text: 'unsaved' };

/** The built main process and preload, with the window's own side of the bridge. */
async function start(settings = {}, beforeReady = (_electron: any) => {}) {
  const loaded = await loadShell(settings);
  beforeReady(loaded.electron);
  const shell = await loaded.ready();
  const host = electronHost(shell.bridge);
  const events: unknown[] = [];
  host.listen((event) => events.push(event));
  const answer = (label: string) =>
    shell.electron.dialog.showMessageBox.mockImplementation(async (_window, { buttons }) => ({
      response: buttons.indexOf(label),
    }));
  return { ...shell, host, events, answer };
}

async function startWithChanges() {
  const shell = await start();
  shell.host.setWindowState({ title: 'Plant', dirty: true, language: 'en' });
  await shell.host.autosave(DRAFT);
  return { ...shell, drafts: () => readdirSync(join(shell.folder, '.user', 'drafts')) };
}

test('the window is shown once its page has loaded, even if nothing has been painted', async () => {
  const { window } = await start();
  expect(window.show).not.toHaveBeenCalled();
  window.webContents.emit('did-finish-load');
  expect(window.show).toHaveBeenCalledOnce();
});

test('a page that cannot be loaded is reported, and ends the process that holds the lock', async () => {
  const { electron, ready, loadURL } = await loadShell();
  loadURL.mockRejectedValue(new Error('ERR_FAILED'));
  vi.spyOn(console, 'error').mockImplementationOnce(() => {});
  await ready();
  await soon(() => expect(electron.app.exit).toHaveBeenCalledWith(1));
  expect(electron.dialog.showErrorBox.mock.lastCall.join()).toMatch(/não pôde iniciar.*ERR_FAILED/);
});

test('About names the version, and no dictionary is fetched', async () => {
  const { app, session } = (await start()).electron;
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(app.setAboutPanelOptions.mock.lastCall).toMatchObject([
    { applicationName: 'Sintonia', applicationVersion: version },
  ]);
  expect(session.defaultSession.setSpellCheckerEnabled).toHaveBeenCalledWith(false);
  expect(session.defaultSession.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
});

test('a right click offers what can be done with the text under it', async () => {
  const { window, popup } = await start();
  const editFlags = { canCut: false, canCopy: true, canPaste: true, canSelectAll: true };
  for (const click of [{}, { selectionText: '5 %' }, { isEditable: true }])
    window.webContents.emit('context-menu', {}, { editFlags, ...click });
  const offered = popup.mock.calls.map(([items]) =>
    items.filter((item) => item.enabled).map((item) => item.role),
  );
  expect(offered).toEqual([['copy'], ['copy', 'paste', 'selectAll']]);
});

describe('security', () => {
  test('the window is sandboxed, cannot navigate or open others, and is granted nothing', async () => {
    const { electron, window } = await start();
    expect(window.options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    expect(electron.app.enableSandbox).not.toHaveBeenCalled();
    expect(emitCancellable(window.webContents, 'will-navigate')).toBe(true);
    expect(window.webContents.setWindowOpenHandler.mock.lastCall[0]({})).toEqual({ action: 'deny' });
    const granted = vi.fn();
    electron.session.defaultSession.setPermissionRequestHandler.mock.lastCall[0]({}, 'media', granted);
    expect(granted).toHaveBeenCalledWith(false);
  });

  test('the scheme serves the page and its scripts under a policy, and nothing else', async () => {
    const { electron, window } = await start();
    const [scheme, serve] = electron.protocol.handle.mock.lastCall;
    expect(electron.protocol.registerSchemesAsPrivileged).toHaveBeenCalledWith([
      { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true } },
    ]);
    const [url] = window.loadURL.mock.lastCall;
    const page = await serve({ url });
    expect(page.headers.get('content-security-policy')).toContain("script-src 'self';");
    const script = /<script[^>]* src="([^"]+)"/.exec(await page.text())![1];
    expect((await serve({ url: new URL(script, url).href })).headers.get('content-type')).toMatch(
      /javascript/,
    );
    for (const outside of [`${url}../main/icon.png`, `${url}..%2fmain/icon.png`, `${scheme}://other/`])
      expect((await serve({ url: outside })).status).toBe(404);
  });

  test('a call is checked for its sender and its arguments', async () => {
    const { handle, sender } = await start();
    const call = async (from: object, name = 'readSettings', args: unknown = []) =>
      handle({ ...sender, ...from }, name, args);
    expect(await call({})).toEqual({ value: {} });
    for (const from of [
      { sender: {} },
      { senderFrame: null },
      { senderFrame: { url: 'https://app/', parent: null } },
      { senderFrame: { url: 'sintonia://other/', parent: null } },
      { senderFrame: { ...sender.senderFrame, parent: {} } },
    ])
      await expect(call(from)).rejects.toThrow('Unknown sender');
    await expect(call({}, 'readProject', [{}])).rejects.toThrow('Wrong arguments');
    await expect(call({}, 'toString')).rejects.toThrow('No such call');
  });
});

describe('files', () => {
  test('Save As, Open and export go through the native dialogs to real files', async () => {
    const { folder, electron, host, answer } = await start();
    const path = join(folder, 'plant.sintonia');
    await expect(host.openPath(path)).rejects.toThrow(/not been opened or chosen/);
    electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'plant') });
    const file = await host.saveProjectAs('Plant.sintonia', 'ação');
    electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [path] });
    expect(await host.openProject()).toEqual({ file, bytes: new TextEncoder().encode('ação') });

    answer('Cancel');
    expect(await host.saveProjectAs('Plant.sintonia', 'other')).toBeNull();
    expect(readFileSync(path, 'utf8')).toBe('ação');

    const bytes = Uint8Array.from({ length: 100_000 }, (_, at) => at);
    expect(await host.exportFile('Proposal.pdf', bytes)).toBe(join(folder, 'plant.pdf'));
    expect(readFileSync(join(folder, 'plant.pdf')).equals(bytes)).toBe(true);
  });

  test('a file from the arguments, from macOS or from a second instance reaches the page', async () => {
    const folder = scratchFolder();
    const [first, second] = ['a.sintonia', 'b.sintonia'].map((name) => join(folder, name));
    writeFileSync(first, '');
    const { electron, events, host } = await start({ folder, args: ['--flag', first] });
    electron.app.emit('second-instance', {}, [], folder, { path: second });
    await soon(() => expect(events).toEqual([first, second].map((path) => ({ type: 'openPath', path }))));
    expect((await host.openPath(first)).file.name).toBe('a.sintonia');

    const mac = await start({}, ({ app }) => expect(emitCancellable(app, 'open-file', first)).toBe(true));
    await soon(() => expect(mac.events).toEqual([{ type: 'openPath', path: first }]));
  });

  test('a second instance hands over its file, given as a path or an address, and quits', async () => {
    const path = join(scratchFolder(), 'São João.sintonia');
    for (const argument of [path, pathToFileURL(path).href]) {
      const { app } = (await loadShell({ args: [argument], hasLock: false })).electron;
      expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ path });
      expect(app.quit).toHaveBeenCalled();
    }
  });

  test('the menu follows the language, and sends its commands to the page', async () => {
    const { electron, host, events } = await start();
    host.setWindowState({ title: '', dirty: false, language: 'pt-PT' });
    await host.readSettings();
    const items = electron.Menu.setApplicationMenu.mock.lastCall[0].flatMap((menu) => menu.submenu ?? []);
    items.find((item) => item.label === 'Guardar').click();
    expect(events).toEqual([{ type: 'menu', command: 'save' }]);
  });
});

describe('closing', () => {
  test('with unsaved changes, Cancel stays, and Save waits for the page', async () => {
    const { electron, window, host, events, answer } = await startWithChanges();
    answer('Cancel');
    expect(emitCancellable(window, 'close')).toBe(true);
    await host.readSettings();
    answer('Save');
    emitCancellable(window, 'close');
    await soon(() => expect(events).toEqual([{ type: 'saveAndClose' }]));
    expect(window.destroyed).toBe(false);
    host.closeWindow();
    await soon(() => expect(electron.app.quit).toHaveBeenCalled());
  });

  test("Don't Save discards the draft", async () => {
    const { window, answer, drafts } = await startWithChanges();
    expect(drafts()).toHaveLength(1);
    answer("Don't Save");
    emitCancellable(window, 'close');
    await soon(() => expect(window.destroyed).toBe(true));
    expect(drafts()).toEqual([]);
  });

  test('a crash of the page keeps the draft for the next start', async () => {
    const { folder, window, answer } = await startWithChanges();
    answer('Close');
    window.webContents.emit('render-process-gone');
    await soon(() => expect(window.destroyed).toBe(true));
    expect(await (await start({ folder })).host.recoveries()).toMatchObject([DRAFT]);
  });

  test('the window comes back where it was, unless that screen is gone', async () => {
    const { folder, window } = await start();
    emitCancellable(window, 'close');
    await soon(() => expect(window.destroyed).toBe(true));
    expect((await start({ folder })).window.options).toMatchObject(window.getNormalBounds());

    const moved = scratchFolder();
    const bounds = { x: 3000, y: 0, width: 1200, height: 800 };
    mkdirSync(join(moved, '.user'));
    writeFileSync(join(moved, '.user', 'window.json'), JSON.stringify({ bounds, maximized: false }));
    expect((await start({ folder: moved })).window.options).not.toHaveProperty('x');
  });
});
