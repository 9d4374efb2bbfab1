import { symbol, symbolCircle, symbolDiamond2, symbolSquare, symbolTriangle } from 'd3-shape';
import type { Words } from '../../results/table';
import { Composer, type Picture } from '../page/composer';
import { tag } from '../page/svg';
import { COLOURS, SIZES } from '../page/theme';
import { Frame, type Chart, type LegendEntry } from './frame';
import { labelPoints } from './point-labels';

const SHAPES = {
  circle: symbolCircle,
  square: symbolSquare,
  triangle: symbolTriangle,
  diamond: symbolDiamond2,
};

export interface Point {
  x: number;
  y: number;
  hollow: boolean;
  /** A point with a label is drawn larger, and apart from its set's line. */
  label?: Words;
}

export interface PointSet {
  name: Words;
  colour: string;
  shape: keyof typeof SHAPES;
  points: Point[];
}

interface ScatterChart extends Chart {
  sets: PointSet[];
  /** Of the y axis. */
  log: boolean;
  /** What a hollow marker means. */
  hollowName: Words;
}

function marker(
  set: Pick<PointSet, 'colour' | 'shape'>,
  x: number,
  y: number,
  area: number,
  hollow: boolean,
): string {
  return tag('path', {
    d: symbol(SHAPES[set.shape], area)() ?? '',
    transform: `translate(${x.toFixed(2)} ${y.toFixed(2)})`,
    fill: hollow ? COLOURS.white : set.colour,
    stroke: set.colour,
    'stroke-width': 0.9,
  });
}

export function scatterChart(page: Composer, chart: ScatterChart): Picture {
  const sets = chart.sets.filter((set) => set.points.length > 0);
  const points = sets.flatMap((set) => set.points);
  const legend: LegendEntry[] = sets.map((set) => ({
    name: set.name,
    key: (x, y) => marker(set, x + 4, y, 26, false),
  }));
  if (points.some((point) => point.hollow)) {
    const plain = { colour: COLOURS.ink, shape: 'circle' } as const;
    legend.push({ name: chart.hollowName, key: (x, y) => marker(plain, x + 4, y, 26, true) });
  }

  const yValues = [0, ...points.map((point) => point.y * 1.05)];
  const frame = new Frame(page, chart, { values: yValues, log: chart.log }, legend);
  const most = Math.max(1, ...points.map((point) => point.x));
  const least = Math.min(0, ...points.map((point) => point.x));
  const x = frame.numericX({
    values: [least - 0.025 * (most - least), most + 0.06 * (most - least)],
    tight: true,
  });
  const spotOf = (point: Point) => ({ x: x(point.x), y: frame.y(point.y) });

  for (const set of sets) {
    const spots = set.points.filter((point) => !point.label).map(spotOf);
    spots
      .slice(1)
      .forEach((spot, at) => frame.line(spots[at].x, spots[at].y, spot.x, spot.y, set.colour, 0.6));
  }
  const labels = points.flatMap((point) =>
    point.label ? { ...spotOf(point), text: page.printer.clipped(point.label, SIZES.chart, 100) } : [],
  );
  labelPoints(frame, labels, points.map(spotOf));
  for (const large of [false, true])
    for (const set of sets)
      for (const point of set.points.filter(({ label }) => Boolean(label) === large))
        frame.layers.push(marker(set, x(point.x), frame.y(point.y), large ? 42 : 12, point.hollow));
  return frame.picture();
}
