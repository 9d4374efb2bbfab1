import type { FilterEntry } from '../../src-core/devices/filter';
import * as filters from '../../src-core/diagnosis/filter-names';
import { scenarioName as nameOfScenario, type Names } from '../../src-core/diagnosis/naming';
import { optionTitle, type TitledOption } from '../../src-core/evaluation/option-name';
import { phrase } from '../../src-core/messages/phrase';
import { nameIn } from '../../src-core/project/names';
import { EXISTING, SUPPLY, type ProjectFile } from '../../src-core/project/project';
import { asText, t } from '../language/text';
import { doc } from '../state/document.svelte';

/** The open project, however unfinished, with every list that a name is looked up in. */
export const names = (): Names & ProjectFile => ({
  scenarios: [],
  transformers: [],
  cables: [],
  equipment: [],
  ...doc.file,
});

export const busName = (id: string): string => nameIn(doc.file.buses, id);

export const scenarioName = (id: string): string => asText(nameOfScenario(names(), id));

export const loadName = (id: string): string => nameIn(doc.file.loads ?? [], id);

export const branchName = (id: string): string =>
  id === SUPPLY
    ? t('terms:supply')
    : nameIn([...(doc.file.transformers ?? []), ...(doc.file.cables ?? [])], id);

/** `added` are the filters of the option in hand. */
export const filterName = (id: string, added?: readonly FilterEntry[]): string =>
  asText(filters.filterName(names(), { filters: added }, id));

export const placeOfFilter = (filter: FilterEntry): string => asText(filters.filterPlace(names(), filter));

export const optionName = (option: TitledOption): string =>
  asText(option.id === EXISTING.id ? phrase('resultsNames:asItStands') : optionTitle(option));

export const optionChoices = (options: TitledOption[]): { value: string; label: string }[] =>
  options.map((option) => ({ value: option.id, label: optionName(option) }));
