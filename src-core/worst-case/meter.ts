import type { DeviceState } from '../solver/reduced/devices';
import { addPhaseMagnitudes, harmonicMagnitudes, termsOfOrder } from '../solver/reduced/magnitudes';
import { EVERY_ORDER, type PointSolver } from '../solver/reduced/point-solver';
import type { NetworkPoint } from '../solver/reduced/reduction';
import { remembered } from '../numerics/remembered';
import { scratch, scratchBytes } from '../numerics/scratch';
import { ArmSums } from './arm-stress';
import { Selection, SINGLE_SIZE } from './selection';
import type { MeterPlan } from './meter-plan';

/** Below this, a fundamental or a power counts as none. */
const NOTHING = 1e-6;
/** Stands for S/P where there is no real power, so that no result is infinite. */
const LARGEST_RATIO = 1e6;

/** Reads a list of measures off either solver, allocating nothing. */
export class Meter {
  /** By measure. Overwritten at each reading. */
  readonly values: Float64Array;
  /** By measure: 0 to 2, or −1 for a quantity of all phases. */
  readonly phaseOf: Int8Array;
  /** By channel, phase and order index. */
  readonly magnitudes: Float64Array;
  private readonly phaseVolts = scratch(3);
  private readonly armSums: ArmSums;
  private readonly orderCount: number;
  private readonly phases: number;
  private readonly everything: Selection;

  constructor(
    readonly solver: PointSolver,
    readonly plan: MeterPlan,
  ) {
    const measureCount = plan.listOf.length;
    const { orders, phases } = solver.reduction;
    this.orderCount = orders.length;
    this.phases = phases;
    this.values = scratch(measureCount);
    this.phaseOf = scratchBytes(measureCount).fill(-1);
    this.magnitudes = scratch(plan.channels.length * phases * orders.length);
    this.armSums = new ArmSums(plan.arms, orders, phases);
    this.everything = this.select([...plan.listOf.keys()]);
  }

  /** Measures outside the selection may be left as they were. */
  read(
    point: NetworkPoint,
    state: DeviceState,
    exactFlow: boolean,
    selection = this.everything,
  ): Float64Array {
    const { solver, values, plan } = this;
    solver.solve(point, state, exactFlow, selection.needsHarmonics);
    if (selection.needsFlows) {
      this.readDeviations();
      this.readPowers();
    }
    if (!selection.needsHarmonics) return values;
    this.readChannels(point.scenario, selection);
    this.derive(selection, solver.responses, point.frequency, state);
    for (let at = 0; at < plan.demands.length; at++)
      values[plan.demands[at].measure] = solver.demandA[plan.demands[at].unit];
    return values;
  }

  /** The measures that follow from `magnitudes`, whoever wrote those. */
  derive(selection: Selection, responses: Float64Array, frequency: number, state: DeviceState): void {
    this.readSingles(selection.singles);
    this.readRoots(selection.roots);
    if (selection.arms.length === 0) return;
    this.armSums.update(selection.arms, responses, this.magnitudes, frequency, state);
    this.readStresses(selection.stresses);
  }

  /** The measures of the load flow, and every channel's fundamental. */
  readFundamentals(point: NetworkPoint, state: DeviceState): Float64Array {
    this.solver.solve(point, state, false, false);
    this.readDeviations();
    this.readPowers();
    for (let channel = 0; channel < this.plan.channels.length; channel++)
      this.readFundamental(point.scenario, channel);
    return this.values;
  }

  readonly alone = remembered((measure: number) => this.select([measure]));

  select(measures: readonly number[]): Selection {
    const selection = new Selection(this.plan);
    for (let next = 0; next < measures.length; next++) selection.add(measures[next]);
    return selection;
  }

  /** Of one channel at the last reading: an order's largest phase. */
  magnitudeOf(channel: number, orderIndex: number): number {
    const { magnitudes, orderCount } = this;
    const at = channel * this.plan.channelSize + orderIndex;
    if (this.phases === 1) return magnitudes[at];
    return Math.max(magnitudes[at], magnitudes[at + orderCount], magnitudes[at + 2 * orderCount]);
  }

  /** Measures that differ by a constant factor peak at the same point. This gives the first of them. */
  firstMultipleOf(measure: number): number {
    const { listOf, indexOf, stresses } = this.plan;
    if (listOf[measure] !== 'stresses') return measure;
    return stresses.find(({ sumAt }) => sumAt === stresses[indexOf[measure]].sumAt)!.measure;
  }

  private readChannels(scenario: number, { channels: wanted, orderIndex }: Selection): void {
    const { magnitudes, orderCount, phases } = this;
    const { channels } = this.plan;
    for (let next = 0; next < wanted.length; next++) {
      const index = wanted[next];
      const { harmonicRow, terms, referrals } = channels[index];
      const at = index * phases * orderCount;
      const table = this.solver.harmonics(harmonicRow, orderIndex);
      harmonicMagnitudes(
        table.values,
        harmonicRow * table.stride,
        orderIndex === EVERY_ORDER ? terms[scenario] : termsOfOrder(terms[scenario], orderIndex),
        magnitudes,
        at,
        orderCount,
        phases,
      );
      if (referrals[scenario] !== 1)
        for (let k = 0; k < phases * orderCount; k++) magnitudes[at + k] *= referrals[scenario];
      this.readFundamental(scenario, index);
    }
  }

