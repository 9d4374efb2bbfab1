import type { Place } from '../../../src-core/diagnosis/study/study-result';
import { phrase, type Phrase } from '../../../src-core/messages/phrase';
import type { Triple } from '../../../src-core/numerics/sequence';
import { SUPPLY } from '../../../src-core/project/project';
import { t } from '../../language/text';
import { branchName, busName } from '../../results/names';

export const SEQUENCE_NAMES: Triple<Phrase> = [
  phrase('common:zeroSequence'),
  phrase('common:positiveSequence'),
  phrase('diagnosis:negativeSequence'),
];

/** Phases a, b, c take the first three series colours; the sequences, the other three. */
export const SEQUENCE_LOOKS = [
  { color: 'var(--series-6)' },
  { color: 'var(--series-4)' },
  { color: 'var(--series-5)', dash: 'dot' },
];

/** The two things that are shown of a place. */
export const sidesOf = ({
  bus,
  branch,
}: Place): { side: 'voltage' | 'current'; unit: string; title: string }[] => [
  { side: 'voltage', unit: 'V', title: t('diagnosis:voltageAt', { bus: busName(bus) }) },
  {
    side: 'current',
    unit: 'A',
    title:
      branch === SUPPLY
        ? t('diagnosis:supplyCurrent')
        : t('diagnosis:currentIn', { branch: branchName(branch) }),
  },
];
