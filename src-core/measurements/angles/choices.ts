import { phrase, type NameIn } from '../../messages/phrase';
import { choicesOf, type Choice } from '../inquiry';

export const choices = <Value extends NameIn<'angles'>>(...values: Value[]): Choice<Value>[] =>
  choicesOf(values, (value: NameIn<'angles'>) => phrase(`angles:${value}`));

/** `none`, then each group of phases by its letters. */
export const phaseChoices = (groups: string[]): Choice[] => [
  ...choices('none'),
  ...choicesOf(groups, (letters) => [...letters.toUpperCase()].join(', ')),
];
