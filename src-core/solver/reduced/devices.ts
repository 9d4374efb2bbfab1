import { ARM_A, LADDER_SIZE, SERIES, XL } from '../../devices/ladder';
import { scratch } from '../../numerics/scratch';

export interface DevicePlace {
  /** The signal that is its bus's voltage. */
  row: number;
  fourWire: boolean;
}

/** The filters at a reduction's ports, as numbers that a search can overwrite between solves. */
export class Devices {
  /** The five arrays below, end to end. */
  readonly numbers: Float64Array;
  readonly ladders: Float64Array;
  /** By winding: R, X₀ and X₊ in ohms. */
  readonly windingOhm: Float64Array;
  readonly ratingA: Float64Array;
  /** By active unit and order index: the share that it cancels; 0 for an order that it leaves. */
  readonly cancel: Float64Array;
  /** By active unit and scenario. */
  readonly activeKvar: Float64Array;
  readonly fourWire: Uint8Array;
  /** The signal that is each one's bus voltage. */
  readonly passiveRows: Int32Array;
  readonly windingRows: Int32Array;
  readonly activeRows: Int32Array;
  /** By winding: 0 for one that is inside the network, and only watched. */
  readonly windingAtPort: Uint8Array;
  readonly firstWinding: number;
  readonly firstActive: number;

  constructor(
    passives: DevicePlace[],
    windings: { row: number; inside: boolean }[],
    actives: DevicePlace[],
    orderCount: number,
    scenarioCount: number,
  ) {
    const activeSize = 1 + orderCount + scenarioCount;
    this.numbers = scratch(LADDER_SIZE * passives.length + 3 * windings.length + activeSize * actives.length);
    let used = 0;
    const take = (length: number): Float64Array => this.numbers.subarray(used, (used += length));
    this.ladders = take(LADDER_SIZE * passives.length);
    this.windingOhm = take(3 * windings.length);
    this.ratingA = take(actives.length);
    this.cancel = take(actives.length * orderCount);
    this.activeKvar = take(actives.length * scenarioCount);
    this.firstWinding = passives.length;
    this.firstActive = passives.length + windings.length;
    const rowsOf = (places: { row: number }[]): Int32Array => new Int32Array(places.map(({ row }) => row));
    this.passiveRows = rowsOf(passives);
    this.windingRows = rowsOf(windings);
    this.activeRows = rowsOf(actives);
    this.windingAtPort = new Uint8Array(windings.map(({ inside }) => Number(!inside)));
    this.fourWire = new Uint8Array([
      ...passives.map(({ fourWire }) => Number(fourWire)),
      ...windings.map(() => 1),
      ...actives.map(({ fourWire }) => Number(fourWire)),
    ]);
  }

  addWinding(winding: number, order: number, sequence: number, siemens: Float64Array, at: number): void {
    const r = this.windingOhm[3 * winding];
    const x = order * this.windingOhm[3 * winding + (sequence === 0 ? 1 : 2)];
    const norm = 1 / (r * r + x * x);
    siemens[at] += r * norm;
    siemens[at + 1] -= x * norm;
  }

  hasReactor(device: number): boolean {
    const at = device * LADDER_SIZE;
    return this.ladders[at + SERIES + XL] + this.ladders[at + ARM_A + XL] > 0;
  }
}

/** How the filters stand in one solve. */
export interface DeviceState {
  /** By passive filter: the factor on its capacitances, then on its inductances. */
  drift: Float64Array;
  /** The share that is in, of the passive filters, then the windings, then the active units. */
  on: Float64Array;
  /** By background order that rectifiers react to: its angle from the project's, in whole turns. */
  turns?: Float64Array;
  /** Nothing but `turns` differs from the last solve, so the network and the active filters' shares may stand. */
  onlyTurned?: boolean;
}
