import { filterName } from '../../diagnosis/filter-names';
import type { Names } from '../../diagnosis/naming';
import type { Check, OptionResult } from '../../evaluation/types';
import { phrase, say } from '../../messages/phrase';
import { amount } from '../../messages/quantity';
import { largestBy } from '../../numerics/lists';
import { column, tableOf, type Table } from '../table';
import { marginOf } from './check-tables';

const tightestDuty = ({ checks }: OptionResult, filterId: string): Check | undefined =>
  largestBy(
    checks.filter(({ group, place }) => group === 'duty' && place.id === filterId),
    ({ ratio }) => ratio,
  );

/** How near a filter is to its rating. An active unit is never overloaded, so its share is that which the site asks of it. */
export function dutyUsed(
  evaluation: OptionResult,
  filterId: string,
): Pick<Check, 'name' | 'ratio'> | undefined {
  const duty = evaluation.duty.find(({ id }) => id === filterId);
  if (duty && 'demandA' in duty)
    return { name: phrase('deviceDuty:demand'), ratio: duty.demandA / duty.ratingA };
  return tightestDuty(evaluation, filterId);
}

/** For each filter, old or new, the duty that comes nearest its limit. */
export const dutySummaryTable = (project: Names, evaluation: OptionResult, worstCase: boolean): Table =>
  tableOf(
    say(worstCase ? 'dutySummaryTable:worst' : 'dutySummaryTable:exact'),
    evaluation.duty.map((duty) => ({
      duty,
      name: filterName(project, evaluation, duty.id),
      check: tightestDuty(evaluation, duty.id),
    })),
    [
      [
        phrase('terms:filter'),
        ({ duty, name }) => (duty.existing ? say('dutySummaryTable:onSite', { name }) : name),
      ],
      [column(phrase('terms:current'), 'A'), ({ duty }) => duty.rmsCurrentA],
      [
        column(say('dutySummaryTable:capacitors'), 'V'),
        ({ duty }) => 'parts' in duty && duty.parts[0].ratedVoltageV,
        'rating',
      ],
      [
        column(phrase('terms:losses'), phrase('terms:kwhPerYear')),
        ({ duty }) => duty.lossKwhPerYear,
        'whole',
      ],
      [
        { head: say('dutySummaryTable:tightest'), means: 'duty' },
        ({ duty, check }) => {
          if (!('neededRatingA' in duty)) return check?.name;
          const words = say('dutySummaryTable:needs', { amps: amount(duty.neededRatingA, 'A') });
          return duty.saturated ? { words, tone: 'caution' } : words;
        },
      ],
      [column(phrase('terms:margin'), '%'), ({ check }) => check && marginOf(check)],
    ],
  );
