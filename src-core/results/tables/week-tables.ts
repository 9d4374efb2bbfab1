import { filterName, type Installed } from '../../diagnosis/filter-names';
import type { WeekVerdict } from '../../evaluation/types';
import { describePlace } from '../../evaluation/wording';
import { phrasebook } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { checkDecimals } from '../../requirements/check-digits';
import { tableOf, type Table } from '../table';
import { TERMS } from '../terms';
import { passCell } from '../wording';

const say = phrasebook({
  title: { en: 'The logged week', 'pt-BR': 'A semana registrada', 'pt-PT': 'A semana registada' },
  source: { en: 'Limit of', 'pt-BR': 'Limite de', 'pt-PT': 'Limite de' },
  method: {
    en: 'Every row of the log is solved with exact parts and the controllers running. Each limit is held to its standard’s percentile in the worst week; those that fail, and the nearest of each kind, are listed. {share:1} % of the rows are within every limit at once.',
    'pt-BR':
      'Cada linha do registro é resolvida com componentes exatos e os controladores atuando. Cada limite é comparado ao percentil da sua norma na pior semana; listam-se os reprovados e o mais próximo de cada tipo. {share:1} % das linhas ficam dentro de todos os limites ao mesmo tempo.',
    'pt-PT':
      'Cada linha do registo é resolvida com componentes exatos e os reguladores a atuar. Cada limite é comparado com o percentil da sua norma na pior semana; listam-se os que falham e o mais próximo de cada tipo. {share:1} % das linhas ficam dentro de todos os limites em simultâneo.',
  },
  switchings: { en: 'Switching operations a year', 'pt-BR': 'Manobras por ano', 'pt-PT': 'Manobras por ano' },
  all: { en: 'All steps', 'pt-BR': 'Todos os estágios', 'pt-PT': 'Todos os escalões' },
  busiest: { en: 'Busiest step', 'pt-BR': 'Estágio mais manobrado', 'pt-PT': 'Escalão mais manobrado' },
  switchingMethod: {
    en: 'Closings from one logged row to the next, with equal steps taken in turn. What the load does within a row adds more.',
    'pt-BR':
      'Fechamentos de uma linha do registro para a seguinte, com rodízio entre estágios iguais. As variações da carga dentro de uma linha acrescentam outros.',
    'pt-PT':
      'Fechos de uma linha do registo para a seguinte, com rotação entre escalões iguais. As variações da carga dentro de uma linha acrescentam outros.',
  },
});

/** None for an option that was replayed in no log. */
export function weekTables(project: Project, option: Installed, week: WeekVerdict | undefined): Table[] {
  if (!week) return [];
  const shown = (field: 'value' | 'limit') => (check: WeekVerdict['checks'][number]) => ({
    value: check[field] ?? 0,
    decimals: checkDecimals(check, check[field] ?? 0),
  });
  const checks = tableOf(
    say('title'),
    week.checks,
    [
      [TERMS.check, ({ name }) => name],
      [TERMS.place, ({ place }) => describePlace(place)],
      [say('source'), ({ table }) => table],
      [TERMS.value, shown('value')],
      [TERMS.limit, shown('limit')],
      [TERMS.unit, ({ unit }) => unit],
      [TERMS.result, ({ passes }) => passCell(passes)],
    ],
    { notes: [say('method', { share: week.sharePercent }), ...week.notes] },
  );
  const switchings = tableOf(
    say('switchings'),
    week.switchings,
    [
      [TERMS.filter, ({ filter }) => filterName(project, option, filter)],
      [say('all'), ({ perYear }) => perYear, 'whole'],
      [say('busiest'), ({ busiestStepPerYear }) => busiestStepPerYear, 'whole'],
    ],
    { notes: [say('switchingMethod')] },
  );
  return [checks, switchings].filter(({ rows }) => rows.length > 0);
}
