import { InputError } from '../../messages/input-error';
import { say, type Message } from '../../messages/phrase';
import type { KeptLog } from '../../project/measurement-schema';
import { nameOf } from '../../project/names';
import { loadScaleIn, type Load, type Project, type Scenario } from '../../project/project';
import type { TimeSeries } from '../log/series';
import { withStepsIn } from '../make/bank-steps';
import { asMeasured, heldState, lessHeld } from '../make/held-loads';
import { levelStates, loadInState, nearestLevels, sizeKva, stateInRow } from '../make/load-levels';
import { levelsIn, scenarioOfLevel } from '../make/log-scenarios';
import { loggedLoad, type LoggedLoad } from '../make/logged-load';
import type { Level } from '../make/made';
import { banksOnDuring } from '../make/metered-site';
import { heldLoadIds } from '../make/nested-logs';
import { openLog } from '../make/open-log';

/** What one row puts in the place of the log's loads. */
export interface RowLoads {
  row: number;
  /** The project's scenario whose load is nearest, and the same with this row's scales. */
  nearest: Scenario;
  scenario: Scenario;
  load: Load;
}

/** A log whose loads were made, ready to be solved row by row. */
export interface LoggedRows {
  log: KeptLog;
  series: TimeSeries;
  load: LoggedLoad;
  assumptions: Message[];
  /** The loads that are the same in every row but for their scale. Measured ones draw what was measured. */
  otherLoads: Load[];
  /** None where values are missing. */
  loadsIn(row: number): RowLoads | undefined;
  /** Of a row's scenario: the scale of the log's linear part. */
  linearScaleIn(scenario: Scenario): Record<string, number>;
  /**
   * A project of one scenario, with this row's load in place of the log's and the old banks' steps as they were. It is
   * switched as the scenario whose load is nearest. None where values are missing.
   */
  projectIn(row: number): Project | undefined;
}

/** The project with the banks that the log found on fixed at that share. */
export function withBanksAt(project: Project, log: KeptLog, share: number): Project {
  const banks = withStepsIn(banksOnDuring(project, log), share);
  return {
    ...project,
    equipment: [...project.equipment.filter(({ id }) => !log.banksOn.includes(id)), ...banks],
  };
}

export function loggedRows(project: Project, logId: string): LoggedRows {
  const open = openLog(project, logId);
  const { log, series } = open;
  const made = project.loads.find(({ id }) => log.loads.includes(id));

  const assumptions: Message[] = [];
  const load = made && loggedLoad(open, made.wires, assumptions);
  if (!load) throw new InputError(say('replay.noLoad', { log: nameOf(log) }));
  const states = levelStates(load);
  const nearest = nearestLevels(load, states, levelsIn(project));
  const heldIds = heldLoadIds(project, log);
  const others = project.loads.filter(({ id }) => !log.loads.includes(id));
  const linear = load.linear && {
    ...load.linear,
    id:
      project.loads.find(({ id, kind }) => kind === 'linear' && log.loads.includes(id))?.id ??
      `${made.id} linear`,
  };
  const atLevel = (level?: Level) => {
    const scenario = scenarioOfLevel(project, level);
    return { scenario, kva: sizeKva(states[level ?? 'p95']), held: heldState(project, log, load, scenario) };
  };
  const levels = new Map([...new Set(nearest)].map((level) => [level, atLevel(level)]));

  function loadsIn(row: number): RowLoads | undefined {
    if (!load) return undefined;
    const whole = stateInRow(load, row);
    const noHarmonics =
      whole.harmonics.length > 0 && whole.harmonics.every(({ amps }) => amps.some(Number.isNaN));
    if (Number.isNaN(sizeKva(whole)) || noHarmonics) return undefined;
    const { scenario, kva, held } = levels.get(nearest[row])!;
    // What lies below the clamps follows them, so that the sum is the row's.
    const scale = sizeKva(whole) / kva || 0;
    const state = lessHeld(load, whole, held, scale);
    const following = others.filter(({ id }) => heldIds.includes(id));
    const id = `${made!.id} ${row}`;
    const loadScales = {
      ...scenario.loadScales,
      ...Object.fromEntries(following.map((each) => [each.id, scale * loadScaleIn(scenario, each)])),
      [id]: 1,
      ...(linear && { [linear.id]: state.linearScale }),
    };
    return {
      row,
      nearest: scenario,
      scenario: { ...scenario, loadScales },
      load: loadInState(load, state, id),
    };
  }
  const otherLoads = [...others.map(asMeasured), ...(linear ? [linear] : [])];
  return {
    log,
    series,
    load,
    assumptions,
    otherLoads,
    loadsIn,
    linearScaleIn: ({ loadScales }) => (linear ? { [linear.id]: loadScales[linear.id] } : {}),
    projectIn(row) {
      const found = loadsIn(row);
      return (
        found && {
          ...withBanksAt(project, log, load.banks.share[row]),
          scenarios: [found.scenario],
          loads: [...otherLoads, found.load],
        }
      );
    },
  };
}
