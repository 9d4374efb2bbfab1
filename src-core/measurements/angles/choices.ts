import { inEveryLanguage, phrase, type NameIn, type Phrase } from '../../messages/phrase';

const labelOf = (choice: NameIn<'angles'>): Phrase => phrase(`angles:${choice}`);

export const choices = <Value extends NameIn<'angles'>>(
  ...values: Value[]
): { value: Value; label: Phrase }[] => values.map((value) => ({ value, label: labelOf(value) }));

/** `none`, then each group of phases by its letters. */
export const phaseChoices = (groups: string[]): { value: string; label: Phrase }[] => [
  ...choices('none'),
  ...groups.map((value) => ({ value, label: inEveryLanguage(() => [...value.toUpperCase()].join(', ')) })),
];
