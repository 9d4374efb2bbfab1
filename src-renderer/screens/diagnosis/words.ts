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

export const voltageTitle = (bus: string): string => t('diagnosis:voltageAt', { bus: busName(bus) });
export const currentTitle = (branch: string): string =>
  branch === SUPPLY ? t('diagnosis:supplyCurrent') : t('diagnosis:currentIn', { branch: branchName(branch) });
