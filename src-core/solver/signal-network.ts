import { isPassive } from '../devices/filter';
import { abs, add, div, mul, ONE, sub, type Complex } from '../numerics/complex';
import { allIn, without } from '../operation/state';
import { installedFilters, SUPPLY, supplyIn, type Option, type Scenario } from '../project/project';
import { frequencyResponse } from './frequency-response';
import type { Site } from './site';
import type { Deviation, Response } from './solution';

export interface SignalReading {
  /** The largest, over the buses, of the signal's voltage over what it is with no capacitors. */
  gain: number;
  bus: string;
  /** Of the site, seen from the supply. */
  impedanceOhm: number;
}

/** A signal that the supply sends, at one frequency, on the network without its banks. They connect at `ports`. */
export class SignalNetwork {
  private readonly buses: string[];
  private readonly supplyRow: number;
  private readonly portRows: number[];
  /** By cause (1 A into each port, then the signal), then by row (each live bus's voltage, then the supply's current). */
  private readonly columns: Complex[][];

  constructor(
    site: Site,
    option: Option,
    scenario: Scenario,
    deviation: Deviation,
    order: number,
    ports: string[],
  ) {
    const { project } = site;
    const banks = installedFilters(project, option)
      .filter(isPassive)
      .map(({ id }) => id);
    const response = frequencyResponse(site, option, without(allIn(scenario), banks), { deviation });
    this.buses = project.buses.map(({ id }) => id).filter((id) => response.isLive(id));
    this.supplyRow = this.buses.indexOf(supplyIn(project, scenario).bus);
    this.portRows = ports.map((bus) => this.buses.indexOf(bus));
    const rowsOf = (answer: Response): Complex[] => [
      ...this.buses.map((id) => answer.busVoltage(id)),
      answer.branchCurrent(SUPPLY),
    ];
    this.columns = [
      ...ports.map((bus) => rowsOf(response.inject(order, 1, bus))),
      rowsOf(response.driveSupply(order, 1)),
    ];
  }

  /** Connects one port's admittance y after another: it draws y·V/(1 + y·Z), and every row falls by its answer to that. */
  read(siemens: Complex[]): SignalReading {
    const { buses, portRows } = this;
    const columns = this.columns.slice();
    portRows.forEach((row, port) => {
      if (row < 0) return;
      const own = columns[port];
      const perVolt = div(siemens[port], add(ONE, mul(siemens[port], own[row])));
      for (let cause = port + 1; cause < columns.length; cause++) {
        const drawn = mul(perVolt, columns[cause][row]);
        columns[cause] = columns[cause].map((value, at) => sub(value, mul(own[at], drawn)));
      }
    });
    const [bare, signal] = [this.columns.at(-1)!, columns.at(-1)!];
    const gains = buses.map((_, row) => abs(signal[row]) / abs(bare[row]));
    const gain = Math.max(...gains);
    return {
      gain,
      bus: buses[gains.indexOf(gain)],
      impedanceOhm: abs(signal[this.supplyRow]) / abs(signal.at(-1)!),
    };
  }
}
