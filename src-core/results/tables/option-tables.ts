import { nameIn, type Names } from '../../diagnosis/naming';
import type { Assessment, Evaluation, ProjectAnalysis } from '../../evaluation/types';
import { describeCheck, describeFilter } from '../../evaluation/wording';
import { type Family, FAMILY_NAMES } from '../../devices/filter';
import { filterName, filterPlace } from '../../diagnosis/filter-names';
import { phrasebook, type Message } from '../../messages/phrase';
import type { Option, Project } from '../../project/project';
import type { Design } from '../../search/result';
import type { Study } from '../study';
import { tableOf, type Field, column, figure, type Cell, type Table, type Words } from '../table';
import { generatorFields } from './generator-tables';
import { TERMS } from '../terms';
import { listed, goesByFamily, joined, optionName, verdictCell } from '../wording';

const say = phrasebook({
  performance: {
    en: 'Distortion at the point of common coupling',
    'pt-BR': 'Distorção no ponto de acoplamento comum',
    'pt-PT': 'Distorção no ponto de ligação',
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
  perYear: { en: '{currency} a year', 'pt-BR': '{currency} por ano', 'pt-PT': '{currency} por ano' },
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
  nominalOf: { en: '{figure}, nominal', 'pt-BR': '{figure}, nominal', 'pt-PT': '{figure}, nominal' },
  worstOf: { en: '{figure}, worst case', 'pt-BR': '{figure}, pior caso', 'pt-PT': '{figure}, pior caso' },
  unconfirmed: {
    en: '* Rests on a limit that could not be confirmed.',
    'pt-BR': '* Depende de um limite que não pôde ser confirmado.',
    'pt-PT': '* Depende de um limite que não pôde ser confirmado.',
  },
  retrofit: {
    en: '“{name}” fitted with {cures}',
    'pt-BR': '“{name}” equipado com {cures}',
    'pt-PT': '«{name}» equipado com {cures}',
  },
  acReactor: {
    en: 'line reactors of {percent} % in all',
    'pt-BR': 'reatores de linha de {percent} % no total',
    'pt-PT': 'indutâncias de linha de {percent} % no total',
  },
  dcChoke: {
    en: 'a DC choke of {percent} %',
    'pt-BR': 'indutor CC de {percent} %',
    'pt-PT': 'bobina CC de {percent} %',
  },
  pulses: {
    en: 'a {pulses}-pulse bridge',
    'pt-BR': 'ponte de {pulses} pulsos',
    'pt-PT': 'ponte de {pulses} pulsos',
  },
  inputFilter: { en: 'an input filter', 'pt-BR': 'filtro de entrada', 'pt-PT': 'filtro de entrada' },
  droppedFilter: {
    en: 'an input filter whose capacitors drop out below {percent} % load',
    'pt-BR': 'filtro de entrada cujos capacitores desligam abaixo de {percent} % de carga',
    'pt-PT': 'filtro de entrada cujos condensadores desligam abaixo de {percent} % de carga',
  },
  activeFrontEnd: { en: 'an active front end', 'pt-BR': 'retificador ativo', 'pt-PT': 'retificador ativo' },
});

const curesOf = ({
  acReactorPercent,
  dcChokePercent,
  pulses,
  inputFilter,
  activeFrontEnd,
}: Option['retrofits'][number]): Words[] =>
  [
    acReactorPercent !== undefined && say('acReactor', { percent: acReactorPercent }),
    dcChokePercent !== undefined && say('dcChoke', { percent: dcChokePercent }),
    pulses !== undefined && say('pulses', { pulses }),
    inputFilter !== undefined &&
      (inputFilter.dropBelowPercent
        ? say('droppedFilter', { percent: inputFilter.dropBelowPercent })
        : say('inputFilter')),
    activeFrontEnd === true && say('activeFrontEnd'),
  ].filter((cure) => cure !== false);

export const describeRetrofit = ({ loads = [] }: Names, retrofit: Option['retrofits'][number]): Message =>
  say('retrofit', { name: nameIn(loads, retrofit.load), cures: listed(curesOf(retrofit)) });

/** What is taken out or changed, apart from the new filters. */
export const otherWorks = (project: Project, option: Option): Words[] => [
  ...option.remove.map((id) => say('remove', { name: filterName(project, option, id) })),
  ...option.spectrumSwaps.map(
    (swap) => swap.name || say('spectrumSwap', { name: nameIn(project.loads, swap.load) }),
  ),
  ...option.retrofits.map((retrofit) => describeRetrofit(project, retrofit)),
  ...option.vectorGroupSwaps.map(
    (swap) =>
      swap.name ||
      say('groupSwap', { name: nameIn(project.transformers, swap.transformer), group: swap.vectorGroup }),
  ),
];

export const works = (project: Project, option: Option): Words[] => [
  ...option.filters.map((filter) =>
    say('at', { filter: describeFilter(filter, project.scenarios), place: filterPlace(project, filter) }),
  ),
  ...otherWorks(project, option),
];

export const DISTORTIONS = [
  [TERMS.thdV, 'thdVPercent'],
  [TERMS.thdI, 'thdIPercent'],
  [TERMS.tdd, 'tddPercent'],
] as const;

/** An option or a design that the search found. */
type Judged = Evaluation | Design;

/** A rule that is only kept or broken has no share of a limit. */
const shareOfLimit = ({ binding, worstRatio }: Judged): Cell =>
  !binding || ('marginPercent' in binding && binding.marginPercent === null)
    ? null
    : figure(100 * worstRatio, 'percent', worstRatio > 1 ? 100 : undefined);

const distortionFields = (cases: ('nominal' | 'worstCase')[]): Field<Judged>[] =>
  DISTORTIONS.flatMap(([name, key]) =>
    cases.map((which): Field<Judged> => [
      {
        head: say(which === 'nominal' ? 'nominalOf' : 'worstOf', { figure: name }),
        unit: '%',
        minor: key === 'thdIPercent',
      },
      (option) => option[which][key],
      'distortion',
    ]),
  );

const recommendedIn =
  ({ recommendation }: ProjectAnalysis) =>
  (option: Assessment) =>
    option.id === recommendation.option && ('strong' as const);

export function performanceTable(analysis: ProjectAnalysis): Table {
  const all = analysis.optionIds.map((id) => analysis.options[id]);
  return tableOf<Assessment>(
    say('performance'),
    all,
    [
      [
        TERMS.option,
        (option) => joined([optionName(option), ...(option.restsOnUnconfirmed ? ['*'] : [])], ' '),
      ],
      [TERMS.family, ({ family }) => family && !all.slice(1).every(goesByFamily) && FAMILY_NAMES[family]],
      [TERMS.result, ({ verdict }) => verdictCell(verdict)],
      ...generatorFields(),
      ...distortionFields(['nominal', 'worstCase']),
      [column(say('ratio'), say('ofLimit')), shareOfLimit],
    ],
    {
      look: recommendedIn(analysis),
      notes: [say('performanceNote'), all.some((option) => option.restsOnUnconfirmed) && say('unconfirmed')],
    },
  );
}

/** Designs by their family, after the site as it stands if that is given. */
export const designsTable = (
  title: Words,
  currency: string,
  designs: Judged[],
  winner?: Family | null,
): Table =>
  tableOf(
    title,
    designs,
    [
      [TERMS.option, ({ family }) => (family ? FAMILY_NAMES[family] : TERMS.asItStands)],
      [TERMS.result, ({ verdict }) => verdictCell(verdict)],
      ...generatorFields(),
      ...distortionFields(['worstCase']),
      [{ head: say('ratio'), unit: say('ofLimit'), minor: true }, shareOfLimit],
      [column(TERMS.capitalCost, currency), (design) => design.family && design.capitalCost, 'whole'],
      [column(TERMS.lifetimeCost, currency), (design) => design.family && design.lifetimeCost, 'whole'],
      [
        column(TERMS.netCost, currency),
        (design) => design.family && design.netCost !== design.lifetimeCost && design.netCost,
        'whole',
      ],
    ],
    { look: ({ family }) => family !== null && family === winner && 'strong' },
  );

/** Savings are counted only from tariffs that the user gave. */
export function hasSavings({ economics: { savings } }: Assessment): boolean {
  return [savings.networkLosses, savings.reactiveCharges, savings.downtime].some((saving) => saving !== null);
}

export function moneyTable(analysis: ProjectAnalysis): Table {
  const { currency } = analysis;
  const [today, ...options] = analysis.optionIds.map((id) => analysis.options[id]);
  const perYear = say('perYear', { currency });
  return tableOf(
    say('money', { years: today.economics.years }),
    options,
    [
      [TERMS.option, optionName],
      [column(TERMS.capitalCost, currency), (option) => option.capitalCost, 'whole'],
      [
        column(say('running'), perYear),
        ({ economics }) => economics.lossCostPerYear + economics.maintenancePerYear,
        'whole',
      ],
      [column(TERMS.lifetimeCost, currency), (option) => option.lifetimeCost, 'whole'],
      [
        column(TERMS.savings, perYear),
        (option) => hasSavings(option) && option.economics.savings.total,
        'whole',
      ],
      [column(TERMS.npv, currency), (option) => hasSavings(option) && option.economics.npv, 'whole'],
      [
        column(TERMS.payback, TERMS.years),
        (option) => hasSavings(option) && (option.economics.paybackYears ?? say('never')),
        'years',
      ],
    ],
    { look: recommendedIn(analysis) },
  );
}

export const contentsTable = ({ project, analysis }: Study): Table =>
  tableOf(say('contents'), project.options, [
    [TERMS.option, optionName],
    [say('holds'), (option) => joined(works(project, option), '\n')],
    [
      say('binding'),
      ({ id }) => {
        const { binding } = analysis.options[id];
        return binding && describeCheck(binding);
      },
    ],
  ]);
