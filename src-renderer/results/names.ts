import type { FilterEntry } from '../../src-core/devices/filter';
import * as filters from '../../src-core/diagnosis/filter-names';
import { scenarioName as nameOfScenario, type Names } from '../../src-core/diagnosis/naming';
import { nameIn } from '../../src-core/project/names';
import { optionTitle, type TitledOption } from '../../src-core/evaluation/option-name';
import { phrase } from '../../src-core/messages/phrase';
import { EXISTING, SUPPLY, type ProjectFile } from '../../src-core/project/project';
import type { Place } from '../../src-core/requirements/check';
import { wordsIn, type Words } from '../../src-core/results/table';
import * as wording from '../../src-core/results/wording';
import { t } from '../language/text';
import { doc } from '../state/document.svelte';
import { preferences } from '../state/preferences.svelte';

/** Not through `t`, which would read braces in a user's name as slots. */
const say = (words: Words): string => wordsIn(words, preferences.language);

export const names = (): Names & ProjectFile => ({
  scenarios: [],
  transformers: [],
  cables: [],
  equipment: [],
  ...doc.file,
});

export const busName = (id: string): string => nameIn(doc.file.buses, id);
export const scenarioName = (id: string): string => say(nameOfScenario(names(), id));
export const loadName = (id: string): string => nameIn(doc.file.loads ?? [], id);

export const branchName = (id: string): string =>
  id === SUPPLY
    ? t('terms:supply')
    : nameIn([...(doc.file.transformers ?? []), ...(doc.file.cables ?? [])], id);

/** `added` are the filters of the option in hand. */
export const filterName = (id: string, added?: readonly FilterEntry[]): string =>
  say(filters.filterName(names(), { filters: added }, id));

export const shortFilterName = (filter: FilterEntry, added?: readonly FilterEntry[]): string =>
  say(filters.shortFilterName(names(), { filters: added }, filter));

export const placeOfFilter = (filter: FilterEntry): string => say(filters.filterPlace(names(), filter));

export const placeName = (place: Place, added?: readonly FilterEntry[]): string =>
  say(wording.placeName(names(), { filters: added }, place));

export const optionName = (option: TitledOption): string =>
  say(option.id === EXISTING.id ? phrase('resultsNames:asItStands') : optionTitle(option));
