import type { Assessment } from '../../../../src-core/evaluation/types';
import type { Check } from '../../../../src-core/requirements/check';
import { tightestFirst } from '../../../../src-core/results/tables/check-tables';

export const tightestDuty = ({ checks }: Assessment, filterId: string): Check | undefined =>
  tightestFirst(checks.filter(({ group, place }) => group === 'duty' && place.id === filterId)).at(0);
