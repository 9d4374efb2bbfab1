import { scratch } from '../../numerics/scratch';
import { affordedShare } from '../active-stations';
import type { Devices } from './devices';
import { largestPhaseRms, termLists, type TermLists } from './magnitudes';
import type { NetworkSolver } from './point-solver';
import type { PortTable } from './port-table';
import type { Reduction } from './reduction';

export type ActiveUnits = Pick<NetworkSolver, 'fundamentalA' | 'demandA' | 'shares'>;

/** The active filters on one bus. */
interface Station {
  row: number;
  /** Where its port's cases start in a row, and where what it draws starts in `drawnA`. */
  column: number;
  drawnAt: number;
  units: Int32Array;
  /** The stations that feed this one, and so sense what it draws. */
  above: Int32Array;
  sensedCase: Int32Array;
}

/** The active filters of one scenario, on a table whose passive filters are already connected. */
export class ActiveSolver {
  /** Each after those that it feeds. */
  private readonly stations: Station[] = [];
  private readonly terms: TermLists;
  private readonly blockOrderIndex: Int32Array;
  private readonly blockSequence: Int32Array;
  private readonly firstCase: number;
  private readonly endCase: number;
  /** Unit u's current goes to row `firstRow + u`. */
  private readonly firstRow: number;
  private readonly orderCount: number;
  private readonly phases: number;
  /** By station and case: the voltage that the sensed currents raise at its bus. */
  private readonly sensed: Float64Array;
  private readonly gain: Float64Array;
  private readonly magnitudes: Float64Array;

  /** `drawnA` is by device port and case. */
  constructor(
    reduction: Reduction,
    scenario: number,
    private readonly devices: Devices,
    private readonly table: PortTable,
    private readonly drawnA: Float64Array,
  ) {
    const { plan, fed, probes } = reduction.scenarios[scenario];
    const { activePorts, shuntPorts } = reduction.spec;
    const ports = [...activePorts.keys()].sort((a, b) => fed[a].size - fed[b].size);
    for (const port of ports) {
      const row = activePorts[port];
      const feeds = (other: number): boolean => other !== port && fed[other].has(probes[row].bus);
      this.stations.push({
        row,
        column: 2 * (shuntPorts.length + port) * plan.blocks,
        drawnAt: reduction.devicePorts.indexOf(row) * table.stride,
        units: devices.activeRows.map((_, unit) => unit).filter((unit) => devices.activeRows[unit] === row),
        above: new Int32Array(ports.filter(feeds).map((other) => ports.indexOf(other))),
        sensedCase: plan.sensedCase[port],
      });
    }
    this.terms = termLists(plan, 'fourWire', false);
    this.blockOrderIndex = plan.blockOrderIndex;
    this.blockSequence = plan.blockSequence;
    this.firstCase = plan.firstSourceCase;
    this.endCase = plan.firstSensedCase;
    this.firstRow = plan.rows + devices.windingRows.length;
    this.orderCount = reduction.orders.length;
    this.phases = reduction.phases;
    const any = Math.min(1, ports.length);
    this.sensed = scratch(ports.length * table.stride);
    this.gain = scratch(any * 2 * plan.blocks);
    this.magnitudes = scratch(any * this.phases * this.orderCount);
  }

  /** Unless `shares` are given, `demandA` gets what each unit would draw if nothing limited it. */
  solve(on: Float64Array, { fundamentalA, demandA, shares }: ActiveUnits): void {
    const { stations } = this;
    const { ratingA } = this.devices;
    const { values, stride } = this.table;
    for (let index = 0; index < stations.length; index++) this.sense(index);
    for (let index = 0; index < stations.length; index++) {
      const { units } = stations[index];
      let share = shares ? shares[units[0]] : 1;
      for (let next = 0; next < units.length; next++) {
        const unit = units[next];
        this.setGain(stations[index], unit, on);
        this.demand(index, unit);
        if (shares) continue;
        const harmonicA = largestPhaseRms(
          values,
          (this.firstRow + unit) * stride,
          this.terms,
          this.magnitudes,
          this.phases,
        );
        share = Math.min(share, affordedShare(ratingA[unit], fundamentalA[unit], harmonicA));
        demandA[unit] = Math.sqrt(harmonicA * harmonicA + fundamentalA[unit] * fundamentalA[unit]);
      }
      this.draw(stations[index], share);
    }
  }

