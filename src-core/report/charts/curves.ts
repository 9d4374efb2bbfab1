import { area, line } from 'd3-shape';
import type { Words } from '../../results/table';
import { Composer, type Picture } from '../page/composer';
import { bar, tag } from '../page/svg';
import { COLOURS } from '../page/theme';
import { Frame, type Chart, type LegendEntry } from './frame';
import { labelPoints } from './point-labels';

/** Curves differ by their dashes, so that they can be told apart in grey. */
const DASHES = { solid: undefined, dashed: '4 2', dotted: '1 1.6', chain: '6 2 1.2 2' };

interface Curve {
  /** Without one, it is not in the legend. */
  name?: Words;
  x: number[];
  /** The curve breaks where there is no finite value. */
  y: number[];
  colour: string;
  dash: keyof typeof DASHES;
}

/** With no colour it is grey and dashed: what another curve is read against. */
export const curve = (
  name: Words | undefined,
  x: number[],
  y: number[],
  colour = COLOURS.muted,
  dash: Curve['dash'] = colour === COLOURS.muted ? 'dashed' : 'solid',
): Curve => ({ name, x, y, colour, dash });

interface CurveChart extends Chart {
  log?: boolean;
  /** Values that the axis holds even where no curve does. */
  reach?: number[];
  curves: (Curve | false | null | undefined)[];
  /** What lies beyond is left out. */
  lastX?: number;
  band?: { name: Words; x: number[]; low: number[]; high: number[] } | null;
  /** The most important first: those that find no room are marked but not labelled. */
  marks?: { x: number; y: number; label: Words }[];
}

const BAND_COLOUR = '#dce6ef';

const stroke = (d: string, { colour, dash }: Curve): string =>
  tag('path', {
    d,
    fill: 'none',
    stroke: colour,
    'stroke-width': dash === 'solid' ? 1.3 : 1,
    'stroke-dasharray': DASHES[dash],
    'stroke-linejoin': 'round',
  });

export function curveChart(page: Composer, chart: CurveChart): Picture {
  const { log, marks = [], lastX = Infinity } = chart;
  const upToLast = (xs: number[], values: number[]): number[] => values.filter((_, at) => xs[at] <= lastX);
  const curves = chart.curves.flatMap((curve) =>
    curve ? { ...curve, x: upToLast(curve.x, curve.x), y: upToLast(curve.x, curve.y) } : [],
  );
  const band = chart.band && {
    ...chart.band,
    x: upToLast(chart.band.x, chart.band.x),
    low: upToLast(chart.band.x, chart.band.low),
    high: upToLast(chart.band.x, chart.band.high),
  };
  const legend: LegendEntry[] = curves.flatMap((curve) =>
    curve.name ? { name: curve.name, key: (x, y) => stroke(`M${x - 9} ${y}h18`, curve) } : [],
  );
  if (band) legend.push({ name: band.name, key: (x, y) => bar(x - 9, y - 3.5, 18, 7, BAND_COLOUR) });
  const values = [...curves.map(({ y }) => y), band?.low, band?.high, chart.reach].flatMap(
    (all) => all ?? [],
  );
  const frame = new Frame(page, chart, { values, log }, legend);
  const x = frame.numericX({ values: curves.flatMap((curve) => curve.x), tight: true });

  if (band) {
    const outline = area<number>()
      .x((value) => x(value))
      .y0((_, at) => frame.y(band.low[at]))
      .y1((_, at) => frame.y(band.high[at]))
      .digits(1);
    frame.layers.unshift(tag('path', { d: outline(band.x) ?? '', fill: BAND_COLOUR }));
  }
  for (const curve of curves) {
    const path = line<number>()
      .x((value) => x(value))
      .y((_, at) => frame.y(curve.y[at]))
      .defined((_, at) => Number.isFinite(frame.y(curve.y[at])))
      .digits(2);
    frame.layers.push(stroke(path(curve.x) ?? '', curve));
  }
  const spots = marks.map((mark) => ({
    x: x(mark.x),
    y: frame.y(mark.y),
    text: page.printer.text(mark.label),
  }));
  const alongCurves = curves.flatMap((curve) =>
    curve.x.map((value, at) => ({ x: x(value), y: frame.y(curve.y[at]) })),
  );
  labelPoints(frame, spots, alongCurves);
  for (const spot of spots)
    frame.layers.push(tag('circle', { cx: spot.x, cy: spot.y, r: 2, fill: COLOURS.ink }));
  return frame.picture();
}
