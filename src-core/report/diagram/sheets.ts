import { say } from '../../messages/phrase';
import type { ProjectFile } from '../../project/project';
import { busForest, type BusNode, type OneLineSettings, type Outlet } from './bus-tree';
import { drawForest, type OneLine } from './one-line';
import { GUTTER, outletWidth } from './spacing';

/** What fits on a sheet, and the buses that have more to show, each with the outlets that are left. */
function fill(node: BusNode, width: number, rows: number): { kept: BusNode; rest: BusNode[] } {
  const room = width - 2 * GUTTER;
  const [kept, left]: Outlet[][] = [[], []];
  const rest: BusNode[] = [];
  let used = 0;
  for (const whole of node.outlets.toSorted((a, b) => Number(a.type === 'bus') - Number(b.type === 'bus'))) {
    // Buses keep their order: once one is left for later, so are those after it.
    if (whole.type === 'bus' && (rows === 1 || left.length > 0)) {
      left.push(whole);
      continue;
    }
    const part = whole.type === 'bus' ? fill(whole.node, room, rows - 1) : undefined;
    const outlet: Outlet = part ? { type: 'bus', node: part.kept } : whole;
    if (used > 0 && used + outletWidth(outlet) > room) {
      left.push(whole);
      continue;
    }
    kept.push(outlet);
    rest.push(...(part?.rest ?? []));
    used += outletWidth(outlet);
  }
  if (left.length > 0) rest.push({ ...node, feeders: [], arrivals: [], outlets: left });
  return { kept: { ...node, outlets: kept, goesOn: left.length > 0 }, rest };
}

/** A tie from the row above may start on another sheet, so its end needs room to say where it leads. */
const withNamedArrivals = (node: BusNode): BusNode => ({
  ...node,
  arrivals: [],
  outlets: [
    ...node.arrivals,
    ...node.outlets.map((outlet) =>
      outlet.type === 'bus' ? { ...outlet, node: withNamedArrivals(outlet.node) } : outlet,
    ),
  ],
});

/** The diagram in sheets that stay legible on paper. A bar that is too long goes on in a later sheet. */
export function layOutSheets(
  file: Partial<ProjectFile>,
  settings: OneLineSettings,
  maxWidth: number,
  maxRows: number,
): OneLine[] {
  const continued = { text: say('items:continued').text[settings.language], role: 'detail' } as const;
  return busForest(file, settings).roots.flatMap((root) => {
    if (fill(root, maxWidth, maxRows).rest.length === 0) return drawForest({ roots: [root], loose: [] });
    const waiting = [withNamedArrivals(root)];
    const sheets: OneLine[] = [];
    for (let node = waiting.shift(); node; node = waiting.shift()) {
      const { kept, rest } = fill(node, maxWidth, maxRows);
      const lines = sheets.length > 0 ? [...kept.lines, continued] : kept.lines;
      sheets.push(drawForest({ roots: [{ ...kept, lines }], loose: [] }));
      waiting.unshift(...rest);
    }
    return sheets;
  });
}
