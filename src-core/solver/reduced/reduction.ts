import { isActive, isInSeries, isPassive, isWinding } from '../../devices/filter';
import { abs } from '../../numerics/complex';
import { keepRecent } from '../../numerics/remembered';
import { allIn, without } from '../../operation/state';
import { installedFilters, type Option, type Scenario } from '../../project/project';
import { buildCircuit, type Circuit } from '../circuit';
import type { HarmonicSource } from '../harmonic-sources';
import { planReaction, splitSources, type ReactionPlan } from '../reaction/reaction-plan';
import { SequenceNetwork } from '../sequence-network';
import type { Site } from '../site';
import { NOMINAL, type Deviation } from '../solution';
import { busesFedThrough } from '../topology';
import { Fundamental, fundamentalShape, isBalanced, portReactiveVar } from './fundamental';
import { planHarmonics, type HarmonicInputs, type HarmonicPlan } from './harmonic-plan';
import { harmonicTable } from './harmonic-table';
import type { TableShape } from './port-table';
import { probeOf, type Probe, type Signal } from './signal';

/** What to keep of a network. Ports are indices into `signals`, and are buses. */
export interface ReductionSpec {
  /** Its windings, series units and swaps stay inside the network; its other filters connect at the ports. */
  option: Option;
  /** The loads and supplies of the states that will be read. */
  scenarios: readonly Scenario[];
  filtersOut: readonly string[];
  signals: Signal[];
  /** Signals from here on are wanted at the fundamental only. */
  harmonicSignals: number;
  shuntPorts: number[];
  activePorts: number[];
  /** The buses of loads that react. */
  reactingPorts: number[];
  /** Leaves out those loads' slightest currents. */
  rough: boolean;
  /** `nominal` adds every source at its nominal angle, and leaves the residue out. */
  angles: 'worst' | 'nominal';
}

/** One scenario at one point of the supply's, transformers' and frequency's tolerances, reduced when first asked. */
export class NetworkPoint {
  readonly frequency: number;
  readonly capacitorLoss: number;
  readonly fundamental: Fundamental;
  private harmonicValues: Float64Array | null = null;
  private fundamentalValues: Float64Array | null = null;

  /** With `settled`, that point's network under other loads. */
  constructor(
    private readonly reduction: Reduction,
    readonly scenario: number,
    readonly deviation: Deviation,
    private readonly settled?: { point: NetworkPoint; loads: Circuit['loads'] },
  ) {
    const { circuit, probes, referenceVar } = reduction.scenarios[scenario];
    const flowBuses = reduction.flowPorts.map((row) => probes[row].bus);
    this.frequency = deviation.frequency;
    this.capacitorLoss = circuit.capacitorLoss;
    this.fundamental = new Fundamental(
      settled ? { ...circuit, loads: settled.loads } : circuit,
      deviation,
      probes,
      flowBuses,
      referenceVar,
      reduction.balancedFundamental,
    );
  }

  harmonics(): Float64Array {
    if (this.harmonicValues) return this.harmonicValues;
    if (this.settled) return this.settled.point.harmonics();
    const { inputs, plan } = this.reduction.scenarios[this.scenario];
    inputs.network.deviation = this.deviation;
    return (this.harmonicValues = harmonicTable(inputs, plan));
  }

  fundamentalTable(): Float64Array {
    if (this.fundamentalValues) return this.fundamentalValues;
    const { spec, fundamentalShape, scenarios } = this.reduction;
    const buses = spec.shuntPorts.map((row) => scenarios[this.scenario].probes[row].bus);
    return (this.fundamentalValues = this.fundamental.portTable(buses, fundamentalShape));
  }
}

interface ReducedScenario {
  circuit: Circuit;
  probes: Probe[];
  inputs: HarmonicInputs;
  plan: HarmonicPlan;
  reaction: ReactionPlan | null;
  /** The signal of each of the reaction's buses. */
  reactingRows: number[];
  /** By active port, the indices of the buses that it senses. */
  fed: Set<number>[];
  referenceVar: number[];
  /** The one last used comes first. */
  points: NetworkPoint[];
}

const KEPT_POINTS = 40;
const KEPT_REDUCTIONS = 40;

const isPresent = ({ phasors }: HarmonicSource): boolean => phasors.some((phasor) => abs(phasor) > 0);

/** A network of any size as Thevenin equivalents at a few buses, for each scenario, order and sequence. */
export class Reduction {
  /** Ascending from 1. */
  readonly orders: number[];
  readonly scenarios: ReducedScenario[];
  /** The shunt and active ports, each once; and those, followed by the reacting ones. */
  readonly devicePorts: number[];
  readonly flowPorts: number[];
  readonly fundamentalShape: TableShape;
  readonly balancedFundamental: boolean;
  /** 1 where the three phases always have the same magnitudes. */
  readonly phases: 1 | 3;

