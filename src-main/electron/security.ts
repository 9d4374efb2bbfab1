import { app, protocol, session } from 'electron';
import { readAsset } from '../services/assets';

const SCHEME = 'sintonia';
const HOST = 'app';
export const APP_URL = `${SCHEME}://${HOST}/`;

/** By protocol and host, as Node gives a custom scheme's origin as "null". */
export function isAppUrl(address: string | undefined): boolean {
  const url = address && URL.canParse(address) ? new URL(address) : undefined;
  return url?.protocol === `${SCHEME}:` && url.host === HOST;
}

/**
 * Must run before the application is ready. The window asks for its sandbox itself: `app.enableSandbox()` would
 * drop the `--no-sandbox` without which an AppImage cannot start where user namespaces are restricted.
 */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Must run once the application is ready. */
export function serveWindow(rendererFolder: string): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  // Its dictionaries would be fetched from the network, whatever the window's own setting.
  session.defaultSession.setSpellCheckerEnabled(false);
  session.defaultSession.setSpellCheckerLanguages([]);
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = isAppUrl(url) && (await readAsset(rendererFolder, new URL(url).pathname));
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
}
