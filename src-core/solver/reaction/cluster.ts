import { solveDense } from '../../numerics/dense';
import { scratch } from '../../numerics/scratch';
import type { Energised } from '../rectifier/energise';
import type { Rows } from '../reduced/point-solver';
import type { ReactionPlan } from './reaction-plan';
import { countedAs, slotOf } from './settled-currents';

/** How many of a cluster's channels, counted over all its buses, carry a change of current, and how many cause one. */
const MOST_OUTPUTS = { perBus: 50, inAll: 120 };
export interface InputLimits {
  perBus: number;
  inAll: number;
}

interface Terminal {
  bus: number;
  channel: number;
}

/** The solved network, with the row of each reacting bus's voltage. */
export interface Network {
  table: Rows;
  rows: number[];
}

/** out += gain·input, for the rows of `gain` that belong at those slots. */
function addProduct(gain: Float64Array, input: Float64Array, slots: Int32Array, out: Float64Array): void {
  const size = input.length;
  for (let row = 0, at = 0; row < slots.length; row++, at += 2 * size) {
    let re = 0;
    let im = 0;
    for (let column = 0; column < size; column++) {
      re += gain[at + column] * input[column];
      im += gain[at + size + column] * input[column];
    }
    out[2 * slots[row]] += re;
    out[2 * slots[row] + 1] += im;
  }
}

/**
 * The rectifiers behind one transformer, as a straight line about one steady state. There ΔI = Y·ΔV, and the network
 * gives V = V₀ + T·I. Closing that loop once gives ΔI = G·u, with G = Y·(1 − T·Y)⁻¹, for a disturbance u of the
 * voltages. In another network u = ΔW + ΔT·ΔI, where W is the voltage with the currents unchanged. Only the
 * channels with the most current are kept in u, so that system is small.
 */
export class Cluster {
  readonly inputs: Terminal[];
  private readonly size: number;
  /** Of the bridges, by terminal; and of the sources that are counted, by `countedSlots`. */
  private readonly gain: Float64Array;
  private readonly countedGain: Float64Array;
  private readonly countedSlots: Int32Array;
  private readonly terminalSlots: Int32Array;
  /** By input: W, and T to each terminal in its channel, where the line was drawn. */
  private readonly voltages: Float64Array;
  private readonly links: { input: number; terminal: number; at: number; re: number; im: number }[] = [];
  /** By input: where its row starts. */
  private readonly starts: Int32Array;
  /** By background and bus: the input that it disturbs, or −1. */
  private readonly disturbed: number[][];
  private readonly matrix: Float64Array;
  private readonly sides: Float64Array;
  private readonly input: Float64Array;
  private readonly answers: Float64Array;

