import { Climber, type Peak } from './climber';
import { gains } from './line-peak';
import { moved, NETWORK_COORDINATES, type Corner } from './tolerance-box';

const THIRDS = [0, 0.5, 1];
const QUARTERS = [0, 0.25, 0.5, 0.75, 1];
/** Over its whole range, a part that moves a measure by less than the first share is idle, and by over the second, near. */
const IDLE = 2e-4;
const NEAR = 0.03;
const MOST_NEAR = 5;
const MOST_SWEEPS = 6;
/** A sweep that gains less than this share is the last. */
const SETTLED = 4e-3;
/** Coupled resonances are tuned afresh from each of these supplies, transformers and drifts of their banks. */
const FRESH_STARTS = [0, 1].flatMap((supply) =>
  [0, 0.2, 0.4, 0.6, 0.8, 1].flatMap((transformer) =>
    [0, 1].map((drift) => ({ supply, transformer, drift })),
  ),
);
const MOST_LEADING = 8;
const FRESH_CLIMBS = 3;

type Line = number[];
const singly = (coordinates: number[]): Line[] => coordinates.map((coordinate) => [coordinate]);

export interface Summit extends Peak {
  /** The coordinates of the filters that matter most. In a like state, only these need climbing again. */
  leading: number[];
}

/** The climb of one measure in one state. The few near parts are searched together, and the far ones apart. */
export class Ascent {
  private readonly climber: Climber;
  /** By line: how far it moved the measure when last searched. */
  private readonly spreads = new Map<Line, number>();
  private isResonant = false;

  constructor(
    read: (corner: Corner) => Float64Array,
    start: Corner,
    private readonly network: number[],
    private readonly filters: Line[],
  ) {
    this.climber = new Climber(read, 1, start.length, []);
    this.climber.visit(start);
  }

  /** The near parts are also climbed from `others`. */
  run(others: Corner[] = []): Summit {
    const { climber, filters } = this;
    const lines = filters.flatMap((both) => (both.length > 1 ? [both, ...singly(both)] : [both]));
    this.sweep(lines, THIRDS);
    for (const line of singly(this.network))
      this.spreads.set(line, climber.searchLine(0, climber.best(0).corner, line, THIRDS).spread);
    const near = this.movingBy(NEAR)
      .sort((a, b) => this.spreads.get(b)! - this.spreads.get(a)!)
      .slice(0, MOST_NEAR);
    for (const corner of [climber.best(0).corner, ...others]) climber.climb(0, corner, near);
    this.isResonant ||= climber
      .best(0)
      .corner.some((position, at) => position % 1 > 0 && near.some((line) => line.includes(at)));
    for (let round = 0; round < MOST_SWEEPS && near.length > 0; round++) {
      const { value } = climber.best(0);
      this.sweep(
        this.movingBy(IDLE).filter((line) => !near.includes(line)),
        round === 0 ? QUARTERS : THIRDS,
      );
      if (!gains(climber.best(0).value, value, SETTLED)) break;
      climber.climb(0, climber.best(0).corner, near);
    }
    return { ...climber.best(0), leading: this.leading(IDLE).flat() };
  }

  /**
   * After `run`. Banks that resonate at one order trade their currents, and a change of the network detunes
   * them all at once, so there are many peaks that no single part can leave. This finds the feet of others.
   */
  freshStarts(): Corner[] {
    const { corner: best } = this.climber.best(0);
    const lines = this.leading(NEAR / 3);
    if (lines.length === 0 || (!this.isResonant && this.leading(NEAR).length < 2)) return [];
    return FRESH_STARTS.map(({ supply, transformer, drift }) => {
      const corner = moved(best, lines.flat(), drift);
      for (const coordinate of this.network) corner[coordinate] = coordinate === 0 ? supply : transformer;
      return this.retune(corner, lines);
    })
      .sort((a, b) => b.value - a.value)
      .slice(0, FRESH_CLIMBS)
      .map(({ corner }) => corner);
  }

  /** The filters that move the measure most, and by over that share. */
  private leading(share: number): Line[] {
    return this.movingBy(share)
      .filter((line) => this.filters.includes(line))
      .sort((a, b) => this.spreads.get(b)! - this.spreads.get(a)!)
      .slice(0, MOST_LEADING);
  }

  private movingBy(share: number): Line[] {
    const least = share * Math.abs(this.climber.best(0).value);
    return [...this.spreads.keys()].filter((line) => this.spreads.get(line)! > least);
  }

  /** Every line from one point, which takes one factorisation, and then all their moves at once. */
  private sweep(lines: Line[], samples: number[]): void {
    const { climber } = this;
    const from = climber.best(0);
    const moves = lines
      .map((line) => {
        const found = climber.searchLine(
          0,
          from.corner,
          line,
          line[0] < NETWORK_COORDINATES ? THIRDS : samples,
        );
        this.spreads.set(line, found.spread);
        this.isResonant ||= found.bend > (NEAR * Math.abs(from.value)) / 3;
        return { line, position: found.corner[line[0]], gain: found.value - from.value };
      })
      .filter(({ gain }) => gain > 0)
      .sort((a, b) => b.gain - a.gain);
    const taken = moves.filter(
      ({ line }, at) => !moves.slice(0, at).some((other) => other.line.some((each) => line.includes(each))),
    );
    const all = taken.reduce((corner, { line, position }) => moved(corner, line, position), from.corner);
    const hoped = taken.reduce((sum, { gain }) => sum + gain, 0);
    const lost = hoped - (climber.visit(all)[0] - from.value);
    if (lost < 0.25 * hoped || lost < SETTLED * Math.abs(from.value)) return;
    // The moves spoil one another, so each is tried after the last.
    for (const { line, position } of taken) climber.visit(moved(climber.best(0).corner, line, position));
  }

  private retune(start: Corner, lines: Line[]): Peak {
    let peak = { corner: start, value: this.climber.visit(start)[0] };
    for (
      let round = 0, before = -Infinity;
      round < MOST_SWEEPS && (round === 0 || gains(peak.value, before, NEAR));
      round++
    ) {
      before = peak.value;
      for (const line of round === 0 ? lines : [...singly(this.network), ...lines]) {
        const found = this.climber.searchLine(0, peak.corner, line, THIRDS);
        if (found.value > peak.value) peak = found;
      }
    }
    return peak;
  }
}
