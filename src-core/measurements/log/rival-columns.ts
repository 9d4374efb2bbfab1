import { inEveryLanguage, say } from '../../messages/phrase';
import type { Inquiry } from '../inquiry';
import { inBaseUnit, isRelative, leaveOut, type Column } from './column-set';
import { unknownWords } from './header-words';
import { typical } from './statistics';

const PLAIN = 'plain';

const differ = (first: Column, second: Column): boolean =>
  Math.abs(typical(first.values.length, (row) => inBaseUnit(second, row) / inBaseUnit(first, row)) - 1) >
  0.05;

/**
 * Columns of one meaning that only unknown words tell apart are of two meters, or a mean and a maximum in a
 * language that the vocabulary lacks. One question settles all that the same words tell apart.
 */
export function settleRivals(columns: Column[], inquiry: Inquiry): void {
  const sets = new Map<string, Column[]>();
  for (const column of columns.filter(({ meaning, byHand }) => meaning.statistic === 'avg' && !byHand)) {
    const { quantity, phase, order, unit } = column.meaning;
    const key = [quantity, phase, order, isRelative(column) && unit].join();
    if (!sets.get(key)?.push(column)) sets.set(key, [column]);
  }
  const answers = new Map<string, string>();
  const contests = [...sets.values()]
    .filter(({ length }) => length > 1)
    .map((set) => {
      const words = set.map(({ header }) => unknownWords(header));
      const marks = words.map(
        (own) => own.filter((word) => !words.every((other) => other.includes(word))).join('-') || PLAIN,
      );
      return { set, marks, name: [...new Set(marks)].sort().join() };
    });
  for (const { set, marks, name } of contests) {
    const rival = set.find((column, at) => marks[at] !== marks[0] && differ(set[0], column));
    if (!rival || answers.has(name)) continue;
    const answer = inquiry.ask({
      id: answers.size === 0 ? 'means' : `means.${answers.size + 1}`,
      message: say('physics.rivals', { first: set[0].header, second: rival.header }),
      choices: [...new Set(marks)].map((value) => ({
        value,
        label: inEveryLanguage(() => set[marks.indexOf(value)].header),
      })),
    });
    answers.set(name, answer);
  }
  for (const { set, marks, name } of contests)
    leaveOut(set.filter((_, at) => marks[at] !== (answers.get(name) ?? marks[at])));
}
