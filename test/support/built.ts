import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { THRIFTY_V8 } from '../../scripts/project.js';

/** What `npm test` has built. SINTONIA_OUT moves it, for the build and the tests alike. */
export const OUT = resolve(process.env.SINTONIA_OUT ?? 'out');
export const BIN = join(OUT, 'cli', 'sintonia.mjs');

/** Removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sintonia-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function runCli(...args: string[]) {
  return spawnSync(process.execPath, [...THRIFTY_V8, BIN, ...args], { encoding: 'utf8', maxBuffer: 1e9 });
}

/** The built browser host. It keeps its settings in `folder`, and its file chooser starts there. */
export async function startHost(folder: string, project?: string) {
  const child = spawn(process.execPath, [BIN, '--no-open', ...(project ? [project] : [])], {
    cwd: folder,
    env: { ...process.env, SINTONIA_HOME: join(folder, '.user') },
  });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const closed = once(child, 'close');
  const [output] = await Promise.race([once(child.stdout, 'data'), closed]);
  const url = /http:\S+/.exec(String(output))?.[0];
  if (!url) throw new Error(`The host did not start:\n${errors}`);
  return {
    url,
    /** At once, as in a crash. */
    async stop() {
      child.kill('SIGKILL');
      await closed;
    },
  };
}
