import { activeKvarIn } from '../operation/state';
import { abs, add, complexAt, div, mul, scale, ZERO, type Complex } from '../numerics/complex';
import { SEQUENCES, toPhases, triple, type Triple } from '../numerics/sequence';
import type { Scenario } from '../project/project';
import { activeStations, cancelShare, spareA, type Station } from './active-stations';
import type { HarmonicSource } from './harmonic-sources';
import { reactiveCurrent } from './load-flow';
import type { SequenceNetwork } from './sequence-network';

export interface ActiveCurrent {
  id: string;
  bus: number;
  /** Drawn from the bus, by sequence, for each order from 1. */
  currents: Triple<Complex>[];
  share: number;
}

/** Σⱼ Z[i,j]·Iⱼ / Z[i,i] over what is drawn at the buses that the station feeds. */
function nortonCurrents(
  network: SequenceNetwork,
  station: Station,
  order: number,
  drawn: { bus: number; phasors: Triple<Complex> }[],
): Triple<Complex> {
  const { project, busIndex } = network.circuit.grid;
  const own = busIndex(station.busId);
  const sensed = drawn.filter(({ bus }) => station.fed.has(project.buses[bus].id));
  return triple((sequence) => {
    if (sensed.every(({ phasors }) => abs(phasors[sequence]) === 0)) return ZERO;
    if (sequence === 0 && !network.circuit.neutral[own]) return ZERO;
    const row = network.newVector();
    row[2 * own] = 1;
    network.atOrder(order, sequence).solve(row, true);
    const voltage = sensed.reduce(
      (sum, { bus, phasors }) => add(sum, mul(complexAt(row, bus), phasors[sequence])),
      ZERO,
    );
    return div(voltage, complexAt(row, own));
  });
}

function largestPhaseRms(currents: Triple<Complex>[]): number {
  const phases = currents.map(toPhases);
  return Math.max(...SEQUENCES.map((phase) => Math.hypot(...phases.map((order) => abs(order[phase])))));
}

/** A station's kvar has first call on its rating. `spare` is the share of the rating that is left for harmonics. */
export function stationFundamental(
  { units }: Station,
  scenario: Scenario,
  voltage: Complex,
): { fundamental: Complex; ratingA: number; spare: number } {
  const ratingA = units.reduce((sum, unit) => sum + unit.ratingA, 0);
  const kvar = units.reduce((sum, unit) => sum + activeKvarIn(unit, scenario), 0);
  const fundamental = reactiveCurrent(kvar, voltage);
  return { fundamental, ratingA, spare: spareA(ratingA, abs(fundamental)) / ratingA };
}

/** What each active filter draws. `loadSources` holds the loads' sources for each of `orders`. */
export function activeCurrents(
  network: SequenceNetwork,
  flowVoltages: Float64Array,
  orders: number[],
  loadSources: HarmonicSource[][],
): ActiveCurrent[] {
  const { grid, scenario, actives } = network.circuit;
  const solved: ActiveCurrent[] = [];
  const units = actives.map(({ filter }) => filter);
  for (const station of activeStations(grid.project, scenario, units)) {
    const bus = grid.busIndex(station.busId);
    const norton = orders.map((order, k) => {
      const below = solved.map((unit) => ({ bus: unit.bus, phasors: unit.currents[k] }));
      return nortonCurrents(network, station, order, k === 0 ? [] : [...loadSources[k], ...below]);
    });
    const { fundamental, ratingA, spare } = stationFundamental(
      station,
      scenario,
      complexAt(flowVoltages, bus),
    );
    const demands = station.units.map((unit) =>
      orders.map((order, k) => triple((s) => scale(norton[k][s], -cancelShare(station, unit, order, s)))),
    );
    const share = station.units.reduce((least, unit, u) => {
      const demandA = largestPhaseRms(demands[u]);
      return demandA > 0 ? Math.min(least, (spare * unit.ratingA) / demandA) : least;
    }, 1);
    station.units.forEach((unit, u) => {
      const currents = demands[u].map((demand) => triple((s) => scale(demand[s], share)));
      currents[0] = [ZERO, scale(fundamental, unit.ratingA / ratingA), ZERO];
      solved.push({ id: unit.id, bus, currents, share });
    });
  }
  return solved;
}
