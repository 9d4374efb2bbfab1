// The search's speed, each figure beside its yardstick in the same run.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { nominalCase, worstCase } from '../src-core/worst-case/worst-case';
import { worstThdPercent } from '../src-core/solver/spectrum';
import { figureMeasures } from '../src-core/evaluation/figures';
import type { Filter } from '../src-core/devices/filter';
import { createSite } from '../src-core/solver/site';
import { solveScenario } from '../src-core/solver/solve';
import { seededRandom } from '../src-core/numerics/random';
import { Candidate } from '../src-core/search/candidate/candidate';
import { optimise } from '../src-core/search/optimise';
import { designProblem } from '../src-core/search/problem';
import { searchSpace } from '../src-core/search/topology/search-space';
import { passiveSeeds } from '../src-core/search/topology/seeds';
import { makeOption, type Project } from '../src-core/project/project';
import { resolveProject } from '../src-core/project/resolve';
import { formatTable } from '../src-main/cli/table';
import { referenceJson, referenceProject } from '../test/support/reference-cases';
import { Evolution } from './optimiser/evolution';
import { ngspiceRate } from './optimiser/ngspice-rate';
import { median, seconds, timedAsync } from './timing';

const BEST_KNOWN = { 'silva-search-exact': 2.593, 'silva-search-robust': 4.732 };
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const WARM_UP_MS = 4000;
const GIVE_UP_MS = 60_000;

/** Times three-branch candidates a second, each with its load flow and THD; if `whole`, its limits, duty and price too. */
function candidateTimer(project: Project, whole: boolean): () => number {
  const problem = designProblem(project);
  const plan = passiveSeeds(searchSpace(problem)).find(({ branches }) => branches.length === 3)!;
  const candidate = new Candidate(problem, plan, { minimise: 'distortion' });
  candidate.evaluate();
  const { points, constraints, planModel } = candidate;
  const [thd] = constraints.at(-1)!.measures;
  const selection = planModel.model.meter.select([thd]);
  const random = seededRandom(1);
  const jitter = Float64Array.from({ length: 1024 }, () => 0.95 + 0.1 * random());
  return () => {
    const count = 400_000;
    let best = Infinity;
    const taken = seconds(() => {
      for (let run = 0; run < count; run++) {
        for (let at = 0; at < 3; at++) {
          candidate.plan.branches[at].sizeKvar = plan.branches[at].sizeKvar * jitter[(run + 7 * at) & 1023];
          candidate.plan.branches[at].order = plan.branches[at].order * jitter[(3 * run + at) & 1023];
        }
        if (whole) candidate.evaluate();
        else candidate.write();
        best = Math.min(
          best,
          whole ? candidate.distortionPercent() : points.read(points.current[0], selection)[thd],
        );
      }
    });
    if (!Number.isFinite(best)) throw new Error('No candidate was evaluated');
    return count / taken;
  };
}

/** Until the full solver has passed a design built from parts that is within 1 % of the best known. */
async function searchMs(project: Project, target: number): Promise<number> {
  const signal = { aborted: false };
  const start = performance.now();
  let reached = Infinity;
  await optimise(project, {
    signal,
    onProgress({ front }) {
      if (signal.aborted || !front.some((design) => design.worstCase.thdIPercent <= target)) return;
      [reached, signal.aborted] = [performance.now() - start, true];
    },
  });
  return reached;
}

/** Over three orders and three sizes, with nothing to buy and no duty to check. */
function evolutionMs(project: Project, target: number, seed: number): number {
  const start = performance.now();
  const site = createSite(project);
  const { maxKvar = 0, qRange, buses = [] } = project.search;
  const isExact = project.tolerances.capacitancePercent.every((percent) => percent === 0);
  const score = (genes: Float64Array): number => {
    const total = Math.max(1, genes[3] + genes[4] + genes[5]);
    const filters = [0, 1, 2].map((k): Filter => ({
      id: `f${k}`,
      kind: 'tuned',
      bus: buses[0],
      order: 2.1 + 22.9 * genes[k],
      kvar: 0.5 + ((maxKvar - 1.5) * genes[3 + k]) / total,
      q: qRange[0],
      wires: 3,
      offIn: [],
    }));
    const option = makeOption('trial', filters);
    if (!isExact) return worstCase(site, option, [figureMeasures(site)[1]])[0].value;
    return worstThdPercent(
      solveScenario(site, option, project.scenarios[0].id).branches.get(project.limits.pcc)!.current,
    );
  };
  const random = seededRandom(seed);
  const evolution = new Evolution(
    Array.from({ length: 60 }, () => Float64Array.from({ length: 6 }, random)),
    score,
    random,
  );
  while (evolution.scores[evolution.best] > target && performance.now() - start < GIVE_UP_MS)
    evolution.generation();
  return performance.now() - start;
}