  constructor(
    private readonly plan: ReactionPlan,
    readonly buses: number[],
    energised: Energised,
    /** By bus and channel, of every cluster. */
    private readonly bridgeA: Float64Array,
    { table, rows }: Network,
    limits: InputLimits,
  ) {
    const { channels, backgrounds, unitCases } = plan;
    const inBand = channels.map(({ order, sequence }) =>
      energised.channels.findIndex((each) => each.order === order && each.sequence === sequence),
    );
    // A bridge of 12 or 18 pulses draws nothing at the lowest orders, yet answers to them.
    const weightOf = ({ bus, channel }: Terminal): number =>
      Math.hypot(...bridgeA.subarray(2 * (bus * channels.length + channel)).subarray(0, 2)) +
      1e-6 / channels[channel].order;
    const hasNeutral = (bus: number): boolean =>
      plan.loads.some(
        (load) => load.bus === bus && energised.rectifiers.get(load.id)!.rectifier.phaseCount === 1,
      );
    const all = buses
      .flatMap((bus) =>
        [...channels.keys()]
          .filter((channel) => inBand[channel] >= 0 && (channels[channel].sequence !== 0 || hasNeutral(bus)))
          .map((channel) => ({ bus, channel })),
      )
      .map((terminal) => ({ ...terminal, weight: weightOf(terminal) }))
      .sort((a, b) => b.weight - a.weight);
    const most = ({ perBus, inAll }: InputLimits): number => Math.min(perBus * buses.length, inAll);
    const isInput = ({ channel }: Terminal, at: number): boolean =>
      at < most(limits) || backgrounds.some((each) => each.channel === channel);
    const inputs = (this.inputs = all.filter(isInput));
    const terminals = [...inputs, ...all.filter((each, at) => !isInput(each, at) && at < most(MOST_OUTPUTS))];
    const size = (this.size = 2 * inputs.length);
    const count = 2 * terminals.length;
    const caseAt = (from: Terminal, to: Terminal): number =>
      rows[to.bus] * table.stride + 2 * unitCases[from.bus * channels.length + from.channel];

    const loads = plan.loads
      .filter(({ bus }) => buses.includes(bus))
      .map((load) => ({
        load,
        own: [...terminals.keys()].filter((at) => terminals[at].bus === load.bus),
        admittance: energised.linearise(load.id),
      }));
    const width = 2 * energised.channels.length;
    const bandAt = terminals.map(({ channel }) => 2 * inBand[channel]);
    const loop = new Float64Array(count * count);
    for (const { own, admittance } of loads)
      for (const from of own)
        terminals.forEach((terminal, to) => {
          if (terminal.channel !== terminals[from].channel) return;
          const at = caseAt(terminals[from], terminal);
          const [re, im] = [table.values[at], table.values[at + 1]];
          for (let next = 0; next < 2 * own.length; next++) {
            const column = 2 * own[next >> 1] + (next & 1);
            const source = bandAt[from] * width + bandAt[own[next >> 1]] + (next & 1);
            loop[2 * to * count + column] -= re * admittance[source] - im * admittance[source + width];
            loop[(2 * to + 1) * count + column] -= re * admittance[source + width] + im * admittance[source];
          }
        });
    const closed = new Float64Array(count * size);
    for (let at = 0; at < count; at++) loop[at * count + at] += 1;
    for (let at = 0; at < size; at++) closed[at * size + at] = 1;
    solveDense(loop, closed, count);

    this.gain = new Float64Array(count * size);
    const counted = new Map<number, Float64Array>();
    const change = new Float64Array(2 * size);
    for (const { load, own, admittance } of loads) {
      const countedIn = countedAs(plan, energised, load);
      for (const to of own) {
        change.fill(0);
        for (let next = 0; next < 2 * own.length; next++) {
          const source = bandAt[to] * width + bandAt[own[next >> 1]] + (next & 1);
          for (let column = 0, at = (2 * own[next >> 1] + (next & 1)) * size; column < size; column++, at++) {
            change[column] += admittance[source] * closed[at];
            change[size + column] += admittance[source + width] * closed[at];
          }
        }
        const { stream, turn } = countedIn[terminals[to].channel];
        const slot = slotOf(plan, stream, load.bus, terminals[to].channel);
        const sum = counted.get(slot) ?? scratch(2 * size);
        counted.set(slot, sum);
        for (let column = 0; column < size; column++) {
          this.gain[2 * to * size + column] += change[column];
          this.gain[(2 * to + 1) * size + column] += change[size + column];
          sum[column] += turn.re * change[column] - turn.im * change[size + column];
          sum[size + column] += turn.re * change[size + column] + turn.im * change[column];
        }
      }
    }
    this.countedSlots = Int32Array.from(counted.keys());
    this.countedGain = new Float64Array(2 * size * counted.size);
    [...counted.values()].forEach((sum, row) => this.countedGain.set(sum, 2 * size * row));
    this.terminalSlots = Int32Array.from(terminals, ({ bus, channel }) => bus * channels.length + channel);

    this.starts = Int32Array.from(inputs, ({ bus }) => rows[bus] * table.stride);
    inputs.forEach((to, input) =>
      terminals.forEach((from, terminal) => {
        const at = caseAt(from, to);
        if (from.channel === to.channel)
          this.links.push({ input, terminal, at, re: table.values[at], im: table.values[at + 1] });
      }),
    );
    this.disturbed = backgrounds.map(({ channel }) =>
      [...inputs.keys()].filter((at) => inputs[at].channel === channel),
    );
    this.voltages = scratch(size);
    this.writeVoltages(table.values, this.voltages);
    this.matrix = scratch(size * size);
    this.sides = scratch(size * (1 + 2 * backgrounds.length));
    this.input = scratch(size);
    this.answers = scratch(2 * unitCases.length);
  }

