import { isInSeries, isWinding, kindOf, type Filter, type Winding } from '../devices/filter';
import { impedanceOhm } from '../devices/units';
import { abs, add, complexAt, type Complex } from '../numerics/complex';
import type { Sequence } from '../numerics/sequence';
import { allIn, isOnIn } from '../operation/state';
import { busVoltageV, installedFilters, type Option, type Project, type Scenario } from '../project/project';
import { buildCircuit, createGrid } from './circuit';
import { SequenceNetwork } from './sequence-network';
import { NOMINAL } from './solution';

/** A bolted fault from one phase to the neutral at a zero-sequence filter's bus, in the scenario where it is largest. */
export interface EarthFault {
  filter: string;
  bus: string;
  /** With none of the option's windings or neutral reactors. */
  withoutA: number;
  /** With the windings, and every neutral reactor saturated or bypassed. */
  withA: number;
  /** With the neutral reactors linear; null where there is none. */
  withSeriesA: number | null;
  /** What the winding's neutral must withstand until the fault clears: the larger of those two cases. */
  neutralA: number;
}

/** I = 3V/|Z₁ + Z₂ + Z₀|, and V₀ = Z₀·I/3. Loads and capacitors are left out, as IEC 60909 does. */
function fault(
  project: Project,
  option: Option,
  filters: Filter[],
  scenario: Scenario,
  busId: string,
): { currentA: number; zeroSequenceV: number } {
  const grid = createGrid({ ...project, loads: [], equipment: [] });
  const circuit = buildCircuit(grid, { ...option, filters, retrofits: [] }, allIn(scenario));
  const bus = grid.busIndex(busId);
  if (!circuit.neutral[bus]) return { currentA: 0, zeroSequenceV: 0 };
  const ohm = (sequence: Sequence): Complex => {
    const network = new SequenceNetwork(circuit, NOMINAL).atOrder(1, sequence);
    const injected = network.newVector();
    injected[2 * bus] = 1;
    return complexAt(network.solve(injected), bus);
  };
  const currentA = (Math.sqrt(3) * busVoltageV(project, busId)) / abs(add(add(ohm(1), ohm(2)), ohm(0)));
  return { currentA, zeroSequenceV: (abs(ohm(0)) * currentA) / 3 };
}

function earthFault(project: Project, option: Option, unit: Winding, scenario: Scenario): EarthFault {
  const all = installedFilters(project, option).filter((filter) => isWinding(filter) || isInSeries(filter));
  const [without, bypassed, linear] = [
    all.filter((filter) => !option.filters.includes(filter)),
    all.filter(isWinding),
    all,
  ].map((filters) => fault(project, option, filters, scenario, unit.bus));
  const unitOhm = abs(impedanceOhm(unit, busVoltageV(project, unit.bus), 0));
  return {
    filter: unit.id,
    bus: unit.bus,
    withoutA: without.currentA,
    withA: bypassed.currentA,
    withSeriesA: all.some(isInSeries) ? linear.currentA : null,
    neutralA: (3 * Math.max(bypassed.zeroSequenceV, linear.zeroSequenceV)) / unitOhm,
  };
}

/** One for each new winding that earths its bus. */
export const earthFaults = (project: Project, option: Option): EarthFault[] =>
  option.filters
    .filter(isWinding)
    .filter((unit) => kindOf(unit).usesNeutral(unit))
    .flatMap((unit) =>
      project.scenarios
        .filter((scenario) => isOnIn(scenario, unit))
        .map((scenario) => earthFault(project, option, unit, scenario))
        .sort((a, b) => b.withA - a.withA)
        .slice(0, 1),
    );