  private readFundamental(scenario: number, channel: number): void {
    const { magnitudes, orderCount, phases } = this;
    const { values, stride } = this.solver.fundamental;
    const { fundamentalRow, conductors, referrals } = this.plan.channels[channel];
    const at = channel * phases * orderCount;
    const end = (fundamentalRow + 1) * stride;
    if (conductors !== 'zero' && phases === 3) {
      magnitudes[at] = magnitudes[at + orderCount] = magnitudes[at + 2 * orderCount] = 0;
      const zero = conductors === 'fourWire' ? end - 6 : -1;
      addPhaseMagnitudes(values, zero, end - 2, end - 4, magnitudes, at, orderCount);
      for (let phase = 0; phase < 3; phase++) magnitudes[at + phase * orderCount] *= referrals[scenario];
    } else {
      const from = conductors === 'zero' ? end - 6 : end - 2;
      magnitudes[at] =
        referrals[scenario] * Math.sqrt(values[from] * values[from] + values[from + 1] * values[from + 1]);
    }
  }

  private readSingles(singles: number[]): void {
    const { magnitudes, orderCount, values, phaseOf, phases } = this;
    for (let next = 0; next < singles.length; next += SINGLE_SIZE) {
      const at = singles[next + 1];
      const fundamentalAt = singles[next + 2];
      let largest = -1;
      let largestPhase = 0;
      for (let phase = 0, step = 0; phase < phases; phase++, step += orderCount) {
        let value = magnitudes[at + step];
        if (fundamentalAt >= 0) {
          const fundamental = magnitudes[fundamentalAt + step];
          value = fundamental < NOTHING ? 0 : (100 * value) / fundamental;
        }
        if (value <= largest) continue;
        largest = value;
        largestPhase = phase;
      }
      values[singles[next]] = largest;
      phaseOf[singles[next]] = largestPhase;
    }
  }

  private readRoots(wanted: number[]): void {
    const { magnitudes, orderCount, values, phaseOf } = this;
    for (let next = 0; next < wanted.length; next++) {
      const { measure, at, orders, factor, relative, byPhase } = this.plan.roots[wanted[next]];
      let largest = -1;
      for (let phase = 0; phase < (byPhase ? this.phases : 1); phase++) {
        const from = at + phase * orderCount;
        let value = 0;
        for (let k = 0; k < orders.length; k++) {
          const magnitude = magnitudes[from + orders[k]];
          value += magnitude * magnitude;
        }
        if (relative) value = magnitudes[from] < NOTHING ? 0 : value / (magnitudes[from] * magnitudes[from]);
        if (value <= largest) continue;
        largest = value;
        phaseOf[measure] = byPhase ? phase : -1;
      }
      values[measure] = factor * Math.sqrt(largest);
    }
  }

  private readStresses(wanted: number[]): void {
    const { sums, phaseOf } = this.armSums;
    const { ladders } = this.solver.devices;
    const { stresses } = this.plan;
    for (let next = 0; next < wanted.length; next++) {
      const { measure, sumAt, factor, ohmAt } = stresses[wanted[next]];
      this.values[measure] = sums[sumAt] * factor * (ohmAt < 0 ? 1 : ladders[ohmAt]);
      this.phaseOf[measure] = phaseOf[sumAt];
    }
  }

  private readDeviations(): void {
    const { phaseVolts } = this;
    const { values, stride } = this.solver.fundamental;
    const { deviations } = this.plan;
    for (let index = 0; index < deviations.length; index++) {
      const { measure, row, sign, phaseVoltageV } = deviations[index];
      const end = (row + 1) * stride;
      let worst = 0;
      if (this.phases === 1)
        phaseVolts[0] = Math.sqrt(values[end - 2] * values[end - 2] + values[end - 1] * values[end - 1]);
      else {
        phaseVolts[0] = phaseVolts[1] = phaseVolts[2] = 0;
        addPhaseMagnitudes(values, end - 6, end - 2, end - 4, phaseVolts, 0, 1);
        for (let phase = 1; phase < 3; phase++)
          if (sign * phaseVolts[phase] > sign * phaseVolts[worst]) worst = phase;
      }
      this.values[measure] =
        phaseVolts[worst] === 0 ? 0 : sign * 100 * (phaseVolts[worst] / phaseVoltageV - 1);
      this.phaseOf[measure] = worst;
    }
  }

  private readPowers(): void {
    const { values, stride } = this.solver.fundamental;
    const { powers } = this.plan;
    for (let index = 0; index < powers.length; index++) {
      const { measure, voltageRow, currentRow, kind, ofKva } = powers[index];
      let p = 0;
      let q = 0;
      for (let back = 2; back <= 6; back += 2) {
        const voltage = (voltageRow + 1) * stride - back;
        const current = (currentRow + 1) * stride - back;
        p += values[voltage] * values[current] + values[voltage + 1] * values[current + 1];
        q += values[voltage + 1] * values[current] - values[voltage] * values[current + 1];
      }
      const s = Math.sqrt(p * p + q * q);
      // Rounding in the solver leaves an idle branch a trace of current, at any angle.
      const end = (currentRow + 1) * stride;
      const idle = s < NOTHING || Math.abs(values[end - 2]) + Math.abs(values[end - 1]) < NOTHING;
      if (idle) this.values[measure] = 0;
      else if (ofKva > 0) this.values[measure] = (-3 * q) / (1000 * ofKva);
      else if (kind === 'kw' || kind === 'kvar') this.values[measure] = (3 * (kind === 'kw' ? p : q)) / 1000;
      else this.values[measure] = kind === 'leading' ? -q / s : Math.min(LARGEST_RATIO, s / Math.abs(p));
    }
  }
}
