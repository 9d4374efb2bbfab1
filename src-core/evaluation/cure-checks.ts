import { largestBy } from '../numerics/lists';
import { nameOf } from '../project/names';
import { curesOf, inputFilterParts, type Cure } from '../equipment/cures';
import { newCapacitorChecks } from '../equipment/duty-checks';
import type { CapacitorStresses } from '../equipment/sizing';
import { phrase, say, type Message } from '../messages/phrase';
import { abs, complex, mul, sub } from '../numerics/complex';
import { grouped } from '../numerics/grouped';
import { remembered } from '../numerics/remembered';
import { PHASES, toPhases, toSequences, triple } from '../numerics/sequence';
import { mainsScenarios } from '../operation/sources';
import { EXISTING, loadScaleIn, type Load, type Option, type Scenario } from '../project/project';
import { INPUT_REACTOR_XR, type InputFilter } from '../project/rectifier';
import type { Check } from '../requirements/check';
import { checkOf } from '../requirements/requirement';
import type { Extreme } from '../solver/measure';
import { perSite } from '../solver/per-site';
import { energise, rectifierOn, type Energised } from '../solver/rectifier/energise';
import { inputFilterId } from '../solver/rectifier/terminals';
import type { Site } from '../solver/site';
import { NOMINAL, type Deviation, type Solution } from '../solver/solution';
import { solveState } from '../solver/solve';
import { scenarioState, statesOf } from '../solver/states';

/** How far a cure may move the mean DC voltage against the site as it stands, in %. */
const DC_LIMITS = { dcVoltageDrop: 8, dcVoltageRise: 10 };

const heaviestFor = ({ project }: Site, load: Load): Scenario =>
  largestBy(mainsScenarios(project), (scenario) => loadScaleIn(scenario, load))!;

/** A scenario with every rectifier that is at its heaviest there brought to its rating. */
const atRating = perSite((site) =>
  remembered((scenario: Scenario): Scenario => {
    const scales = site.project.loads.flatMap((load) => {
      const rectifier = heaviestFor(site, load) === scenario && rectifierOn(site, load);
      return rectifier ? [[load.id, rectifier.ratedKw / rectifier.kw] as const] : [];
    });
    return { ...scenario, loadScales: { ...scenario.loadScales, ...Object.fromEntries(scales) } };
  }),
);

type Settled = Pick<Solution, 'state' | 'energised'>;

const dcVoltageV = ({ rectifiers }: Energised, { load }: Cure): number =>
  rectifiers.get(load.id)?.dcVoltageV ?? NaN;

function dcVoltageChecks(site: Site, option: Option, cures: Cure[], solutions: Settled[]): Check[] {
  const check = (
    code: keyof typeof DC_LIMITS,
    { load }: Cure,
    { state }: Settled,
    value: number,
  ): Check[] => {
    const place = { kind: 'load', id: load.id } as const;
    const label = {
      code,
      group: 'practice',
      name: say(`cureChecks:${code}`).text,
      table: phrase('requirements:goodPractice'),
      place,
      unit: '%',
      unconfirmed: false,
    } as const;
    const rule = {
      limit: DC_LIMITS[code],
      gateSlope: 0,
      label,
      show: (percent: number) => Math.max(0, percent),
    };
    return Number.isNaN(value)
      ? []
      : [checkOf(rule, { value, nominal: value, state, phase: null, deviation: NOMINAL })];
  };
  const changePercent = (cure: Cure, after: Energised, scenario: Scenario): number =>
    100 * (dcVoltageV(after, cure) / dcVoltageV(site.firstGuess(EXISTING, scenario), cure) - 1);

  const drops = [...grouped(cures, ({ load }) => heaviestFor(site, load))].flatMap(([scenario, rated]) => {
    const solution = solutions[site.project.scenarios.indexOf(scenario)];
    const loaded = atRating(site)(scenario);
    const state = { ...scenarioState(site, option, scenario.id), scenario: loaded };
    const after = energise(site, option, state, { start: solution.energised });
    return rated.flatMap((cure) =>
      check('dcVoltageDrop', cure, solution, -changePercent(cure, after, loaded)),
    );
  });
  // Behind a contactor, the highest voltage need not come with the lightest load.
  const rises = cures.flatMap((cure) => {
    const each = solutions.flatMap((solution) =>
      check(
        'dcVoltageRise',
        cure,
        solution,
        changePercent(cure, solution.energised, solution.state.scenario),
      ),
    );
    return largestBy(each, ({ ratio }) => ratio) ?? [];
  });
  return [...drops, ...rises];
}

/** By phase: the stresses of an input filter's capacitors, from the voltage and current at its terminals. */
function capacitorStresses(
  site: Site,
  cure: Cure,
  filter: InputFilter,
  solution: Solution,
  deviation: Deviation,
) {
  const { load, voltageV, after } = cure;
  const { rectifier, currents } = solution.energised.rectifiers.get(load.id) ?? {};
  if (!currents || !rectifier?.inputFilter) return [];
  const { xcOhm, xlOhm } = inputFilterParts(site.project, cure, filter);
  const { capacitance, inductance } = deviation.filters[inputFilterId(load.id)] ?? {
    capacitance: 1,
    inductance: 1,
  };
  const seriesOhm = (filter.reactorPercent * voltageV ** 2) / (100_000 * after.ratedKw);
  const terms = solution.orders.map((order, at) => {
    const h = order * deviation.frequency;
    const [bus, drawn] = [toSequences(solution.buses.get(load.bus)![at]), currents.get(order)];
    const reactor = complex(seriesOhm / INPUT_REACTOR_XR, h * seriesOhm);
    const node = triple((sequence) =>
      sequence === 0 || !drawn ? complex(0) : sub(bus[sequence], mul(reactor, drawn[sequence])),
    );
    const ohm = xcOhm / (h * capacitance);
    const branchOhm = Math.hypot(
      (filter.order * xlOhm * inductance) / filter.q,
      h * xlOhm * inductance - ohm,
    );
    return { ohm, amps: toPhases(node).map((volts) => abs(volts) / branchOhm) };
  });
  return PHASES.map((phase, at) => {
    const sum = (term: (amps: number, ohm: number) => number): number =>
      terms.reduce((total, { amps, ohm }) => total + term(amps[at], ohm), 0);
    return {
      phase,
      rmsVoltageV: Math.sqrt(3 * sum((amps, ohm) => (amps * ohm) ** 2)),
      sumVoltageV: Math.sqrt(3) * sum((amps, ohm) => amps * ohm),
      rmsCurrentA: Math.sqrt(sum((amps) => amps ** 2)),
      powerVa: 3 * sum((amps, ohm) => amps ** 2 * ohm),
    };
  });
}

