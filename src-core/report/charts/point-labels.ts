import type { Box } from '../../drawing/drawing';
import { bar } from '../page/svg';
import { COLOURS, SIZES } from '../page/theme';
import type { Frame } from './frame';

export interface Spot {
  x: number;
  y: number;
}

const HEIGHT = 9;
const DIRECTIONS = [
  [0, -1],
  [1, -1],
  [-1, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [0, 1],
];
const DISTANCES = [5, 13, 22, 33, 46, 62];

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Whether a leader would pass over another point, and so seem to come from it. */
function passesOver(from: Spot, to: Spot, other: Spot): boolean {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((other.x - from.x) * dx + (other.y - from.y) * dy) / (dx * dx + dy * dy);
  const miss = Math.hypot(from.x + along * dx - other.x, from.y + along * dy - other.y);
  return along * Math.hypot(dx, dy) > 3 && along <= 1 && miss < 4;
}

/** Puts each label at the nearest free place, with a leader if that is far. One with no place is left out. */
export function labelPoints(frame: Frame, labels: (Spot & { text: string })[], obstacles: Spot[]): void {
  const taken: Box[] = [...labels, ...obstacles].map(({ x, y }) => ({
    x: x - 3,
    y: y - 3,
    width: 6,
    height: 6,
  }));
  for (const { x, y, text } of labels) {
    const width = frame.printer.width(text, SIZES.chart) + 3;
    const place = DISTANCES.flatMap((distance) =>
      DIRECTIONS.map(([dx, dy]) => ({
        x: x + dx * (distance + width / 2) - width / 2,
        y: y + dy * (distance + HEIGHT / 2) - HEIGHT / 2,
        width,
        height: HEIGHT,
        leader: distance > DISTANCES[0] && { x: x + dx * distance, y: y + dy * distance },
      })),
    ).find(
      ({ leader, ...box }) =>
        !(leader && labels.some((other) => passesOver({ x, y }, leader, other))) &&
        box.x >= frame.left &&
        box.x + width <= frame.right &&
        box.y >= frame.top - HEIGHT &&
        box.y + HEIGHT <= frame.bottom &&
        !taken.some((other) => overlap(box, other)),
    );
    if (!place) continue;
    taken.push(place);
    if (place.leader) frame.line(x, y, place.leader.x, place.leader.y, COLOURS.muted, 0.4);
    frame.layers.push(bar(place.x, place.y, width, HEIGHT, COLOURS.white));
    frame.text(text, place.x + width / 2, place.y + 7, 'middle', COLOURS.ink);
  }
}
