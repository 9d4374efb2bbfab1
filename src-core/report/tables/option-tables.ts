import { nameIn } from '../../diagnosis/naming';
import type { Assessment } from '../../evaluation/types';
import { describeCheck, describeFilter } from '../../evaluation/wording';
import { FAMILY_NAMES } from '../../devices/filter';
import { phrasebook } from '../../messages/phrase';
import type { Option, Project } from '../../project/project';
import type { Assessed, Study } from '../study';
import { column, figure, withoutEmptyColumns, type Cell, type Row, type Table, type Words } from '../table';
import { TERMS } from '../terms';
import { goesByFamily, joined, optionName, verdictCell } from '../wording';
import { filterPlace } from './site-tables';

const say = phrasebook({
  performance: {
    en: 'Distortion at the point of common coupling',
    'pt-BR': 'Distorção no ponto de acoplamento comum',
    'pt-PT': 'Distorção no ponto de ligação',
  },
  thdVNominal: {
    en: 'Voltage THD, nominal',
    'pt-BR': 'THD de tensão, nominal',
    'pt-PT': 'THD de tensão, nominal',
  },
  thdVWorst: {
    en: 'Voltage THD, worst case',
    'pt-BR': 'THD de tensão, pior caso',
    'pt-PT': 'THD de tensão, pior caso',
  },
  tddNominal: {
    en: 'Current TDD, nominal',
    'pt-BR': 'TDD de corrente, nominal',
    'pt-PT': 'TDD de corrente, nominal',
  },
  tddWorst: {
    en: 'Current TDD, worst case',
    'pt-BR': 'TDD de corrente, pior caso',
    'pt-PT': 'TDD de corrente, pior caso',
  },
  ratio: { en: 'Worst check', 'pt-BR': 'Pior verificação', 'pt-PT': 'Pior verificação' },
  ofLimit: { en: '% of its limit', 'pt-BR': '% do limite', 'pt-PT': '% do limite' },
  performanceNote: {
    en: 'The worst check covers the limits and the duty of the equipment. An option complies when it is at most 100 %.',
    'pt-BR':
      'A pior verificação abrange os limites e a solicitação dos equipamentos. Uma opção atende quando ela não passa de 100 %.',
    'pt-PT':
      'A pior verificação abrange os limites e a solicitação dos equipamentos. Uma opção cumpre quando esta não excede 100 %.',
  },
  money: {
    en: 'Costs over {years} years',
    'pt-BR': 'Custos em {years} anos',
    'pt-PT': 'Custos em {years} anos',
  },
  running: { en: 'Losses and maintenance', 'pt-BR': 'Perdas e manutenção', 'pt-PT': 'Perdas e manutenção' },
  savings: { en: 'Savings', 'pt-BR': 'Economia', 'pt-PT': 'Poupança' },
  perYear: { en: '{currency} a year', 'pt-BR': '{currency} por ano', 'pt-PT': '{currency} por ano' },
  npv: { en: 'Net present value', 'pt-BR': 'Valor presente líquido', 'pt-PT': 'Valor atual líquido' },
  never: { en: 'Never', 'pt-BR': 'Nunca', 'pt-PT': 'Nunca' },
  contents: {
    en: 'What each option holds, and the check that decides it',
    'pt-BR': 'O que cada opção contém, e a verificação que a decide',
    'pt-PT': 'O que cada opção contém, e a verificação que a decide',
  },
  holds: { en: 'Works', 'pt-BR': 'Intervenção', 'pt-PT': 'Intervenção' },
  binding: { en: 'Deciding check', 'pt-BR': 'Verificação decisiva', 'pt-PT': 'Verificação decisiva' },
  at: { en: '{filter}, at “{place}”', 'pt-BR': '{filter}, em “{place}”', 'pt-PT': '{filter}, em «{place}»' },
  remove: { en: 'Removal of “{name}”', 'pt-BR': 'Retirada de “{name}”', 'pt-PT': 'Remoção de «{name}»' },
  spectrumSwap: {
    en: 'A change to the load “{name}” that lowers its harmonics',
    'pt-BR': 'Alteração da carga “{name}” que reduz as suas harmônicas',
    'pt-PT': 'Alteração da carga «{name}» que reduz as suas harmónicas',
  },
  groupSwap: {
    en: 'Transformer “{name}” changed to {group}',
    'pt-BR': 'Transformador “{name}” alterado para {group}',
    'pt-PT': 'Transformador «{name}» alterado para {group}',
  },
});

