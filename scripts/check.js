// Every check on the source. All of them run, so that one pass shows every fault.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { binOf, fail, ROOT, SHORT_LIVED_V8, SOURCE_FOLDERS } from './project.js';
import { ensureInstalled } from './set-up.js';

ensureInstalled();
// svelte-check would go on checking its copy of a component that has been removed.
rmSync(join(ROOT, '.svelte-check'), { recursive: true, force: true });
const tsc = [binOf('@typescript/native', 'tsc'), '--singleThreaded'];
/** The slowest first, so that the cores finish together. */
const CHECKS = {
  'Types of the window': [
    binOf('svelte-check'),
    '--tsgo',
    '--tsconfig',
    'src-renderer/tsconfig.json',
    '--fail-on-warnings',
  ],
  ESLint: [binOf('eslint'), '--max-warnings', '0'],
  Prettier: [binOf('prettier'), '--check', '--log-level', 'warn', '.'],
  'Types of the core': [...tsc, '-p', 'src-core'],
  'Types of the hosts': [...tsc, '-p', 'src-main'],
  'Types of the configuration': tsc,
  Imports: [binOf('dependency-cruiser', 'depcruise'), ...SOURCE_FOLDERS],
  Messages: ['scripts/messages.js', '--check'],
  'Dead code': [binOf('knip'), '--no-progress'],
};

/** The compiler is a Go program, and has to share the cores. */
const env = { ...process.env, GOMAXPROCS: '1', GOGC: '400' };
const waiting = Object.keys(CHECKS);
const failed = [];

async function work() {
  for (let name; (name = waiting.shift());) {
    const started = performance.now();
    const child = spawn(process.execPath, [...SHORT_LIVED_V8, ...CHECKS[name]], {
      cwd: ROOT,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output += text));
    const [code] = await once(child, 'close');
    console.log(`# ${name} (${Math.round((performance.now() - started) / 1000)} s)\n${output}`);
    if (code !== 0) failed.push(name);
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
if (failed.length > 0) fail(`\nFailed: ${failed.join(', ')}`);
