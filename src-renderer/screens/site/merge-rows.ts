import type { Phrase } from '../../../src-core/messages/phrase';
import { nextId, takenIds } from '../../../src-core/project/edits/new-elements';
import {
  dropUnfitChanges,
  elementsOf,
  type ElementList,
  type Losses,
} from '../../../src-core/project/edits/references';
import { nameOf } from '../../../src-core/project/names';
import type { ProjectFile } from '../../../src-core/project/project';
import type { Entry, FieldSpec } from '../../editors/specs/spec';

export interface Merge {
  /** The names of the elements that pasted rows also bear. */
  clashes: string[];
  /** Fields that some row gave, but its kind does not have. */
  unused: Set<FieldSpec>;
  /** What updating takes away besides the figures pasted over. */
  ownLost: Set<Phrase>;
  losses: Losses;
}

/** A file does not open without kinds. A load is not presumed harmless: as nonlinear, it asks for its spectrum. */
function presumedKind(list: ElementList, row: Entry): string | undefined {
  if (list === 'loads') return 'nonlinear';
  return list === 'equipment' ? (row.order ? 'tuned' : 'capacitor') : undefined;
}

/** Worked-out fields, such as a power factor or a type of the library, give way to the figures beside them. */
function withRow(
  element: Entry,
  row: Entry,
  specs: readonly FieldSpec[],
  file: ProjectFile,
  merge: Merge,
): Entry {
  const given = specs.filter(({ key }) => row[key] !== undefined && key !== 'kind');
  const stated = given.filter(({ read }) => !read);
  const figures = (some: FieldSpec[]): Entry => Object.fromEntries(some.map(({ key }) => [key, row[key]]));
  let next = { ...element, ...figures(stated) };
  // The type comes first, as it decides whether there is a power factor to set.
  const worked = given.filter(({ read }) => read);
  for (const spec of worked.toSorted((a, b) => Number(b.type === 'choice') - Number(a.type === 'choice'))) {
    const applies = spec.type === 'choice' && row.kind === undefined ? true : (spec.when?.(next) ?? true);
    if (!applies && spec.type !== 'choice') merge.unused.add(spec);
    if (!applies || spec.read?.(next) === row[spec.key]) continue;
    const lost = spec.loses?.(next, row[spec.key]);
    if (lost) merge.ownLost.add(lost);
    next = { ...spec.change?.(next, row[spec.key], file) };
  }
  // A type keeps the power, and knows its sign.
  next = { ...next, ...figures(stated.filter(({ key }) => key !== 'kw')) };
  for (const spec of stated.filter(({ when }) => when && !when(next))) {
    merge.unused.add(spec);
    delete next[spec.key];
  }
  return next;
}

function freeName(name: string, taken: ReadonlySet<string>): string {
  let copy = 2;
  while (taken.has(`${name} (${copy})`)) copy++;
  return `${name} (${copy})`;
}

/**
 * Puts pasted rows into a list, in place. A row that bears an element's name updates it only if `update`;
 * otherwise it is added under a name of its own. A new element gets only what was pasted, so that a figure
 * left out is asked for, not made up.
 */
export function mergeRows(
  file: ProjectFile,
  list: ElementList,
  specs: readonly FieldSpec[],
  rows: Entry[],
  update: boolean,
): Merge {
  const merge: Merge = { clashes: [], unused: new Set(), ownLost: new Set(), losses: [] };
  const elements = [...elementsOf(file, list)] as unknown as Entry[];
  const unmatched = new Map(elementsOf(file, list).map((element, at) => [nameOf(element), at]));
  const taken = new Set([...takenIds(file), ...rows.map(({ name }) => String(name))]);
  const kindSpec = specs.find(({ key }) => key === 'kind');
  for (const row of rows) {
    const name = row.name as string;
    const at = unmatched.get(name);
    if (at !== undefined) merge.clashes.push(name);
    if (at === undefined || !update) {
      const named = at === undefined ? row : { ...row, name: freeName(name, taken) };
      const id = nextId(taken, list);
      taken.add(id).add(String(named.name));
      elements.push(withRow({ id, kind: row.kind ?? presumedKind(list, row) }, named, specs, file, merge));
      continue;
    }
    unmatched.delete(name);
    let known = elements[at];
    if (kindSpec?.change && row.kind !== undefined && row.kind !== known.kind) {
      const lost = kindSpec.loses?.(known, row.kind);
      if (lost) merge.ownLost.add(lost);
      known = { ...kindSpec.change(known, row.kind, file) };
    }
    elements[at] = withRow(known, { ...row, name: undefined }, specs, file, merge);
  }
  Object.assign(file, { [list]: elements });
  return { ...merge, losses: dropUnfitChanges(file) };
}
