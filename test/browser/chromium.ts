import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type Browser } from 'playwright-core';
import { THRIFTY_V8 } from '../../scripts/project.js';

const PACKAGE = join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../..');

const args = [
  '--disable-gpu',
  '--disable-lcd-text',
  '--font-render-hinting=none',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // A page lives for seconds, in which only the solvers' loops repay being optimised.
  `--js-flags=${THRIFTY_V8.join(' ')} --initial-old-space-size=256 --no-maglev --invocation-count-for-turbofan=10000`,
];

const inflated = (name: string) => brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', name)));

/** The package's own unpacking leaves out the libraries that a bare Linux lacks. */
function unpackInto(folder: string) {
  writeFileSync(join(folder, 'chromium'), inflated('chromium.br'), { mode: 0o700 });
  for (const [archive, subfolder] of [
    ['swiftshader', '.'],
    ['al2023', '.'],
    ['fonts', 'fonts'],
  ]) {
    mkdirSync(join(folder, subfolder), { recursive: true });
    execFileSync('tar', ['-x', '--no-same-owner', '--no-overwrite-dir', '-C', join(folder, subfolder)], {
      input: inflated(`${archive}.tar.br`),
    });
  }
  writeFileSync(
    join(folder, 'fonts', 'fonts.conf'),
    '<fontconfig><dir prefix="relative">fonts</dir></fontconfig>',
  );
}

/** Unpacked aside and then renamed, as several test files may get here at once. */
function unpackChromium() {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const { uid } = userInfo();
  const folder = join(tmpdir(), `sintonia-chromium-${version}-${uid}`);
  if (!existsSync(folder)) {
    const staging = mkdtempSync(`${folder}-`);
    try {
      unpackInto(staging);
      renameSync(staging, folder);
    } catch (error) {
      rmSync(staging, { recursive: true, force: true });
      if (!existsSync(folder)) throw error;
    }
  }
  if (statSync(folder).uid !== uid) throw new Error(`${folder} belongs to another user`);
  return folder;
}

async function launchInstalled() {
  for (const channel of ['chrome', 'msedge', 'chromium']) {
    const browser = await chromium.launch({ channel }).catch(() => undefined);
    if (browser) return browser;
  }
  throw new Error('The browser tests need Google Chrome or Microsoft Edge to be installed.');
}

/** The headless shell first, as it draws no window of its own. Not a snap, whose own /tmp would hide the tests' files. */
const systemChromium = () =>
  ['chromium-headless-shell', 'chromium']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => !path.startsWith('/snap/') && existsSync(path));

/** The system's Chromium. Failing that, npm's copy on x64 Linux, so that Node alone is enough; or Chrome or Edge. */
async function launchBrowser(): Promise<Browser> {
  const executablePath = process.platform === 'linux' && systemChromium();
  if (executablePath) return chromium.launch({ executablePath, args });
  if (process.platform !== 'linux' || process.arch !== 'x64') return launchInstalled();
  const folder = unpackChromium();
  return chromium.launch({
    executablePath: join(folder, 'chromium'),
    args,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(folder, 'lib'),
      ...(!existsSync('/etc/fonts') && { FONTCONFIG_PATH: join(folder, 'fonts') }),
    },
  });
}

let launched: Promise<Browser> | undefined;

/** One for all the tests of this process, with which it ends. */
export const sharedBrowser = () => (launched ??= launchBrowser());
