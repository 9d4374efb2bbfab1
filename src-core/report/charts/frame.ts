import { scaleLinear, scaleLog } from 'd3-scale';
import { figure, type Words } from '../../results/table';
import { Composer, type Picture } from '../page/composer';
import type { Printer } from '../page/printer';
import { svgDocument, svgText, tag } from '../page/svg';
import { COLOURS, SIZES } from '../page/theme';

interface Axis {
  /** What it must hold. */
  values: number[];
  log?: boolean;
  /** Ends at the values themselves, rather than at round numbers. */
  tight?: boolean;
}

export interface LegendEntry {
  name: Words;
  /** Draws the key around a point. */
  key(x: number, y: number): string;
}

export interface Chart {
  xTitle: Words;
  yTitle: Words;
  height: number;
  /** One of two that stand side by side. */
  half?: boolean;
}

type Scale = (value: number) => number;

const SIZE = SIZES.chart;

function scaleOf(axis: Axis, range: [number, number], count: number): { scale: Scale; ticks: number[] } {
  const values = axis.values.filter((value) => Number.isFinite(value) && (!axis.log || value > 0));
  const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 1);
  const high = values.reduce((a, b) => Math.max(a, b), low);
  if (axis.log) {
    const scale = scaleLog([low / 1.3, high * 1.6], range);
    const mantissas = high / low > 3000 ? '1' : '125';
    return { scale, ticks: scale.ticks(20).filter((tick) => mantissas.includes(tick.toExponential(0)[0])) };
  }
  const scale = scaleLinear([low, high > low ? high : low + 1], range);
  if (!axis.tight) scale.nice(count);
  return { scale, ticks: scale.ticks(count) };
}

/** The axes, grid and legend that every chart has. Marks are added to `layers`. */
export class Frame {
  readonly layers: string[] = [];
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly y: Scale;
  readonly printer: Printer;
  private readonly size: { width: number; height: number };

  constructor(page: Composer, { xTitle, yTitle, height, half }: Chart, yAxis: Axis, legend: LegendEntry[]) {
    const printer = (this.printer = page.printer);
    const size = (this.size = { width: half ? page.width / 2 - 8 : page.width, height });
    this.right = size.width - 6;
    this.top = 19;
    this.bottom = size.height - 24 - this.drawLegend(legend);
    const { scale, ticks } = scaleOf(yAxis, [this.bottom, this.top], 5);
    this.y = scale;
    const labels = this.tickLabels(ticks, yAxis.log);
    this.left = Math.max(12, ...labels.map((label) => printer.width(label, SIZE))) + 5;
    ticks.forEach((tick, at) => {
      this.line(this.left, scale(tick), this.right, scale(tick), tick === 0 ? COLOURS.muted : COLOURS.rule);
      this.text(labels[at], this.left - 4, scale(tick) + 2.6, 'end');
    });
    this.line(this.left, this.bottom, this.right, this.bottom, COLOURS.muted);
    this.layers.push(svgText(printer.clipped(yTitle, SIZE, size.width), 0, 8, { size: SIZE, bold: true }));
    this.text(printer.clipped(xTitle, SIZE, size.width - 40), (this.left + this.right) / 2, this.bottom + 21);
  }

  private tickLabels(ticks: number[], log = false): string[] {
    const step = ticks.length > 1 ? ticks[1] - ticks[0] : 1;
    const decimals = log ? undefined : Math.min(9, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
    return ticks.map((value) =>
      this.printer.cell(decimals === undefined ? figure(value, 'rating') : { value, decimals }),
    );
  }

  /** Along the foot, in as many rows as it needs. Gives the height that they take. */
  private drawLegend(legend: LegendEntry[]): number {
    let [x, rowCount] = [0, 1];
    const placed = legend.map(({ name, key }) => {
      const text = this.printer.clipped(name, SIZE, Math.min(220, this.size.width - 24));
      const width = 22 + this.printer.width(text, SIZE);
      if (x > 0 && x + width > this.size.width) [x, rowCount] = [0, rowCount + 1];
      x += width + 14;
      return { text, key, x: x - width - 14, row: rowCount };
    });
    for (const entry of placed) {
      const y = this.size.height - 5 - 11 * (rowCount - entry.row);
      this.layers.push(entry.key(entry.x + 9, y));
      this.text(entry.text, entry.x + 22, y + 2.6, 'start', COLOURS.ink);
    }
    return legend.length > 0 ? 11 * rowCount + 3 : 0;
  }

  numericX(axis: Axis): Scale {
    const count = Math.floor((this.right - this.left) / (Math.max(...axis.values) >= 1e4 ? 75 : 42));
    const { scale, ticks } = scaleOf(axis, [this.left, this.right], count);
    this.tickLabels(ticks).forEach((label, at) => {
      const x = scale(ticks[at]);
      this.line(x, this.bottom, x, this.bottom + 2.5, COLOURS.muted);
      this.text(label, Math.min(x, this.size.width - this.printer.width(label, SIZE) / 2), this.bottom + 11);
    });
    return scale;
  }

  line(x1: number, y1: number, x2: number, y2: number, stroke: string, width = 0.5): void {
    this.layers.push(tag('line', { x1, y1, x2, y2, stroke, 'stroke-width': width }));
  }

  text(
    text: string,
    x: number,
    y: number,
    anchor: 'start' | 'middle' | 'end' = 'middle',
    colour?: string,
  ): void {
    this.layers.push(svgText(text, x, y, { size: SIZE, anchor, colour }));
  }

  picture(): Picture {
    return { svg: svgDocument(this.size.width, this.size.height, this.layers), width: this.size.width };
  }
}
