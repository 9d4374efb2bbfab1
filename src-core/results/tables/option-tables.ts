import { FAMILIES, type Family } from '../../devices/filter';
import { filterName, filterPlace, type Installed } from '../../diagnosis/filter-names';
import type { Names } from '../../diagnosis/naming';
import type { Evaluation, OptionResult, ProjectAnalysis } from '../../evaluation/types';
import { describeCheck, describeFilter } from '../../evaluation/wording';
import { phrase, say, type Message } from '../../messages/phrase';
import { nameIn } from '../../project/names';
import type { Option, Project } from '../../project/project';
import type { Retrofit } from '../../project/rectifier';
import type { Design, OptimiseResult } from '../../search/result';
import type { Study } from '../study';
import { column, figure, given, tableOf, type Cell, type Field, type Table, type Words } from '../table';
import { goesByFamily, joined, listed, optionName, verdictCell } from '../wording';
import { breakEvenTables } from './confidence-tables';
import { costFields, DISTORTION_KEYS, DISTORTIONS, paybackField, savingsFields } from './figures';
import { generatorFields } from './generator-tables';

const curesOf = ({
  acReactorPercent,
  dcChokePercent,
  pulses,
  inputFilter,
  activeFrontEnd,
}: Retrofit): Words[] =>
  given([
    acReactorPercent !== undefined && say('optionTables:acReactor', { percent: acReactorPercent }),
    dcChokePercent !== undefined && say('optionTables:dcChoke', { percent: dcChokePercent }),
    pulses && say('optionTables:pulses', { pulses }),
    inputFilter &&
      (inputFilter.dropBelowPercent
        ? say('optionTables:droppedFilter', { percent: inputFilter.dropBelowPercent })
        : say('optionTables:inputFilter')),
    activeFrontEnd && say('optionTables:activeFrontEnd'),
  ]);

const describeRetrofit = ({ loads = [] }: Names, retrofit: Retrofit): Message =>
  say('optionTables:retrofit', { name: nameIn(loads, retrofit.load), cures: listed(curesOf(retrofit)) });

/** What is taken out or changed, apart from the new filters. */
export const otherWorks = (
  project: Names,
  option: Installed &
    Pick<Option, 'remove' | 'retrofits'> &
    Partial<Pick<Option, 'spectrumSwaps' | 'vectorGroupSwaps'>>,
): Words[] => [
  ...option.remove.map((id) => say('optionTables:remove', { name: filterName(project, option, id) })),
  ...(option.spectrumSwaps ?? []).map(
    (swap) => swap.name || say('optionTables:spectrumSwap', { name: nameIn(project.loads ?? [], swap.load) }),
  ),
  ...option.retrofits.map((retrofit) => describeRetrofit(project, retrofit)),
  ...(option.vectorGroupSwaps ?? []).map(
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

/** An option or a design that the search found. */
type Judged = Evaluation | (Omit<Design, 'family'> & { family: Family | null });

/** A rule that is only kept or broken has no share of a limit. */
const shareOfLimit = ({ binding, worstRatio }: Judged): Cell =>
  !binding || ('marginPercent' in binding && binding.marginPercent === null)
    ? null
    : figure(100 * worstRatio, 'percent', worstRatio > 1 ? 100 : undefined);

const caseFields = (cases: ('nominal' | 'worstCase')[]): Field<Judged>[] =>
  DISTORTION_KEYS.flatMap((key) =>
    cases.map((which): Field<Judged> => {
      const head = say(which === 'nominal' ? 'optionTables:nominalOf' : 'optionTables:worstOf', {
        figure: DISTORTIONS[key].head,
      });
      return [
        { head, unit: '%', minor: key === 'thdIPercent' },
        (option) => option[which][key],
        'distortion',
      ];
    }),
  );

const recommendedIn =
  ({ recommendation }: ProjectAnalysis) =>
  (option: OptionResult) =>
    option.id === recommendation.option && ('strong' as const);

function performanceTable(analysis: ProjectAnalysis): Table {
  const all = analysis.optionIds.map((id) => analysis.options[id]);
  return tableOf<OptionResult>(
    say('optionTables:performance'),
    all,
    [
      [
        phrase('terms:option'),
        (option) => joined([optionName(option), option.restsOnUnconfirmed && '*'], ' '),
      ],
      [
        phrase('terms:family'),
        ({ family }) => family && !all.slice(1).every(goesByFamily) && phrase(`family:${family}`),
      ],
      [phrase('terms:result'), ({ verdict }) => verdictCell(verdict)],
      ...generatorFields(),
      ...caseFields(['nominal', 'worstCase']),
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

export const recommendedDesigns = (result: OptimiseResult): Design[] =>
  FAMILIES.flatMap((family) => result.recommended[family] ?? []);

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
      ...caseFields(['worstCase']),
      [{ head: say('optionTables:ratio'), unit: say('common:percentOfLimit'), minor: true }, shareOfLimit],
      ...costFields<Judged>(currency, (design) => design.family && design, [
        'capitalCost',
        'lifetimeCost',
        'netCost',
      ]),
    ],
    { look: ({ family }) => family !== null && family === winner && 'strong' },
  );

function moneyTable(analysis: ProjectAnalysis): Table {
  const { currency } = analysis;
  const [today, ...options] = analysis.optionIds.map((id) => analysis.options[id]);
  const [capital, lifetime] = costFields<OptionResult>(currency, (option) => option);
  return tableOf(
    say('optionTables:money', { years: today.economics.years }),
    options,
    [
      [phrase('terms:option'), optionName],
      capital,
      [
        column(say('optionTables:running'), say('common:currencyYear', { currency })),
        ({ economics }) => economics.lossCostPerYear + economics.maintenancePerYear,
        'whole',
      ],
      lifetime,
      ...savingsFields(currency),
      paybackField(),
    ],
    { look: recommendedIn(analysis) },
  );
}

/** All the options together: what they do, what they cost, and the price at which the best two are even. */
export const overviewTables = (project: Project, analysis: ProjectAnalysis): Table[] => [
  performanceTable(analysis),
  moneyTable(analysis),
  ...breakEvenTables(project, Object.values(analysis.options)),
];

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
