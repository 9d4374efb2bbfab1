import { scratch } from '../../numerics/scratch';
import type { Sequence } from '../../numerics/sequence';
import { ActiveSolver, type ActiveUnits } from '../reduced/active-solver';
import type { Devices, DeviceState } from '../reduced/devices';
import type { HarmonicInputs, HarmonicPlan } from '../reduced/harmonic-plan';
import { writeBlock } from '../reduced/harmonic-table';
import { EVERY_ORDER } from '../reduced/point-solver';
import { PortTable } from '../reduced/port-table';
import type { NetworkPoint, Reduction } from '../reduced/reduction';
import { Shunts } from '../reduced/shunts';
import { SequenceNetwork } from '../sequence-network';
import { NOMINAL } from '../solution';

const NO_PORT = -1;

/**
 * One scenario's harmonics from the whole network, with the filters inside its matrices. A block is factorised,
 * and a row solved, only when it is read. While one bus's filters alone differ from those that were factorised,
 * the answer follows from a rank-one update.
 */
export class SparseHarmonics {
  readonly table: PortTable;
  readonly shunts: Shunts;
  private readonly plan: HarmonicPlan;
  private readonly inputs: HarmonicInputs;
  private readonly portRows: number[];
  private readonly networks: SequenceNetwork[];
  private readonly actives: ActiveSolver;
  /** By order index, its blocks; and by block, its cases other than the shunt ports'. */
  private readonly blocksOf: number[][];
  private readonly everyBlock: number[];
  private readonly casesOf: number[][];
  /** The rows, and the ports' admittances, as factorised. */
  private readonly solved: Float64Array;
  private readonly solvedSiemens: Float64Array;
  private readonly answers: Float64Array;
  /** By active port: its row, its cases in a row, and where its current is in `activeA`. */
  private readonly stations: { row: number; column: number; drawnAt: number }[];
  private readonly activeA: Float64Array;
  /** What the last solve was given, and the port whose admittance then differed. */
  private point?: NetworkPoint;
  private readonly last: DeviceState;
  private movedPort = NO_PORT;
  /** Counts the changes that need a new factorisation. By block, and by row and block, the count when solved. */
  private version = 0;
  private readonly stampedAt: (NetworkPoint | undefined)[];
  private readonly blockVersions: Float64Array;
  private readonly rowVersions: Float64Array;

  constructor(
    reduction: Reduction,
    scenario: number,
    private readonly devices: Devices,
  ) {
    const { plan, inputs, circuit } = reduction.scenarios[scenario];
    const { shuntPorts, activePorts } = reduction.spec;
    this.plan = plan;
    this.inputs = inputs;
    this.portRows = shuntPorts;
    this.shunts = new Shunts(reduction, devices);
    const derivedRows = devices.windingRows.length + devices.activeRows.length;
    this.table = new PortTable(plan, new Int32Array(shuntPorts), new Int32Array(0), derivedRows);
    this.everyBlock = [...plan.blockSequence.keys()];
    this.networks = this.everyBlock.map(() => new SequenceNetwork(circuit, NOMINAL));
    this.blocksOf = reduction.orders.map(() => []);
    plan.blockOrderIndex.forEach((orderIndex, block) => this.blocksOf[orderIndex].push(block));
    this.casesOf = this.everyBlock.map(() => []);
    for (let c = shuntPorts.length * plan.blocks; c < plan.emptyCase; c++)
      this.casesOf[plan.blockOfCase[c]].push(c);
    const { stride, siemens } = this.table;
    this.solved = scratch(plan.rows * stride);
    this.solvedSiemens = scratch(siemens.length);
    this.answers = inputs.network.newVector();
    this.stations = activePorts.map((row, port) => ({
      row,
      column: 2 * (shuntPorts.length + port) * plan.blocks,
      drawnAt: reduction.devicePorts.indexOf(row) * stride,
    }));
    this.activeA = scratch(activePorts.length > 0 ? reduction.devicePorts.length * stride : 0);
    this.actives = new ActiveSolver(reduction, scenario, devices, this.table, this.activeA);
    const passives = devices.passiveRows.length;
    this.last = { drift: scratch(2 * passives), on: scratch(devices.firstActive).fill(NaN) };
    this.stampedAt = this.everyBlock.map(() => undefined);
    this.blockVersions = scratch(plan.blocks);
    this.rowVersions = scratch(plan.rows * plan.blocks);
  }

