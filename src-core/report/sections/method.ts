import { branchName } from '../../diagnosis/naming';
import { nameOf, nameIn } from '../../project/names';
import { phrase, say, type Message } from '../../messages/phrase';
import { hasRectifiers } from '../../project/rectifier';
import type { Composer } from '../page/composer';
import type { Case, Study } from '../../results/study';
import { column, figure, row, type Table, type Words } from '../../results/table';
import { groupBy } from '../../results/tables/check-tables';
import { costBasisTable } from '../../results/tables/cost-basis-table';
import { joined, listed } from '../../results/wording';

const TOLERANCES = [
  'capacitancePercent',
  'inductancePercent',
  'shortCircuitPercent',
  'transformerPercent',
  'frequencyPercent',
] as const;

function assumptions({ project, analysis, today, featured, options }: Study): Words[] {
  const typical = project.loads.filter((load) => load.kind === 'nonlinear' && load.typical);
  const sourced = [...project.loads, ...project.transformers, ...project.cables].filter(
    ({ source }) => source,
  );
  const unconfirmed = [today, featured].flatMap(
    (side) => side?.evaluation.checks.filter((check) => check.unconfirmed) ?? [],
  );
  const tables = groupBy(unconfirmed, (check) => check.table.en).map(([check]) => check.table);
  const { name: book, indicative } = analysis.priceBook;
  const { residuePercent, ageingPercent } = project.tolerances;
  return [
    typical.length > 0 && say('method:typicalSpectra', { loads: listed(typical.map(nameOf)) }),
    ...groupBy(sourced, ({ source }) => source ?? '').map((same) =>
      say('method:sourceOf', { names: listed(same.map(nameOf)), source: same[0].source ?? '' }),
    ),
    options.length > 0 && say(indicative ? 'method:indicativePrices' : 'method:prices', { book }),
    tables.length > 0 && say('method:unconfirmed', { tables: joined(tables, '; ') }),
    say('method:unknownAngles'),
    ageingPercent > 0 && say('method:ageing', { percent: ageingPercent }),
    residuePercent > 0 && say('method:residue', { percent: residuePercent }),
  ].filter((sentence) => sentence !== false);
}

const tolerancesTable = ({ project }: Study): Table => ({
  title: say('method:tolerances'),
  columns: [
    column(phrase('terms:quantity')),
    column(say('method:low'), '%'),
    column(say('method:high'), '%'),
  ],
  rows: TOLERANCES.map((name) =>
    row(say(`method:${name}`), ...project.tolerances[name].map((percent) => figure(percent, 'rating'))),
  ),
});

/** Those that arise only on the site as it stands say so, where a design follows. */
function warnings({ analysis, today, featured }: Study): Words[] {
  const warningsOf = ({ evaluation, diagnosis }: Case): Message[] => [
    ...evaluation.warnings,
    ...diagnosis.warnings,
  ];
  // The assumptions have said that the prices are indicative.
  const general = analysis.warnings.filter(({ code }) => code !== 'indicativePrices');
  const lasting = [...general, ...warningsOf(featured ?? today)];
  return groupBy([...lasting, ...warningsOf(today)], ({ text }) => text.en).map(([first]) =>
    lasting.includes(first) ? first : joined([phrase('terms:today'), first], ': '),
  );
}

export function writeMethod(page: Composer, study: Study, version: string): void {
  const { project } = study;
  page.topic(say('method:assumptions'));
  page.bullets(assumptions(study));
  page.table(tolerancesTable(study));
  if (study.options.length > 0) page.table(costBasisTable(project));
  page.topic(say('method:warnings'));
  page.bullets(warnings(study));

  page.topic(say('method:method'));
  page.paragraph(
    say('method:model', { order: project.maxOrder }),
    say(hasRectifiers(project) ? 'method:rectifiersReact' : 'method:fixedSpectra'),
    say('method:worstCase'),
  );
  page.paragraph(say('method:limitsOfModel'), say('method:program', { version }));
  const [pcc] = study.analysis.points;
  page.subheading(say('method:glossary'));
  page.list([
    { tag: { words: 'THD' }, words: say('method:thd') },
    { tag: { words: 'TDD' }, words: say('method:tdd') },
    {
      tag: { words: say('method:pccTerm') },
      words: say('method:pcc', {
        branch: branchName(project, pcc.branch),
        bus: nameIn(project.buses, pcc.bus),
      }),
    },
  ]);
}
