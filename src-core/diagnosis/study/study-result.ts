import type { Sequence, Triple } from '../../numerics/sequence';
import type { Spectrum3 } from '../../solver/spectrum';

/** Where a study looks: the voltage of `bus`, and the current of `branch`, which stands for the source. */
export interface Place {
  scenario: string;
  bus: string;
  branch: string;
}

export interface ScanTarget {
  scenario: string;
  bus: string;
  /** The network is symmetrical, so 1 and 2 give the same scan, with the driven orders of both. */
  sequence: Sequence;
}

/** An order that some source really drives at the bus. */
export interface ExcitedOrder {
  order: number;
  amplification: number;
  /** In its strongest sequence, in % of the nominal phase voltage. */
  voltagePercent: number;
}

export interface Resonance {
  /** A peak of |Z|, or a notch. */
  kind: 'parallel' | 'series';
  order: number;
  frequencyHz: number;
  ohm: number;
  /** |Z| over what it would be with no capacitance in the network; under 1 in a notch. */
  amplification: number;
  /** The bank or filter that takes the largest part; null where that is the cables' capacitance. */
  filter: string | null;
  /** The driven orders that it acts on, ascending. */
  excited: ExcitedOrder[];
}

/** Driving-point impedance per phase. `orders` ascends from 1 and holds each resonance and whole order. */
export interface ImpedanceScan extends ScanTarget {
  orders: number[];
  ohm: number[];
  angleDeg: number[];
  /** With no bank, passive filter or cable capacitance. */
  bareOhm: number[];
  resonances: Resonance[];
  /** The orders that some source drives at the bus, in this scan's sequences. */
  drivenOrders: number[];
}

/** The least and greatest |Z| as the parts and the supply drift within the project's tolerances. */
export interface ScanBand {
  orders: number[];
  lowOhm: number[];
  highOhm: number[];
}

/** Magnitudes against order, with source current and voltage referred to the bus's voltage level. */
export interface Transmittances {
  sequence: Sequence;
  orders: number[];
  /** Source current per ampere of load current. */
  currentGain: number[];
  /** Bus voltage per volt of the supply's EMF. */
  voltageGain: number[];
  /** Bus voltage per ampere of load current. */
  voltagePerCurrentOhm: number[];
  /** Source current per volt of the supply's EMF. */
  currentPerVoltageS: number[];
}

/** Where the two curves cross, the filters and the rest of the network resonate. */
export interface ReactanceCurves {
  sequence: Sequence;
  orders: number[];
  /** Of the bus's filters together; null where the curve passes through a pole. */
  filterOhm: (number | null)[];
  /** Minus the reactance of everything else, seen from the bus. */
  minusSupplyOhm: number[];
}

/** One harmonic in its worst phase, in volts or amperes. */
export interface Contribution {
  order: number;
  total: number;
  /** What each side would cause alone. */
  loads: number;
  supply: number;
  /** Each side's phasor projected on the total: they add up to `total`, and one that cancels is negative. */
  loadsProjected: number;
  supplyProjected: number;
}

export interface Contributions {
  voltage: Contribution[];
  current: Contribution[];
}

/** One cycle of instantaneous volts or amperes. */
export interface Waveforms {
  timeMs: number[];
  phases: Triple<number[]>;
  /** Phase a's zero-, positive- and negative-sequence parts, which add up to phase a. */
  sequences: Triple<number[]>;
  /** The sum of the three phases. */
  neutral: number[];
}

/** Everything about one place. The lists have an entry for each sequence that exists there: 0, 1, 2. */
export interface PlaceStudy {
  place: Place;
  /** False on a dead bus, where the lists are empty. */
  live: boolean;
  voltage: Spectrum3;
  current: Spectrum3;
  scans: ImpedanceScan[];
  transmittances: Transmittances[];
  /** Only for sequences in which the bus has a filter. */
  reactances: ReactanceCurves[];
  contributions: Contributions;
  waveforms: { voltage: Waveforms; current: Waveforms };
}
