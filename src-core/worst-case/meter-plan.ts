import { LADDER_SIZE, SERIES, XC, XL } from '../devices/ladder';
import { termLists, type Conductors, type TermLists } from '../solver/reduced/magnitudes';
import type { Reduction } from '../solver/reduced/reduction';
import { branchSignal, busSignal, type Signal } from '../solver/reduced/signal';
import { referralOf } from '../solver/topology';
import { busVoltageV, SUPPLY } from '../project/project';
import type { Measure, PartStress } from '../solver/measure';
import { ARM_SUMS, stressRecipe, type WatchedArm } from './arm-stress';
import type { DeviceFilters, MeasureSignals } from './measure-signals';

/** One signal's magnitudes by phase and order. Rows are indices into the harmonic and fundamental tables. */
export interface Channel {
  harmonicRow: number;
  fundamentalRow: number;
  conductors: Conductors;
  residue: boolean;
  /** By scenario. */
  terms: TermLists[];
  /** By scenario: what refers a moved supply's phase currents to its usual voltage. Otherwise 1. */
  referrals: Float64Array;
}

/** Measures sorted by how they are worked out. `measure` is the index of the answer. */
export interface MeterPlan {
  /** By measure: the list that holds it, and where. One that no source reaches is in none, and reads 0. */
  listOf: ('roots' | 'stresses' | 'deviations' | 'powers' | 'demands' | 'none')[];
  indexOf: number[];
  /** How many magnitudes each channel has. */
  channelSize: number;
  /** Harmonic rows from here on are the active units' currents. */
  firstActiveRow: number;
  channels: Channel[];
  arms: WatchedArm[];
  roots: {
    measure: number;
    at: number;
    orders: number[];
    factor: number;
    relative: boolean;
    byPhase: boolean;
  }[];
  /** `ohmAt` is an index into the ladders, or −1. */
  stresses: { measure: number; sumAt: number; factor: number; ohmAt: number }[];
  deviations: { measure: number; row: number; sign: number; phaseVoltageV: number }[];
  powers: { measure: number; voltageRow: number; currentRow: number; kind: Measure['kind']; ofKva: number }[];
  demands: { measure: number; unit: number }[];
}

type Listed = Exclude<MeterPlan['listOf'][number], 'none'>;

class MeterPlanner {
  readonly plan: MeterPlan;
  private readonly rows = new Map<Signal, number>();

  constructor(
    private readonly reduction: Reduction,
    private readonly filters: DeviceFilters,
  ) {
    reduction.spec.signals.forEach((signal, row) => this.rows.set(signal, row));
    this.plan = {
      listOf: [],
      indexOf: [],
      channelSize: reduction.phases * reduction.orders.length,
      firstActiveRow: reduction.spec.harmonicSignals + filters.windings.length,
      channels: [],
      arms: [],
      roots: [],
      stresses: [],
      deviations: [],
      powers: [],
      demands: [],
    };
  }

  add(measure: Measure, { harmonic, fundamental }: MeasureSignals): void {
    const { orders, site } = this.reduction;
    const index = this.plan.listOf.push('none') - 1;
    this.plan.indexOf.push(-1);
    const row = harmonic === null ? -1 : this.rowOf(harmonic);
    switch (measure.kind) {
      case 'voltageDistortion':
        return this.root(index, measure.orders, row, 'fourWire', measure.residue, true);
      case 'branchCurrent':
        return this.root(index, measure.orders, row, 'fourWire', false, false);
      case 'currentDistortion':
        return this.root(index, orders.slice(1), row, 'fourWire', false, true);
      case 'neutralCurrent':
        return this.root(index, orders, row, 'zero', false, false);
      case 'voltageDeviation': {
        const phaseVoltageV = busVoltageV(site.project, measure.bus) / Math.sqrt(3);
        const { sign } = measure;
        return this.list('deviations', {
          measure: index,
          row: this.rowOf(fundamental[0]),
          sign,
          phaseVoltageV,
        });
      }
      case 'inversePowerFactor':
      case 'leading':
      case 'kw':
      case 'kvar':
        return this.list('powers', {
          measure: index,
          voltageRow: this.rowOf(fundamental[0]),
          currentRow: this.rowOf(fundamental[1]),
          kind: measure.kind,
          ofKva: ('ofKva' in measure && measure.ofKva) || 0,
        });
      default:
        return this.addOfFilter(index, measure, row);
    }
  }

