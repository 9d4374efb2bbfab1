import { familyOf, type Family, type FilterKindName } from '../devices/filter';
import { inEveryLanguage, phrase, say, type Phrase } from '../messages/phrase';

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
  const first = stem === 'option' ? say('optionName:option').text : phrase(`family:${stem as Family}`);
  const origin = inEveryLanguage((language) =>
    `${first[language]} ${copies.slice(1).replaceAll('-', '.')}`.trim(),
  );
  const family =
    option.family === undefined && option.filters
      ? familyOf(option.filters, option.retrofits)
      : option.family;
  if (stem === 'option' || family === undefined || family === stem) return origin;
  // The search files the mere removal of a bank under the passive family.
  if (family === null && id === 'passive') return say('optionName:noFilter').text;
  return say('optionName:from', {
    family: family ? phrase(`family:${family}`) : say('optionName:noFilter'),
    origin,
  }).text;
}
