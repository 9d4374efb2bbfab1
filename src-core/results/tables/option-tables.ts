import { type Names } from '../../diagnosis/naming';
import { nameIn } from '../../project/names';
import type { OptionResult, Evaluation, ProjectAnalysis } from '../../evaluation/types';
import { describeCheck, describeFilter } from '../../evaluation/wording';
import type { Family } from '../../devices/filter';
import { filterName, filterPlace } from '../../diagnosis/filter-names';
import { phrase, say, type Message } from '../../messages/phrase';
import type { Option, Project } from '../../project/project';
import type { Design } from '../../search/result';
import type { Study } from '../study';
import { tableOf, type Field, column, figure, type Cell, type Table, type Words } from '../table';
import { generatorFields } from './generator-tables';
import { listed, goesByFamily, joined, optionName, verdictCell } from '../wording';

const curesOf = ({
  acReactorPercent,
  dcChokePercent,
  pulses,
  inputFilter,
  activeFrontEnd,
}: Option['retrofits'][number]): Words[] =>
  [
    acReactorPercent !== undefined && say('optionTables:acReactor', { percent: acReactorPercent }),
    dcChokePercent !== undefined && say('optionTables:dcChoke', { percent: dcChokePercent }),
    pulses !== undefined && say('optionTables:pulses', { pulses }),
    inputFilter !== undefined &&
      (inputFilter.dropBelowPercent
        ? say('optionTables:droppedFilter', { percent: inputFilter.dropBelowPercent })
        : say('optionTables:inputFilter')),
    activeFrontEnd === true && say('optionTables:activeFrontEnd'),
  ].filter((cure) => cure !== false);

export const describeRetrofit = ({ loads = [] }: Names, retrofit: Option['retrofits'][number]): Message =>
  say('optionTables:retrofit', { name: nameIn(loads, retrofit.load), cures: listed(curesOf(retrofit)) });

/** What is taken out or changed, apart from the new filters. */
export const otherWorks = (project: Project, option: Option): Words[] => [
  ...option.remove.map((id) => say('optionTables:remove', { name: filterName(project, option, id) })),
  ...option.spectrumSwaps.map(
    (swap) => swap.name || say('optionTables:spectrumSwap', { name: nameIn(project.loads, swap.load) }),
  ),
  ...option.retrofits.map((retrofit) => describeRetrofit(project, retrofit)),
  ...option.vectorGroupSwaps.map(
    (swap) =>
      swap.name ||
      say('optionTables:groupSwap', {
        name: nameIn(project.transformers, swap.transformer),
        group: swap.vectorGroup,
      }),
  ),
];

export const works = (project: Project, option: Option): Words[] => [
  ...option.filters.map((filter) =>
    say('optionTables:at', {
      filter: describeFilter(filter, project.scenarios),
      place: filterPlace(project, filter),
    }),
  ),
  ...otherWorks(project, option),
];

export const DISTORTIONS = [
  [phrase('terms:thdV'), 'thdVPercent'],
  [phrase('terms:thdI'), 'thdIPercent'],
  [phrase('terms:tdd'), 'tddPercent'],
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
        head: say(which === 'nominal' ? 'optionTables:nominalOf' : 'optionTables:worstOf', { figure: name }),
        unit: '%',
        minor: key === 'thdIPercent',
      },
      (option) => option[which][key],
      'distortion',
    ]),
  );

const recommendedIn =
  ({ recommendation }: ProjectAnalysis) =>
  (option: OptionResult) =>
    option.id === recommendation.option && ('strong' as const);

export function performanceTable(analysis: ProjectAnalysis): Table {
  const all = analysis.optionIds.map((id) => analysis.options[id]);
  return tableOf<OptionResult>(
    say('optionTables:performance'),
    all,
    [
      [
        phrase('terms:option'),
        (option) => joined([optionName(option), ...(option.restsOnUnconfirmed ? ['*'] : [])], ' '),
      ],
      [
        phrase('terms:family'),
        ({ family }) => family && !all.slice(1).every(goesByFamily) && phrase(`family:${family}`),
      ],
      [phrase('terms:result'), ({ verdict }) => verdictCell(verdict)],
      ...generatorFields(),
      ...distortionFields(['nominal', 'worstCase']),
      [column(say('optionTables:ratio'), say('common:percentOfLimit')), shareOfLimit],
    ],
    {
      look: recommendedIn(analysis),
      notes: [
        say('optionTables:performanceNote'),
        all.some((option) => option.restsOnUnconfirmed) && say('optionTables:unconfirmed'),
      ],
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
      [
        phrase('terms:option'),
        ({ family }) => (family ? phrase(`family:${family}`) : phrase('terms:asItStands')),
      ],
      [phrase('terms:result'), ({ verdict }) => verdictCell(verdict)],
      ...generatorFields(),
      ...distortionFields(['worstCase']),
      [{ head: say('optionTables:ratio'), unit: say('common:percentOfLimit'), minor: true }, shareOfLimit],
      [
        column(phrase('terms:capitalCost'), currency),
        (design) => design.family && design.capitalCost,
        'whole',
      ],
      [
        column(phrase('terms:lifetimeCost'), currency),
        (design) => design.family && design.lifetimeCost,
        'whole',
      ],
      [
        column(phrase('terms:netCost'), currency),
        (design) => design.family && design.netCost !== design.lifetimeCost && design.netCost,
        'whole',
      ],
    ],
    { look: ({ family }) => family !== null && family === winner && 'strong' },
  );

/** Savings are counted only from tariffs that the user gave. */
export function hasSavings({ economics: { savings } }: OptionResult): boolean {
  return [savings.networkLosses, savings.reactiveCharges, savings.downtime].some((saving) => saving !== null);
}

export function moneyTable(analysis: ProjectAnalysis): Table {
  const { currency } = analysis;
  const [today, ...options] = analysis.optionIds.map((id) => analysis.options[id]);
  const perYear = say('common:currencyYear', { currency });
  return tableOf(
    say('optionTables:money', { years: today.economics.years }),
    options,
    [
      [phrase('terms:option'), optionName],
      [column(phrase('terms:capitalCost'), currency), (option) => option.capitalCost, 'whole'],
      [
        column(say('optionTables:running'), perYear),
        ({ economics }) => economics.lossCostPerYear + economics.maintenancePerYear,
        'whole',
      ],
      [column(phrase('terms:lifetimeCost'), currency), (option) => option.lifetimeCost, 'whole'],
      [
        column(phrase('terms:savings'), perYear),
        (option) => hasSavings(option) && option.economics.savings.total,
        'whole',
      ],
      [
        column(phrase('terms:npv'), currency),
        (option) => hasSavings(option) && option.economics.npv,
        'whole',
      ],
      [
        column(phrase('terms:payback'), phrase('terms:years')),
        (option) => hasSavings(option) && (option.economics.paybackYears ?? say('common:never')),
        'years',
      ],
    ],
    { look: recommendedIn(analysis) },
  );
}

export const contentsTable = ({ project, analysis }: Study): Table =>
  tableOf(say('optionTables:contents'), project.options, [
    [phrase('terms:option'), optionName],
    [say('optionTables:holds'), (option) => joined(works(project, option), '\n')],
    [
      say('optionTables:binding'),
      ({ id }) => {
        const { binding } = analysis.options[id];
        return binding && describeCheck(binding);
      },
    ],
  ]);
