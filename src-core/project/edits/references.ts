import { z } from 'zod';

import { walk } from '../checks/walk';
import { isRecord, valueAt, type Path } from '../paths';
import type { ProjectFile } from '../project';
import { projectSchema } from '../schema';

export const ELEMENT_LISTS = ['buses', 'transformers', 'cables', 'loads', 'equipment', 'scenarios'] as const;
export type ElementList = (typeof ELEMENT_LISTS)[number];

export interface Named {
  id: string;
  name?: string;
}

export const elementsOf = (file: ProjectFile, list: ElementList): Named[] => file[list] ?? [];

const BRANCHES = ['transformers', 'cables'] as const;
const keysTo = (lists: readonly ElementList[], ...keys: string[]) => keys.map((key) => [key, lists] as const);

/** The fields that name elements, wherever in the file they stand: as one id, a list of ids, or keys. */
export const REFERS: ReadonlyMap<string, readonly ElementList[]> = new Map([
  ...keysTo(['buses'], 'bus', 'buses', 'from', 'to', 'loadBus'),
  ...keysTo(BRANCHES, 'branch', 'transformer', 'pcc', 'alsoAt', 'meterAt', 'at'),
  ...keysTo(['loads'], 'load', 'loads', 'loadScales', 'subtracts', 'triplenLoad'),
  ...keysTo(['equipment'], 'remove', 'mayRemove', 'banksOn', 'filter', 'reuses'),
  ...keysTo(['scenarios'], 'offIn', 'kvarIn', 'nightSharePercent'),
]);
/** These say something of the element alone, so nothing else changes when they go with it. */
const ABOUT_THE_ELEMENT = new Set(['loadScales', 'mayRemove', 'offIn', 'kvarIn', 'nightSharePercent']);

type Entry = Record<string, unknown>;

interface Reference {
  owner: Entry;
  key: string;
  /** Of the owner, and the list or entry that holds it. */
  path: Path;
  parent: unknown;
  /** The owner makes no sense without it. */
  needed: boolean;
}

function idsIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return isRecord(value) ? Object.keys(value) : [value];
}

/** Finds every reference in one pass. Gives those to an element of a list. */
function referenceFinder(file: ProjectFile): (list: ElementList, id: string) => Reference[] {
  const byId = new Map<unknown, Reference[]>();
  walk(projectSchema, file, [], (schema, owner, path) => {
    if (!(schema instanceof z.ZodObject) || !isRecord(owner) || path.length === 0) return;
    for (const key of Object.keys(owner)) {
      if (!REFERS.has(key) || !Object.hasOwn(schema.shape, key)) continue;
      // The other figures of a moved supply are those of the generator that stood there.
      const needed = path.at(-1) === 'supply' || !z.safeParse(schema.shape[key], undefined).success;
      const reference = { owner, key, path, parent: valueAt(file, path.slice(0, -1)), needed };
      for (const id of new Set(idsIn(owner[key]))) {
        if (!byId.has(id)) byId.set(id, []);
        byId.get(id)?.push(reference);
      }
    }
  });
  return (list, id) => (byId.get(id) ?? []).filter(({ key }) => REFERS.get(key)?.includes(list));
}

/** Puts `next` in the place of `id`, or nothing. A field left empty is taken away, so that its default holds. */
function replaceId({ owner, key }: Reference, id: string, next?: string): void {
  const value = owner[key];
  const replaced = (old: unknown): unknown[] => (old !== id ? [old] : next === undefined ? [] : [next]);
  const ids = idsIn(value).flatMap(replaced);
  if (ids.length === 0) delete owner[key];
  else if (!isRecord(value)) owner[key] = Array.isArray(value) ? ids : next;
  else
    owner[key] = Object.fromEntries(
      Object.entries(value).flatMap(([old, figure]) => replaced(old).map((one) => [one, figure])),
    );
}

/** Where two elements share an id by mistake, the references stay with the other one. */
function hasTwin(file: ProjectFile, list: ElementList, element: Named): boolean {
  const peers = list === 'transformers' || list === 'cables' ? BRANCHES : [list];
  return peers.some((peer) =>
    elementsOf(file, peer).some((other) => other !== element && other.id === element.id),
  );
}

/** Changes `file` in place, and every reference with it. */
export function renameElement(file: ProjectFile, list: ElementList, index: number, id: string): void {
  const element = elementsOf(file, list)[index];
  if (!hasTwin(file, list, element))
    for (const reference of referenceFinder(file)(list, element.id)) replaceId(reference, element.id, id);
  element.id = id;
}

/** The paths, in the file as it was, of the entries and fields that an edit took away besides its own. */
export type Losses = Path[];

function dropOwner({ owner, parent, path }: Reference): void {
  if (Array.isArray(parent)) parent.splice(parent.indexOf(owner), 1);
  else if (isRecord(parent)) delete parent[path[path.length - 1]];
}

/** Changes `file` in place. Gives what had to go with the element, such as the loads of a bus. */
export function removeElement(file: ProjectFile, list: ElementList, index: number): Losses {
  const referencesTo = referenceFinder(file);
  const gone = new Map<object, Path>([[elementsOf(file, list).splice(index, 1)[0], [list, index]]]);
  const cleared: Reference[] = [];
  // `gone` grows as it is walked: a bus takes its cable, and the cable its blocker.
  for (const [element, path] of gone as Map<Named, Path>) {
    const from = path.length === 2 && ELEMENT_LISTS.find((name) => name === path[0]);
    if (!from || hasTwin(file, from, element)) continue;
    for (const reference of referencesTo(from, element.id)) {
      const { owner, key, needed } = reference;
      if (gone.has(owner)) continue;
      if (owner === file.supply) owner.bus = file.buses[0]?.id ?? '';
      else if (needed) {
        gone.set(owner, reference.path);
        dropOwner(reference);
      } else {
        replaceId(reference, element.id);
        if (key === 'pcc') delete owner.demandCurrentA;
        if (!ABOUT_THE_ELEMENT.has(key)) cleared.push(reference);
      }
    }
  }
  const logs = file.measurements?.logs ?? [];
  for (const log of logs) if (log.within && !logs.some(({ id }) => id === log.within)) delete log.within;
  const stays = ({ owner, parent }: Reference): boolean => !gone.has(owner) && !gone.has(parent as object);
  return [...[...gone.values()].slice(1), ...cleared.filter(stays).map(({ path, key }) => [...path, key])];
}

/** Takes away, in place, the options' changes to loads that are no longer of a kind to take them. */
export function dropUnfitChanges(file: ProjectFile): Losses {
  const loads = new Map(file.loads?.map((load) => [load.id, load]));
  const fits = {
    spectrumSwaps: (load: Entry) => load.kind === 'nonlinear',
    retrofits: (load: Entry) => load.kind === 'rectifier' || !!load.rectifier,
  };
  return (file.options ?? []).flatMap((option, index) =>
    (['spectrumSwaps', 'retrofits'] as const).flatMap((key) => {
      const changes: { load: string }[] = option[key] ?? [];
      const isUnfit = ({ load }: { load: string }): boolean =>
        loads.has(load) && !fits[key](loads.get(load)!);
      const lost = changes.flatMap((change, at) => (isUnfit(change) ? [['options', index, key, at]] : []));
      if (lost.length > 0) Object.assign(option, { [key]: changes.filter((change) => !isUnfit(change)) });
      return lost;
    }),
  );
}
