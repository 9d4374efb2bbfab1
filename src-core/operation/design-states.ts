import type { Filter } from '../devices/filter';
import { isSteppedBank, stepTotals, type SteppedBank } from '../devices/steps';
import { installedFilters, type Option, type Project } from '../project/project';
import { allIn, shareOn, without, withSteps, type OperatingState } from './state';
import { isDetuned, switchingStages } from './switching';

/** Every state that a design passes through in service. */
export interface DesignStates {
  /** One for each of the project's scenarios, in their order. Losses and savings are summed over these. */
  scenarios: OperatingState[];
  /** The scenarios, then every other total that the banks' steps make. */
  service: OperatingState[];
  /** For each switching stage, the scenarios that it changes. */
  stages: OperatingState[][];
}

/** Real banks make a few dozen totals. Past this many, those within the capacitors' tolerance are one. */
const MOST_TOTALS = 64;
const LEAST_GAP_PERCENT = 2;

/** The shares of a bank that can be in, short of all of it. */
function partialShares({ tolerances }: Project, { stepsKvar }: SteppedBank): number[] {
  const totals = stepTotals(stepsKvar).map(({ kvar }) => kvar);
  const [low, high] = tolerances.capacitancePercent;
  const gap = totals.length > MOST_TOTALS ? 1 + Math.max(LEAST_GAP_PERCENT, high - low) / 100 : 1;
  const kept: number[] = [];
  for (const kvar of totals.slice(1, -1)) if (kvar >= gap * (kept.at(-1) ?? 0)) kept.push(kvar);
  return kept.map((kvar) => kvar / totals.at(-1)!);
}

/** Nothing ties steps switched by hand to the load, so each total is taken in each scenario. */
function handSwitched(project: Project, installed: Filter[], scenarios: OperatingState[]): OperatingState[] {
  return installed.filter(isSteppedBank).flatMap((bank) => {
    const kind = bank.order === undefined || isDetuned(bank) ? 'steps' : 'filterSteps';
    const shares = partialShares(project, bank);
    return scenarios
      .filter((state) => shareOn(state, bank) > 0)
      .flatMap((state) => shares.map((share) => withSteps({ ...state, kind }, bank.id, share)));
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

export function listStates(project: Project, option: Option): DesignStates {
  const installed = installedFilters(project, option);
  const scenarios = project.scenarios.map(allIn);
  return {
    scenarios,
    service: [...scenarios, ...handSwitched(project, installed, scenarios)],
    stages: stageStates(installed, scenarios),
  };
}
