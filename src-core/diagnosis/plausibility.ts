import { isPassive } from '../devices/filter';
import { say, type Message, type Phrase } from '../messages/phrase';
import { largestBy } from '../numerics/lists';
import type { Site } from '../solver/site';
import type { Phasors, Solution } from '../solver/solution';
import { installedFilters, loadScaleIn, type Load, type Option, type Project } from '../project/project';
import { worstThdPercent } from '../solver/spectrum';
import { backFedBuses } from './back-fed';
import type { BankSteps } from './diagnosis-result';
import { filterName } from './filter-names';
import { transformerIndices, voltagePu } from './indices';
import { inScenario } from './naming';
import { nameIn, nameOf } from '../project/names';
import { inputWarnings } from './input-warnings';

const MOST_VOLTAGE_DEVIATION = 0.1;
export const MOST_THD_PERCENT = 10;

function overloadWarnings(project: Project, solutions: Solution[]): Message[] {
  return project.transformers.flatMap((transformer) => {
    const worst = largestBy(
      solutions.flatMap(({ scenario, orders, branches }) => {
        const current = branches.get(transformer.id)?.current;
        if (!current) return [];
        // With no eddy losses, the hottest phase is the one with the most current.
        const plain = { ...transformer, eddyLossPercent: 0 };
        return [{ scenario, percent: transformerIndices(project, plain, orders, current).loadingPercent }];
      }),
      ({ percent }) => percent,
    );
    if (!worst || worst.percent <= 100) return [];

    const when = inScenario(project, worst.scenario);
    return say('warning:transformerOverloaded', { name: nameOf(transformer), percent: worst.percent, when });
  });
}

interface WorstBus {
  value: number;
  name: string;
  when: Phrase;
  others: Message | string;
}

/** The bus in use where `excess` is largest, if it is above 0 anywhere, and how many more share the trouble. */
function worstBus(
  project: Project,
  solutions: Solution[],
  valueOf: (bus: string, voltage: Phasors) => number,
  excess: (value: number) => number,
): WorstBus | undefined {
  const beyond = solutions.flatMap(({ scenario, state, buses, deadBuses }) => {
    const idle = new Set([...deadBuses, ...backFedBuses(project, state.scenario)]);
    return [...buses]
      .filter(([bus]) => !idle.has(bus))
      .map(([bus, voltage]) => ({ scenario, bus, value: valueOf(bus, voltage) }))
      .filter(({ value }) => excess(value) > 0);
  });
  const worst = largestBy(beyond, ({ value }) => excess(value));
  if (!worst) return undefined;
  const count = new Set(beyond.map(({ bus }) => bus)).size - 1;
  return {
    value: worst.value,
    name: nameIn(project.buses, worst.bus),
    when: inScenario(project, worst.scenario),
    others: count > 0 ? say('warning:otherBuses', { count }) : '',
  };
}

const damps = (load: Load): boolean =>
  load.kind === 'linear' &&
  (load.harmonicModel === 'machine' || (load.harmonicModel !== 'none' && load.kw > 0));

/** Names the first bank that is on in a scenario with harmonics and no damping load. */
function dampingWarnings(project: Project, option: Option, solutions: Solution[]): Message[] {
  const banks = installedFilters(project, option).filter(isPassive);
  for (const { scenario: id, orders, filters, deadBuses } of solutions) {
    const scenario = project.scenarios.find((each) => each.id === id)!;
    const dead = new Set(deadBuses);
    const damped = project.loads.some(
      (load) => damps(load) && loadScaleIn(scenario, load) > 0 && !dead.has(load.bus),
    );
    const bank = banks.find((each) => filters.has(each.id) && !dead.has(each.bus));
    if (!bank || damped || orders.length <= 1) continue;
    const name = filterName(project, option, bank.id);
    return [say('warning:noDamping', { name, when: inScenario(project, id) })];
  }
  return [];
}

export const stepWarnings = (name: string | Phrase, { scenarios }: BankSteps): Message[] =>
  scenarios.some(({ states }) => states.some((state) => state.thdVPercent > MOST_THD_PERCENT))
    ? [say('warning:stepsBeyondModel', { name })]
    : [];

/** What solves, but should be doubted. `solutions` are the option's, one for each scenario. */
export function plausibilityWarnings({ project }: Site, option: Option, solutions: Solution[]): Message[] {
  const offNominal = worstBus(
    project,
    solutions,
    (bus, voltage) => voltagePu(project, bus, voltage),
    (pu) => Math.abs(pu - 1) - MOST_VOLTAGE_DEVIATION,
  );
  const distorted = worstBus(
    project,
    solutions,
    (_, voltage) => worstThdPercent(voltage),
    (thd) => thd - MOST_THD_PERCENT,
  );
  return [
    ...inputWarnings(project, option),
    ...overloadWarnings(project, solutions),
    ...(offNominal
      ? [say('warning:voltageFarFromNominal', { ...offNominal, percent: 100 * offNominal.value })]
      : []),
    ...(distorted ? [say('warning:distortionBeyondModel', { ...distorted, thd: distorted.value })] : []),
    ...dampingWarnings(project, option, solutions),
  ];
}
