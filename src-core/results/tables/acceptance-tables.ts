import type { Acceptance, AcceptanceVerdict } from '../../measurements/commissioning/accepted';
import { findLog } from '../../measurements/make/metered-site';
import { phrasebook, type Message } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { column, tableOf, type Table, type Tone } from '../table';
import { TERMS } from '../terms';
import { filterName, passCell } from '../wording';
import { inUnit, logVerdictTable, MEASURED } from './log-tables';

const say = phrasebook({
  accepted: { en: 'Accepted', 'pt-BR': 'Aceita', 'pt-PT': 'Aceite' },
  doubtful: { en: 'To be looked into', 'pt-BR': 'A investigar', 'pt-PT': 'A investigar' },
  rejected: { en: 'Not accepted', 'pt-BR': 'Não aceita', 'pt-PT': 'Não aceite' },
  compared: {
    en: 'Predicted against measured, at the load of the day',
    'pt-BR': 'Previsto e medido, na carga do dia',
    'pt-PT': 'Previsto e medido, na carga do dia',
  },
  comparedMethod: {
    en: 'Measured: the median of the heaviest tenth of the rows, in the worst phase. Predicted: the design with its loads scaled to the same active power, with exact parts. At most: the same over the tolerances; a figure is marked where it passes that by more than a tenth and a meter’s error.',
    'pt-BR':
      'Medido: a mediana do décimo mais carregado das linhas, na pior fase. Previsto: a solução com as cargas ajustadas à mesma potência ativa, com componentes exatos. No máximo: o mesmo com as tolerâncias; um valor é assinalado quando o excede em mais de um décimo e do erro do medidor.',
    'pt-PT':
      'Medido: a mediana do décimo mais carregado das linhas, na pior fase. Previsto: a solução com as cargas ajustadas à mesma potência ativa, com componentes exatos. No máximo: o mesmo com as tolerâncias; um valor é assinalado quando o excede em mais de um décimo e do erro do aparelho.',
  },
  predicted: { en: 'Predicted', 'pt-BR': 'Previsto', 'pt-PT': 'Previsto' },
  atMost: { en: 'At most', 'pt-BR': 'No máximo', 'pt-PT': 'No máximo' },
  within: { en: 'Not above the design', 'pt-BR': 'Não excede o projeto', 'pt-PT': 'Não excede o projeto' },
  above: { en: 'Above the design', 'pt-BR': 'Acima do projeto', 'pt-PT': 'Acima do projeto' },
  branches: {
    en: 'The branches as found',
    'pt-BR': 'Os ramos como encontrados',
    'pt-PT': 'Os ramos como encontrados',
  },
  branchesMethod: {
    en: 'The tuning is the one at which the branch’s logged harmonic currents give the logged voltages. With the fundamental current, it gives the capacitance and the inductance, shown against the design’s.',
    'pt-BR':
      'A sintonia é aquela em que as correntes harmônicas registradas no ramo dão as tensões registradas. Com a corrente fundamental, ela dá a capacitância e a indutância, mostradas em relação às de projeto.',
    'pt-PT':
      'A sintonia é aquela em que as correntes harmónicas registadas no ramo dão as tensões registadas. Com a corrente fundamental, dá a capacidade e a indutância, mostradas face às de projeto.',
  },
  designed: { en: 'Designed', 'pt-BR': 'Projetado', 'pt-PT': 'Projetado' },
  found: { en: 'Found', 'pt-BR': 'Encontrado', 'pt-PT': 'Encontrado' },
  designedOrder: { en: 'Tuning designed', 'pt-BR': 'Sintonia projetada', 'pt-PT': 'Sintonia projetada' },
  foundOrder: { en: 'Tuning found', 'pt-BR': 'Sintonia encontrada', 'pt-PT': 'Sintonia encontrada' },
  capacitance: { en: 'Capacitance', 'pt-BR': 'Capacitância', 'pt-PT': 'Capacidade' },
  inductance: { en: 'Inductance', 'pt-BR': 'Indutância', 'pt-PT': 'Indutância' },
});

export const PREDICTED = say('predicted');

const TONES: Record<AcceptanceVerdict, Tone> = { accepted: 'pass', doubtful: 'caution', rejected: 'fail' };

export const acceptanceVerdict = ({ verdict }: Acceptance): { words: Message; tone: Tone } => ({
  words: say(verdict),
  tone: TONES[verdict],
});

export function acceptanceTables(
  project: Project,
  found: Acceptance,
): Record<'compared' | 'standards' | 'branches', Table> {
  const option = project.options.find(({ id }) => id === found.option) ?? { filters: [] };
  return {
    compared: tableOf(
      say('compared'),
      found.figures,
      [
        [TERMS.quantity, ({ name }) => name],
        [TERMS.unit, ({ unit }) => unit],
        [MEASURED, ({ measured, unit }) => inUnit(measured, unit)],
        [PREDICTED, ({ predicted, unit }) => inUnit(predicted, unit)],
        [say('atMost'), ({ atMost, unit }) => inUnit(atMost, unit)],
        [
          TERMS.result,
          ({ atMost, exceeds }) =>
            atMost !== null &&
            (exceeds ? { words: say('above'), tone: 'caution' } : { words: say('within'), tone: 'pass' }),
        ],
      ],
      {
        notes: [say('comparedMethod')],
        look: ({ order, atMost }) => order === undefined && atMost !== null && 'strong',
      },
    ),
    standards: logVerdictTable(findLog(project, found.log), found.standards),
    branches: tableOf(
      say('branches'),
      found.branches,
      [
        [TERMS.filter, ({ filter }) => filterName(project, option, filter)],
        [column(say('designed'), 'kvar'), ({ designedKvar }) => designedKvar, 'rating'],
        [column(say('found'), 'kvar'), ({ kvar }) => kvar],
        [say('designedOrder'), ({ designedOrder }) => designedOrder, 'order'],
        [say('foundOrder'), ({ order }) => order, 'order'],
        [column(say('capacitance'), '%'), ({ capacitancePercent }) => capacitancePercent, 'percent'],
        [column(say('inductance'), '%'), ({ inductancePercent }) => inductancePercent, 'percent'],
        [TERMS.result, ({ sound }) => passCell(sound)],
      ],
      { notes: [say('branchesMethod')] },
    ),
  };
}
