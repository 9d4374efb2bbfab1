import { isActive, isInSeries, isPassive, isWinding } from '../devices/filter';
import { LADDER_SIZE } from '../devices/ladder';
import { passiveLadder } from '../devices/passive-kinds';
import { treats } from '../solver/active-stations';
import { activeKvarIn, shareOn, type OperatingState } from '../operation/state';
import { statesOf } from '../solver/states';
import { ReactingSolver } from '../solver/reaction/reacting-solver';
import { reactingLoads } from '../solver/reaction/reaction-plan';
import { SteadyStates } from '../solver/reaction/steady-states';
import { inputFilterId } from '../solver/rectifier/terminals';
import { hasRectifiers } from '../project/rectifier';
import { Devices } from '../solver/reduced/devices';
import { ReducedSolver } from '../solver/reduced/reduced-solver';
import { reduce, type Reduction } from '../solver/reduced/reduction';
import { SparseSolver } from '../solver/sparse/sparse-solver';
import { busSignal, type Signal } from '../solver/reduced/signal';
import type { Site } from '../solver/site';
import { busVoltageV, installedFilters, type Option, type Scenario } from '../project/project';
import type { Measure } from '../solver/measure';
import { planMeter } from './meter-plan';
import { Meter } from './meter';
import { signalsOf, type DeviceFilters, type MeasureSignals } from './measure-signals';
import { writeWinding } from '../devices/units';

export interface ModelSettings {
  /** By default, those of the design in service. They may differ in passive and active filters only. */
  states?: readonly OperatingState[];
  angles?: 'worst' | 'nominal';
  /** For a search: the option's windings connect at ports, where it can resize them, and rectifiers react more roughly. */
  forSearch?: boolean;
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
  /** What drifts in the tolerance box: the passive filters, then the rectifiers' input filters. */
  driftIds: string[];
  /** None where no load reacts. */
  steady: SteadyStates | null;
}

/** Of the channels in which a change of voltage moves the rectifiers' currents. */
const SEARCH_INPUTS = { perBus: 5, inAll: 6 };
/** A search reckons losses with the currents as they last settled. */
const LOSS_INPUTS = { perBus: 0, inAll: 0 };
const VERDICT_INPUTS = { perBus: 10, inAll: 12 };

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
export function sparseMeter({ reduction, devices, meter, steady }: OptionModel): Meter {
  const solver = new SparseSolver(reduction, devices);
  return new Meter(steady ? new ReactingSolver(solver, steady, VERDICT_INPUTS) : solver, meter.plan);
}

/** The loads that are solved as bridges in some scenario. */
function reactingIn(
  site: Site,
  option: Option,
  scenarios: Scenario[],
): { id: string; bus: string; hasInputFilter: boolean }[] {
  if (!hasRectifiers(site.project)) return [];
  const loads = scenarios.flatMap((scenario) => {
    const guess = site.firstGuess(option, scenario);
    return reactingLoads(guess).map(({ load: { id, bus } }) => ({
      id,
      bus,
      hasInputFilter: guess.rectifiers.get(id)!.rectifier.inputFilter !== undefined,
    }));
  });
  // A contactor may have the filter out in some scenarios.
  return [
    ...new Map(
      [...loads, ...loads.filter((load) => load.hasInputFilter)].map((load) => [load.id, load]),
    ).values(),
  ];
}

export function modelOption(
  site: Site,
  option: Option,
  measures: readonly Measure[],
  settings: ModelSettings = {},
): OptionModel {
  const { project } = site;
  const { states = statesOf(site, option).service, angles = 'worst', forSearch = false } = settings;
  const filtersOut = states[0].out;
  // Always the project's scenarios first, so that lists of states share a reduction.
  const scenarios = [...new Set([...project.scenarios, ...states.map(({ scenario }) => scenario)])];
  const installed = installedFilters(project, option);
  const passives = installed.filter(isPassive);
  const windings = installed.filter(isWinding);
  const actives = installed.filter(isActive);
  const inSeries = installed.filter(isInSeries).filter(({ id }) => !filtersOut.includes(id));
  const filters = { passives, windings, actives, inSeries };
  const ported = windings.filter((filter) => forSearch && option.filters.includes(filter));

  const reacting = reactingIn(site, option, scenarios);
  const read = measures.map((measure) => signalsOf(project, measure, filters));
  const { signals, harmonicSignals } = signalsToKeep(
    busesOf([...passives, ...windings, ...actives, ...reacting]),
    read,
  );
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
    reactingPorts: portsOf(reacting),
    rough: forSearch && reacting.length > 0,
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
  const driftIds = [
    ...passives.map(({ id }) => id),
    ...reacting.filter(({ hasInputFilter }) => hasInputFilter).map(({ id }) => inputFilterId(id)),
  ];
  const steady =
    reacting.length > 0
      ? new SteadyStates(site, option, modelStates, driftIds, {
          knownOnly: angles === 'worst',
          rough: forSearch,
        })
      : null;
  const solver = new ReducedSolver(reduction, devices);
  const meter = new Meter(
    steady
      ? new ReactingSolver(
          solver,
          steady,
          !forSearch ? VERDICT_INPUTS : angles === 'worst' ? SEARCH_INPUTS : LOSS_INPUTS,
        )
      : solver,
    planMeter(reduction, measures, read, filters),
  );
  return { reduction, devices, meter, measures, states: modelStates, filters, driftIds, steady };
}
