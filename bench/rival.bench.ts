// Restarted differential evolution over the search's own variables and fast evaluation, given many times its time.
// --sites factory,501-505,3x506-508 --times 50. A number is a generated plant, and 3x506 is three substations from that
// seed. Both get today's margin and rules; with --version 1, version 1's.
import { parseArgs } from 'node:util';
import { evaluate } from '../src-core/evaluation/evaluate';
import { FAMILIES, familyOf, type Family, type Filter } from '../src-core/devices/filter';
import { InputError } from '../src-core/messages/input-error';
import { seededRandom, type Random } from '../src-core/numerics/random';
import { keepRecent } from '../src-core/numerics/remembered';
import { Candidate } from '../src-core/search/candidate/candidate';
import { CandidatePool } from '../src-core/search/candidate/pool';
import { audit } from '../src-core/search/local/audit';
import { firstAsGood, isTokenHybrid } from '../src-core/search/local/needed';
import { descend, FINE, scoreOf } from '../src-core/search/local/settle';
import { asSet, firstSteps, servesTwice } from '../src-core/search/orderable';
import { optimise } from '../src-core/search/optimise';
import { DEVICE_LISTS, planOption, withoutEachDevice, type Plan } from '../src-core/search/plan';
import type { Design } from '../src-core/search/result';
import { designProblem } from '../src-core/search/problem';
import { searchSpace, type SearchSpace } from '../src-core/search/topology/search-space';
import type { Project } from '../src-core/project/project';
import { resolveProject } from '../src-core/project/resolve';
import { generatedPlant } from '../test/support/generated-plant';
import { referenceProject } from '../test/support/reference-cases';
import { substations } from '../test/support/substations';
import { Evolution } from './optimiser/evolution';
import { Genome } from './optimiser/genome';
import { timedAsync } from './timing';

const POPULATION = 40;
/** A run ends when this many generations have gained less than 0.05 %. */
const PATIENCE = 60;
const KEPT_TOPOLOGIES = 300;

const cpuSeconds = (): number => process.cpuUsage().user / 1e6;

/** Candidates by topology, so that the rival pays for setting one up no more often than it must. */
function candidatePool({ problem }: SearchSpace): (plan: Plan) => Candidate {
  const pool = new Map<string, Candidate>();
  return (plan) => {
    const key = JSON.stringify([
      plan.branches.map(({ bus, kind, wires, offIn }) => [bus, kind, wires, offIn.length]),
      plan.actives.map(({ bus, wires, skips }) => [bus, wires, skips]),
      plan.units.map(({ kind, place }) => [kind, place]),
      plan.remove,
      firstSteps(problem.project, plan),
    ]);
    const candidate = pool.get(key) ?? new Candidate(problem, plan, { minimise: 'cost' });
    keepRecent(pool, KEPT_TOPOLOGIES, key, candidate);
    for (const list of DEVICE_LISTS)
      plan[list].forEach((device, at) => Object.assign(candidate.plan[list][at], device));
    candidate.pricing.bought.fill(true);
    // The genes stand for parts that are already chosen.
    for (const variable of candidate.variables) variable.frozen = true;
    candidate.evaluate();
    return candidate;
  };
}

/** A design's active filters are written as they are set on site. The fast evaluation wants the even share that sized them. */
function withEvenShares(design: Design, { problem, plan, goal }: Candidate): Design {
  const candidate = new Candidate(problem, plan, goal);
  for (const variable of candidate.variables) variable.frozen = variable.field !== 'cancelPercent';
  descend(candidate, FINE);
  const filters = design.filters.map((filter) => {
    const own = filter.kind === 'active' && candidate.plan.actives.find(({ bus }) => bus === filter.bus);
    return own ? { ...filter, cancelPercent: own.cancelPercent } : filter;
  });
  return { ...design, filters };
}

