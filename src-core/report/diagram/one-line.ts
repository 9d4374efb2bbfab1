import type { ProjectFile } from '../../project/project';
import {
  busForest,
  type BusForest,
  type BusNode,
  type Chain,
  type OneLineSettings,
  type Tie,
  type TieOutlet,
} from './bus-tree';
import { circle, dashed, line, placeLines, solid, type Box, type Sketch } from '../../drawing/drawing';
import type { ElementIdentity, Item } from './items';
import * as space from './spacing';
import { GLYPH_REACH, OPEN_END } from '../../drawing/symbols';

const { GUTTER, LEAD, WIRE_INSET } = space;
const MARGIN = 8;
const LANE_PITCH = 9;

export interface DiagramElement extends ElementIdentity, Sketch {
  /** Around the symbol and its caption (of a bus: the bar), for picking and focus. */
  box: Box;
}

export interface OneLine {
  width: number;
  height: number;
  /** In reading order: each bus, then what hangs from it. */
  elements: DiagramElement[];
}

interface Row {
  barY: number;
  /** Ties run across here, below every caption of the row. */
  nextLaneY: number;
}

interface TieEnd {
  x: number;
  y: number;
  /** Absent where the tie arrives from above. */
  outlet?: TieOutlet;
  row: Row;
}

const junction = (x: number, y: number) => solid(circle(x, y, 3));
const greatest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

function planRows(forest: BusForest): { rows: Row[]; height: number } {
  const rows: Row[] = [];
  let nodes = forest.roots;
  let y =
    MARGIN + Math.max(LEAD, greatest(nodes.flatMap((node) => node.feeders.map(space.chainHeight)))) - LEAD;
  while (nodes.length > 0) {
    const barY = y + greatest(nodes.map((node) => space.linesHeight(node.lines))) + 12;
    const outlets = nodes.flatMap((node) => node.outlets);
    const nextLaneY = barY + greatest(outlets.map(space.outletHeight)) + LANE_PITCH;
    rows.push({ barY, nextLaneY });
    y =
      nextLaneY + (outlets.filter((outlet) => outlet.type === 'tie' && !outlet.far).length - 1) * LANE_PITCH;
    nodes = outlets.flatMap((outlet) => (outlet.type === 'bus' ? [outlet.node] : []));
  }
  return { rows, height: y };
}

class Draughtsman {
  readonly elements: DiagramElement[] = [];
  private readonly tieEnds = new Map<Tie, TieEnd[]>();
  private readonly drawn = new Map<Item, DiagramElement>();

  constructor(private readonly rows: Row[]) {}

  private add(item: Item, box: Box, sketch: Sketch): DiagramElement {
    const element = { kind: item.kind, id: item.id, path: item.path, status: item.status, box, ...sketch };
    this.elements.push(element);
    this.drawn.set(item, element);
    return element;
  }

  shunt(item: Item, left: number, top: number, connected: boolean): void {
    const width = space.shuntWidth(item);
    const x = left + width / 2;
    const box = { x: left + 2, y: top + 8, width: width - 4, height: space.shuntHeight(item) - 4 };
    this.add(item, box, {
      strokes: [
        ...(connected ? [junction(x, top), line(`M${x} ${top}v${LEAD}`)] : [dashed(`M${x} ${top}v${LEAD}`)]),
        ...item.glyph.draw(x, top + LEAD),
      ],
      labels: placeLines(item.lines, x, top + LEAD + item.glyph.height + 4, 'middle'),
    });
  }

  /** From a bar at `top`, or from nothing for the supply, down to a bar at `barY` if there is one. */
  private chain(chain: Chain, x: number, top: number, barY?: number): void {
    for (const item of chain) {
      const height = space.linkHeight(item);
      const glyphTop = top + LEAD + (height - item.glyph.height) / 2;
      const strokes = item.glyph.draw(x, glyphTop);
      if (item.kind !== 'supply') strokes.push(line(`M${x} ${top}V${glyphTop}`));
      if (item.kind !== 'supply' && item === chain[0]) strokes.push(junction(x, top));
      const endsOnBar = item === chain.at(-1) && barY !== undefined;
      strokes.push(line(`M${x} ${glyphTop + item.glyph.height}V${endsOnBar ? barY : top + LEAD + height}`));
      if (endsOnBar) strokes.push(junction(x, barY));
      const width = 2 * GLYPH_REACH + space.linesWidth(item.lines) + 4;
      const captionTop = top + LEAD + (height - space.linesHeight(item.lines)) / 2;
      this.add(
        item,
        { x: x - GLYPH_REACH, y: top + LEAD - 4, width, height: height + 8 },
        { strokes, labels: placeLines(item.lines, x + GLYPH_REACH, captionTop, 'start') },
      );
      top += LEAD + height;
    }
  }