  /** Adds the reaction to `currents`, which are by slot. */
  react(values: Float64Array, currents: Float64Array): void {
    const { size, matrix, sides, input, gain, links, starts, plan } = this;
    const width = sides.length / size;
    matrix.fill(0);
    for (let at = 0; at < size; at++) matrix[at * size + at] = 1;
    for (let next = 0; next < links.length; next++) {
      const link = links[next];
      const re = values[link.at] - link.re;
      const im = values[link.at + 1] - link.im;
      for (
        let column = 0, from = 2 * link.terminal * size, to = 2 * link.input * size;
        column < size;
        column++, from++, to++
      ) {
        matrix[to] -= re * gain[from] - im * gain[from + size];
        matrix[to + size] -= re * gain[from + size] + im * gain[from];
      }
    }
    this.writeVoltages(values, input);
    sides.fill(0);
    for (let at = 0; at < size; at++) sides[at * width] = input[at] - this.voltages[at];
    for (let index = 0, column = 1; column < width; index++, column += 2) {
      for (const at of this.disturbed[index]) {
        const source = starts[at] + 2 * plan.backgrounds[index].sourceCase;
        sides[2 * at * width + column] = sides[(2 * at + 1) * width + column + 1] = values[source];
        sides[(2 * at + 1) * width + column] = values[source + 1];
        sides[2 * at * width + column + 1] = -values[source + 1];
      }
    }
    solveDense(matrix, sides, size);
    addProduct(this.countedGain, this.side(0), this.countedSlots, currents);
    for (let column = 1; column < width; column++) this.addBackground(column, currents);
  }

  private side(column: number): Float64Array {
    const { input, sides, size } = this;
    for (let at = 0, width = sides.length / size; at < size; at++) input[at] = sides[at * width + column];
    return input;
  }

  /** From the answers r₁ at 0° and r₂ at 90°: A = (r₁ − j·r₂)/2 and B = (r₁ + j·r₂)/2. */
  private addBackground(column: number, currents: Float64Array): void {
    const { answers, terminalSlots, plan } = this;
    const { stream } = plan.backgrounds[(column - 1) >> 1];
    const [forward, backward] = [2 * plan.streams[stream].firstSlot, 2 * plan.streams[stream + 1].firstSlot];
    for (let next = 0; next < terminalSlots.length; next++)
      answers[2 * terminalSlots[next]] = answers[2 * terminalSlots[next] + 1] = 0;
    addProduct(this.gain, this.side(column), terminalSlots, answers);
    const isTurned = column % 2 === 0;
    for (let next = 0; next < terminalSlots.length; next++) {
      const at = 2 * terminalSlots[next];
      const re = 0.5 * (isTurned ? answers[at + 1] : answers[at]);
      const im = 0.5 * (isTurned ? -answers[at] : answers[at + 1]);
      currents[forward + at] += re;
      currents[forward + at + 1] += im;
      currents[backward + at] += isTurned ? -re : re;
      currents[backward + at + 1] += isTurned ? -im : im;
    }
  }

  /** W at each input: what the fixed sources of known angle and every bridge's settled current make there. */
  private writeVoltages(values: Float64Array, out: Float64Array): void {
    const { starts, inputs, bridgeA } = this;
    const { unitCases, channels, streams } = this.plan;
    for (let input = 0; input < starts.length; input++) {
      const { channel } = inputs[input];
      const fixed = starts[input] + 2 * streams[0].fixedCases[channel];
      let re = values[fixed];
      let im = values[fixed + 1];
      for (let slot = channel; slot < unitCases.length; slot += channels.length) {
        const at = starts[input] + 2 * unitCases[slot];
        re += values[at] * bridgeA[2 * slot] - values[at + 1] * bridgeA[2 * slot + 1];
        im += values[at] * bridgeA[2 * slot + 1] + values[at + 1] * bridgeA[2 * slot];
      }
      out[2 * input] = re;
      out[2 * input + 1] = im;
    }
  }
}
