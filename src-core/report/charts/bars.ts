import type { Words } from '../../results/table';
import { Composer, type Picture } from '../page/composer';
import { bar } from '../page/svg';
import { COLOURS, SIZES } from '../page/theme';
import { Frame, type Chart, type LegendEntry } from './frame';

interface BarChart extends Chart {
  categories: string[];
  series: { name: Words; values: number[]; colour: string }[];
  /** A level across each category's bars. */
  limits?: { name: Words; values: (number | null)[] };
}

/** Edged in white, so that it shows across a dark bar. */
const level = (x: number, y: number, half: number): string =>
  bar(x - half, y - 1.3, 2 * half, 2.6, COLOURS.white) + bar(x - half, y - 0.65, 2 * half, 1.3, COLOURS.ink);

export function barChart(page: Composer, chart: BarChart): Picture {
  const { categories, series, limits } = chart;
  const legend: LegendEntry[] = series.map(({ name, colour }) => ({
    name,
    key: (x, y) => bar(x - 6, y - 3.5, 12, 7, colour),
  }));
  if (limits) legend.push({ name: limits.name, key: (x, y) => level(x, y, 7) });
  const values = [0, ...series.flatMap((one) => one.values), ...(limits?.values ?? [])];
  const frame = new Frame(page, chart, { values: values.map((value) => 1.04 * (value ?? 0)) }, legend);

  const pitch = (frame.right - frame.left) / categories.length;
  const barWidth = Math.min(16, (0.72 * pitch) / series.length);
  const widestLabel = Math.max(...categories.map((text) => page.printer.width(text, SIZES.chart)));
  const labelEvery = Math.ceil((widestLabel + 2) / pitch);
  categories.forEach((category, at) => {
    const x = frame.left + (at + 0.5) * pitch;
    series.forEach((one, place) => {
      const [zero, end] = [frame.y(0), frame.y(one.values[at])];
      const left = x + (place - series.length / 2) * barWidth;
      frame.layers.push(bar(left, Math.min(zero, end), barWidth, Math.abs(zero - end), one.colour));
    });
    const limit = limits?.values[at] ?? null;
    if (limit !== null) frame.layers.push(level(x, frame.y(limit), (series.length / 2 + 0.15) * barWidth));
    if (at % labelEvery === 0) frame.text(category, x, frame.bottom + 11);
  });
  frame.line(frame.left, frame.y(0), frame.right, frame.y(0), COLOURS.muted);
  return frame.picture();
}
