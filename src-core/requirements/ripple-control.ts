import { isActive, isPassive, type PassiveFilter } from '../devices/filter';
import { LADDER_SIZE, ladderResponse, RESPONSE_SIZE } from '../devices/ladder';
import { passiveLadder } from '../devices/passive-kinds';
import { phrase, say } from '../messages/phrase';
import { add, complex, ZERO } from '../numerics/complex';
import { largestBy } from '../numerics/lists';
import { isOnGenerator } from '../operation/sources';
import { isOnIn, shareOn, type OperatingState } from '../operation/state';
import {
  busVoltageV,
  installedFilters,
  SUPPLY,
  supplyIn,
  type Limits,
  type Option,
  type Scenario,
} from '../project/project';
import { demandCurrentA } from '../solver/demand-current';
import { perSite } from '../solver/per-site';
import { SignalNetwork } from '../solver/signal-network';
import type { Site } from '../solver/site';
import { NOMINAL, type Deviation } from '../solver/solution';
import { statesOf } from '../solver/states';
import { refinePeak } from '../worst-case/line-peak';
import type { Check, Place } from './check';
import { checkOf, labelOf, upTo } from './requirement';

export const RIPPLE_QUANTITIES = ['rippleGain', 'rippleImpedance'] as const;
type Quantity = (typeof RIPPLE_QUANTITIES)[number];

/** From 0, where every resonance is lowest, to 1: the network's place in its tolerances, then each bank's. Null is exact. */
type Positions = (number | null)[];

const KEPT_NETWORKS = 200;
const SWEEPS = 2;
/** Stands for the impedance factor of a site that draws nothing of the signal. */
const NO_LOAD_FACTOR = 1000;

interface Network {
  network: SignalNetwork;
  factorPerOhm: number;
}

const knownNetworks = perSite(() => new WeakMap<Scenario, Map<string, Network>>());
const response = new Float64Array(RESPONSE_SIZE);

const falling = ([low, high]: [number, number], position: number | null): number =>
  position === null ? 1 : 1 + (high + position * (low - high)) / 100;

/** The transformers that the supply feeds; with none, the site's own demand. */
function ratingVa(site: Site, scenario: Scenario, supplyV: number): number {
  const { project } = site;
  const kva = project.transformers
    .filter((each) => isOnIn(scenario, each) && busVoltageV(project, each.from) === supplyV)
    .reduce((sum, { ratingKva, count }) => sum + ratingKva * count, 0);
  return 1000 * kva || Math.sqrt(3) * supplyV * demandCurrentA(site, SUPPLY);
}

/** The highest point of a line with one resonance on it. */
function peakOf(
  samples: number[],
  valueAt: (position: number) => number,
): { position: number; value: number } {
  const best = { position: 0, value: -Infinity };
  const visit = (position: number): number => {
    const value = valueAt(position);
    if (value > best.value) Object.assign(best, { position, value });
    return value;
  };
  refinePeak(samples, samples.map(visit), visit, 1e-4);
  return best;
}

/** What a design does to the utility's signal. The verdict and the search both read it. */
export class RippleSignal {
  readonly banks: PassiveFilter[];
  /** A search may put its own here. */
  ladders: Float64Array;
  private readonly ports: string[];
  private readonly order: number;
  private readonly key: string;

  constructor(
    private readonly site: Site,
    private readonly option: Option,
    readonly limits: NonNullable<Limits['rippleControl']>,
  ) {
    const { project } = site;
    const installed = installedFilters(project, option);
    this.banks = installed.filter(isPassive);
    this.ladders = new Float64Array(
      this.banks.flatMap((bank) => [...passiveLadder(bank, busVoltageV(project, bank.bus))]),
    );
    this.ports = [...new Set(this.banks.map(({ bus }) => bus))];
    this.order = limits.frequencyHz / project.frequencyHz;
    const inside = installed.filter((filter) => !isPassive(filter) && !isActive(filter));
    this.key = JSON.stringify([this.ports, inside, option.retrofits]);
  }

  deviation([network, ...banks]: Positions): Deviation {
    const { tolerances } = this.site.project;
    const drifts = this.banks.map(({ id }, at) => [
      id,
      {
        capacitance: falling(tolerances.capacitancePercent, banks[at]),
        inductance: falling(tolerances.inductancePercent, banks[at]),
      },
    ]);
    return { ...this.networkDeviation(network), filters: Object.fromEntries(drifts) };
  }

  /** Each quantity's ratio to its limit, and the bus of the largest gain. */
  read(
    state: OperatingState,
    [position, ...positions]: Positions,
  ): Record<Quantity, number> & { bus: string } {
    const { project } = this.site;
    const { capacitancePercent, inductancePercent, frequencyPercent } = project.tolerances;
    const order = this.order * falling(frequencyPercent, position);
    const siemens = this.ports.map(() => ZERO);
    this.banks.forEach((bank, at) => {
      const [l, c] = [falling(inductancePercent, positions[at]), falling(capacitancePercent, positions[at])];
      ladderResponse(this.ladders, at * LADDER_SIZE, order * l, order * c, response, 0);
      const [port, share] = [this.ports.indexOf(bank.bus), shareOn(state, bank)];
      siemens[port] = add(siemens[port], complex(share * response[0], share * response[1]));
    });
    const { network, factorPerOhm } = this.networkAt(state.scenario, position);
    const { gain, bus, impedanceOhm } = network.read(siemens);
    return {
      rippleGain: gain / this.limits.maxGain,
      rippleImpedance: this.limits.minImpedanceFactor / (impedanceOhm * factorPerOhm) || 0,
      bus,
    };
  }

