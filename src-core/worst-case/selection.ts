import { EVERY_ORDER } from '../solver/reduced/point-solver';
import { ARM_SUMS } from './arm-stress';
import type { MeterPlan } from './meter-plan';

/** A measure of one order: its index, where its magnitude is, and where the fundamental is if it is in % of that. */
export const SINGLE_SIZE = 3;

/** The part of a meter plan that some of its measures need. Its lists hold indices into the plan's. */
export class Selection {
  needsHarmonics = false;
  needsFlows = false;
  readsActives = false;
  /** The one order that is read, if there is only one. */
  orderIndex = EVERY_ORDER;
  readonly channels: number[] = [];
  /** Most limits are on one order, so these are kept flat. */
  readonly singles: number[] = [];
  readonly roots: number[] = [];
  readonly stresses: number[] = [];
  readonly arms: number[] = [];

  constructor(private readonly plan: MeterPlan) {}

  add(measure: number): void {
    const { plan } = this;
    const list = plan.listOf[measure];
    const index = plan.indexOf[measure];
    if (list === 'roots') {
      const { at, orders, relative, byPhase } = plan.roots[index];
      this.needChannel(at, orders.length === 1 ? orders[0] : EVERY_ORDER);
      if (orders.length === 1 && byPhase) this.singles.push(measure, at + orders[0], relative ? at : -1);
      else this.roots.push(index);
    } else if (list === 'stresses') {
      const arm = Math.floor(plan.stresses[index].sumAt / ARM_SUMS);
      this.stresses.push(index);
      if (!this.arms.includes(arm)) this.arms.push(arm);
      this.needChannel(plan.arms[arm].voltageAt, EVERY_ORDER);
    } else if (list === 'demands') this.needsHarmonics = this.readsActives = true;
    else if (list !== 'none') this.needsFlows = true;
  }

  /** `at` is where the channel's magnitudes start. */
  needChannel(at: number, orderIndex: number): void {
    const channel = Math.floor(at / this.plan.channelSize);
    this.orderIndex = this.channels.length === 0 || this.orderIndex === orderIndex ? orderIndex : EVERY_ORDER;
    this.readsActives ||= this.plan.channels[channel].harmonicRow >= this.plan.firstActiveRow;
    if (!this.channels.includes(channel)) this.channels.push(channel);
    this.needsHarmonics = true;
  }
}
