import { isActive } from '../../devices/filter';
import { priceBookOf } from '../../economics/price-book';
import type { ComparedCure } from '../../evaluation/cure-comparison';
import { phrase, say } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { column, tableOf, type Table, type Words } from '../table';
import { verdictCell } from '../wording';
import { costFields, distortionFields } from './figures';

function cureName({ cure, option }: ComparedCure): Words {
  if (cure === 'existing') return phrase('terms:asItStands');
  if (cure !== 'activeFilter' && cure !== 'reactorsAndActiveFilter') return say(`cureTable:${cure}`);
  return say(`cureTable:${cure}`, {
    amps: option.filters.filter(isActive).reduce((sum, { ratingA }) => sum + ratingA, 0),
  });
}

export function cureTable(project: Project, compared: ComparedCure[]): Table {
  const { currency, curesIndicative } = priceBookOf(project);
  const bought = ({ cure, outcome }: ComparedCure) => (cure === 'existing' ? null : outcome);
  return tableOf(
    say('cureTable:title'),
    compared,
    [
      [say('cureTable:cure'), cureName],
      [
        phrase('terms:result'),
        ({ outcome }) => (outcome ? verdictCell(outcome.verdict) : say('cureTable:unsettled')),
      ],
      [say('cureTable:fails'), ({ outcome }) => outcome?.verdict === 'notCompliant' && outcome.binding?.name],
      ...distortionFields<ComparedCure>(({ outcome }) => outcome?.worstCase, ['tddPercent', 'thdVPercent']),
      [
        column(say('cureTable:onGenerator'), '%'),
        ({ outcome }) => outcome?.generator?.thdVPercent,
        'distortion',
      ],
      [
        column(phrase('terms:losses'), phrase('terms:kwhPerYear')),
        (each) => bought(each)?.lossKwhPerYear,
        'whole',
      ],
      ...costFields(currency, bought),
    ],
    {
      notes: [
        say('cureTable:worstCase'),
        say('cureTable:newDrives'),
        curesIndicative && say('cureTable:estimates'),
      ],
    },
  );
}