  /** `row` is a series unit's. The rows after the signals are the windings' and active units' currents. */
  private addOfFilter(index: number, measure: Extract<Measure, { filter: string }>, row: number): void {
    const { orders, spec } = this.reduction;
    const { passives, windings, actives } = this.filters;
    const isNamed = ({ id }: { id: string }): boolean => id === measure.filter;
    const passive = passives.findIndex(isNamed);
    const winding = windings.findIndex(isNamed);
    const unit = actives.findIndex(isNamed);
    if (measure.kind === 'partStress') {
      if (passive >= 0) this.stress(index, passive, measure.slot, measure.stress, false);
    } else if (measure.kind === 'activeDemand') {
      if (unit >= 0) this.list('demands', { measure: index, unit });
    } else {
      const neutral = measure.conductor === 'neutral';
      if (passive >= 0) return this.stress(index, passive, SERIES + XC, 'rmsCurrentA', neutral);
      const own =
        winding >= 0
          ? spec.harmonicSignals + winding
          : unit >= 0
            ? spec.harmonicSignals + windings.length + unit
            : row;
      if (own >= 0) this.root(index, orders, own, neutral ? 'zero' : 'fourWire', unit < 0, false);
    }
  }

  private rowOf(signal: Signal): number {
    return this.rows.get(signal) ?? -1;
  }

  private list<Name extends Listed>(name: Name, entry: MeterPlan[Name][number]): void {
    const entries: MeterPlan[Name][number][] = this.plan[name];
    this.plan.listOf[entry.measure] = name;
    this.plan.indexOf[entry.measure] = entries.push(entry) - 1;
  }

  /** Where the channel's magnitudes start. */
  private channel(row: number, conductors: Conductors, residue: boolean): number {
    const { channels, channelSize } = this.plan;
    for (let index = 0; index < channels.length; index++) {
      const known = channels[index];
      if (known.harmonicRow === row && known.conductors === conductors && known.residue === residue)
        return index * channelSize;
    }
    const { spec, scenarios, site } = this.reduction;
    const isSignal = row < spec.harmonicSignals;
    const isSupply =
      isSignal && conductors === 'fourWire' && !residue && row === this.rowOf(branchSignal(SUPPLY));
    const terms: TermLists[] = [];
    const referrals = new Float64Array(scenarios.length);
    spec.scenarios.forEach((scenario, index) => {
      terms.push(termLists(scenarios[index].plan, conductors, residue));
      referrals[index] = isSupply ? referralOf(site.project, scenario, SUPPLY) : 1;
    });
    const fundamentalRow = isSignal ? row : row - spec.harmonicSignals + spec.signals.length;
    return (
      (channels.push({ harmonicRow: row, fundamentalRow, conductors, residue, terms, referrals }) - 1) *
      channelSize
    );
  }

  /** The root sum of squares of those orders: in % of the fundamental if `relative`, and of 3I₀ for a neutral. */
  private root(
    measure: number,
    wanted: number[],
    row: number,
    conductors: Conductors,
    residue: boolean,
    relative: boolean,
  ): void {
    const orders: number[] = [];
    for (let next = 0; next < wanted.length; next++) {
      const index = this.reduction.orders.indexOf(wanted[next]);
      if (index >= 0) orders.push(index);
    }
    if (orders.length === 0) return;
    const byPhase = conductors !== 'zero';
    const factor = relative ? 100 : byPhase ? 1 : 3;
    this.list('roots', {
      measure,
      at: this.channel(row, conductors, residue),
      orders,
      factor,
      relative,
      byPhase,
    });
  }

  private stress(
    measure: number,
    device: number,
    slot: number,
    kind: PartStress | 'lossW',
    neutral: boolean,
  ): void {
    const { arms } = this.plan;
    const { bus, wires } = this.filters.passives[device];
    if (neutral && wires === 3) return;
    const conductors = neutral ? 'zero' : wires === 4 ? 'fourWire' : 'threeWire';
    const voltageAt = this.channel(this.rowOf(busSignal(bus)), conductors, true);
    const arm = slot - (slot % 3);
    let index = arms.findIndex(
      (other) => other.device === device && other.arm === arm && other.voltageAt === voltageAt,
    );
    if (index < 0) index = arms.push({ device, arm, voltageAt, reactor: false }) - 1;
    const { sum, factor, perOhm } = stressRecipe(slot, kind);
    if (perOhm && slot % 3 === XL) arms[index].reactor = true;
    const ohmAt = perOhm ? device * LADDER_SIZE + slot : -1;
    this.list('stresses', { measure, sumAt: index * ARM_SUMS + sum, factor: neutral ? 3 : factor, ohmAt });
  }
}

/** `signals` are by measure. */
export function planMeter(
  reduction: Reduction,
  measures: readonly Measure[],
  signals: readonly MeasureSignals[],
  filters: DeviceFilters,
): MeterPlan {
  const planner = new MeterPlanner(reduction, filters);
  for (let index = 0; index < measures.length; index++) planner.add(measures[index], signals[index]);
  return planner.plan;
}
