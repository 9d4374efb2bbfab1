import { abs, add, conj, mul, ZERO, type Complex } from '../../numerics/complex';
import { sum, sumOf } from '../../numerics/lists';
import { triple } from '../../numerics/sequence';
import type { KeptLog } from '../../project/measurement-schema';
import {
  busVoltageV,
  EXISTING,
  loadScaleIn,
  SUPPLY,
  type Load,
  type Project,
  type Scenario,
} from '../../project/project';
import { frequencyResponse } from '../../solver/frequency-response';
import { createSite } from '../../solver/site';
import { solveScenario } from '../../solver/solve';
import { withStepsIn } from './bank-steps';
import type { LoadState } from './load-levels';
import type { LoggedLoad } from './logged-load';
import { LEAST_PASSED } from './source-currents';
import { banksOnDuring, sequenceOf } from './metered-site';
import { heldLoadIds } from './nested-logs';

/** Without the rectifier fitted to it, which says only how it would change. */
export const asMeasured = (load: Load): Load =>
  load.kind === 'measured' ? { ...load, rectifier: undefined } : load;

/**
 * The part of a log's load that other loads of the project stand for, in one scenario: what they alone would have
 * put through the clamps, referred to the log's load as its own currents are. None where there are no such loads.
 */
export function heldState(
  project: Project,
  log: KeptLog,
  load: LoggedLoad,
  scenario: Scenario,
): LoadState | undefined {
  const ids = heldLoadIds(project, log);
  if (ids.length === 0) return undefined;
  const loads = project.loads.filter(({ id }) => ids.includes(id)).map(asMeasured);
  const branches = [{ id: SUPPLY, to: project.supply.bus }, ...project.transformers, ...project.cables];
  const through = (current: (branch: string) => Complex | undefined): Complex =>
    branches
      .filter(({ to }) => to === log.bus)
      .reduce((total, { id }) => add(total, current(id) ?? ZERO), ZERO);
  const solve = (equipment: Project['equipment']) => {
    const site = createSite({ ...project, scenarios: [scenario], loads, equipment });
    const solution = solveScenario(site, EXISTING, scenario.id, { sources: 'loads' });
    const amps = (order: number, phase: number): Complex =>
      through((id) => solution.branches.get(id)?.current[solution.orders.indexOf(order)]?.[phase]);
    return { site, solution, amps };
  };

  const bare = solve([]);
  const nominalV = busVoltageV(project, log.bus);
  const kva = triple((phase) => {
    const volts = bare.solution.buses.get(log.bus)?.[0][phase] ?? ZERO;
    const { re, im } = mul(volts, conj(bare.amps(1, phase)));
    const toNominal = nominalV / Math.sqrt(3) / abs(volts) / 1000;
    return { kw: re * toNominal || 0, kvar: im * toNominal || 0 };
  });
  const banks = withStepsIn(banksOnDuring(project, log), 1).map((bank) => ({ ...bank, offIn: [] }));
  const { site, amps } = banks.length > 0 ? solve(banks) : bare;
  const response = frequencyResponse(site, EXISTING, scenario.id);
  const hasNeutral = load.wires === 4 && response.hasZeroSequence(log.bus);
  const linearKw = sumOf(loads, (each) =>
    each.kind === 'linear' ? Math.max(0, each.kw) * loadScaleIn(scenario, each) : 0,
  );
  return {
    kw: triple((phase) => kva[phase].kw),
    kvar: triple((phase) => kva[phase].kvar),
    voltagePu: 1,
    linearScale: load.linear ? linearKw / load.linear.kw : 0,
    harmonics: [...load.harmonics.keys()].map((order) => {
      const answer = response.inject(order, sequenceOf(order, hasNeutral), load.bus);
      const passed = Math.max(
        (LEAST_PASSED * load.voltageV) / nominalV,
        abs(through((id) => answer.branchCurrent(id))),
      );
      return { order, amps: triple((phase) => abs(amps(order, phase)) / passed) };
    }),
  };
}

/** What is left of `whole`. Harmonics of unknown angle add in magnitude, and so they are taken away. */
export function lessHeld(load: LoggedLoad, whole: LoadState, held?: LoadState, scale = 1): LoadState {
  if (!held) return whole;
  const kw = triple((phase) => whole.kw[phase] - scale * held.kw[phase]);
  const allLinear = load.linear ? (sum(kw) * whole.voltagePu) / load.linear.kw : 0;
  return {
    kw,
    kvar: triple((phase) => whole.kvar[phase] - scale * held.kvar[phase]),
    voltagePu: whole.voltagePu,
    linearScale: Math.max(0, Math.min(allLinear, whole.linearScale - scale * held.linearScale)),
    harmonics: whole.harmonics.map(({ order, amps }, at) => ({
      order,
      amps: triple((phase) => Math.max(0, amps[phase] - scale * held.harmonics[at].amps[phase])),
    })),
  };
}
