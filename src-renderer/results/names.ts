import { optionTitle } from '../../src-core/evaluation/option-name';
import type { FilterEntry } from '../../src-core/devices/filter';
import { type Names } from '../../src-core/diagnosis/naming';
import { EXISTING, SUPPLY } from '../../src-core/project/project';
import type { Place } from '../../src-core/requirements/check';
import { COMMON } from '../language/common';
import { phrase, t } from '../language/text';
import { doc } from '../state/document.svelte';
import { preferences } from '../state/preferences.svelte';

interface Named {
  id: string;
  name?: string;
}

export const AS_IT_STANDS = phrase('Site as it stands', 'Instalação atual', 'Instalação atual');

const nameIn = (list: readonly Named[] | undefined, id: string): string =>
  list?.find((element) => element.id === id)?.name || id;

export const names = (): Names => ({
  scenarios: [],
  transformers: [],
  cables: [],
  equipment: [],
  ...doc.file,
});

export const busName = (id: string): string => nameIn(doc.file.buses, id);
export const scenarioName = (id: string): string => nameIn(doc.file.scenarios, id);
export const loadName = (id: string): string => nameIn(doc.file.loads, id);

export const branchName = (id: string): string =>
  id === SUPPLY
    ? t(COMMON.supply)
    : nameIn([...(doc.file.transformers ?? []), ...(doc.file.cables ?? [])], id);

/** `newFilters` are those of the option in hand. */
export const installed = (newFilters: readonly Named[] = []): Named[] => [
  ...newFilters,
  ...(doc.file.equipment ?? []),
];

export const filterName = (id: string, newFilters?: readonly Named[]): string =>
  nameIn(installed(newFilters), id);

export const placeOfFilter = (filter: FilterEntry): string =>
  'branch' in filter ? branchName(filter.branch) : busName(filter.bus);

export function placeName({ kind, id, part }: Place, newFilters?: readonly Named[]): string {
  if (kind === 'filter') return [filterName(id, newFilters), part].filter(Boolean).join(' ');
  return kind === 'bus' ? busName(id) : branchName(id);
}

export const optionName = (option: Named): string =>
  option.id === EXISTING.id ? t(AS_IT_STANDS) : optionTitle(option)[preferences.language];