/** The factory, with a part of its motors spread over further boards until it has that many buses. */
function widerFactory(busCount: number): Project {
  const file = referenceJson('factory.sintonia');
  const extra = busCount - file.buses.length;
  for (let k = 0; k < extra; k++) {
    file.buses.push({ id: `x${k}`, voltageV: 440 });
    file.cables.push({
      id: `c${k}`,
      from: k < 4 ? 'board' : `x${(k >> 2) - 1}`,
      to: `x${k}`,
      lengthM: 20,
      rOhmPerKm: 0.2,
      xOhmPerKm: 0.08,
    });
    file.loads.push({ id: `l${k}`, bus: `x${k}`, kind: 'linear', kw: 60 / extra, kvar: 45 / extra });
  }
  Object.assign(file.loads[0], { kw: 560, kvar: 425 });
  return resolveProject(file);
}

const wholeSearchMs = async (project: Project): Promise<number> =>
  1000 * (await timedAsync(() => optimise(project)))[1];

/** The built command line, from start to exit. */
function commandRun(name: string): { seconds: number; megabytes: number } {
  const inRepo = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
  const bin = inRepo(JSON.parse(readFileSync(inRepo('package.json'), 'utf8')).bin.sintonia);
  const atExit =
    'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';
  const runs = [0, 1, 2].map(() => {
    const start = performance.now();
    const { stderr, status } = spawnSync(
      process.execPath,
      ['--import', atExit, bin, 'optimize', inRepo(`test/reference/${name}.sintonia`), '--threads', '2'],
      { encoding: 'utf8' },
    );
    if (status !== 0) throw new Error(stderr);
    return {
      seconds: (performance.now() - start) / 1000,
      megabytes: Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map(([, kb]) => Number(kb) / 1024)),
    };
  });
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

const rows: [string, number | null, number | null, number | null, string][] = [];
const exact = referenceProject('silva-search-exact');
const spice = ngspiceRate(exact, exact.options[0]);
if (spice) {
  const site = createSite(exact);
  const [{ value }] = nominalCase(site, exact.options[0], [figureMeasures(site)[2]]);
  if (Math.abs(spice.harmonicA / value - 1) > 1e-4)
    throw new Error(`ngspice gives ${spice.harmonicA} A for our ${value} A`);
} else console.log('ngspice is not on the path, so its rate is left out.\n');
for (const whole of [false, true]) {
  const rateNow = candidateTimer(exact, whole);
  rateNow();
  // The sides take turns, so that a slow spell falls on both.
  const pairs = SEEDS.map(() => [rateNow(), ngspiceRate(exact, exact.options[0])?.perSecond ?? NaN]);
  const [rate, spiceRate] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  rows.push([
    `Candidates a second, ${whole ? 'with limits, duty and price' : 'distortion alone'}, against ngspice`,
    rate,
    spice && spiceRate,
    spice && rate / spiceRate,
    whole ? '300 or more' : '',
  ]);
}

for (const [name, best] of Object.entries(BEST_KNOWN)) {
  const seeded = (seed: number): Project =>
    referenceProject(name, { search: { ...referenceJson(`${name}.sintonia`).search, seed } });
  const sides = [searchMs, evolutionMs].map(
    (time) => (seed: number) => time(seeded(seed), 1.01 * best, seed),
  );
  // Each side is warmed for as long, and then they take turns, so that a slow spell falls on both.
  for (const side of sides)
    for (let seed = 100, end = performance.now() + WARM_UP_MS; performance.now() < end; seed++)
      await side(seed);
  const times: number[][] = [[], []];
  for (const seed of SEEDS) for (const at of [0, 1]) times[at].push(await sides[at](seed));
  const [ours, theirs] = times.map(median);
  rows.push([`ms to within 1 %, ${name}, against evolution`, ours, theirs, theirs / ours, '50 or more']);
}

await optimise(widerFactory(20));
const [small, large] = [await wholeSearchMs(widerFactory(20)), await wholeSearchMs(widerFactory(200))];
rows.push(['ms to search 200 buses, against 20', large, small, large / small, '3 or less']);

const figures = (decimals: number, ...titles: string[]) => titles.map((title) => ({ title, decimals }));
console.log(
  formatTable(['Measure', ...figures(0, 'Ours', 'Yardstick'), ...figures(1, 'Ratio'), 'Target'], rows),
  '\n',
);
console.log(
  formatTable(
    ['All three families, two threads', ...figures(1, 'Seconds'), ...figures(0, 'Peak MB')],
    ['factory', 'office-tower'].map((name) => [name, ...Object.values(commandRun(name))]),
  ),
);
