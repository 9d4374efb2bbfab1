import type { DistortionFigures } from '../../src-core/evaluation/types';
import { phrase, type Phrase } from '../../src-core/messages/phrase';
import type { Check } from '../../src-core/requirements/check';

export const FIGURE_NAMES: Record<keyof DistortionFigures, Phrase> = {
  thdVPercent: phrase('terms:thdV'),
  thdIPercent: phrase('terms:thdI'),
  tddPercent: phrase('results:tddPercent'),
};
export const FIGURES = Object.keys(FIGURE_NAMES) as (keyof DistortionFigures)[];

export const GROUP_NAMES: Record<Check['group'], Phrase> = {
  standard: phrase('common:standards'),
  user: phrase('results:user'),
  generator: phrase('common:onGenerator'),
  duty: phrase('results:duty'),
  practice: phrase('results:practice'),
};
export const GROUPS = Object.keys(GROUP_NAMES) as Check['group'][];
