import type { Names } from '../../diagnosis/naming';
import { largestBy } from '../../diagnosis/severity';
import type { Assessment, Check } from '../../evaluation/types';
import { phrasebook } from '../../messages/phrase';
import { amount } from '../../messages/quantity';
import { column, tableOf, type Table } from '../table';
import { TERMS } from '../terms';
import { filterName } from '../wording';
import { marginOf } from './check-tables';

const say = phrasebook({
  worst: {
    en: 'Duty in the worst case',
    'pt-BR': 'Solicitação no pior caso',
    'pt-PT': 'Solicitação no pior caso',
  },
  exact: {
    en: 'Duty with exact parts',
    'pt-BR': 'Solicitação com peças exatas',
    'pt-PT': 'Solicitação com peças exatas',
  },
  capacitors: { en: 'Capacitor class', 'pt-BR': 'Classe do capacitor', 'pt-PT': 'Classe do condensador' },
  tightest: { en: 'Nearest limit', 'pt-BR': 'Limite mais próximo', 'pt-PT': 'Limite mais próximo' },
  onSite: { en: '{name} (on site)', 'pt-BR': '{name} (existente)', 'pt-PT': '{name} (existente)' },
  needs: {
    en: 'Needs {amps} with its reserve',
    'pt-BR': 'Requer {amps} com a reserva',
    'pt-PT': 'Requer {amps} com a reserva',
  },
});

export const tightestDuty = ({ checks }: Assessment, filterId: string): Check | undefined =>
  largestBy(
    checks.filter(({ group, place }) => group === 'duty' && place.id === filterId),
    ({ ratio }) => ratio,
  );

/** For each filter, old or new, the duty that comes nearest its limit. */
export const dutySummaryTable = (project: Names, assessment: Assessment, worstCase: boolean): Table =>
  tableOf(
    say(worstCase ? 'worst' : 'exact'),
    assessment.duty.map((duty) => ({
      duty,
      name: filterName(project, assessment, duty.id),
      check: tightestDuty(assessment, duty.id),
    })),
    [
      [TERMS.filter, ({ duty, name }) => (duty.existing ? say('onSite', { name }) : name)],
      [column(TERMS.current, 'A'), ({ duty }) => duty.rmsCurrentA],
      [
        column(say('capacitors'), 'V'),
        ({ duty }) => 'parts' in duty && duty.parts[0].ratedVoltageV,
        'rating',
      ],
      [column(TERMS.losses, TERMS.kwhPerYear), ({ duty }) => duty.lossKwhPerYear, 'whole'],
      [
        { head: say('tightest'), means: 'duty' },
        ({ duty, check }) => {
          if (!('neededRatingA' in duty)) return check?.name;
          const words = say('needs', { amps: amount(duty.neededRatingA, 'A') });
          return duty.saturated ? { words, tone: 'caution' } : words;
        },
      ],
      [column(TERMS.margin, '%'), ({ check }) => check && marginOf(check)],
    ],
  );
