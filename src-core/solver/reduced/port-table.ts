import { scratch } from '../../numerics/scratch';

/**
 * Thevenin data for many frequencies at once. A row is a signal (a bus voltage or a branch current). A case
 * is a cause: 1 A into a port, or a group of sources. Each case belongs to a block: one order and sequence.
 * The cases of shunt port p come first, at p·blocks + block. Complex values are interleaved.
 */
export interface TableShape {
  rows: number;
  cases: number;
  blocks: number;
  /** Cases past its end are not touched by the ports. */
  blockOfCase: Int32Array;
}

/** A table being worked on, with room for rows derived from it. */
export class PortTable {
  readonly values: Float64Array;
  /** The admittance connected to each shunt port, by port and block. */
  readonly siemens: Float64Array;
  /** Doubles from one row to the next. */
  readonly stride: number;
  readonly blocks: number;
  readonly blockOfCase: Int32Array;
  /** By block: 1/(1 + y·Z) of the port being connected. */
  private readonly dividers: Float64Array;

  /** `connect` keeps `keptRows` up to date, and they include `portRows`. */
  constructor(
    shape: TableShape,
    private readonly portRows: Int32Array,
    readonly keptRows: Int32Array,
    derivedRows: number,
  ) {
    this.stride = 2 * shape.cases;
    this.blocks = shape.blocks;
    this.blockOfCase = shape.blockOfCase;
    this.values = scratch((shape.rows + derivedRows) * this.stride);
    this.siemens = scratch(2 * portRows.length * shape.blocks);
    this.dividers = scratch(2 * shape.blocks);
  }

  /**
   * Connects the ports one at a time, exactly: y brings a port of Thevenin voltage V and impedance Z to
   * V/(1 + y·Z), and every other signal falls by y's current times its own answer to that port.
   */
  connect(open: Float64Array): void {
    const { portRows, keptRows } = this;
    if (portRows.length === 0) this.values.set(open);
    for (let port = 0; port < portRows.length; port++) {
      const source = port === 0 ? open : this.values;
      this.divide(port, source);
      for (let next = 0; next < keptRows.length; next++)
        if (keptRows[next] !== portRows[port]) this.lower(port, keptRows[next], source);
    }
  }

  private divide(port: number, source: Float64Array): void {
    const { values, siemens, dividers, blocks, blockOfCase } = this;
    const own = this.portRows[port] * this.stride;
    for (let block = 0, at = 2 * port * blocks; block < blocks; block++, at += 2) {
      const g = siemens[at];
      const b = siemens[at + 1];
      const r = source[own + at];
      const x = source[own + at + 1];
      const re = 1 + g * r - b * x;
      const im = g * x + b * r;
      const norm = 1 / (re * re + im * im);
      dividers[2 * block] = re * norm;
      dividers[2 * block + 1] = -im * norm;
    }
    for (let c = (port + 1) * blocks, at = own + 2 * c; c < blockOfCase.length; c++, at += 2) {
      const block = 2 * blockOfCase[c];
      const byRe = dividers[block];
      const byIm = dividers[block + 1];
      const re = source[at];
      const im = source[at + 1];
      values[at] = byRe * re - byIm * im;
      values[at + 1] = byRe * im + byIm * re;
    }
  }

  private lower(port: number, row: number, source: Float64Array): void {
    const { values, siemens, blocks, blockOfCase, stride } = this;
    const own = this.portRows[port] * stride;
    const start = row * stride;
    const column = 2 * port * blocks;
    for (let c = (port + 1) * blocks; c < blockOfCase.length; c++) {
      const at = column + 2 * blockOfCase[c];
      const g = siemens[at];
      const b = siemens[at + 1];
      const voltsRe = values[own + 2 * c];
      const voltsIm = values[own + 2 * c + 1];
      const ampsRe = g * voltsRe - b * voltsIm;
      const ampsIm = g * voltsIm + b * voltsRe;
      const r = source[start + at];
      const x = source[start + at + 1];
      const target = start + 2 * c;
      values[target] = source[target] - r * ampsRe + x * ampsIm;
      values[target + 1] = source[target + 1] - r * ampsIm - x * ampsRe;
    }
  }
}
