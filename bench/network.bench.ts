// How the full solver's time and memory grow from 200 to 2,000 buses, on meshed, unbalanced networks.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createSite } from '../src-core/solver/site';
import { solveScenario } from '../src-core/solver/solve';
import { EXISTING, type ProjectFile } from '../src-core/project/project';
import { resolveProject } from '../src-core/project/resolve';
import { generatedSite } from '../test/support/generated-site';
import { median, milliseconds } from './timing';

const SIZES = [200, 2000];
const TARGET_RATIO = 15;
const ROUNDS = 9;
const FILTERS_PER_BUS = 0.08;

function collectGarbage(): void {
  if (!globalThis.gc) throw new Error('Run this with: npm run bench network');
  globalThis.gc();
}

/** From the document to every voltage and current: checking, ordering, load flows and harmonics. */
function study(file: ProjectFile): unknown {
  const site = createSite(resolveProject(file));
  return [site, solveScenario(site, EXISTING, 'base')];
}

function studyMs(file: ProjectFile, repeats: number): number {
  collectGarbage();
  return milliseconds(() => study(file), repeats);
}

function heldBytes(): number {
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** In a process of its own: compiled code keeps parts of earlier studies alive, and lets them go at any time. */
function megabytes(size: number): number {
  const child = [...process.execArgv, fileURLToPath(import.meta.url), '--hold', String(size)];
  return Number(execFileSync(process.execPath, child, { encoding: 'utf8' }));
}

const fileOf = (size: number): ProjectFile => generatedSite(1, size, FILTERS_PER_BUS);

if (process.argv[2] === '--hold') {
  const file = fileOf(Number(process.argv[3]));
  study(fileOf(20));
  const before = heldBytes();
  const kept = Array.from({ length: SIZES[1] / Number(process.argv[3]) }, () => study(file));
  console.log(String((heldBytes() - before) / 2 ** 20 / kept.length));
  process.exit();
}

// The sizes take turns, and each turn solves the same number of buses in all.
const files = SIZES.map(fileOf);
const rounds = Array.from({ length: ROUNDS }, () =>
  files.map((file, at) => studyMs(file, SIZES[1] / SIZES[at])),
);
const measured = {
  'time, ms': SIZES.map((_, at) => median(rounds.map((round) => round[at]))),
  'memory held, MB': SIZES.map(megabytes),
};
const rows = Object.entries(measured).map(([name, [small, large]]) => {
  const ratio = large / small;
  const figures = { '200 buses': small, '2,000 buses': large, ratio, 'at most': TARGET_RATIO };
  const rounded = Object.entries(figures).map(([column, value]) => [column, Number(value.toFixed(1))]);
  return [name, { ...Object.fromEntries(rounded), met: ratio <= TARGET_RATIO }];
});
console.table(Object.fromEntries(rows));
