// The search on generated drive sites, with cures at the drives and without. Flags: --seeds=1,2,3
import { seededRandom } from '../src-core/numerics/random';
import { resolveProject } from '../src-core/project/resolve';
import { optimise } from '../src-core/search/optimise';
import { timedAsync } from './timing';

const TARGETS = { cost: 1.01, time: 2 };
const given = process.argv.find((flag) => flag.startsWith('--seeds='));
const seeds = given ? given.slice(8).split(',').map(Number) : [1, 2, 3];

/** Motors and two to four groups of drives, some bare, behind one transformer. */
function driveSite(seed: number) {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => Math.round(low + (high - low) * random());
  const drives = Array.from({ length: 2 + ((seed - 1) % 3) }, (_, at) => ({
    id: `drive-${at + 1}`,
    kind: 'rectifier',
    bus: 'lv',
    kw: between(40, 180),
    count: at === 1 ? between(1, 12) : 1,
    acReactorPercent: random() < 0.6 ? 0.5 : 3.5,
  }));
  const kw = between(100, 350);
  return {
    format: 'sintonia-project',
    version: 2,
    frequencyHz: 50,
    buses: [
      { id: 'mv', voltageV: 15_000 },
      { id: 'lv', voltageV: 400 },
    ],
    supply: { bus: 'mv', shortCircuitMva: between(80, 300), xr: 8 },
    transformers: [
      { id: 'tx', from: 'mv', to: 'lv', ratingKva: 1000, impedancePercent: 6, xr: 7, vectorGroup: 'Dyn11' },
    ],
    loads: [{ id: 'motors', kind: 'linear', bus: 'lv', kw, kvar: Math.round(0.7 * kw) }, ...drives],
    limits: { standards: ['ieee519-2022'], pcc: 'tx' },
  };
}

async function winnerOf(file: object): Promise<{ cost: number; seconds: number; treated: number }> {
  const [{ recommended, winner, axes }, seconds] = await timedAsync(() => optimise(resolveProject(file)));
  const design = winner && recommended[winner];
  return { cost: design ? design[axes.cost] : Infinity, seconds, treated: design?.retrofits.length ?? 0 };
}

console.log('site\tdrives\ttreated\tcost without\twith\tratio\tseconds without\twith\tratio\tmet');
for (const seed of seeds) {
  const file = driveSite(seed);
  // With cures first, so that it is they that pay for compiling the code.
  const cured = await winnerOf(file);
  const plain = await winnerOf({ ...file, search: { retrofits: [] } });
  const [cost, time] = [cured.cost / plain.cost, cured.seconds / plain.seconds];
  const met = !(cost > TARGETS.cost) && time <= TARGETS.time;
  const figures = [plain.cost, cured.cost, cost, plain.seconds, cured.seconds, time].map((value) =>
    value.toFixed(value > 999 ? 0 : 2),
  );
  console.log([seed, file.loads.length - 1, cured.treated, ...figures, met].join('\t'));
  if (!met) process.exitCode = 1;
}
