import { LIBRARY_CABLES, LIBRARY_TRANSFORMERS, cableFields, transformerFields } from '../library';
import { SUPPLY, type LoadEntry, type ProjectFile } from '../project';
import { FORMAT, FORMAT_VERSION } from '../schema';
import { loadAsKind } from './load-kind';
import { ELEMENT_LISTS, elementsOf, type ElementList } from './references';

/** Where an element is in the file. */
export type ElementPath = [ElementList, number];

const LOW_VOLTAGE_UP_TO_V = 1000;

export const usualVoltagesV = (frequencyHz: number): { medium: number; low: number } =>
  frequencyHz === 60 ? { medium: 13800, low: 380 } : { medium: 15000, low: 400 };

export const USUAL_SUPPLY = { shortCircuitMva: 200, xr: 8 };

/** A supply and its bus, for the user to correct and build on. */
export function emptyProject(frequencyHz: number): ProjectFile {
  return {
    format: FORMAT,
    version: FORMAT_VERSION,
    frequencyHz,
    buses: [{ id: 'B1', voltageV: usualVoltagesV(frequencyHz).medium }],
    supply: { bus: 'B1', ...USUAL_SUPPLY },
  };
}

/** Names count too: a new element shows its id, which must not pass for another's name. */
export function takenIds(file: ProjectFile): Set<string> {
  const filters = (file.options ?? []).flatMap((option) => option.filters ?? []);
  const elements = [...ELEMENT_LISTS.flatMap((list) => elementsOf(file, list)), ...filters];
  return new Set([SUPPLY, ...elements.flatMap(({ id, name }) => (name ? [id, name] : [id]))]);
}

const TAGS: Record<ElementList, string> = {
  buses: 'B',
  transformers: 'T',
  cables: 'W',
  loads: 'L',
  equipment: 'C',
  scenarios: 'S',
};

/** A drawing tag such as T2, which reads the same in every language. */
export function nextId(taken: ReadonlySet<string>, list: ElementList): string {
  let number = 1;
  while (taken.has(`${TAGS[list]}${number}`)) number++;
  return `${TAGS[list]}${number}`;
}

// What follows changes `file` in place, with ordinary values for the user to correct.

function addElement(file: ProjectFile, list: ElementList, fields: object): ElementPath {
  const id = nextId(takenIds(file), list);
  Object.assign(file, { [list]: [...elementsOf(file, list), Object.assign({ id }, fields, { id })] });
  return [list, elementsOf(file, list).length - 1];
}

const voltageOf = (file: ProjectFile, bus: string): number =>
  file.buses.find(({ id }) => id === bus)?.voltageV ?? usualVoltagesV(file.frequencyHz).low;

export const addBus = (file: ProjectFile, voltageV = usualVoltagesV(file.frequencyHz).low): ElementPath =>
  addElement(file, 'buses', { voltageV });

const pick = <Entry extends { id: string }>(entries: readonly Entry[], wanted: string): Entry =>
  entries.find(({ id }) => id === wanted) ?? entries[0];

/** With no `to`, it feeds a new bus; with null, its far end is left for the user to choose. */
export function addBranch(
  file: ProjectFile,
  list: 'transformers' | 'cables',
  from: string,
  to?: string | null,
): ElementPath {
  const fromV = voltageOf(file, from);
  if (to === undefined) {
    const [, index] = addBus(file, list === 'cables' ? fromV : undefined);
    to = file.buses[index].id;
  }
  const ends = to === null ? { from } : { from, to };
  if (list === 'transformers')
    return addElement(file, list, { ...ends, ...transformerFields(pick(LIBRARY_TRANSFORMERS, 'oil-1000')) });
  const cable = pick(LIBRARY_CABLES, fromV > LOW_VOLTAGE_UP_TO_V ? 'mv-20kv-aluminium-95' : 'lv-copper-185');
  return addElement(file, list, { ...ends, lengthM: 50, ...cableFields(cable, file.frequencyHz) });
}

export const addLoad = (file: ProjectFile, bus: string, kind: LoadEntry['kind']): ElementPath =>
  addElement(file, 'loads', loadAsKind({ bus }, kind));

export const addBank = (file: ProjectFile, bus: string): ElementPath =>
  addElement(file, 'equipment', { kind: 'capacitor', bus, kvar: 100 });

/** A project with no scenarios has one all the same, which must not be lost to the new one. */
export function addScenario(file: ProjectFile): ElementPath {
  if (!file.scenarios?.length) file.scenarios = [{ id: 'base' }];
  return addElement(file, 'scenarios', { loadScale: 0.5 });
}
