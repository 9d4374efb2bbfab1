// Used before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '..', '..');
export const OUT = resolve(ROOT, process.env.SINTONIA_OUT ?? 'out');
export const SOURCE_FOLDERS = ['src-core', 'src-main', 'src-renderer'];

/** Set-up prints to stderr only, so that a command's stdout holds nothing but its result. */
export const TO_STDERR = ['ignore', 2, 2];

/** With every core busy, collecting garbage on other threads only adds work. A large nursery makes it rare. */
export const THRIFTY_V8 = ['--single-threaded-gc', '--min-semi-space-size=32', '--max-semi-space-size=32'];
/** A tool ends before the time spent on inlining its functions is won back. */
export const SHORT_LIVED_V8 = [...THRIFTY_V8, '--no-turbo-inlining'];

export const readJson = (path) => JSON.parse(readFileSync(resolve(ROOT, path), 'utf8'));

export function filesUnder(folder) {
  return readdirSync(resolve(ROOT, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)],
  );
}

/** The script behind an installed command. Node runs it the same way on every system, with no shell. */
export function binOf(packageName, command = packageName) {
  const { bin } = readJson(`node_modules/${packageName}/package.json`);
  return join(ROOT, 'node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
}

/** Gives the exit code. */
export function runNode(args, options = {}) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit', ...options }).status ?? 1;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