  private sense(index: number): void {
    const { sensed, endCase } = this;
    const { values, stride } = this.table;
    const { row, sensedCase } = this.stations[index];
    for (let c = this.firstCase, at = index * stride + 2 * c; c < endCase; c++, at += 2) {
      const from = row * stride + 2 * sensedCase[c];
      sensed[at] = values[from];
      sensed[at + 1] = values[from + 1];
    }
  }

  /** By block: the unit's share over Z. Those that treat a block divide it by their ratings. */
  private setGain({ row, column, units }: Station, unit: number, on: Float64Array): void {
    const { gain, blockOrderIndex, blockSequence, orderCount } = this;
    const { cancel, ratingA, fourWire, firstActive } = this.devices;
    const { values, stride } = this.table;
    for (let block = 0, at = row * stride + column; block < blockSequence.length; block++, at += 2) {
      let cancelledA = 0;
      let allA = 0;
      for (let next = 0; next < units.length; next++) {
        const other = units[next];
        const share = cancel[other * orderCount + blockOrderIndex[block]];
        if (!(
          share > 0 &&
          on[firstActive + other] &&
          (blockSequence[block] !== 0 || fourWire[firstActive + other])
        ))
          continue;
        allA += ratingA[other];
        if (other === unit) cancelledA = share * ratingA[other];
      }
      const re = values[at];
      const im = values[at + 1];
      const divisor = allA * (re * re + im * im);
      const factor = divisor > 0 ? cancelledA / divisor : 0;
      gain[2 * block] = factor * re;
      gain[2 * block + 1] = -factor * im;
    }
  }

  /** Writes gain·V_sensed to the unit's row. */
  private demand(station: number, unit: number): void {
    const { gain, sensed, endCase } = this;
    const { values, stride, blockOfCase } = this.table;
    const target = (this.firstRow + unit) * stride;
    for (let c = this.firstCase, from = station * stride + 2 * c; c < endCase; c++, from += 2) {
      const g = gain[2 * blockOfCase[c]];
      const b = gain[2 * blockOfCase[c] + 1];
      const re = sensed[from];
      const im = sensed[from + 1];
      values[target + 2 * c] = g * re - b * im;
      values[target + 2 * c + 1] = g * im + b * re;
    }
  }

  private draw(station: Station, share: number): void {
    const { drawnA, stations, sensed } = this;
    const { values, stride, keptRows } = this.table;
    const { units, above, drawnAt } = station;
    const end = 2 * this.endCase;
    for (let next = 0; next < units.length; next++) {
      const row = (this.firstRow + units[next]) * stride;
      for (let at = 2 * this.firstCase; at < end; at++)
        drawnA[drawnAt + at] = (values[row + at] *= share) + (next === 0 ? 0 : drawnA[drawnAt + at]);
    }
    for (let next = 0; next < above.length; next++)
      this.lower(station, stations[above[next]].row, sensed, above[next] * stride);
    for (let next = 0; next < keptRows.length; next++)
      this.lower(station, keptRows[next], values, keptRows[next] * stride);
  }

  /** Takes from `target` what the station's current does to signal `row`. */
  private lower({ column, drawnAt }: Station, row: number, target: Float64Array, offset: number): void {
    const { drawnA, endCase } = this;
    const { values, stride, blockOfCase } = this.table;
    for (let c = this.firstCase; c < endCase; c++) {
      const at = row * stride + column + 2 * blockOfCase[c];
      const r = values[at];
      const x = values[at + 1];
      const re = drawnA[drawnAt + 2 * c];
      const im = drawnA[drawnAt + 2 * c + 1];
      target[offset + 2 * c] -= r * re - x * im;
      target[offset + 2 * c + 1] -= r * im + x * re;
    }
  }
}
