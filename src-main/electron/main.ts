import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog } from 'electron';
import { z } from 'zod';
import { author, license, productName, version } from '../../package.json';
import { LANGUAGES, translate } from '../../src-core/messages/phrase';
import { userDataFolder } from '../files/user-data';
import { MainWindow } from './main-window';
import { readPlacement } from './placement';
import { lockDown, serveWindow } from './security';

const BUILT_FOLDER = resolve(fileURLToPath(import.meta.url), '..', '..');
const secondInstanceSchema = z.object({ path: z.string().optional() });
const isSmokeTest = process.argv.includes('--smoke-test');

/** Unpackaged, the first argument is the application's own folder. */
function pathInArguments(): string | undefined {
  const path = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))[app.isPackaged ? 0 : 1];
  // A Linux desktop may hand over an address in place of a path.
  return path && (path.startsWith('file://') ? fileURLToPath(path) : resolve(path));
}

function finishSmokeTest(pdf: Buffer): void {
  writeFileSync(join(userDataFolder(), 'smoke-test.pdf'), pdf);
  app.exit(0);
}

/** A process with no window to show would still hold the lock, and keep every later start from showing one. */
function giveUp(error: unknown): void {
  console.error(error);
  const language = LANGUAGES.find((known) => known === app.getLocale()) ?? 'en';
  if (!isSmokeTest) dialog.showErrorBox(translate('electron:notStarted', language), String(error));
  app.exit(1);
}

function start(launchPath: string | undefined): void {
  let window: MainWindow | undefined;
  const open = (path?: string): void => {
    if (window) window.present(path);
    else launchPath = path ?? launchPath;
  };

  lockDown();
  // macOS sends the file that started the application before it is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  // The second instance's own arguments may arrive reordered, so it sends the path itself.
  app.on('second-instance', (_event, _argv, _folder, data) =>
    open(secondInstanceSchema.safeParse(data).data?.path),
  );
  // On every system, which also finishes a Quit that stopped to ask about unsaved changes.
  app.on('window-all-closed', () => app.quit());

  // Not a top-level await: `ready` waits for this module to finish.
  app
    .whenReady()
    .then(async () => {
      const icon = join(BUILT_FOLDER, 'main', 'icon.png');
      // On Linux the panel shows only what it is given here.
      app.setAboutPanelOptions({
        applicationName: productName,
        applicationVersion: version,
        copyright: `${author}, ${license}`,
        iconPath: icon,
      });
      serveWindow(join(BUILT_FOLDER, 'renderer'));
      window = new MainWindow({
        preload: join(BUILT_FOLDER, 'preload', 'preload.cjs'),
        icon,
        userDataFolder: userDataFolder(),
        placement: await readPlacement(userDataFolder()),
        smokeTest: isSmokeTest ? finishSmokeTest : undefined,
      });
      if (launchPath) window.present(launchPath);
      await window.load();
    })
    .catch(giveUp);
}

// Chromium's own files, and with them the lock that keeps to one instance.
const chromiumFolder = join(userDataFolder(), 'chromium');
mkdirSync(chromiumFolder, { recursive: true, mode: 0o700 });
app.setPath('userData', chromiumFolder);
const path = pathInArguments();
if (app.requestSingleInstanceLock({ path })) start(path);
else app.quit();