/** What is taken out or changed, apart from the new filters. */
export const otherWorks = (project: Project, option: Option): Words[] => [
  ...option.remove.map((id) => say('remove', { name: nameIn(project.equipment, id) })),
  ...option.spectrumSwaps.map(
    (swap) => swap.name || say('spectrumSwap', { name: nameIn(project.loads, swap.load) }),
  ),
  ...option.vectorGroupSwaps.map(
    (swap) =>
      swap.name ||
      say('groupSwap', { name: nameIn(project.transformers, swap.transformer), group: swap.vectorGroup }),
  ),
];

const works = (project: Project, option: Option): Words[] => [
  ...option.filters.map((filter) =>
    say('at', { filter: describeFilter(filter, project.scenarios), place: filterPlace(project, filter) }),
  ),
  ...otherWorks(project, option),
];

const optionRow = (study: Study, option: Assessed, cells: Cell[]): Row => ({
  cells: [optionName(option), ...cells],
  look: option.id === study.analysis.recommendation.option ? 'strong' : undefined,
});

export const performanceTable = (study: Study): Table =>
  withoutEmptyColumns({
    title: say('performance'),
    columns: [
      column(TERMS.option),
      column(TERMS.family),
      column(TERMS.result),
      ...(['thdVNominal', 'thdVWorst', 'tddNominal', 'tddWorst'] as const).map((code) =>
        column(say(code), '%'),
      ),
      column(say('ratio'), say('ofLimit')),
    ],
    rows: [study.today.assessment, ...study.options].map((option) =>
      optionRow(study, option, [
        option.family && !study.options.every(goesByFamily) ? FAMILY_NAMES[option.family] : null,
        verdictCell(option.verdict),
        figure(option.nominal.thdVPercent, 2),
        figure(option.worstCase.thdVPercent, 2),
        figure(option.nominal.tddPercent, 2),
        figure(option.worstCase.tddPercent, 2),
        option.binding?.marginPercent === null ? null : figure(option.binding && 100 * option.worstRatio, 1),
      ]),
    ),
    notes: [say('performanceNote')],
  });

/** Savings are counted only from tariffs that the user gave. */
export function hasSavings({ economics: { savings } }: Assessment): boolean {
  return [savings.networkLosses, savings.reactiveCharges, savings.downtime].some((saving) => saving !== null);
}

export function moneyTable(study: Study): Table {
  const { currency } = study.analysis;
  return withoutEmptyColumns({
    title: say('money', { years: study.today.assessment.economics.years }),
    columns: [
      column(TERMS.option),
      column(TERMS.capitalCost, currency),
      column(say('running'), say('perYear', { currency })),
      column(TERMS.lifetimeCost, currency),
      column(say('savings'), say('perYear', { currency })),
      column(say('npv'), currency),
      column(TERMS.payback, TERMS.years),
    ],
    rows: study.options.map((option) => {
      const { economics } = option;
      const returns = [
        figure(economics.savings.total, 0),
        figure(economics.npv, 0),
        figure(economics.paybackYears, 1) ?? say('never'),
      ];
      return optionRow(study, option, [
        figure(option.capitalCost, 0),
        figure(economics.lossCostPerYear + economics.maintenancePerYear, 0),
        figure(option.lifetimeCost, 0),
        ...returns.map((cell) => (hasSavings(option) ? cell : null)),
      ]);
    }),
  });
}

export const contentsTable = ({ project, options }: Study): Table => ({
  title: say('contents'),
  columns: [column(TERMS.option), column(say('holds')), column(say('binding'))],
  rows: options.map((option, at) => ({
    cells: [
      optionName(option),
      joined(works(project, project.options[at]), '\n'),
      option.binding && describeCheck(option.binding),
    ],
  })),
});
