import { filterName, type Installed } from '../diagnosis/filter-names';
import { branchName, scenarioName, type Names } from '../diagnosis/naming';
import { optionTitle, type TitledOption } from '../evaluation/option-name';
import type { OptionResult, Verdict } from '../evaluation/types';
import { inEveryLanguage, phrase, type Phrase } from '../messages/phrase';
import { rating } from '../messages/quantity';
import { groupBy } from '../numerics/lists';
import { nameIn } from '../project/names';
import { EXISTING } from '../project/project';
import type { Place } from '../requirements/check';
import { given, wordsIn, type Cell, type Optional, type Tone, type Words } from './table';

export const TODAY = phrase('terms:today');
export const WITH_DESIGN = phrase('terms:withDesign');

export const joined = (parts: Optional[], separator: string): Phrase =>
  inEveryLanguage((language) =>
    given(parts)
      .map((part) => wordsIn(part, language))
      .join(separator),
  );

export const lowerCase = (words: Words): Phrase =>
  inEveryLanguage((language) => wordsIn(words, language).toLowerCase());

/** "a, b and c". */
export const listed = (parts: Words[]): Phrase =>
  inEveryLanguage((language) =>
    new Intl.ListFormat(language === 'en' ? 'en-GB' : language).format(
      parts.map((part) => wordsIn(part, language)),
    ),
  );

/** Without those that say what an earlier one does. */
export const onceEach = <Said extends Words>(all: Said[]): Said[] =>
  groupBy(all, (words) => wordsIn(words, 'en')).map(([first]) => first);

/** `isoDate` is YYYY-MM-DD. */
export function longDate(isoDate: string, daysLater = 0): Phrase {
  const date = new Date(Date.parse(isoDate) + daysLater * 86_400_000);
  return inEveryLanguage((language) =>
    date.toLocaleDateString(language === 'en' ? 'en-GB' : language, { dateStyle: 'long', timeZone: 'UTC' }),
  );
}

/** Today where this computer is, as YYYY-MM-DD, which is how Swedish writes it. */
export const localDate = (): string => new Date().toLocaleDateString('sv');

export const optionName = (option: TitledOption): Words =>
  option.id === EXISTING.id ? phrase('terms:asItStands') : optionTitle(option);

/** As `optimize --out` leaves its designs: naming both would say one thing twice. */
export const goesByFamily = ({ id, name, family }: OptionResult): boolean => id === family && !name;

/** The verdict's sentence, with what it is about. */
export const verdictOf = (evaluation: OptionResult): Phrase =>
  joined([optionName(evaluation), evaluation.summary], ': ');

/** The names of these ids; a dash for none. */
export const namesOf = (ids: readonly string[], name: (id: string) => Words, separator = '; '): Cell =>
  ids.length > 0 ? joined(ids.map(name), separator) : null;

export const scenarioNames = (project: Names, ids: string[]): Cell =>
  namesOf(ids, (id) => scenarioName(project, id), ', ');

export const filterNames = (project: Names, option: Installed, ids: readonly string[]): Cell =>
  namesOf(ids, (id) => filterName(project, option, id));

/** Where a current transformer measures their sum. */
export const branchNames = (project: Names, ids: string[]): Cell =>
  namesOf(ids, (id) => branchName(project, id), ' + ');

export function placeName(project: Names, option: Installed, { kind, id, part }: Place): Words {
  if (kind === 'branch') return branchName(project, id);
  if (kind === 'load') return nameIn(project.loads ?? [], id);
  if (kind === 'bus') return nameIn(project.buses, id);
  return joined([filterName(project, option, id), ...(part ? [part] : [])], ' · ');
}

export const VERDICT_TONES: Record<Verdict, Tone> = {
  compliant: 'pass',
  notCompliant: 'fail',
  notAssessed: 'caution',
};

export const verdictCell = (verdict: Verdict): Cell => ({
  words: phrase(`verdict:${verdict}`),
  tone: VERDICT_TONES[verdict],
});

/** Whether something holds that, where it does not, is a cause for care and no failure. */
export const cautionCell = (holds: boolean, yes: Words, no: Words): Cell =>
  holds ? { words: yes, tone: 'pass' } : { words: no, tone: 'caution' };

export const passCell = (passes: boolean): Cell =>
  passes ? { words: phrase('terms:passes'), tone: 'pass' } : { words: phrase('terms:fails'), tone: 'fail' };

/** “50 + 2 × 100”. */
export const stepList = (sizesKvar: readonly number[]): Phrase =>
  joined(
    [...new Set(sizesKvar)].map((kvar) => {
      const count = sizesKvar.filter((other) => other === kvar).length;
      return joined([count > 1 ? `${count}\u00a0×\u00a0` : '', rating(kvar, '')], '');
    }),
    ' + ',
  );
