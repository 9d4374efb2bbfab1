import { FONT_SIZES, LINE_HEIGHT, type TextLine } from '../../drawing/drawing';
import { GLYPH_REACH, OPEN_END } from '../../drawing/symbols';
import { sum } from '../../numerics/lists';
import type { BusNode, Chain, Outlet } from './bus-tree';
import type { Item } from './items';
import { textWidth } from './text-fit';

/** Wire between a bar and a symbol, or between two symbols. */
export const LEAD = 16;
/** Clear space on each side of a column. */
export const GUTTER = 8;
/** From a column's left edge to a wire that has its caption on the right. */
export const WIRE_INSET = GUTTER + GLYPH_REACH;
const ARRIVAL_PITCH = 14;

export const linesWidth = (lines: TextLine[]): number =>
  Math.ceil(Math.max(0, ...lines.map((line) => textWidth(line.text, FONT_SIZES[line.role]))));
export const linesHeight = (lines: TextLine[]): number => lines.length * LINE_HEIGHT;

export const linkHeight = (item: Item): number => Math.max(item.glyph.height, linesHeight(item.lines));
export const chainHeight = (chain: Chain): number => sum(chain.map((item) => LEAD + linkHeight(item)));
const chainWidth = (chain: Chain, more: TextLine[] = []): number =>
  WIRE_INSET + GLYPH_REACH + linesWidth([...chain.flatMap((item) => item.lines), ...more]) + GUTTER;

export const shuntWidth = (item: Item): number =>
  Math.max(2 * GLYPH_REACH, linesWidth(item.lines)) + 2 * GUTTER;
export const shuntHeight = (item: Item): number => LEAD + item.glyph.height + 4 + linesHeight(item.lines);

/** Where things stand along a bus, from the left edge of the column that it and all below it take. */
interface Arrangement {
  width: number;
  feederXs: number[];
  arrivalXs: number[];
  captionX: number;
  outletLefts: number[];
  bar: [from: number, to: number];
}

const arrangements = new WeakMap<BusNode, Arrangement>();

function wireXs(outlet: Outlet): number[] {
  if (outlet.type === 'bus') return arrange(outlet.node).feederXs;
  return [outlet.type === 'shunt' ? shuntWidth(outlet.item) / 2 : WIRE_INSET];
}

export function arrange(node: BusNode): Arrangement {
  const known = arrangements.get(node);
  if (known) return known;
  const feederWidths = node.feeders.map((chain) => chainWidth(chain));
  const feedersSpan = sum(feederWidths.slice(0, -1));
  const captionOffset = feedersSpan + node.arrivals.length * ARRIVAL_PITCH + GUTTER;
  const headWidth = Math.max(sum(feederWidths), WIRE_INSET + captionOffset + linesWidth(node.lines) + GUTTER);
  const outletsWidth = sum(node.outlets.map(outletWidth));
  const width = Math.max(headWidth, outletsWidth);

  let left = GUTTER;
  const outletLefts = node.outlets.map((outlet) => (left += outletWidth(outlet)) - outletWidth(outlet));
  const xs = node.outlets.flatMap((outlet, index) => wireXs(outlet).map((x) => x + outletLefts[index]));
  // The feeders come down mid-bar as far as their captions allow, and in line with an outlet that is near.
  const [least, most] = [GUTTER + WIRE_INSET, GUTTER + WIRE_INSET + width - headWidth];
  const middle = xs.length > 0 ? (xs[0] + xs[xs.length - 1] - feedersSpan) / 2 : least;
  const wanted = Math.min(most, Math.max(least, middle));
  const firstX = xs.find((x) => Math.abs(x - wanted) < 24 && x >= least && x <= most) ?? wanted;
  // Outlets that are narrower than the head can move under it instead.
  const shift = xs.length > 0 ? Math.max(0, Math.min(firstX - middle, width - outletsWidth)) : 0;

  const captionX = firstX + captionOffset;
  const arrangement: Arrangement = {
    width: width + 2 * GUTTER,
    feederXs: feederWidths.map((_, index) => firstX + sum(feederWidths.slice(0, index))),
    arrivalXs: node.arrivals.map((_, index) => firstX + feedersSpan + (index + 1) * ARRIVAL_PITCH),
    captionX,
    outletLefts: outletLefts.map((x) => x + shift),
    bar: [
      Math.min(firstX, (xs[0] ?? Infinity) + shift) - GLYPH_REACH,
      Math.max(captionX + linesWidth(node.lines), (xs.at(-1) ?? 0) + shift + GLYPH_REACH),
    ],
  };
  arrangements.set(node, arrangement);
  return arrangement;
}

export function outletWidth(outlet: Outlet): number {
  if (outlet.type === 'shunt') return shuntWidth(outlet.item);
  if (outlet.type === 'bus') return arrange(outlet.node).width;
  return chainWidth(outlet.far ? [] : outlet.tie.chain, outlet.lines);
}

/** How far it reaches below the bar, short of the next row. */
export function outletHeight(outlet: Outlet): number {
  if (outlet.type === 'shunt') return shuntHeight(outlet.item);
  if (outlet.type === 'bus') return Math.max(0, ...outlet.node.feeders.map(chainHeight));
  const end = LEAD + Math.max(OPEN_END.height, linesHeight(outlet.lines));
  return (outlet.far ? 0 : chainHeight(outlet.tie.chain)) + end;
}
