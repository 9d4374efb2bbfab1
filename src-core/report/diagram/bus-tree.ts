import type { FilterEntry } from '../../devices/filter';
import { nameOf } from '../../project/names';
import { say, type Language } from '../../messages/phrase';
import type { OptionEntry, ProjectFile } from '../../project/project';
import type { TextLine } from '../../drawing/drawing';
import { caption, Items, voltageText, type ElementIdentity, type Item } from './items';

export interface OneLineSettings {
  language: Language;
  /** Drawn on top of the site: its filters as new, and what it takes out as removed. */
  option?: OptionEntry;
  /** A further line under a bus's name, such as its distortion. */
  busNote?: (busId: string) => string | undefined;
}

/** A transformer, a cable or the supply, then the units in series with it. */
export type Chain = Item[];

export interface BusNode {
  bus: ElementIdentity;
  lines: TextLine[];
  /** From the bus above, or from the supply. */
  feeders: Chain[];
  /** Branches that close a mesh from the row above, besides the feeders. */
  arrivals: TieOutlet[];
  outlets: Outlet[];
  /** The rest of the bar is on a later sheet. */
  goesOn?: boolean;
}

/** A branch that is no part of the tree. Its symbol hangs from one bus, and a wire runs to the other. */
export interface Tie {
  chain: Chain;
}

export interface TieOutlet {
  type: 'tie';
  tie: Tie;
  /** The far end has no symbols of its own. */
  far: boolean;
  /** They name the other bus, for when the wire cannot be drawn. */
  lines: TextLine[];
}

export type Outlet = { type: 'shunt'; item: Item } | { type: 'bus'; node: BusNode } | TieOutlet;

export interface BusForest {
  /** The supply's tree first, then each island. */
  roots: BusNode[];
  /** What names no bus or branch of the document. */
  loose: Item[];
}

interface Branch {
  from: string;
  to: string;
  chain(fromOnTop: boolean): Chain;
}

function filterItems(file: Partial<ProjectFile>, items: Items, option?: OptionEntry): [FilterEntry, Item][] {
  const optionIndex = file.options?.findIndex((entry) => entry.id === option?.id) ?? -1;
  return [
    ...(file.equipment ?? []).map((filter, index): [FilterEntry, Item] => {
      const status = option?.remove?.includes(filter.id) ? 'removed' : 'existing';
      return [filter, items.filter(filter, ['equipment', index], status)];
    }),
    ...(option?.filters ?? []).map((filter, index): [FilterEntry, Item] => [
      filter,
      items.filter(filter, ['options', optionIndex, 'filters', index], 'new'),
    ]),
  ];
}

/** Grows a tree breadth first, so that a tie joins buses of one row or of two rows that follow each other. */
function growTree(
  root: BusNode,
  byId: Map<string, BusNode>,
  branchesAt: Map<BusNode, Branch[]>,
  reached: Map<BusNode, { parent?: BusNode; depth: number }>,
  leadTo: (node: BusNode | undefined) => TextLine[],
): void {
  const drawn = new Set<Branch>();
  const queue = [root];
  reached.set(root, { depth: 0 });
  for (const node of queue) {
    const depth = reached.get(node)?.depth ?? 0;
    for (const branch of branchesAt.get(node) ?? []) {
      if (drawn.has(branch)) continue;
      drawn.add(branch);
      const fromOnTop = byId.get(branch.from) === node;
      const other = byId.get(fromOnTop ? branch.to : branch.from);
      const chain = branch.chain(fromOnTop);
      if (other && !reached.has(other)) {
        reached.set(other, { parent: node, depth: depth + 1 });
        queue.push(other);
        node.outlets.push({ type: 'bus', node: other });
      }
      if (other && reached.get(other)?.parent === node) {
        other.feeders.push(chain);
        continue;
      }
      const tie = { chain };
      node.outlets.push({ type: 'tie', tie, far: false, lines: leadTo(other) });
      if (!other || other === node) continue;
      const farEnd: TieOutlet = { type: 'tie', tie, far: true, lines: leadTo(node) };
      if (reached.get(other)?.depth === depth) other.outlets.unshift(farEnd);
      else other.arrivals.push(farEnd);
    }
  }
}

/** Sorts any document, however unfinished, into trees of buses. Every element appears once. */
export function busForest(file: Partial<ProjectFile>, settings: OneLineSettings): BusForest {
  const { language, option } = settings;
  const items = new Items(language, file.equipment ?? [], option);
  const buses = file.buses ?? [];
  const nodes = buses.map((bus, index): BusNode => ({
    bus: { kind: 'bus', id: bus.id, path: ['buses', index], status: 'existing' },
    lines: caption(nameOf(bus), [voltageText(bus.voltageV, language), settings.busNote?.(bus.id)]),
    feeders: [],
    arrivals: [],
    outlets: [],
  }));
  const byId = new Map(nodes.toReversed().map((node) => [node.bus.id, node]));
  const loose: Item[] = [];
  const hang = (busId: string, item: Item): void => {
    const node = byId.get(busId);
    if (node) node.outlets.push({ type: 'shunt', item });
    else loose.push(item);
  };

  file.loads?.forEach((load, index) => hang(load.bus, items.load(load, index)));
  const inSeries = new Map<string, Item[]>();
  for (const [filter, item] of filterItems(file, items, option)) {
    if ('branch' in filter) inSeries.set(filter.branch, [...(inSeries.get(filter.branch) ?? []), item]);
    else hang(filter.bus, item);
  }
  const withSeriesUnits = (item: Item): Chain => {
    const chain = [item, ...(inSeries.get(item.id) ?? [])];
    inSeries.delete(item.id);
    return chain;
  };
  file.scenarios?.forEach((scenario, index) => {
    const busId = (scenario.generator ?? scenario.supply)?.bus;
    if (busId !== undefined && busId !== file.supply?.bus) hang(busId, items.standby(scenario, index));
  });

  const branches: Branch[] = [
    ...(file.transformers ?? []).map((entry, index) => ({
      ...entry,
      chain: (fromOnTop: boolean) => withSeriesUnits(items.transformer(entry, index, fromOnTop)),
    })),
    ...(file.cables ?? []).map((entry, index) => ({
      ...entry,
      chain: () => withSeriesUnits(items.cable(entry, index)),
    })),
  ];
  const branchesAt = new Map(nodes.map((node): [BusNode, Branch[]] => [node, []]));
  for (const branch of branches) {
    const ends = [byId.get(branch.from), byId.get(branch.to)].filter((node) => node !== undefined);
    for (const node of ends) branchesAt.get(node)?.push(branch);
    if (ends.length === 0) loose.push(...branch.chain(true));
  }

  const supplied = file.supply && byId.get(file.supply.bus);
  if (file.supply) {
    const chain = withSeriesUnits(items.supply(file.supply));
    if (supplied) supplied.feeders.push(chain);
    else loose.push(...chain);
  }

  const names = new Map(nodes.map((node, index) => [node, nameOf(buses[index])]));
  const leadTo = (node: BusNode | undefined): TextLine[] =>
    node ? caption('', [say('items:to', { bus: names.get(node) ?? '' }).text[language]]) : [];
  const reached = new Map<BusNode, { parent?: BusNode; depth: number }>();
  const roots: BusNode[] = [];
  for (const node of supplied ? [supplied, ...nodes] : nodes) {
    if (reached.has(node)) continue;
    roots.push(node);
    growTree(node, byId, branchesAt, reached, leadTo);
  }
  return { roots, loose: [...loose, ...[...inSeries.values()].flat()] };
}
