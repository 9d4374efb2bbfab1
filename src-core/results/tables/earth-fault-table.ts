import { filterName } from '../../diagnosis/filter-names';
import { nameIn } from '../../diagnosis/naming';
import type { Assessment } from '../../evaluation/types';
import { phrasebook } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { column, tableOf, type Table } from '../table';
import { TERMS } from '../terms';

const say = phrasebook({
  earthFault: {
    en: 'Earth-fault current',
    'pt-BR': 'Corrente de falta à terra',
    'pt-PT': 'Corrente de defeito à terra',
  },
  faultToday: { en: 'Without the filter', 'pt-BR': 'Sem o filtro', 'pt-PT': 'Sem o filtro' },
  faultWith: { en: 'With it', 'pt-BR': 'Com ele', 'pt-PT': 'Com ele' },
  faultWithSeries: {
    en: 'With the blocker too',
    'pt-BR': 'Também com o bloqueador',
    'pt-PT': 'Também com o bloqueador',
  },
  withstand: {
    en: 'Its neutral must withstand',
    'pt-BR': 'O seu neutro deve suportar',
    'pt-PT': 'O seu neutro tem de suportar',
  },
  earthFaultNote: {
    en: 'A bolted fault from one phase to the neutral at the filter’s bus, at nominal voltage. Each of the filter’s phases carries a third of its neutral’s current until the fault clears. Check the breaking capacity and the earth-fault settings there.',
    'pt-BR':
      'Falta franca entre uma fase e o neutro na barra do filtro, à tensão nominal. Cada fase do filtro conduz um terço da corrente do seu neutro até a falta ser eliminada. Verifique ali a capacidade de interrupção e os ajustes de falta à terra.',
    'pt-PT':
      'Defeito franco entre uma fase e o neutro no barramento do filtro, à tensão nominal. Cada fase do filtro conduz um terço da corrente do seu neutro até o defeito ser eliminado. Verifique aí o poder de corte e as regulações de defeito à terra.',
  },
  blockerSaturates: {
    en: 'A blocker saturates in a fault, so rate the switchgear for the figure without it, and set the protection to see the lower one.',
    'pt-BR':
      'Um bloqueador satura em uma falta; por isso, dimensione os disjuntores pelo valor sem ele e ajuste a proteção para enxergar o menor.',
    'pt-PT':
      'Um bloqueador satura num defeito; por isso, dimensione a aparelhagem pelo valor sem ele e regule a proteção para detetar o menor.',
  },
});

export function earthFaultTables(project: Project, assessment: Assessment): Table[] {
  const { earthFaults } = assessment;
  if (earthFaults.length === 0) return [];
  const hasSeries = earthFaults.some(({ withSeriesA }) => withSeriesA !== null);
  return [
    tableOf(
      say('earthFault'),
      earthFaults,
      [
        [TERMS.filter, ({ filter }) => filterName(project, assessment, filter)],
        [TERMS.bus, ({ bus }) => nameIn(project.buses, bus)],
        [column(say('faultToday'), 'kA'), ({ withoutA }) => withoutA / 1000],
        [column(say('faultWith'), 'kA'), ({ withA }) => withA / 1000],
        [column(say('faultWithSeries'), 'kA'), ({ withSeriesA }) => withSeriesA && withSeriesA / 1000],
        [column(say('withstand'), 'kA'), ({ neutralA }) => neutralA / 1000],
      ],
      { notes: [say('earthFaultNote'), hasSeries && say('blockerSaturates')] },
    ),
  ];
}
