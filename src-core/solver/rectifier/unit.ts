import { abs, addAt, type Complex } from '../../numerics/complex';
import type { Rectifier } from '../../project/rectifier';
import type { Deviation } from '../solution';
import { bridgeJacobian, periodicSwitching } from './bridge';
import type { Band } from './channels';
import type { BridgeCircuit } from './conduction';
import { held } from './held-bridge';
import type { Switching } from './switching';
import { addToBridge, addToChannels, inputFilterAt, layoutOf, type Layout, type TwoPort } from './terminals';

/** A rectifier on its bus in one state. */
export interface PlacedRectifier {
  id: string;
  bus: number;
  /** Nominal, phase to neutral. */
  phaseVoltageV: number;
  frequencyHz: number;
  rectifier: Rectifier;
  /** What it draws in this state. */
  kw: number;
  /** Its fundamental is already part of a load that the network holds. */
  fundamentalCounted: boolean;
}

/** What a solved unit hands to the next solution, in per unit. */
export interface UnitStart {
  layout: Layout;
  load: number;
  conductance: number;
  voltages: Float64Array;
  bridgeCurrents: Float64Array;
  switchings: (Switching | undefined)[];
  jacobians: Float64Array[];
}

/** Pulses narrower than this load's could fall between two looks, so a lighter load scales its pulses down. */
const LIGHTEST_LOAD = 1e-3;
const IDLE_MARGIN = 2;
/** Without any, a current that circulates between two lines would never decay. */
const LEAST_RESISTANCE = 1e-5;
/** A capacitor on the bus takes from the lines' reactance above the band, but they must keep some. */
const MOST_CANCELLED = 0.5;
/** A miss in the power counts like this much of one in the voltage. */
const POWER_WEIGHT = 0.05;

/**
 * One rectifier's equations, in per unit of its rating.
 *
 * Commutation needs orders far above the band, where the network is an inductance. That much, `tail`, is moved
 * into each bridge's lines, and taken out again within the band by driving them with E = V + jn·tail·I.
 *
 * The unknowns are each bridge's E, then ln G of the DC load (weighted like the power), then, with an input filter, the bus's V.
 */
export class Unit {
  readonly layout: Layout;
  /** How many unknowns it has. */
  readonly size: number;
  readonly baseA: number;
  /** By channel, at the bus. The caller writes the voltages. */
  readonly voltages: Float64Array;
  readonly drawn: Float64Array;
  readonly bridgeCurrents: Float64Array;
  switchings: (Switching | undefined)[];
  jacobians: Float64Array[] = [];
  private readonly circuit: BridgeCircuit;
  private readonly tail: number;
  private readonly load: number;
  /** The bridges' base current over the unit's: 1, but for the lightest loads. */
  private readonly shrink: number;
  private readonly width: number;
  private readonly fundamentalSize: number;
  private readonly conductanceAt: number;
  private readonly ports?: TwoPort[];
  private readonly throughBridges: Float64Array;
  private readonly atBridges: Float64Array;

  /** `tailOhm` is the network's reactance above the band, per unit of order, as this unit's pulses meet it. */
  constructor(
    readonly placed: PlacedRectifier,
    band: Band,
    deviation: Deviation,
    tailOhm: number,
  ) {
    const { rectifier, phaseVoltageV, kw, id } = placed;
    const { frequency } = deviation;
    const layout = (this.layout = layoutOf(band, rectifier));
    const channelSize = 2 * band.channels.length;
    this.baseA = (1000 * rectifier.ratedKw) / 3 / phaseVoltageV;
    const filterAt = inputFilterAt(id, rectifier, deviation);
    // No DC load can make up for what an idle input filter loses.
    this.load = Math.max(kw / rectifier.ratedKw, IDLE_MARGIN * filterAt(1).shunt.re);
    this.shrink = Math.min(1, this.load / LIGHTEST_LOAD);
    const above = filterAt(1.5 * band.highestOrder);
    const outside =
      above.series.im / (1.5 * band.highestOrder) +
      (abs(above.pass) ** 2 * tailOhm * this.baseA) / phaseVoltageV;
    // The bridges of a multi-pulse rectifier commutate in turn, each with its share of the current.
    const own = (frequency * rectifier.acReactorPercent) / 100;
    this.tail = Math.max((outside * this.shrink * 6) / rectifier.pulses, -MOST_CANCELLED * own);
    this.circuit = {
      lines: layout.lines,
      resistance: Math.max(rectifier.acResistancePercent / 100, LEAST_RESISTANCE),
      reactance: own + this.tail,
      choke: (frequency * rectifier.dcChokePercent) / 100,
      susceptance: (2 * Math.PI * placed.frequencyHz * frequency * rectifier.dcLinkMs) / 1000,
      first: layout.first,
      step: layout.step,
      count: layout.count,
    };
    this.ports = rectifier.inputFilter && band.channels.map(({ order }) => filterAt(order));
    this.fundamentalSize = 2 * band.channels.filter(({ order }) => order === 1).length;
    this.width = 2 * layout.count;
    this.conductanceAt = this.width * layout.bridges.length;
    this.size = this.conductanceAt + 1 + (this.ports ? channelSize : 0);
    this.voltages = new Float64Array(channelSize);
    this.drawn = new Float64Array(channelSize);
    this.throughBridges = new Float64Array(channelSize);
    this.atBridges = new Float64Array(channelSize);
    this.bridgeCurrents = new Float64Array(this.conductanceAt);
    this.switchings = layout.bridges.map(() => undefined);
  }