  /** Takes the network and the filters as they now stand. */
  connect(point: NetworkPoint, state: DeviceState): void {
    const { last, shunts, plan, solvedSiemens } = this;
    const { siemens } = this.table;
    const { drift, on } = state;
    const isElsewhere = point !== this.point;
    const ports: number[] = [];
    let switchedOut = NO_PORT;
    for (let device = 0, at = 0; device < last.on.length; device++, at += 2) {
      const isPassive = at < last.drift.length;
      const drifted = isPassive && (drift[at] !== last.drift[at] || drift[at + 1] !== last.drift[at + 1]);
      if (!isElsewhere && !drifted && on[device] === last.on[device]) continue;
      if (on[device] < last.on[device]) switchedOut = shunts.ports[device];
      last.on[device] = on[device];
      if (isPassive) {
        last.drift[at] = drift[at];
        last.drift[at + 1] = drift[at + 1];
        shunts.respond(device, point, state, true);
      } else if (!this.devices.windingAtPort[device - this.devices.firstWinding]) continue;
      if (!ports.includes(shunts.ports[device])) ports.push(shunts.ports[device]);
    }
    for (const port of ports) shunts.load(port, siemens, plan.blockOrderIndex, plan.blockSequence, on);
    this.point = point;

    // A search along one filter after another leaves the earlier one where it is best, and moves the next.
    const others = ports.filter((port) => port !== this.movedPort);
    if (isElsewhere || others.length > 1) {
      // One trip or stage follows another, and each is one port away from the plant with everything in.
      this.movedPort = !isElsewhere && others.includes(switchedOut) ? switchedOut : NO_PORT;
      const from = 2 * this.movedPort * plan.blocks;
      for (let at = 0; at < siemens.length; at++)
        if (at < from || at >= from + 2 * plan.blocks) solvedSiemens[at] = siemens[at];
      this.version++;
    } else if (others.length === 1) {
      const from = 2 * this.movedPort * plan.blocks;
      let differs = false;
      for (let at = from; from >= 0 && at < from + 2 * plan.blocks; at++) {
        differs ||= solvedSiemens[at] !== siemens[at];
        solvedSiemens[at] = siemens[at];
      }
      if (differs) this.version++;
      this.movedPort = others[0];
    }
  }

  /** Until this is called again, the active filters go on drawing what it finds. */
  solveActives(on: Float64Array, units: ActiveUnits): void {
    for (const { row } of this.stations) this.writePassive(row, this.everyBlock);
    this.actives.solve(on, units);
  }

  fill(row: number, orderIndex: number): void {
    const { plan, devices, table } = this;
    const blocks = orderIndex === EVERY_ORDER ? this.everyBlock : this.blocksOf[orderIndex];
    if (row < plan.rows) {
      this.writePassive(row, blocks);
      for (const { column, drawnAt } of this.stations) this.lower(row, column, drawnAt, blocks);
    } else if (row - plan.rows < devices.windingRows.length) {
      this.fill(devices.windingRows[row - plan.rows], orderIndex);
      this.shunts.writeWindingRow(row - plan.rows, plan, table, this.last.on);
    }
  }

  private solveRow(row: number, block: number): void {
    const { plan, inputs, version } = this;
    if (this.rowVersions[row * plan.blocks + block] === version) return;
    this.rowVersions[row * plan.blocks + block] = version;
    const network = this.networks[block];
    if (this.stampedAt[block] !== this.point) {
      this.stampedAt[block] = this.point;
      network.deviation = this.point!.deviation;
      network.stamp(inputs.orders[plan.blockOrderIndex[block]], plan.blockSequence[block] as Sequence);
    }
    if (this.blockVersions[block] !== version) {
      this.blockVersions[block] = version;
      network.factoriseWith(inputs.portBuses, this.solvedSiemens, 2 * block, 2 * plan.blocks);
    }
    writeBlock(inputs, plan, network, row, block, this.answers, this.solved);
  }

  /** With Δy more at port p, a signal falls by Z_sp·V_p·Δy/(1 + Δy·Z_pp). */
  private writePassive(row: number, blocks: number[]): void {
    const { solved, solvedSiemens, movedPort, casesOf } = this;
    const { values, stride, siemens } = this.table;
    const start = row * stride;
    const own = movedPort === NO_PORT ? start : this.portRows[movedPort] * stride;
    for (let next = 0; next < blocks.length; next++) {
      const block = blocks[next];
      const at = 2 * (movedPort * this.plan.blocks + block);
      const g = movedPort === NO_PORT ? 0 : siemens[at] - solvedSiemens[at];
      const b = movedPort === NO_PORT ? 0 : siemens[at + 1] - solvedSiemens[at + 1];
      let byRe = 0;
      let byIm = 0;
      this.solveRow(row, block);
      if (g !== 0 || b !== 0) {
        this.solveRow(this.portRows[movedPort], block);
        const belowRe = 1 + g * solved[own + at] - b * solved[own + at + 1];
        const belowIm = g * solved[own + at + 1] + b * solved[own + at];
        const aboveRe = g * solved[start + at] - b * solved[start + at + 1];
        const aboveIm = g * solved[start + at + 1] + b * solved[start + at];
        const norm = 1 / (belowRe * belowRe + belowIm * belowIm);
        byRe = (aboveRe * belowRe + aboveIm * belowIm) * norm;
        byIm = (aboveIm * belowRe - aboveRe * belowIm) * norm;
      }
      const cases = casesOf[block];
      for (let index = 0; index < cases.length; index++) {
        const c = 2 * cases[index];
        values[start + c] = solved[start + c] - byRe * solved[own + c] + byIm * solved[own + c + 1];
        values[start + c + 1] = solved[start + c + 1] - byRe * solved[own + c + 1] - byIm * solved[own + c];
      }
    }
  }

  /** Takes from a signal what one station's current does to it. */
  private lower(row: number, column: number, drawnAt: number, blocks: number[]): void {
    const { activeA, casesOf } = this;
    const { values, stride } = this.table;
    const start = row * stride;
    for (let next = 0; next < blocks.length; next++) {
      const r = values[start + column + 2 * blocks[next]];
      const x = values[start + column + 2 * blocks[next] + 1];
      const cases = casesOf[blocks[next]];
      for (let index = this.inputs.portBuses.length - this.portRows.length; index < cases.length; index++) {
        const c = 2 * cases[index];
        values[start + c] -= r * activeA[drawnAt + c] - x * activeA[drawnAt + c + 1];
        values[start + c + 1] -= r * activeA[drawnAt + c + 1] + x * activeA[drawnAt + c];
      }
    }
  }
}
