import type { DistortionFigures } from '../../src-core/evaluation/types';
import { DISTORTION_KEYS, DISTORTIONS } from '../../src-core/results/tables/figures';
import type { Fact } from '../components/cells';
import { quantity, t } from '../language/text';

/** The figures at the PCC with exact parts, each over its worst case once that is known. */
export const distortionFacts = (nominal?: DistortionFigures, worst?: DistortionFigures): Fact[] =>
  DISTORTION_KEYS.map((key) => ({
    name: DISTORTIONS[key].head,
    term: DISTORTIONS[key].means,
    value: quantity(nominal?.[key], '%', 'distortion'),
    note: t('benchFigures:worst', { value: quantity(worst?.[key], '%', 'distortion') }),
    noteTerm: 'worstCase',
  }));
