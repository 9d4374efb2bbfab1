// How the time of `sintonia analyze` grows with the substations and with the filters on site.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { analyseProject } from '../src-core/evaluation/analyse';
import type { ProjectFile } from '../src-core/project/project';
import { resolveProject } from '../src-core/project/resolve';
import { manyFilters, substations } from '../test/support/substations';
import { ratioRow, seconds } from './timing';

const TARGET_RATIO = 12;
const folder = mkdtempSync(join(tmpdir(), 'sintonia-bench-'));

/** What a user waits for, the program's start included. */
function command(file: ProjectFile): number {
  const path = join(folder, 'site.sintonia');
  writeFileSync(path, JSON.stringify(file));
  const start = performance.now();
  execFileSync(process.execPath, ['out/cli/sintonia.mjs', 'analyze', path, '--json'], { stdio: 'ignore' });
  return (performance.now() - start) / 1000;
}

/** The analysis alone, once its code is compiled. */
const core = (file: ProjectFile): number =>
  Math.min(...[1, 2].map(() => seconds(() => analyseProject(resolveProject(file)))));

const pairs = {
  '2 and 20 substations': [substations(2), substations(20)],
  '4 and 40 filters': [manyFilters(4), manyFilters(40)],
};
const rows = Object.entries(pairs).flatMap(([name, [small, large]]) =>
  [command, core].map((time) => [`${name}, ${time.name}`, ratioRow(time(small), time(large), TARGET_RATIO)]),
);
rmSync(folder, { recursive: true });
console.table(Object.fromEntries(rows));
