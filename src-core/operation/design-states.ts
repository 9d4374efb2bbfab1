import type { Filter } from '../devices/filter';
import { isSteppedBank, stepTotals, type SteppedBank } from '../devices/steps';
import { grouped } from '../numerics/grouped';
import { installedFilters, type Option, type Project, type Scenario } from '../project/project';
import { conditionsKey, switchingKey } from './conditions';
import { controllersOf, isAutomatic, settled, type PowerMeter } from './controller';
import { statesOnTheWay } from './on-the-way';
import { allIn, shareOn, without, withSteps, type OperatingState } from './state';
import { servedOrder, switchingStages } from './switching';

/** Every state that a design passes through in service. */
export interface DesignStates {
  /** One for each of the project's scenarios, in their order. Losses and savings are summed over these. */
  scenarios: OperatingState[];
  /** The scenarios, equal ones once, then every other total that the banks' steps make. */
  service: OperatingState[];
  /** For each switching stage, the scenarios that it changes. */
  stages: OperatingState[][];
}

/** Real banks make a few dozen totals. Past this many, those within the capacitors' tolerance are one. */
const MOST_TOTALS = 64;
const LEAST_GAP_PERCENT = 2;

/** Parts of the way between two scenarios, for a verdict. */
const FINE_PARTS = 4096;

function distinctAmong({ tolerances }: Project, totalsKvar: number[]): boolean[] {
  const [low, high] = tolerances.capacitancePercent;
  const gap = totalsKvar.length > MOST_TOTALS ? 1 + Math.max(LEAST_GAP_PERCENT, high - low) / 100 : 1;
  let last = 0;
  return totalsKvar.map((kvar) => {
    const isDistinct = kvar >= gap * last;
    if (isDistinct) last = kvar;
    return isDistinct;
  });
}

/** The shares of a bank that can be in, short of all of it. */
function partialShares(project: Project, { stepsKvar }: SteppedBank): number[] {
  const totals = stepTotals(stepsKvar).map(({ kvar }) => kvar);
  const distinct = distinctAmong(project, totals);
  return totals
    .filter((_, at) => distinct[at])
    .map((kvar) => kvar / totals.at(-1)!)
    .filter((share) => share > 0 && share < 1);
}

/** Nothing ties steps switched by hand to the load, so each total is taken in each scenario. */
function handSwitched(project: Project, installed: Filter[], scenarios: OperatingState[]): OperatingState[] {
  return installed
    .filter(isSteppedBank)
    .filter((bank) => !isAutomatic(bank))
    .flatMap((bank) => {
      const kind = servedOrder(bank) === null ? 'steps' : 'filterSteps';
      const shares = partialShares(project, bank);
      return scenarios
        .filter((state) => shareOn(state, bank) > 0)
        .flatMap((state) => shares.map((share) => withSteps({ ...state, kind }, bank, share)));
    });
}

function stageStates(installed: Filter[], scenarios: OperatingState[]): OperatingState[][] {
  return switchingStages(installed)
    .map((out) => {
      const leaving = installed.filter(({ id }) => out.includes(id));
      return scenarios
        .filter((state) => leaving.some((filter) => shareOn(state, filter) > 0))
        .map((state) => without({ ...state, kind: 'stage' }, out));
    })
    .filter((states) => states.length > 0);
}

/** A scenario with the steps that its controllers choose. */
export function controlledState(
  project: Project,
  option: Option,
  meter: PowerMeter,
  scenario: Scenario,
): OperatingState {
  const state = allIn(scenario);
  return settled(meter, state, controllersOf(project, installedFilters(project, option), state));
}

/** With fewer `parts`, the loads between scenarios are rounded, and many designs share them. */
export function listStates(
  project: Project,
  option: Option,
  meter: PowerMeter,
  parts = FINE_PARTS,
): DesignStates {
  const installed = installedFilters(project, option);
  const scenarios = project.scenarios.map((scenario) => controlledState(project, option, meter, scenario));
  const alike = (states: OperatingState[], keyOf: typeof conditionsKey): OperatingState[][] => [
    ...grouped(states, ({ scenario }) => keyOf(project, installed, scenario)).values(),
  ];
  const distinct = alike(scenarios, conditionsKey).map(([first]) => first);
  const resolution = { parts, isDistinct: (totalsKvar: number[]) => distinctAmong(project, totalsKvar) };
  const steps = alike(distinct, switchingKey).flatMap((group) => {
    const controllers = controllersOf(project, installed, group[0]);
    return [
      ...handSwitched(project, installed, group).map((state) => settled(meter, state, controllers)),
      ...statesOnTheWay(project, meter, controllers, group, resolution),
    ];
  });
  return { scenarios, service: [...distinct, ...steps], stages: stageStates(installed, distinct) };
}
