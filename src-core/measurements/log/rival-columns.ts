import { say } from '../../messages/phrase';
import { distinct } from '../../numerics/lists';
import { choicesOf, type Inquiry } from '../inquiry';
import { leaveOut, setsOf, usualRatio, type Column } from './column-set';
import { unknownWords } from './header-words';

const PLAIN = 'plain';

const differ = (first: Column, second: Column): boolean => Math.abs(usualRatio(second, first) - 1) > 0.05;

/**
 * Columns of one meaning that only unknown words tell apart are of two meters, or a mean and a maximum in a
 * language that the vocabulary lacks. One question settles all that the same words tell apart.
 */
export function settleRivals(columns: Column[], inquiry: Inquiry): void {
  const sets = setsOf(columns.filter(({ meaning, byHand }) => meaning.statistic === 'avg' && !byHand));
  const answers = new Map<string, string>();
  const contests = sets
    .filter(({ length }) => length > 1)
    .map((set) => {
      const words = set.map(({ header }) => unknownWords(header));
      const marks = words.map(
        (own) => own.filter((word) => !words.every((other) => other.includes(word))).join('-') || PLAIN,
      );
      return { set, marks, name: distinct(marks).sort().join() };
    });
  for (const { set, marks, name } of contests) {
    const rival = set.find((column, at) => marks[at] !== marks[0] && differ(set[0], column));
    if (!rival || answers.has(name)) continue;
    const answer = inquiry.ask({
      id: answers.size === 0 ? 'means' : `means.${answers.size + 1}`,
      message: say('physics.rivals', { first: set[0].header, second: rival.header }),
      choices: choicesOf(distinct(marks), (mark) => set[marks.indexOf(mark)].header),
    });
    answers.set(name, answer);
  }
  for (const { set, marks, name } of contests)
    leaveOut(set.filter((_, at) => marks[at] !== (answers.get(name) ?? marks[at])));
}
