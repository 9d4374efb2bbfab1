import {
  filterKindName,
  isKnownKind,
  isPassiveEntry,
  isSingleTuned,
  type FilterEntry,
} from '../devices/filter';
import { asPhrase, inEveryLanguage, say, type Phrase } from '../messages/phrase';
import { isDetuned, servedOrder } from '../operation/switching';
import { branchName, ordinal, type Names } from './naming';
import { nameIn, nameOf } from '../project/names';

/** An option, a design, or the result of one. */
export interface Installed {
  filters?: readonly FilterEntry[];
}

/** As the search and the bench make them. Equipment that the user gave another id, and no name, goes by that id. */
const MADE_ID = /^(f[\d.]+|c|bank|zigzag|active|blocker|reactor)(-|$)/;

function whatItIs(filter: FilterEntry): Phrase {
  if (!isKnownKind(filter.kind)) return asPhrase(filter.id);
  if (!isPassiveEntry(filter) || !isSingleTuned(filter)) return filterKindName(filter.kind);
  if (filter.detuningPercent) return say('filterNames:detuned').text;
  if (!filter.order) return filterKindName(filter.kind);
  const tuning = { order: filter.order, wires: filter.wires ?? 3 };
  const served = servedOrder(tuning);
  if (served) return say('filterNames:tuned', { order: ordinal(served) }).text;
  return isDetuned(tuning) ? say('filterNames:detuned').text : filterKindName(filter.kind);
}

const placeId = (filter: FilterEntry): string => ('branch' in filter ? filter.branch : filter.bus);

export const filterPlace = (project: Names, filter: FilterEntry): string | Phrase =>
  'branch' in filter ? branchName(project, filter.branch) : nameIn(project.buses, filter.bus);

/** “5th-order filter”, with a number where its place has several. For a drawing, which shows the place. */
export function shortFilterName(
  project: Pick<Names, 'equipment'>,
  option: Installed,
  filter: FilterEntry,
): Phrase {
  const added = option.filters ?? [];
  const isDerived = (each: FilterEntry): boolean =>
    !each.name && (MADE_ID.test(each.id) || added.some(({ id }) => id === each.id));
  if (!isDerived(filter)) return asPhrase(nameOf(filter));
  const what = whatItIs(filter);
  const alike = [...project.equipment, ...added].filter(
    (each) =>
      each.kind === filter.kind &&
      placeId(each) === placeId(filter) &&
      isDerived(each) &&
      whatItIs(each).en === what.en,
  );
  const number = alike.findIndex(({ id }) => id === filter.id) + 1;
  return alike.length > 1 ? inEveryLanguage((language) => `${what[language]} ${number}`) : what;
}

/** Its own name, or else one that follows every edit: “5th-order filter, Mill board”. */
export function filterName(project: Names, option: Installed, id: string): string | Phrase {
  const filter =
    option.filters?.find((each) => each.id === id) ?? project.equipment.find((each) => each.id === id);
  if (!filter || filter.name) return filter?.name || id;
  const what = shortFilterName(project, option, filter);
  return what.en === id ? id : say('filterNames:at', { what, place: filterPlace(project, filter) }).text;
}
