// The rectifiers' steady state against an ngspice transient, and how an analysis grows with their number.
import { analyseProject } from '../src-core/evaluation/analyse';
import { abs } from '../src-core/numerics/complex';
import { EXISTING } from '../src-core/project/project';
import { resolveProject } from '../src-core/project/resolve';
import { createSite } from '../src-core/solver/site';
import { solveScenario } from '../src-core/solver/solve';
import { manyDrivesSite } from '../test/support/rectifier-sites';
import { referenceProject } from '../test/support/reference-cases';
import { hasNgspice, transient } from './rectifier/transient';
import { milliseconds } from './timing';

const LEAST_SPEED_UP = 50;
const MOST_GROWTH = 15;

/** A job's processor time in the best of five rounds: the first ones pay for compiling it. */
const bestMs = (job: () => unknown, repeats: number): number =>
  Math.min(...Array.from({ length: 5 }, () => milliseconds(job, repeats)));

const rounded = (value: number): number => Number(value.toPrecision(3));

function againstNgspice(): void {
  const site = createSite(referenceProject('rectifiers/bare-drives'));
  const solve = () => solveScenario(site, EXISTING, 'base');
  const ours = bestMs(solve, 2000);
  const solution = solve();
  const truth = transient(solution, 8192, 40).amps;
  const missPercent = (amps: number[]): number =>
    (100 * Math.max(...amps.map((value, k) => Math.abs(value - truth[k])))) / Math.hypot(...truth.slice(1));
  const ourMiss = missPercent(solution.branches.get('tx')!.current.map(([a]) => abs(a)));
  const runs = [256, 384, 512, 1024, 2048].flatMap((steps) =>
    [3, 4, 5, 6, 8, 12, 16].map((cycles) => ({ steps, cycles, ...transient(solution, steps, cycles) })),
  );
  const [cheapest] = runs
    .filter(({ amps }) => missPercent(amps) <= ourMiss)
    .sort((a, b) => a.milliseconds - b.milliseconds);
  const { steps, cycles, amps, milliseconds: theirs } = cheapest ?? runs.at(-1)!;
  console.log(
    'The miss is the largest of any order in the transformer, against a transient of 40 cycles of 8,192 steps.',
  );
  console.table({
    'one steady state, from cold': { ms: rounded(ours), 'miss, % of the harmonic rms': rounded(ourMiss) },
    [`ngspice, ${cycles} cycles of ${steps} steps`]: {
      ms: rounded(theirs),
      'miss, % of the harmonic rms': rounded(missPercent(amps)),
    },
  });
  console.table({
    'times faster': {
      ratio: rounded(theirs / ours),
      'at least': LEAST_SPEED_UP,
      met: theirs / ours >= LEAST_SPEED_UP,
    },
  });
}

function growth(): void {
  const [large, small] = [20, 2].map((boards) => {
    const project = resolveProject(manyDrivesSite(boards));
    return bestMs(() => analyseProject(project), 1);
  });
  const times = { '4 on 2 buses': rounded(small), '40 on 20 buses': rounded(large) };
  const ratio = large / small;
  console.table({
    'analysis, ms': { ...times, ratio: rounded(ratio), 'at most': MOST_GROWTH, met: ratio <= MOST_GROWTH },
  });
}

if (hasNgspice()) againstNgspice();
else console.log('ngspice is not installed, so the comparison with it is skipped.');
growth();
