import type { Family } from '../../src-core/devices/filter';
import type { TitledOption } from '../../src-core/evaluation/option-name';
import { t } from '../language/text';
import { optionName } from './names';

/** One option on a plot. An option with no new filters takes the colour of the site as it stands. */
export interface Series {
  name: string;
  family: Family | null;
}

export const familyColour = (family: Family | null): string => `var(--${family ?? 'existing'})`;

/** The site as it stands, beside an option. */
export const standing = (): Series => ({ name: t('resultsNames:asItStands'), family: null });

export const seriesOf = (option: TitledOption & { family: Family | null }): Series => ({
  name: optionName(option),
  family: option.family,
});

const DASHES = ['solid', 'dash', 'dot', 'dashdot', 'longdash'] as const;
const HATCHES = ['', '/', '.', 'x', '\\'] as const;

/** Options of one family share a colour, so the later ones are dashed or hatched. */
export function seriesLook(
  all: readonly Series[],
  index: number,
): Record<'color' | 'dash' | 'hatch', string> {
  const { family } = all[index];
  const earlier = all.slice(0, index).filter((other) => other.family === family).length % DASHES.length;
  return { color: familyColour(family), dash: DASHES[earlier], hatch: HATCHES[earlier] };
}

const LONGEST_LABEL = 36;

/** For a legend, which cannot wrap. Names that begin alike still differ at their ends. */
export function shortened(name: string): string {
  const letters = [...name];
  if (letters.length <= LONGEST_LABEL) return name;
  return `${letters.slice(0, LONGEST_LABEL - 11).join('')}…${letters.slice(-10).join('')}`;
}