/** Every input filter with its capacitance at one end, its inductance at either, and the supply at its strongest. */
function driftCorners({ project: { tolerances } }: Site, cures: Cure[]): Deviation[] {
  const factor = (range: [number, number], end: number): number => 1 + range[end] / 100;
  return [
    [0, 0],
    [0, 1],
    [1, 1],
  ].map(([c, l]) => {
    const drift = {
      capacitance: factor(tolerances.capacitancePercent, c),
      inductance: factor(tolerances.inductancePercent, l),
    };
    return {
      shortCircuit: factor(tolerances.shortCircuitPercent, 1),
      transformer: factor(tolerances.transformerPercent, 0),
      frequency: 1,
      filters: Object.fromEntries(cures.map(({ load }) => [inputFilterId(load.id), drift])),
    };
  });
}

function capacitorDuty(
  site: Site,
  option: Option,
  cures: Cure[],
  solutions: Solution[],
  exactParts: boolean,
): Check[] {
  const corners = exactParts || cures.length === 0 ? [] : driftCorners(site, cures);
  const cases = solutions
    .filter(({ energised }) =>
      cures.some(({ load }) => energised.rectifiers.get(load.id)?.rectifier.inputFilter),
    )
    .flatMap((solution) => [
      { solution, deviation: NOMINAL },
      ...corners.map((deviation) => ({
        solution: solveState(site, option, solution.state, {
          deviation,
          start: solution.energised,
          tolerance: 1e-5,
        }),
        deviation,
      })),
    ]);
  return cures.flatMap((cure) => {
    const found = cases.flatMap(({ solution, deviation }) =>
      capacitorStresses(site, cure, cure.inputFilter!, solution, deviation).map((each) => ({
        ...each,
        state: solution.state,
        deviation,
      })),
    );
    if (found.length === 0) return [];
    const extreme = (stress: keyof CapacitorStresses): Extreme => {
      const { state, phase, deviation, [stress]: value } = largestBy(found, (each) => each[stress])!;
      const nominal = Math.max(
        ...found.filter((each) => each.deviation === NOMINAL).map((each) => each[stress]),
      );
      return { value, nominal, state, phase, deviation };
    };
    const { xcOhm: ohm, ratedVoltageV } = inputFilterParts(site.project, cure, cure.inputFilter!);
    return newCapacitorChecks(
      site.project.designRules,
      cure.voltageV,
      { kind: 'load', id: cure.load.id },
      { ohm, ratedVoltageV },
      {
        rmsVoltageV: extreme('rmsVoltageV'),
        sumVoltageV: extreme('sumVoltageV'),
        rmsCurrentA: extreme('rmsCurrentA'),
        powerVa: extreme('powerVa'),
      },
    );
  });
}

/** The DC voltage that each cure leaves its drive, and the duty of new input filters. `solutions` are the scenarios'. */
export function cureChecks(site: Site, option: Option, solutions: Solution[], exactParts = false): Check[] {
  const cures = curesOf(site, option).filter(({ activeFrontEnd }) => !activeFrontEnd);
  const filtered = cures.filter(({ inputFilter }) => inputFilter);
  return [
    ...dcVoltageChecks(site, option, cures, solutions),
    ...capacitorDuty(site, option, filtered, solutions, exactParts),
  ];
}

/** Whether every drive keeps its DC voltage with these cures alone. */
export function keepsDcVoltage(site: Site, retrofits: Option['retrofits']): boolean {
  const option = { ...EXISTING, retrofits };
  const cures = curesOf(site, option).filter(({ activeFrontEnd }) => !activeFrontEnd);
  const solutions = statesOf(site, option).scenarios.map((state) => ({
    state,
    energised: site.firstGuess(option, state.scenario),
  }));
  return dcVoltageChecks(site, option, cures, solutions).every(({ passes }) => passes);
}

export const leadsTooFar = ({ code, passes }: Check): boolean =>
  !passes && (code === 'leading' || code === 'generatorLeading');

/** Offers the contactor to each new input filter that leads at light load, or would if its drive were left energised. */
export function cureWarnings(site: Site, option: Option, checks: Check[]): Message[] {
  const { scenarios } = site.project;
  const leading = checks.filter(leadsTooFar);
  return curesOf(site, option).flatMap(({ load, after, inputFilter }) => {
    if (!inputFilter || inputFilter.dropBelowPercent) return [];
    const about = { name: nameOf(load), kvar: (inputFilter.kvarPercent / 100) * after.ratedKw };
    const running = scenarios.filter((scenario) => loadScaleIn(scenario, load) > 0);
    if (leading.some((check) => running.some(({ id }) => id === check.scenario)))
      return say('cureChecks:inputFilterLeads', about);
    return running.length < scenarios.length ? say('cureChecks:inputFilterIdles', about) : [];
  });
}