  /** Writes a first guess of the unknowns: a sinusoidal current at this bus voltage. */
  guess(x: Float64Array, voltage: Complex): void {
    const magnitude = abs(voltage);
    const load = this.load / this.shrink;
    this.drawn.fill(0);
    addAt(this.drawn, 0, voltage, load / magnitude ** 2);
    this.bridgeCurrents.fill(0);
    this.layout.bridges.forEach((links, b) =>
      addToBridge(links, this.drawn, this.bridgeCurrents, b * this.width),
    );
    this.voltages.fill(0);
    addAt(this.voltages, 0, voltage);
    this.switchings.fill(undefined);
    this.jacobians = [];
    this.writeStart(x, (0.56 * load) / magnitude ** 2);
  }

  /** Takes up another solution, if it is of the same layout and about the same load. */
  resume(x: Float64Array, start: UnitStart | undefined): boolean {
    if (start?.layout !== this.layout) return false;
    const ratio = this.load / this.shrink / start.load;
    if (ratio < 0.5 || ratio > 2) return false;
    this.voltages.set(start.voltages);
    this.bridgeCurrents.set(start.bridgeCurrents);
    this.switchings = [...start.switchings];
    this.jacobians = start.jacobians;
    this.writeStart(x, start.conductance * ratio);
    return true;
  }

  handOver(x: Float64Array): UnitStart {
    const { layout, voltages, bridgeCurrents, switchings, jacobians } = this;
    const load = this.load / this.shrink;
    return {
      layout,
      load,
      conductance: this.conductance(x),
      voltages,
      bridgeCurrents,
      switchings,
      jacobians,
    };
  }

  /** Solves the bridges under the drive in `x`. False if one has no periodic state. */
  switchUnder(x: Float64Array, lastStep: number): boolean {
    return this.switchings.every((guess, b) => {
      const drive = this.driveOf(x, b);
      const switching = periodicSwitching(this.circuit, this.conductance(x), drive, lastStep, guess);
      if (switching) held.currents(drive, this.bridgeCurrents, b * this.width);
      return (this.switchings[b] = switching);
    });
  }

  /** After `switchUnder(x)`. */
  differentiate(x: Float64Array): void {
    this.jacobians = this.switchings.map((switching, b) =>
      bridgeJacobian(this.circuit, this.conductance(x), this.driveOf(x, b), switching!),
    );
  }

  /** Adds to the bridges' currents what a change of the unknowns makes of them, to first order. */
  addChange(change: Float64Array, at: number, factor: number): void {
    const { width, bridgeCurrents } = this;
    for (let b = 0; b < this.jacobians.length; b++) {
      const jacobian = this.jacobians[b];
      const first = b * width;
      const last = (factor * change[at + this.conductanceAt]) / POWER_WEIGHT;
      for (let row = 0; row < width && last !== 0; row++)
        bridgeCurrents[first + row] += last * jacobian[width * width + row];
      for (let column = 0; column < width; column += 2) {
        const re = factor * change[at + first + column];
        const im = factor * change[at + first + column + 1];
        if (re === 0 && im === 0) continue;
        for (let row = 0, from = column * width; row < width; row++, from++)
          bridgeCurrents[first + row] += re * jacobian[from] + im * jacobian[from + width];
      }
    }
  }

