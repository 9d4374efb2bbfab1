import { branchName } from '../../diagnosis/naming';
import { say, type Message } from '../../messages/phrase';
import { groupBy } from '../../numerics/lists';
import { nameIn, nameOf } from '../../project/names';
import { hasRectifiers } from '../../project/rectifier';
import type { Case, Study } from '../../results/study';
import type { Optional, Words } from '../../results/table';
import { authoritiesOf } from '../../results/tables/check-tables';
import { costBasisTable } from '../../results/tables/cost-basis-table';
import { tolerancesTable } from '../../results/tables/site-tables';
import { joined, listed, onceEach, TODAY } from '../../results/wording';
import type { Composer } from '../page/composer';

function assumptions({ project, analysis, today, featured, options }: Study): Optional[] {
  const typical = project.loads.filter((load) => load.kind === 'nonlinear' && load.typical);
  const sourced = [...project.loads, ...project.transformers, ...project.cables].filter(
    ({ source }) => source,
  );
  const unconfirmed = [today, featured].flatMap(
    (side) => side?.evaluation.checks.filter((check) => check.unconfirmed) ?? [],
  );

  const { name: book, indicative } = analysis.priceBook;
  const { residuePercent, ageingPercent } = project.tolerances;
  return [
    typical.length > 0 && say('method:typicalSpectra', { loads: listed(typical.map(nameOf)) }),
    ...groupBy(sourced, ({ source }) => source ?? '').map((same) =>
      say('method:sourceOf', { names: listed(same.map(nameOf)), source: same[0].source ?? '' }),
    ),
    options.length > 0 && say(indicative ? 'method:indicativePrices' : 'method:prices', { book }),
    unconfirmed.length > 0 && say('method:unconfirmed', { tables: authoritiesOf(unconfirmed) }),
    say('method:unknownAngles'),
    ageingPercent > 0 && say('method:ageing', { percent: ageingPercent }),
    residuePercent > 0 && say('method:residue', { percent: residuePercent }),
  ];
}

/** Those that arise only on the site as it stands say so, where a design follows. */
function warnings({ analysis, today, featured }: Study): Words[] {
  const warningsOf = ({ evaluation, diagnosis }: Case): Message[] => [
    ...evaluation.warnings,
    ...diagnosis.warnings,
  ];
  // The assumptions have said that the prices are indicative.
  const general = analysis.warnings.filter(({ code }) => code !== 'indicativePrices');
  const lasting = [...general, ...warningsOf(featured ?? today)];
  return onceEach([...lasting, ...warningsOf(today)]).map((warning) =>
    lasting.includes(warning) ? warning : joined([TODAY, warning], ': '),
  );
}

export function writeMethod(page: Composer, study: Study, version: string): void {
  const { project } = study;
  page.topic(say('method:assumptions'));
  page.bullets(assumptions(study));
  page.table(tolerancesTable(project));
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
