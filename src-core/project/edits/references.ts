import type { ProjectFile } from '../project';

export const ELEMENT_LISTS = ['buses', 'transformers', 'cables', 'loads', 'equipment', 'scenarios'] as const;
export type ElementList = (typeof ELEMENT_LISTS)[number];

export interface Named {
  id: string;
  name?: string;
}

export const elementsOf = (file: ProjectFile, list: ElementList): Named[] => file[list] ?? [];
export const displayName = ({ id, name }: Named): string => name || id;

/** A place that names an element: how to give it another id, and how to do without the element. */
interface Reference {
  rename(id: string): void;
  drop(): void;
}

/** Finds the references to one id. `gone` gathers whatever is dropped with it. */
class Finder {
  readonly found: Reference[] = [];

  constructor(
    private readonly id: string,
    private readonly gone: Named[],
  ) {}

  field<Owner extends object>(owner: Owner | undefined, key: string, drop: (owner: Owner) => unknown): void {
    if (!owner || Reflect.get(owner, key) !== this.id) return;
    this.found.push({ rename: (id) => Reflect.set(owner, key, id), drop: () => drop(owner) });
  }

  optional(owner: object | undefined, key: string): void {
    this.field(owner, key, (holder) => Reflect.deleteProperty(holder, key));
  }

  /** Entries that make no sense without the element. */
  needed(entries: object[] | undefined, key: string): void {
    for (const entry of entries ?? [])
      this.field(entry, key, () => {
        if (!entries?.includes(entry)) return;
        entries.splice(entries.indexOf(entry), 1);
        if ('id' in entry) this.gone.push(entry as Named);
      });
  }

  /** A list left empty is taken away, so that its default holds. */
  listed<Key extends string>(owner: { [key in Key]?: string[] } | undefined, key: Key): void {
    const ids = owner?.[key];
    if (!owner || !ids?.includes(this.id)) return;
    const others = ids.filter((id) => id !== this.id);
    this.found.push({
      rename: (next) => (owner[key] = ids.map((id) => (id === this.id ? next : id))),
      drop: () => (others.length > 0 ? (owner[key] = others) : delete owner[key]),
    });
  }

  keyed<Key extends string>(owner: { [key in Key]?: Record<string, number> } | undefined, key: Key): void {
    const values = owner?.[key];
    if (!owner || !values || !Object.hasOwn(values, this.id)) return;
    const renamed = (next: string): [string, number][] =>
      Object.entries(values).map(([id, value]) => [id === this.id ? next : id, value]);
    this.found.push({
      rename: (next) => (owner[key] = Object.fromEntries(renamed(next))),
      drop: () => delete values[this.id],
    });
  }
}

function referencesTo(file: ProjectFile, list: ElementList, id: string, gone: Named[] = []): Reference[] {
  const find = new Finder(id, gone);
  const { transformers = [], cables = [], loads = [], scenarios = [], options = [] } = file;
  const filterLists = [file.equipment ?? [], ...options.map((option) => option.filters ?? [])];
  const logs = file.measurements?.logs ?? [];

  if (list === 'buses') {
    find.field(file.supply, 'bus', (supply) => (supply.bus = file.buses[0]?.id ?? ''));
    for (const branches of [transformers, cables])
      for (const end of ['from', 'to']) find.needed(branches, end);
    for (const entries of [loads, logs, ...filterLists]) find.needed(entries, 'bus');
    // The other figures of a moved supply are those of the generator that stood there.
    for (const scenario of scenarios) find.field(scenario.supply, 'bus', () => delete scenario.supply);
    for (const log of logs) find.optional(log, 'loadBus');
    find.listed(file.search, 'buses');
  } else if (list === 'transformers' || list === 'cables') {
    for (const filters of filterLists) find.needed(filters, 'branch');
    for (const option of options) find.needed(option.vectorGroupSwaps, 'transformer');
    for (const log of logs) find.optional(log, 'branch');
    find.field(file.limits, 'pcc', (limits) => delete limits.pcc && delete limits.demandCurrentA);
    find.listed(file.limits, 'alsoAt');
    find.optional(file.prices?.tariff, 'meterAt');
  } else if (list === 'loads') {
    for (const scenario of scenarios) find.keyed(scenario, 'loadScales');
    for (const option of options)
      for (const changes of [option.spectrumSwaps, option.retrofits]) find.needed(changes, 'load');
    for (const log of logs) find.listed(log, 'loads');
  } else if (list === 'equipment') {
    for (const option of options) find.listed(option, 'remove');
    for (const log of logs) find.listed(log, 'banksOn');
    find.listed(file.search, 'mayRemove');
  } else {
    const filters = filterLists.flat();
    for (const element of [...transformers, ...cables, ...loads, ...filters]) find.listed(element, 'offIn');
    for (const filter of filters) if (filter.kind === 'active') find.keyed(filter, 'kvarIn');
    find.keyed(file.prices?.tariff, 'nightSharePercent');
  }
  return find.found;
}

/** Where two elements share an id by mistake, the references stay with the other one. */
function hasTwin(file: ProjectFile, list: ElementList, element: Named): boolean {
  const peers: ElementList[] =
    list === 'transformers' || list === 'cables' ? ['transformers', 'cables'] : [list];
  return peers.some((peer) =>
    elementsOf(file, peer).some((other) => other !== element && other.id === element.id),
  );
}

/** Changes `file` in place, and every reference with it. */
export function renameElement(file: ProjectFile, list: ElementList, index: number, id: string): void {
  const element = elementsOf(file, list)[index];
  if (!hasTwin(file, list, element))
    for (const reference of referencesTo(file, list, element.id)) reference.rename(id);
  element.id = id;
}

/** Changes `file` in place. Gives what had to go with the element, such as the loads of a bus. */
export function removeElement(file: ProjectFile, list: ElementList, index: number): Named[] {
  const listOf = new Map(
    ELEMENT_LISTS.flatMap((name) => elementsOf(file, name).map((e) => [e, name] as const)),
  );
  const gone = elementsOf(file, list).splice(index, 1);
  // `gone` grows as it is walked: a bus takes its cable, and the cable its blocker.
  for (const element of gone) {
    const from = listOf.get(element);
    if (from && !hasTwin(file, from, element))
      for (const reference of referencesTo(file, from, element.id, gone)) reference.drop();
  }
  return gone.slice(1);
}