  /** The banks' susceptance rises with every one's drift alike, so one line of the box holds nearly all its range. */
  worstTogether(
    state: OperatingState,
    quantity: Quantity,
    samples = [0, 0.5, 1],
  ): { positions: Positions; value: number } {
    const [weak, strong] = [0, 1].map((network) => {
      const at = (position: number): Positions => [network, ...this.banks.map(() => position)];
      const { position, value } = peakOf(samples, (each) => this.read(state, at(each))[quantity]);
      return { positions: at(position), value };
    });
    return weak.value >= strong.value ? weak : strong;
  }

  private networkDeviation(position: number | null): Deviation {
    const { shortCircuitPercent, transformerPercent, frequencyPercent } = this.site.project.tolerances;
    return {
      shortCircuit: falling(shortCircuitPercent, position === null ? null : 1 - position),
      transformer: falling(transformerPercent, position),
      frequency: falling(frequencyPercent, position),
      filters: {},
    };
  }

  private networkAt(scenario: Scenario, position: number | null): Network {
    const { site } = this;
    const byScenario = knownNetworks(site);
    const known = byScenario.get(scenario) ?? byScenario.set(scenario, new Map()).get(scenario)!;
    const key = position + this.key;
    if (known.has(key)) return known.get(key)!;
    if (known.size > KEPT_NETWORKS) known.clear();
    const supplyV = busVoltageV(site.project, supplyIn(site.project, scenario).bus);
    const network = new SignalNetwork(
      site,
      this.option,
      scenario,
      this.networkDeviation(position),
      this.order,
      this.ports,
    );
    return known
      .set(key, { network, factorPerOhm: ratingVa(site, scenario, supplyV) / supplyV ** 2 })
      .get(key)!;
  }
}

/** A generator sends no signal, and a switching stage is over too soon to lose one. */
export const carriesSignal = (site: Site, { kind, scenario }: OperatingState): boolean =>
  kind !== 'stage' && !isOnGenerator(site.project, scenario);

const FINE_SAMPLES = [0, 0.25, 0.5, 0.75, 1];
/** A state is climbed from this share of the worst. */
const CONTENDING = 0.7;

function worstInBox(signal: RippleSignal, states: OperatingState[], quantity: Quantity) {
  const starts = states.map((state) => ({ state, ...signal.worstTogether(state, quantity, FINE_SAMPLES) }));
  const top = Math.max(...starts.map(({ value }) => value));
  for (const point of starts.filter(({ value }) => value >= CONTENDING * top))
    for (let turn = 0; turn < SWEEPS * point.positions.length; turn++) {
      const moved = (position: number): Positions =>
        point.positions.with(turn % point.positions.length, position);
      const { position, value } = peakOf(
        FINE_SAMPLES,
        (each) => signal.read(point.state, moved(each))[quantity],
      );
      if (value > point.value) Object.assign(point, { positions: moved(position), value });
    }
  return largestBy(starts, ({ value }) => value)!;
}

/** No design may absorb the signal or amplify it, at any step, in any scenario or anywhere in the tolerance box. */
export function rippleChecks(site: Site, option: Option, exactParts = false): Check[] {
  const limits = site.project.limits.rippleControl;
  const states = statesOf(site, option).service.filter((state) => carriesSignal(site, state));
  if (!limits || states.length === 0) return [];
  const signal = new RippleSignal(site, option, limits);
  const exact: Positions = [null, ...signal.banks.map(() => null)];
  return RIPPLE_QUANTITIES.map((code) => {
    const exacts = states.map((state) => ({
      state,
      positions: exact,
      value: signal.read(state, exact)[code],
    }));
    const nominal = largestBy(exacts, ({ value }) => value)!;
    const { state, positions, value } = exactParts ? nominal : worstInBox(signal, states, code);
    const isGain = code === 'rippleGain';
    const place: Place = isGain
      ? { kind: 'bus', id: signal.read(state, positions).bus }
      : { kind: 'branch', id: SUPPLY };
    const table = phrase('rippleControl:rippleTable', { frequency: limits.frequencyHz });
    const label = labelOf('user', say(`rippleControl:${code}`), table, place, '');
    const show = (ratio: number): number =>
      isGain ? ratio * limits.maxGain : Math.min(limits.minImpedanceFactor / ratio, NO_LOAD_FACTOR);
    const deviation = exactParts ? NOMINAL : signal.deviation(positions);
    return checkOf(upTo(1, label, show), { value, nominal: nominal.value, state, phase: null, deviation });
  });
}
