import type { Assessment } from '../../../../src-core/evaluation/types';
import type { Check } from '../../../../src-core/requirements/check';
import { tightestFirst } from '../../../results/checks';

export const tightestDuty = ({ checks }: Assessment, filterId: string): Check | undefined =>
  tightestFirst(checks.filter(({ group, place }) => group === 'duty' && place.id === filterId)).at(0);
