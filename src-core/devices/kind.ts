import type { Schematic } from '../drawing/schematic';
import type { Glyph } from '../drawing/symbols';
import type { CostClass } from '../economics/bill';
import type { CostModel } from '../economics/cost-model';
import type { Language, Message, Phrase } from '../messages/phrase';
import type { Quantity } from '../messages/quantity';
import type { Complex } from '../numerics/complex';
import type { Sequence } from '../numerics/sequence';
import type { DesignRules } from '../project/commercial-schema';
import type { FormField } from './fields';
import type { ActiveFilter, Family, Filter, FilterEntry, Unit, UnitDuty } from './filter';

/** Where a device stands, and the rules that it is built to. */
export interface Setting {
  /** Nominal, line to line. */
  voltageV: number;
  frequencyHz: number;
  rules: DesignRules;
  /** Of a unit in series: what a switch in its branch's neutral must carry. Otherwise 0. */
  neutralRatingA: number;
}

/** What every kind has. */
export interface DeviceKind<F extends Filter = Filter> {
  name: Phrase;
  /** The family of a design that holds nothing else. */
  family: Family;
  /** The one figure that says how large it is. */
  size: { key: string; label: Phrase; unit: string };
  /** The fields of a new one, but for its place. One left undefined is kept when a device changes to this kind. */
  blank: Record<string, unknown>;
  /** Data of its parts, which the file may give under `key` in place of the fields that they `fix`. */
  parts?: {
    key: string;
    label: Phrase;
    fix: readonly string[];
    figures(entry: FilterEntry, voltageV: number, frequencyHz: number): object | undefined;
  };
  /** A resistance or reactance so large that it must have been typed in milliohms. */
  implausibleOhms?(filter: F, voltageV: number): { field: string; value: number } | false | undefined;
  usesNeutral(entry: FilterEntry): boolean;
  glyph(entry: FilterEntry): Glyph;
  schematic(filter: F, setting: Setting, language: Language): Schematic;
}

/** Takes what a design buys. The bill words each item; the search only adds up, and never calls `describe`. */
export interface Purchase {
  costs: CostModel;
  add(price: number, describe: () => [item: Message, rating: Message | Phrase], costClass?: CostClass): void;
  /** A breaker or contactor for a continuous current. It is protection and cabling, unless `item` says otherwise. */
  switchgear(price: number, voltageV: number, currentA: number, item?: () => Message): void;
  /** An active filter's modules, from the catalogue. */
  modules(filter: ActiveFilter, voltageV: number): { ratingA: number; needsCoupling: boolean };
}

export interface Figure {
  label: Phrase;
  value: number | undefined;
  unit: string;
  quantity?: Quantity;
}

/** What the loads fed through a bus ask for. */
export interface Need {
  voltageV: number;
  loadKva: number;
  /** Root sums of squares: of every order, and of the zero sequence. */
  harmonicKva: number;
  zeroSequenceKva: number;
  /** The most that the site leads by, in any scenario; 0 if it never does. */
  leadingKvar: number;
  fourWire: boolean;
}

/** What every device's duty starts with. */
export interface DutyBase {
  id: string;
  kind: Filter['kind'];
  /** Already on site. */
  existing: boolean;
  /** Worst case; the neutral is 0 with three wires. */
  rmsCurrentA: number;
  neutralCurrentA: number;
  /** With exact parts, over the scenarios' hours. */
  lossKwhPerYear: number;
}

/**
 * A kind that is bought whole and rated by one current, where a passive filter is built from the parts of its ladder.
 * `dutyA` is that current in the worst case.
 */
export interface UnitKind<F extends Unit = Unit, Own = object> extends DeviceKind<F> {
  /** Its fields, after its place and wires; and its part of `designRules`. */
  form: FormField[];
  rulesForm?(): { title: Phrase; fields: FormField[] };
  /** The first fault in an entry that its schema lets through. */
  fault?(entry: F): { path: (string | number)[]; message: Message } | undefined;
  /** The size of one that is added by hand. */
  firstSize(need: Need, rules: DesignRules): number;
  /** Sets the figures that follow from the size. It allocates nothing and rounds nothing. */
  follow?(filter: F, rules: DesignRules): void;

  /** R + jX at the fundamental: across the bus, or in series with a branch. A converter has none. */
  impedanceOhm?(filter: F, voltageV: number, sequence: Sequence): Complex;

  /** `demand` is the current that it would give if nothing limited it. */
  ratedBy: 'phase' | 'neutral' | 'demand';
  /** The most `dutyA` may be. A kind that is made to its duty has none. */
  capacityA?(filter: F, setting: Setting): number;
  /** Names the check of that capacity, where going past it is a failure. */
  overload?(): Message;
  /** `currentA` is the neutral's where that rates it, else the busiest phase's. `circuitW` is what its impedance takes. */
  lossW(filter: F, setting: Setting, currentA: number, circuitW: number): number;
  buy(filter: F, setting: Setting, dutyA: number, purchase: Purchase): void;

  /** Its own fields of the `duty` in an analysis, and those as people read them. */
  duty(filter: F, setting: Setting, dutyA: number): Own;
  ratings(duty: UnitDuty & Own): Figure[];
  construction?(duty: UnitDuty & Own): { figures: Figure[]; note: Phrase };
  warnings?(duty: UnitDuty & Own, name: string | Phrase, place: string | Phrase): Message[];

  search?: {
    /** Those that are made, ascending. Without, the search keeps to the sizes of `trials`. */
    sizes?(rules: DesignRules): number[];
    /** The sizes to start from at a bus; none where it has no use. `feederOhm` is given where a unit earths the bus. */
    trials(need: Need, feederOhm?: Complex): number[];
    /** It may be switched off in some scenarios. */
    switched?: boolean;
  };
}