  /** From the bridges' currents to `drawn`. */
  draw(x: Float64Array): void {
    const { layout, ports, throughBridges, drawn } = this;
    const currents = ports ? throughBridges : drawn;
    currents.fill(0);
    for (let b = 0; b < layout.bridges.length; b++)
      addToChannels(
        layout.bridges[b],
        this.bridgeCurrents,
        b * this.width,
        this.shrink / layout.bridges.length,
        currents,
      );
    if (!ports) return;
    drawn.fill(0);
    for (let channel = 0; channel < ports.length; channel++) {
      addProduct(drawn, channel, ports[channel].pass, throughBridges, 0, 1);
      addProduct(drawn, channel, ports[channel].shunt, x, this.conductanceAt + 1, 1);
    }
  }

  /** By how much the unknowns miss, given `voltages` and `drawn`. Only `feedback` of the drive's harmonics is asked for. */
  writeMiss(x: Float64Array, miss: Float64Array, feedback: number): void {
    const { conductanceAt, voltages, drawn, width } = this;
    const fundamental = (2 * (1 - this.layout.first)) / this.layout.step;
    this.writeDrives(miss);
    for (let at = 0; at < conductanceAt && feedback < 1; at++)
      if (((at % width) | 1) !== (fundamental | 1)) miss[at] *= feedback;
    for (let at = conductanceAt + 1 + this.fundamentalSize; at < miss.length; at++) miss[at] *= feedback;
    for (let at = 0; at < miss.length; at++) miss[at] -= x[at];
    let power = 0;
    for (let at = 0; at < this.fundamentalSize; at++) power += voltages[at] * drawn[at];
    miss[conductanceAt] = POWER_WEIGHT * (1 - power / this.load);
  }

  /** The mean over the bridges, in volts. After `switchUnder(x)`. */
  dcVoltageV(x: Float64Array): number {
    const sum = this.switchings.reduce((total, switching, b) => {
      held.hold(this.circuit, this.conductance(x), switching!);
      return total + held.meanDcVoltage(this.driveOf(x, b));
    }, 0);
    return (Math.SQRT2 * this.placed.phaseVoltageV * sum) / this.switchings.length;
  }

  private conductance(x: Float64Array): number {
    return Math.exp(x[this.conductanceAt] / POWER_WEIGHT);
  }

  private driveOf(x: Float64Array, bridge: number): Float64Array {
    return x.subarray(bridge * this.width, (bridge + 1) * this.width);
  }

  private writeStart(x: Float64Array, conductance: number): void {
    this.draw(x);
    this.writeDrives(x);
    x[this.conductanceAt] = POWER_WEIGHT * Math.log(conductance);
  }

  /** The unknowns that the voltages and currents call for, but for ln G. */
  private writeDrives(out: Float64Array): void {
    const { layout, ports, voltages, atBridges, bridgeCurrents, width } = this;
    if (ports) {
      atBridges.fill(0);
      for (let channel = 0; channel < ports.length; channel++) {
        addProduct(atBridges, channel, ports[channel].pass, voltages, 0, 1);
        addProduct(atBridges, channel, ports[channel].series, this.throughBridges, 0, -1);
      }
      out.set(voltages, this.conductanceAt + 1);
    }
    for (let b = 0; b < layout.bridges.length; b++) {
      for (let k = 0, at = b * width; k < layout.count; k++, at += 2) {
        const reactance = (layout.first + k * layout.step) * this.tail;
        out[at] = -reactance * bridgeCurrents[at + 1];
        out[at + 1] = reactance * bridgeCurrents[at];
      }
      addToBridge(layout.bridges[b], ports ? atBridges : voltages, out, b * width);
    }
  }
}

function addProduct(
  out: Float64Array,
  index: number,
  factor: Complex,
  values: Float64Array,
  at: number,
  sign: number,
): void {
  const re = sign * values[at + 2 * index];
  const im = sign * values[at + 2 * index + 1];
  out[2 * index] += factor.re * re - factor.im * im;
  out[2 * index + 1] += factor.re * im + factor.im * re;
}