/** The least cost that the rival finds, among designs that the full solver passes and whose devices are all needed. */
function rivalBest(
  space: SearchSpace,
  family: Family,
  ours: Design | null,
  seconds: number,
  random: Random,
): { cost: number; filters: Filter[] } {
  const { problem } = space;
  const genome = new Genome(space, family);
  const evaluated = candidatePool(space);
  const breaksPractice = ({ branches, actives, remove }: Plan): boolean =>
    [...branches, ...problem.project.equipment.filter(({ id }) => !remove.includes(id))].some(
      (bank) => bank.kind === 'capacitor' && actives.some(({ bus }) => space.at(bus).fed.has(bank.bus)),
    );
  const score = (genes: Float64Array): number => {
    const plan = genome.decode(genes);
    const kinds = [...plan.branches, ...plan.actives.map(() => ({ kind: 'active' as const })), ...plan.units];
    if (
      (familyOf(kinds) ?? 'passive') !== family ||
      breaksPractice(plan) ||
      servesTwice(problem.project, plan)
    )
      return Infinity;
    try {
      return scoreOf(evaluated(plan));
    } catch (error) {
      if (error instanceof InputError) return Infinity;
      throw error;
    }
  };

  const end = cpuSeconds() + seconds;
  let least = { cost: Infinity, filters: [] as Filter[] };
  for (let run = 0; cpuSeconds() < end; run++) {
    const population = Array.from({ length: POPULATION }, () =>
      Float64Array.from({ length: genome.length }, random),
    );
    if (ours && run === 0) {
      genome.decode(population[0], withEvenShares(ours, evaluated(genome.decode(population[0], ours))));
      for (const genes of population.slice(1))
        genes.forEach(
          (gene, at) =>
            (genes[at] =
              random() < 0.05
                ? gene
                : Math.min(0.999, Math.max(0, population[0][at] + 0.04 * (random() - 0.5)))),
        );
    }
    const evolution = new Evolution(population, score, random);
    const history: number[] = [];
    for (let done = false; !done;) {
      evolution.generation();
      history.push(evolution.scores[evolution.best]);
      const isOver = cpuSeconds() > end || !((history.at(-PATIENCE) ?? Infinity) - history.at(-1)! > 5e-4);
      if (history.at(-1) === Infinity) break;
      if (history.length % 20 > 0 && !isOver) continue;
      const candidate = evaluated(genome.decode(population[evolution.best]));
      done = isOver;
      if (candidate.violation() > 0) continue;
      if (audit(candidate)) evolution.rescore();
      if (candidate.violation() > 0 || candidate.cost() >= least.cost) continue;
      const option = asSet(problem.project, planOption(problem.project, candidate.plan));
      const { marginMet, lifetimeCost } = evaluate(problem.site, option);

      // A spare device in a cheaper design only means that a cheaper one still exists. It proves nothing where we have none.
      const pool = new CandidatePool(problem);
      const hasSpare = (): boolean =>
        ours
          ? isTokenHybrid(pool, candidate)
          : !!firstAsGood(pool, candidate, withoutEachDevice(candidate.plan));
      if (marginMet && lifetimeCost < least.cost && !hasSpare())
        least = { cost: lifetimeCost, filters: option.filters };
    }
  }
  return least;
}

const { values } = parseArgs({
  strict: false,
  options: {
    sites: { type: 'string', default: 'factory' },
    times: { type: 'string', default: '10' },
    version: { type: 'string', default: '2' },
  },
});
const names = String(values.sites)
  .split(',')
  .flatMap((name) => {
    const [, size = '', first, last = first] = /^(\d+x)?(\d+)(?:-(\d+))?$/.exec(name) ?? [];
    return first
      ? Array.from({ length: Number(last) - Number(first) + 1 }, (_, k) => `${size}${Number(first) + k}`)
      : [name];
  });

function projectNamed(name: string): Project {
  const [seed, count] = name.split('x').map(Number).reverse();
  if (!seed) return referenceProject(name);
  return resolveProject({
    ...(count ? substations(count, 1, seed) : generatedPlant(seed)),
    version: Number(values.version),
  });
}

console.log(
  `The rival has ${values.times} times the search's processor time, shared by the families. Lifetime costs, ours / the rival's; * is our winner.\n`,
);
// Compiling is no part of either side's time.
for (const name of ['1', '2x1']) await optimise(projectNamed(name));
for (const name of names) {
  const project = projectNamed(name);
  const [{ recommended, summary, winner }, seconds] = await timedAsync(() => optimise(project));
  const space = searchSpace(designProblem(project));
  const needsNoFilter = ['summary.needsNothing', 'summary.removalOnly'].includes(summary.code);
  const cells = (needsNoFilter ? [] : FAMILIES).map((family) => {
    const design = recommended[family];
    const ours = design?.marginMet ? design.lifetimeCost : Infinity;
    const { cost: theirs, filters } = rivalBest(
      space,
      family,
      design,
      (Number(values.times) * seconds) / FAMILIES.length,
      seededRandom(1),
    );
    if (theirs < 0.99 * ours) console.error(name, JSON.stringify(filters));
    const shown = [ours, theirs].map((cost) => (cost < Infinity ? cost.toFixed(0) : 'none')).join(' / ');
    return `${family}${family === winner ? '*' : ''} ${shown}${theirs < 0.99 * ours ? ' BEATEN' : ''}`.padEnd(
      34,
    );
  });
  console.log(name.padEnd(13), `${seconds.toFixed(1)} s `, cells.join('') || 'needs no filter');
}
