import { FAMILY_NAMES, familyOf, type Family, type FilterKindName } from '../devices/filter';
import { inEveryLanguage, phrasebook, type Phrase } from '../messages/phrase';

const say = phrasebook({
  option: { en: 'Option', 'pt-BR': 'Opção', 'pt-PT': 'Opção' },
  noFilter: { en: 'No new filter', 'pt-BR': 'Sem filtro novo', 'pt-PT': 'Sem filtro novo' },
  from: {
    en: '{family}, from {origin}',
    'pt-BR': '{family}, a partir de {origin}',
    'pt-PT': '{family}, a partir de {origin}',
  },
});

/** An option, or the evaluation of one. */
export interface TitledOption {
  id: string;
  name?: string;
  family?: Family | null;
  retrofits?: readonly { activeFrontEnd?: boolean }[];
  filters?: readonly { kind: FilterKindName }[];
}

/** Its own name, or else the id that its author gave. One that the program made goes by the family that it is now. */
export function optionTitle({ id, name, ...option }: TitledOption): Phrase {
  const [, stem, copies] = /^(passive|hybrid|active|option)((?:-\d+)*)$/.exec(id) ?? [];
  if (name || !stem) return inEveryLanguage(() => name || id);
  const first = stem === 'option' ? say('option').text : FAMILY_NAMES[stem as Family];
  const origin = inEveryLanguage((language) =>
    `${first[language]} ${copies.slice(1).replaceAll('-', '.')}`.trim(),
  );
  const family =
    option.family === undefined && option.filters
      ? familyOf(option.filters, option.retrofits)
      : option.family;
  if (stem === 'option' || family === undefined || family === stem) return origin;
  // The search files the mere removal of a bank under the passive family.
  if (family === null && id === 'passive') return say('noFilter').text;
  return say('from', { family: family ? FAMILY_NAMES[family] : say('noFilter'), origin }).text;
}
