import { isActive, isPassive } from '../../devices/filter';
import { kilovoltAmperes } from '../../devices/quantities';
import { branchPower } from '../../equipment/power-factor';
import { solveScenarios } from '../../evaluation/evaluate';
import { changesSite } from '../../evaluation/verdict';
import { InputError } from '../../messages/input-error';
import { clamp, largestBy } from '../../numerics/lists';
import { scratch } from '../../numerics/scratch';
import { controllersOf, settled, type Controller } from '../../operation/controller';
import { allIn, withSteps, type OperatingState } from '../../operation/state';
import {
  busVoltageV,
  installedFilters,
  loadScaleIn,
  type Load,
  type Option,
  type Project,
  type Scenario,
} from '../../project/project';
import type { Measure } from '../../solver/measure';
import { powerMeter } from '../../solver/power-meter';
import { createSite, type Site } from '../../solver/site';
import { modelOption, type OptionModel } from '../../worst-case/option-model';
import { switchingBanks } from '../make/bank-steps';
import { banksOnDuring } from '../make/metered-site';
import type { LoggedRows, RowLoads } from './logged-rows';
import { rowReaction } from './row-reaction';
import { reached } from '../../messages/progress';

/** Rows that share one model. Each holds a load for every other, so more would cost more than they save. */
const ROWS_AT_ONCE = 24;
/** A converter aims just short of unity, so that its own error does not lead. */
const LEAST_TANGENT = 0.005;

/** An option in every row of a log, with exact parts, and harmonics of unknown angle adding. */
export interface SolvedRows {
  /** By measure, then by row. NaN in a row that could not be solved. */
  values: Float32Array[];
  /** What was switched in each row, under the loads of the scenario that it is nearest to. */
  states: (OperatingState | undefined)[];
}

/**
 * An active filter whose kvar is set by scenario follows the load between them: it holds the power factor that the
 * point of common coupling has in the nearest one, as far as its rating goes. Gives true if it moved any.
 */
function kvarFollower(
  study: Site,
  option: Option,
): (model: OptionModel, scenario: number, kw: number, kvar: number) => boolean {
  const { project } = study;
  const followers = installedFilters(project, option)
    .filter(isActive)
    .flatMap(({ bus, ratingA, kvarIn }, unit) =>
      Object.keys(kvarIn).length > 0
        ? [{ unit, mostKvar: kilovoltAmperes(ratingA, busVoltageV(project, bus)) }]
        : [],
    );
  if (followers.length === 0) return () => false;
  const tangents = new Map(
    solveScenarios(study, option).map((solution) => {
      const { kw, kvar } = branchPower(solution, project.limits.pcc);
      const tangent = kvar / Math.abs(kw) || 0;
      return [solution.scenario, tangent < -LEAST_TANGENT ? tangent : Math.max(LEAST_TANGENT, tangent)];
    }),
  );
  return ({ devices, reduction }, scenario, kw, kvar) => {
    const { scenarios } = reduction.spec;
    const more = (kvar - Math.abs(kw) * tangents.get(scenarios[scenario].id)!) / followers.length;
    for (const { unit, mostKvar } of followers) {
      const at = unit * scenarios.length + scenario;
      devices.activeKvar[at] = clamp(devices.activeKvar[at] + more, -mostKvar, mostKvar);
    }
    return true;
  };
}

/** One project with a scenario for each of these rows. */
function projectOfRows(project: Project, otherLoads: Load[], rows: RowLoads[]): Project {
  const allOff = Object.fromEntries(rows.map(({ load }) => [load.id, 0]));
  return {
    ...project,
    loads: [...otherLoads, ...rows.map(({ load }) => load)],
    scenarios: rows.map(({ scenario }) => ({
      ...scenario,
      loadScales: { ...allOff, ...scenario.loadScales },
    })),
  };
}

/**
 * Controllers run in each row. The banks that were on are as they were logged, unless the option changes the site
 * and leaves them their controller.
 */
export function solveRows(
  study: Site,
  logged: LoggedRows,
  option: Option,
  asked: readonly Measure[],
): SolvedRows {
  const { log, load } = logged;
  const { pcc } = study.project.limits;
  const measures: Measure[] = [...asked, { kind: 'kw', branch: pcc }, { kind: 'kvar', branch: pcc }];
  const asLogged = switchingBanks(banksOnDuring(study.project, log)).filter(
    ({ id, control }) => !control || !changesSite(option) || option.remove.includes(id),
  );
  const equipment = study.project.equipment.map((filter) =>
    isPassive(filter) && asLogged.includes(filter) ? { ...filter, control: undefined } : filter,
  );
  const project = { ...study.project, equipment };
  const installed = installedFilters(project, option);
  const follow = kvarFollower(study, option);
  const react = rowReaction(study, option, log.loads);
  const otherLoads = logged.otherLoads.map((other) => {
    const fullest = largestBy(project.scenarios, (scenario) => loadScaleIn(scenario, other))!;
    return other.kind === 'measured' ? rowReaction(study, option, [other.id])(other, fullest.id) : other;
  });
  const values = asked.map(() => new Float32Array(log.rows).fill(NaN));
  const states = new Array<OperatingState | undefined>(log.rows).fill(undefined);

  const controllers = new Map<string, Controller[]>();
  function controllersIn(scenario: Scenario): Controller[] {
    if (!controllers.has(scenario.id))
      controllers.set(scenario.id, controllersOf(project, installed, allIn(scenario)));
    return controllers.get(scenario.id)!;
  }

  function solve(rows: RowLoads[]): void {
    const reacted = rows.map((row) => ({ ...row, load: react(row.load, row.nearest.id) }));
    const site = createSite(projectOfRows(project, otherLoads, reacted));
    const meter = powerMeter(site, option);
    const switched = site.project.scenarios.map((scenario, at) => {
      const share = load.banks.share[rows[at].row];
      const state = asLogged.reduce((next, bank) => withSteps(next, bank, share), allIn(scenario));
      return settled(meter, state, controllersIn(rows[at].nearest));
    });
    const model = modelOption(site, option, measures, { states: switched });
    const drift = scratch(2 * model.filters.passives.length).fill(1);
    model.states.forEach(({ state, scenario, on }, at) => {
      const read = () => model.meter.read(model.reduction.at(scenario, 1, 1, 1), { drift, on }, true);
      let found = read();
      // The network's own kvar moves with the filter's, so it corrects twice.
      for (
        let pass = 0;
        pass < 2 && follow(model, scenario, found[asked.length], found[asked.length + 1]);
        pass++
      )
        found = read();
      if (!Number.isFinite(found[asked.length])) return;
      const { row, nearest } = rows[at];
      for (let measure = 0; measure < asked.length; measure++) values[measure][row] = found[measure];
      states[row] = { ...state, scenario: nearest };
    });
  }

  function solveWhatCanBe(rows: RowLoads[]): void {
    try {
      if (rows.length > 0) solve(rows);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (rows.length > 1) for (const row of rows) solveWhatCanBe([row]);
    }
  }

  for (let first = 0; first < log.rows; first += ROWS_AT_ONCE) {
    reached(first / log.rows);
    const count = Math.min(ROWS_AT_ONCE, log.rows - first);
    solveWhatCanBe(Array.from({ length: count }, (_, at) => logged.loadsIn(first + at) ?? []).flat());
  }
  return { values, states };
}