  constructor(
    readonly site: Site,
    readonly spec: ReductionSpec,
  ) {
    const { project } = site;
    const { option, signals, shuntPorts, activePorts } = spec;
    const outside = installedFilters(project, option).filter(
      (filter) => isPassive(filter) || isActive(filter),
    );
    const filtersOut = [...spec.filtersOut, ...outside.map(({ id }) => id)];
    const guesses = spec.scenarios.map((scenario) =>
      spec.reactingPorts.length > 0 ? site.firstGuess(option, scenario) : null,
    );
    const splits = spec.scenarios.map((scenario, index) =>
      guesses[index]
        ? splitSources(guesses[index], spec.rough)
        : { fixed: site.harmonicSources(option, scenario), units: [] },
    );
    const sources = splits.map(({ fixed }): HarmonicSource[] => {
      const all = fixed.filter(isPresent);
      if (spec.angles === 'worst') return all;
      return all.filter(({ role }) => role !== 'residue').map((source) => ({ ...source, role: 'known' }));
    });
    const everySource = [...sources.flat(), ...splits.flatMap(({ units }) => units)];
    this.orders = [...new Set([1, ...everySource.map(({ order }) => order)])].sort((a, b) => a - b);
    this.devicePorts = [...new Set([...shuntPorts, ...activePorts])];
    this.flowPorts = [...new Set([...this.devicePorts, ...spec.reactingPorts])];
    this.scenarios = spec.scenarios.map((scenario, index) => {
      const [guess, { units }] = [guesses[index], splits[index]];
      const circuit = buildCircuit(site, option, without(allIn(scenario), filtersOut));
      if (guess) circuit.loads = guess.circuit.loads;
      const probes = signals.map((signal) => probeOf(circuit, signal));
      const busOf = (row: number): number => probes[row].bus;
      const fed = activePorts.map(
        (row) =>
          new Set([...busesFedThrough(project, scenario, project.buses[busOf(row)].id)].map(site.busIndex)),
      );
      const inputs: HarmonicInputs = {
        network: new SequenceNetwork(circuit, NOMINAL),
        probes: probes.slice(0, spec.harmonicSignals),
        orders: this.orders,
        portBuses: [...shuntPorts, ...activePorts].map(busOf),
      };
      const plan = planHarmonics(inputs, sources[index], fed, units);
      const reaction =
        guess && units.length > 0
          ? planReaction(plan, this.orders, guess, units, spec.angles === 'worst')
          : null;
      const reactingRows =
        reaction?.buses.map((bus) => spec.reactingPorts.find((row) => busOf(row) === bus)!) ?? [];
      const referenceVar = portReactiveVar(circuit, this.flowPorts.map(busOf));
      return { circuit, probes, inputs, plan, reaction, reactingRows, fed, referenceVar, points: [] };
    });
    this.balancedFundamental = this.scenarios.every(({ circuit }) => isBalanced(circuit));
    this.fundamentalShape = fundamentalShape(signals.length, shuntPorts.length, this.balancedFundamental);
    const inOneSequence = ({ plan }: ReducedScenario): boolean =>
      plan.terms.every(({ cases }) => cases.filter((c) => c !== plan.emptyCase).length === 1);
    this.phases = this.balancedFundamental && this.scenarios.every(inOneSequence) ? 1 : 3;
  }

  at(scenario: number, shortCircuit: number, transformer: number, frequency: number): NetworkPoint {
    const { points } = this.scenarios[scenario];
    let index = 0;
    for (; index < points.length; index++) {
      const known = points[index].deviation;
      if (
        known.shortCircuit === shortCircuit &&
        known.transformer === transformer &&
        known.frequency === frequency
      )
        break;
    }
    const point =
      index < points.length
        ? points[index]
        : new NetworkPoint(this, scenario, { shortCircuit, transformer, frequency, filters: {} });
    for (index = Math.min(index, KEPT_POINTS - 1); index > 0; index--) points[index] = points[index - 1];
    return (points[0] = point);
  }
}

const reductionsBySite = new WeakMap<Site, Map<string, Reduction>>();

const serials = new WeakMap<Scenario, number>();
let scenariosSeen = 0;

/** Loads between two scenarios share the id of one, so a scenario is known by its identity. */
function serialOf(scenario: Scenario): number {
  if (!serials.has(scenario)) serials.set(scenario, scenariosSeen++);
  return serials.get(scenario)!;
}

/** Options that differ only in their passive and active filters share one reduction. */
export function reduce(site: Site, spec: ReductionSpec): Reduction {
  const cache = reductionsBySite.get(site) ?? new Map<string, Reduction>();
  reductionsBySite.set(site, cache);
  const { option, filtersOut, signals, harmonicSignals, shuntPorts, activePorts } = spec;
  const inside = installedFilters(site.project, option).filter(
    (filter) => (isWinding(filter) || isInSeries(filter)) && !filtersOut.includes(filter.id),
  );
  // Where every angle is known and there is no residue, the nominal case is the worst one.
  const addsUnknown =
    spec.angles === 'worst' &&
    spec.scenarios.some((scenario) =>
      site.harmonicSources(option, scenario).some((source) => source.role !== 'known' && isPresent(source)),
    );
  const swaps = [option.spectrumSwaps, option.vectorGroupSwaps, option.retrofits];
  const key = JSON.stringify([
    inside,
    swaps,
    spec.scenarios.map(serialOf),
    signals,
    harmonicSignals,
    shuntPorts,
    activePorts,
    addsUnknown,
    spec.rough,
  ]);
  return keepRecent(cache, KEPT_REDUCTIONS, key, cache.get(key) ?? new Reduction(site, spec));
}
