import { isActive, isInSeries, isPassive, isWinding } from '../devices/filter';
import { LADDER_SIZE } from '../devices/ladder';
import { passiveLadder } from '../devices/passive-kinds';
import { treats } from '../solver/active-stations';
import { activeKvarIn, shareOn, type OperatingState } from '../operation/state';
import { statesOf } from '../solver/states';
import { Devices } from '../solver/reduced/devices';
import { ReducedSolver } from '../solver/reduced/reduced-solver';
import { reduce, type Reduction } from '../solver/reduced/reduction';
import { SparseSolver } from '../solver/sparse/sparse-solver';
import { busSignal, type Signal } from '../solver/reduced/signal';
import type { Site } from '../solver/site';
import { busVoltageV, installedFilters, type Option } from '../project/project';
import type { Measure } from '../solver/measure';
import { planMeter } from './meter-plan';
import { Meter } from './meter';
import { signalsOf, type DeviceFilters, type MeasureSignals } from './measure-signals';
import { writeWinding } from '../devices/units';

export interface ModelSettings {
  /** By default, those of the design in service. They may differ in passive and active filters only. */
  states?: readonly OperatingState[];
  angles?: 'worst' | 'nominal';
  /** Connects the option's windings at ports, so that a search can resize them. Their buses must have a neutral. */
  resizableWindings?: boolean;
}

/** An operating state as the reduced solver takes it. */
export interface ModelState {
  state: OperatingState;
  /** An index into the reduction's scenarios. */
  scenario: number;
  /** As in `DeviceState`. */
  on: Float64Array;
}

/** An option on its reduced network, with the measures that are read off it. */
export interface OptionModel {
  reduction: Reduction;
  devices: Devices;
  meter: Meter;
  measures: readonly Measure[];
  states: ModelState[];
  /** In the order of the devices: existing equipment first, within each list. */
  filters: DeviceFilters;
}

const busesOf = (list: { bus: string }[]): Set<Signal> => new Set(list.map(({ bus }) => busSignal(bus)));

/** Each once, in a fixed order, so that options on the same buses share a reduction. */
function signalsToKeep(
  harmonic: Set<Signal>,
  read: MeasureSignals[],
): { signals: Signal[]; harmonicSignals: number } {
  const fundamental = new Set<Signal>();
  for (let index = 0; index < read.length; index++) {
    const signals = read[index];
    if (signals.harmonic !== null) harmonic.add(signals.harmonic);
    for (let at = 0; at < signals.fundamental.length; at++) fundamental.add(signals.fundamental[at]);
  }
  const others = [...fundamental].filter((signal) => !harmonic.has(signal));
  return { signals: [...[...harmonic].sort(), ...others.sort()], harmonicSignals: harmonic.size };
}

/** The same measures, read off the sparse solver. */
export const sparseMeter = ({ reduction, devices, meter }: OptionModel): Meter<SparseSolver> =>
  new Meter(new SparseSolver(reduction, devices), meter.plan);

export function modelOption(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  settings: ModelSettings = {},
): OptionModel {
  const { project } = site;
  const { states = statesOf(site, option).service, angles = 'worst', resizableWindings = false } = settings;
  const filtersOut = states[0].out;
  // Always the project's scenarios first, so that lists of states share a reduction.
  const scenarios = [...new Set([...project.scenarios, ...states.map(({ scenario }) => scenario)])];
  const installed = installedFilters(project, option);
  const passives = installed.filter(isPassive);
  const windings = installed.filter(isWinding);
  const actives = installed.filter(isActive);
  const inSeries = installed.filter(isInSeries).filter(({ id }) => !filtersOut.includes(id));
  const filters = { passives, windings, actives, inSeries };
  const ported = windings.filter((filter) => resizableWindings && option.filters.includes(filter));

  const read = measures.map((measure) => signalsOf(project, measure, filters));
  const { signals, harmonicSignals } = signalsToKeep(busesOf([...passives, ...windings, ...actives]), read);
  const rowOf = (bus: string): number => signals.indexOf(busSignal(bus));
  const portsOf = (list: { bus: string }[]): number[] =>
    [...busesOf(list)].sort().map((signal) => signals.indexOf(signal));
  const reduction = reduce(site, {
    option,
    scenarios,
    filtersOut: [...filtersOut, ...ported.map(({ id }) => id)],
    signals,
    harmonicSignals,
    shuntPorts: portsOf([...passives, ...ported]),
    activePorts: portsOf(actives),
    angles,
  });

  const { orders } = reduction;
  const place = ({ bus, wires }: { bus: string; wires: 3 | 4 }) => ({
    row: rowOf(bus),
    fourWire: wires === 4,
  });
  const devices = new Devices(
    passives.map(place),
    windings.map((filter) => ({ row: rowOf(filter.bus), inside: !ported.includes(filter) })),
    actives.map(place),
    orders.length,
    scenarios.length,
  );
  passives.forEach((filter, index) =>
    devices.ladders.set(passiveLadder(filter, busVoltageV(project, filter.bus)), index * LADDER_SIZE),
  );
  windings.forEach((filter, index) =>
    writeWinding(filter, busVoltageV(project, filter.bus), devices.windingOhm, 3 * index),
  );
  actives.forEach((unit, index) => {
    devices.ratingA[index] = unit.ratingA;
    devices.cancel.set(
      orders.map((order) => (treats(unit, order, 1) ? unit.cancelPercent / 100 : 0)),
      index * orders.length,
    );
    devices.activeKvar.set(
      scenarios.map((scenario) => activeKvarIn(unit, scenario)),
      index * scenarios.length,
    );
  });
  const switched = [...passives, ...windings, ...actives];
  const modelStates = states.map((state) => ({
    state,
    scenario: scenarios.indexOf(state.scenario),
    on: new Float64Array(switched.map((filter) => shareOn(state, filter))),
  }));
  const meter = new Meter(
    new ReducedSolver(reduction, devices),
    planMeter(reduction, measures, read, filters),
  );
  return { reduction, devices, meter, measures, states: modelStates, filters };
}
