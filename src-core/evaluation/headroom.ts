import type { Filter } from '../devices/filter';
import { InputError } from '../messages/input-error';
import type { Option, Project, Spectrum, Tolerances } from '../project/project';
import type { Check } from '../requirements/check';
import { createSite } from '../solver/site';
import { costModelOf, evaluateWithBasis, type Basis } from './evaluate';
import { bindingCheck } from './verdict';
import { inParts, part } from '../messages/progress';

/** An input that may turn out otherwise, and the site once it has moved that far. */
interface Input {
  /** As far as it is tried, and the step to which the answer is given. */
  most: number;
  step: number;
  moved(project: Project, by: number): Project;
}

type Range = 'capacitancePercent' | 'shortCircuitPercent';

/** The tolerance is widened, not shifted, so that a resonance on the way is not stepped over. */
const widening = (range: Range, end: 0 | 1, most: number, step: number): Input => ({
  most,
  step,
  moved(project, by) {
    const ends = project.tolerances[range];
    const to = Math.max(-95, (100 + ends[end]) * (1 + (end ? by : -by) / 100) - 100);
    return { ...project, tolerances: { ...project.tolerances, [range]: ends.with(end, to) } as Tolerances };
  },
});

const BACKGROUND_ORDER = 5;

function raised(background: Spectrum, points: number): Spectrum {
  const fifth = background.find(({ order }) => order === BACKGROUND_ORDER) ?? {
    order: BACKGROUND_ORDER,
    percent: 0,
  };
  return [...background.filter((each) => each !== fifth), { ...fifth, percent: fifth.percent + points }];
}

const INPUTS = {
  loadGrowth: {
    most: 50,
    step: 1,
    moved(project, by) {
      const grown = (scale: number): number => scale * (1 + by / 100);
      const scenarios = project.scenarios.map((scenario) => ({
        ...scenario,
        loadScale: grown(scenario.loadScale),
        loadScales: Object.fromEntries(
          Object.entries(scenario.loadScales).map(([id, scale]) => [id, grown(scale)]),
        ),
      }));
      return { ...project, scenarios };
    },
  },
  weakerSupply: widening('shortCircuitPercent', 0, 50, 1),
  strongerSupply: widening('shortCircuitPercent', 1, 100, 1),
  background: {
    most: 3,
    step: 0.05,
    moved: (project, by) => ({
      ...project,
      supply: { ...project.supply, background: raised(project.supply.background, by) },
      scenarios: project.scenarios.map((scenario) =>
        scenario.supply?.background
          ? {
              ...scenario,
              supply: { ...scenario.supply, background: raised(scenario.supply.background, by) },
            }
          : scenario,
      ),
    }),
  },
  capacitanceLost: widening('capacitancePercent', 0, 20, 0.5),
} satisfies Record<string, Input>;

/** How far one input can move, on top of the tolerances. */
export interface Reach {
  /** Solved, and found to hold. In %; the background in points of the 5th order. */
  holdsTo: number;
  /** What fails past it. `reactor` is a new reactor's current; null where nothing does, as far as was tried. */
  then: Check | 'reactor' | 'unsolved' | null;
}

export interface Headroom {
  input: keyof typeof INPUTS;
  /** For every check but the power factor's. */
  harmonics: Reach;
  /** Only where it fails sooner. */
  powerFactor: Reach | null;
}

type Reading = Record<'harmonics' | 'powerFactor', { ratio: number; cause: Reach['then'] }>;

/** By false position, which needs few solves as ratios are nearly straight in each input. */
function reachOf(
  read: (by: number) => Reading['harmonics'],
  most: number,
  step: number,
  tries: number,
): Reach {
  let [low, high] = [0, Math.round(most / step)];
  const at = (steps: number): Reading['harmonics'] => read(Number((steps * step).toFixed(6)));
  if (at(high).ratio <= 1) return { holdsTo: most, then: null };
  for (let tried = 0; tried < tries && high - low > 1; tried++) {
    const share = tried % 3 === 2 ? 0.5 : Math.log(at(low).ratio) / Math.log(at(low).ratio / at(high).ratio);
    const next = Math.min(Math.max(low + Math.floor((high - low) * (share || 0)), low + 1), high - 1);
    if (at(next).ratio <= 1) low = next;
    else high = next;
  }
  return { holdsTo: Number((low * step).toFixed(6)), then: at(high).cause };
}

const newReactorsA = ({ sized }: Basis): number[] =>
  sized.flatMap((each) =>
    each.type === 'passive' && !each.existing
      ? each.parts.filter(({ type }) => type === 'reactor').map(({ stresses }) => stresses.rmsCurrentA.value)
      : [],
  );

/** For a design that complies, with its parts as they are bought: `asBuilt` has their classes, which must not follow. */
export function headroom(project: Project, typed: Option, asBuilt: Filter[]): Headroom[] {
  const option = { ...typed, filters: asBuilt };
  const site = createSite(project);
  const today = part(0.05, () => evaluateWithBasis(site, option, {}));
  if (!today.evaluation.compliant) return [];
  const ratedA = newReactorsA(today.basis).map((amps) => costModelOf(site).partMargin * amps);

  function readingOf({ evaluation: { checks }, basis }: typeof today): Reading {
    const isOfPower = ({ code }: Check): boolean => code === 'powerFactor' || code === 'leading';
    const [limit, power] = [checks.filter((check) => !isOfPower(check)), checks.filter(isOfPower)].map(
      bindingCheck,
    );
    const reactor = Math.max(0, ...newReactorsA(basis).map((amps, at) => amps / ratedA[at]));
    const ratio = limit?.ratio ?? 0;
    return {
      harmonics: reactor > ratio ? { ratio: reactor, cause: 'reactor' } : { ratio, cause: limit },
      powerFactor: { ratio: power?.ratio ?? 0, cause: power },
    };
  }

  function solved(moved: Project): Reading {
    try {
      return readingOf(part(0.3, () => evaluateWithBasis(createSite(moved), option, {})));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const failed = { ratio: 2, cause: 'unsolved' } as const;
      return { harmonics: failed, powerFactor: failed };
    }
  }

  const hasCapacitors = today.basis.sized.some(({ type }) => type === 'passive');
  const tries = project.buses.length > 30 ? 3 : 8;
  const inputs = (Object.keys(INPUTS) as Headroom['input'][]).filter(
    (input) => input !== 'capacitanceLost' || hasCapacitors,
  );
  return inParts(inputs, (input) => {
    const { most, step, moved } = INPUTS[input];
    const readings = new Map([[0, readingOf(today)]]);
    const read = (by: number): Reading =>
      readings.get(by) ?? readings.set(by, solved(moved(project, by))).get(by)!;
    const harmonics = reachOf((by) => read(by).harmonics, most, step, tries);
    const power = reachOf((by) => read(by).powerFactor, harmonics.holdsTo, step, tries);
    return { input, harmonics, powerFactor: power.then ? power : null };
  });
}
