import { filterName, type Installed } from '../diagnosis/filter-names';
import { scenarioName, type Names, branchName } from '../diagnosis/naming';
import { nameIn } from '../project/names';
import { type TitledOption, optionTitle } from '../evaluation/option-name';
import type { OptionResult, Verdict } from '../evaluation/types';
import { inEveryLanguage, phrase, type Phrase } from '../messages/phrase';
import { rating } from '../messages/quantity';
import { EXISTING } from '../project/project';
import type { Place } from '../requirements/check';

import { wordsIn, type Cell, type Tone, type Words } from './table';

export const joined = (parts: Words[], separator: string): Phrase =>
  inEveryLanguage((language) => parts.map((part) => wordsIn(part, language)).join(separator));

/** "a, b and c". */
export const listed = (parts: Words[]): Phrase =>
  inEveryLanguage((language) =>
    new Intl.ListFormat(language === 'en' ? 'en-GB' : language).format(
      parts.map((part) => wordsIn(part, language)),
    ),
  );

/** `isoDate` is YYYY-MM-DD. */
export function longDate(isoDate: string, daysLater = 0): Phrase {
  const date = new Date(Date.parse(isoDate) + daysLater * 86_400_000);
  return inEveryLanguage((language) =>
    date.toLocaleDateString(language === 'en' ? 'en-GB' : language, { dateStyle: 'long', timeZone: 'UTC' }),
  );
}

export const optionName = (option: TitledOption): Words =>
  option.id === EXISTING.id ? phrase('terms:asItStands') : optionTitle(option);

/** As `optimize --out` leaves its designs: naming both would say one thing twice. */
export const goesByFamily = ({ id, name, family }: OptionResult): boolean => id === family && !name;

/** The verdict's sentence, with what it is about. */
export const verdictOf = (evaluation: OptionResult): Phrase =>
  joined([optionName(evaluation), evaluation.summary], ': ');

export const scenarioNames = (project: Names, ids: string[]): Cell =>
  ids.length > 0
    ? joined(
        ids.map((id) => scenarioName(project, id)),
        ', ',
      )
    : null;

export { filterName, type Installed };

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