  private endTie(tie: Tie, end: TieEnd): void {
    this.tieEnds.set(tie, [...(this.tieEnds.get(tie) ?? []), end]);
  }

  bus(node: BusNode, left: number, depth: number): void {
    const row = this.rows[depth];
    const { barY } = row;
    const { feederXs, arrivalXs, captionX, outletLefts, bar } = space.arrange(node);
    const top = depth > 0 ? this.rows[depth - 1].barY : MARGIN - LEAD;
    node.feeders.forEach((chain, index) => this.chain(chain, left + feederXs[index], top, barY));
    node.arrivals.forEach(({ tie }, index) => this.endTie(tie, { x: left + arrivalXs[index], y: barY, row }));

    const [from, to] = [left + bar[0], left + bar[1]];
    this.elements.push({
      ...node.bus,
      box: { x: from - 4, y: barY - 7, width: to - from + 8, height: 14 },
      strokes: [
        { d: `M${from} ${barY}H${to}`, style: 'bar' },
        ...(node.goesOn ? [dashed(`M${to} ${barY}h20`)] : []),
      ],
      labels: placeLines(node.lines, left + captionX, barY - 6 - space.linesHeight(node.lines), 'start'),
    });

    node.outlets.forEach((outlet, index) => {
      const x = left + outletLefts[index];
      if (outlet.type === 'shunt') this.shunt(outlet.item, x, barY, true);
      else if (outlet.type === 'bus') this.bus(outlet.node, x, depth + 1);
      else {
        const chain = outlet.far ? [] : outlet.tie.chain;
        this.chain(chain, x + WIRE_INSET, barY);
        this.endTie(outlet.tie, { x: x + WIRE_INSET, y: barY + space.chainHeight(chain), outlet, row });
      }
    });
  }

  /** Joins the two ends of each tie. An end that is alone on the sheet says where it leads. */
  ties(): void {
    for (const [{ chain }, ends] of this.tieEnds) {
      const near = ends.find((end) => end.outlet?.far === false);
      const far = ends.find((end) => end !== near);
      const last = chain[chain.length - 1];
      const [{ x, y }] = ends;
      const element =
        this.drawn.get(last) ?? this.add(last, { x, y, width: 0, height: 0 }, { strokes: [], labels: [] });
      if (far) element.strokes.push(junction(far.x, far.y));
      if (near && far && (!far.outlet || far.row === near.row)) {
        element.strokes.push(line(`M${near.x} ${near.y}V${near.row.nextLaneY}H${far.x}V${far.y}`));
        near.row.nextLaneY += LANE_PITCH;
        continue;
      }
      for (const end of ends) {
        element.strokes.push(line(`M${end.x} ${end.y}v${LEAD}`), ...OPEN_END.draw(end.x, end.y + LEAD));
        element.labels.push(
          ...placeLines(end.outlet?.lines ?? [], end.x + GUTTER, end.y + LEAD - 3, 'start'),
        );
      }
    }
  }
}

export function drawForest(forest: BusForest): OneLine {
  const { rows, height } = planRows(forest);
  const draughtsman = new Draughtsman(rows);
  let left = MARGIN;
  for (const root of forest.roots) {
    draughtsman.bus(root, left, 0);
    left += space.arrange(root).width;
  }
  draughtsman.ties();
  for (const item of forest.loose) {
    draughtsman.shunt(item, left, MARGIN, false);
    left += space.shuntWidth(item);
  }
  return {
    width: left + MARGIN,
    height: Math.max(height, MARGIN + greatest(forest.loose.map(space.shuntHeight))) + MARGIN,
    elements: draughtsman.elements,
  };
}

/** The site from the supply downwards. The document need not be valid: what connects to nothing stands apart. */
export const layOutOneLine = (file: Partial<ProjectFile>, settings: OneLineSettings): OneLine =>
  drawForest(busForest(file, settings));
