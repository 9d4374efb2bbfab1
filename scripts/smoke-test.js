// Starts the application that `npm run package` left in dist. It exits by itself once a worker has printed a PDF.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT } from './project.js';

const PROGRAMS = {
  win32: 'win-unpacked/Sintonia.exe',
  darwin: 'mac-universal/Sintonia.app/Contents/MacOS/Sintonia',
  linux: 'linux-unpacked/sintonia',
};

const home = join(ROOT, 'dist', 'smoke-test');
rmSync(home, { recursive: true, force: true });
const { status, error } = spawnSync(join(ROOT, 'dist', PROGRAMS[process.platform]), ['--smoke-test'], {
  stdio: 'inherit',
  timeout: 120_000,
  killSignal: 'SIGKILL',
  env: { ...process.env, SINTONIA_HOME: home },
});
if (status !== 0) fail(`The application did not start: ${error ?? `exit code ${status}`}`);
if (!/^%PDF-.*%%EOF\s*$/s.test(readFileSync(join(home, 'smoke-test.pdf'), 'latin1')))
  fail('Its PDF is broken.');
