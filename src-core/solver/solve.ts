import { abs, add, addAt, complexAt, mul, scale, sub, ZERO, type Complex } from '../numerics/complex';
import { SEQUENCES, toPhases, type Triple } from '../numerics/sequence';
import { isOnIn, type OperatingState } from '../operation/state';
import type { Option } from '../project/project';
import { activeCurrents } from './active-currents';
import { sourceOrders, type HarmonicSource } from './harmonic-sources';
import { dampingAdmittance, fundamentalCurrents } from './load';
import { activeTaps, loadFlow, supplyEmf, unbalanceVoltages } from './load-flow';
import { energise } from './rectifier/energise';
import { SequenceNetwork } from './sequence-network';
import type { Site } from './site';
import { NOMINAL, type Phasors, type Solution, type SolveSettings } from './solution';
import { scenarioState } from './states';

/** By id, then order, then sequence. */
type SequenceTable = Map<string, Triple<Complex>[]>;

const sequenceTable = (ids: string[], orders: number[]): SequenceTable =>
  new Map(ids.map((id) => [id, orders.map((): Triple<Complex> => [ZERO, ZERO, ZERO])]));

const inPhases = (table: SequenceTable): Map<string, Phasors> =>
  new Map([...table].map(([id, rows]) => [id, rows.map(toPhases)]));

/** 3·|ΔV|²·G across the series impedance: a sequence's loss in the phases and the neutral. */
function seriesLossW(network: SequenceNetwork, index: number, voltages: Float64Array, emf: Complex): number {
  const { from, to, zeroPath, zeroRatio } = network.circuit.branches[index];
  const y = complexAt(network.series, index);
  if (y.re === 0) return 0;
  if (network.sequence === 0 && zeroPath === 'from')
    return 3 * y.re * abs(scale(complexAt(voltages, from), zeroRatio)) ** 2;
  const driven = mul(complexAt(network.coupling, 2 * index), index === 0 ? emf : complexAt(voltages, from));
  return 3 * y.re * (abs(sub(driven, mul(y, complexAt(voltages, to)))) / abs(y)) ** 2;
}

/** The full solver: the load flow, then the three sequence networks at every order. */
export function solveState(
  site: Site,
  option: Option,
  state: OperatingState,
  settings: SolveSettings = {},
): Solution {
  const { project } = site;
  const { scenario } = state;
  const energised = energise(site, option, state, settings);
  const { circuit } = energised;
  const orders = sourceOrders(circuit, option, energised.sources);
  const sourcesByOrder = new Map(orders.map((order): [number, HarmonicSource[]] => [order, []]));
  for (const source of energised.sources)
    if (source.role !== 'residue') sourcesByOrder.get(source.order)?.push(source);
  const sources = [...sourcesByOrder.values()];
  const loadSources = sources.map((list) => list.filter(({ load }) => load !== null));

  const network = new SequenceNetwork(circuit, settings.deviation ?? NOMINAL);
  const flow = loadFlow(network, activeTaps(circuit));
  const actives = activeCurrents(network, flow, orders, loadSources);

  const ids = (elements: { id: string }[]): string[] => elements.map(({ id }) => id);
  const placed = [...circuit.passives, ...circuit.windings, ...circuit.actives];
  const buses = sequenceTable(ids(project.buses), orders);
  const branches = sequenceTable(ids(circuit.branches), orders);
  const filters = sequenceTable(ids(placed.map(({ filter }) => filter)), orders);
  const loads = sequenceTable(ids(project.loads.filter((load) => isOnIn(scenario, load))), orders);
  const lossesW = circuit.branches.map(() => orders.map(() => 0));

  orders.forEach((order, k) => {
    const withLoads = k === 0 || settings.sources !== 'supply';
    const background =
      settings.sources === 'loads' ? undefined : sources[k].find(({ load }) => load === null);
    for (const sequence of SEQUENCES) {
      const record = (table: SequenceTable, id: string, phasor: Complex): void => {
        const row = (table.get(id) as Triple<Complex>[])[k];
        row[sequence] = add(row[sequence], phasor);
      };
      const emf = k === 0 ? supplyEmf(circuit)[sequence] : (background?.phasors[sequence] ?? ZERO);
      const injected = network.newVector();
      if (withLoads) {
        for (const { load, bus, phasors } of loadSources[k]) {
          record(loads, load as string, phasors[sequence]);
          addAt(injected, bus, phasors[sequence], -1);
        }
        for (const { id, bus, currents } of actives) {
          record(filters, id, currents[k][sequence]);
          addAt(injected, bus, currents[k][sequence], -1);
        }
      }
      if (k > 0 && abs(emf) === 0 && injected.every((value) => value === 0)) continue;

      network.atOrder(order, sequence).injectEmf(injected, emf);
      const isFlow = k === 0 && sequence === 1;
      const voltages = isFlow ? flow : k === 0 ? unbalanceVoltages(network, flow) : network.solve(injected);
      const through = (siemens: Complex, bus: number): Complex => mul(siemens, complexAt(voltages, bus));
      project.buses.forEach(({ id }, bus) => record(buses, id, complexAt(voltages, bus)));
      circuit.branches.forEach(({ id }, index) => {
        record(branches, id, network.branchCurrent(index, voltages, emf));
        lossesW[index][k] += seriesLossW(network, index, voltages, emf);
      });
      for (const passive of circuit.passives)
        record(filters, passive.filter.id, through(network.passiveAdmittance(passive), passive.bus));
      for (const winding of circuit.windings)
        record(filters, winding.filter.id, through(network.windingAdmittance(winding), winding.bus));
      for (const model of circuit.loads) {
        const { load, bus } = model;
        if (k === 0) record(loads, load.id, fundamentalCurrents(model, complexAt(flow, bus))[sequence]);
        if (isFlow || load.kind !== 'linear' || (sequence === 0 && load.wires === 3)) continue;
        record(
          loads,
          load.id,
          through(dampingAdmittance(model, order * network.deviation.frequency, sequence), bus),
        );
      }
    }
  });

  const currents = [...inPhases(branches).values()];
  return {
    state,
    scenario: scenario.id,
    orders,
    buses: inPhases(buses),
    deadBuses: ids(project.buses.filter((_, bus) => !circuit.live[bus])),
    branches: new Map(
      circuit.branches.map(({ id, to }, index) => [
        id,
        { bus: project.buses[to].id, current: currents[index], lossesW: lossesW[index] },
      ]),
    ),
    filters: inPhases(filters),
    loads: inPhases(loads),
    energised,
    activeShare: new Map(actives.map(({ id, share }) => [id, share])),
  };
}

export const solveScenario = (
  site: Site,
  option: Option,
  scenarioId: string,
  settings?: SolveSettings,
): Solution => solveState(site, option, scenarioState(site, option, scenarioId), settings);
