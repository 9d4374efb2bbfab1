import type { Content } from 'pdfmake/interfaces';
import { branchName } from '../diagnosis/naming';
import type { Acceptance } from '../measurements/commissioning/accepted';
import { findLog } from '../measurements/make/metered-site';
import { phrase, say } from '../messages/phrase';
import { nameIn } from '../project/names';
import { SUPPLY, type Project } from '../project/project';
import { acceptanceTables, acceptanceVerdict, PREDICTED } from '../results/tables/acceptance-tables';
import { MEASURED } from '../results/tables/log-tables';
import { works } from '../results/tables/option-tables';
import { longDate, optionName } from '../results/wording';
import { barChart } from './charts/bars';
import { plainImprint, printDocument, type DocumentSettings, type Printed } from './document';
import { Composer } from './page/composer';
import { rule } from './page/paper';
import { Printer } from './page/printer';
import { COLOURS, FAMILY_COLOURS, SIZES } from './page/theme';

const TITLE = say('writeAcceptance:title');
const SPECTRA = [
  { yTitle: say('writeAcceptance:voltage'), unit: '%' },
  { yTitle: say('writeAcceptance:current'), unit: 'A' },
];

function writeSpectra(page: Composer, { figures }: Acceptance): void {
  const pictures = SPECTRA.flatMap(({ yTitle, unit }) => {
    const orders = figures.filter((each) => each.order && each.unit === unit);
    if (orders.length === 0) return [];
    return barChart(page, {
      half: true,
      height: 140,
      xTitle: phrase('terms:harmonicOrder'),
      yTitle,
      categories: orders.map(({ order }) => String(order)),
      series: [
        { name: PREDICTED, values: orders.map((each) => each.predicted), colour: FAMILY_COLOURS.existing },
        { name: MEASURED, values: orders.map((each) => each.measured), colour: COLOURS.accent },
      ],
    });
  });
  if (pictures.length > 0) page.figure(say('writeAcceptance:spectra'), pictures);
}

function signatures({ printer, width }: Composer): Content {
  const style = { fontSize: SIZES.note, color: COLOURS.muted, marginTop: 3 };
  const line = (party: 'consultant' | 'client'): Content => ({
    stack: [rule(width / 2 - 12, 0.5, COLOURS.ink), printer.block(say(`writeAcceptance:${party}`), style)],
  });
  return { columns: [line('consultant'), line('client')], columnGap: 24, marginTop: 44, unbreakable: true };
}

/** The short report that closes a job. The parties and the paper are the proposal's. */
export async function writeAcceptance(
  project: Project,
  found: Acceptance,
  settings: DocumentSettings,
): Promise<Printed> {
  const printer = await Printer.open(project, settings.language);
  const page = new Composer(printer, null, TITLE);
  const log = findLog(project, found.log);
  const option = project.options.find(({ id }) => id === found.option)!;
  const { words, tone } = acceptanceVerdict(found);
  const { compared, standards, branches } = acceptanceTables(project, found);

  page.callout(words, [found.summary], tone);
  page.paragraph(
    say('writeAcceptance:scope', {
      option: optionName(option),
      rows: log.rows,
      interval: log.intervalS,
      date: longDate(log.start.slice(0, 10)),
      branch: branchName(project, log.branch ?? SUPPLY),
      bus: nameIn(project.buses, log.bus),
    }),
  );
  page.bullets(works(project, option));
  for (const [heading, items] of [
    ['findings', found.findings],
    ['limits', found.notes],
  ] as const)
    if (items.length > 0) {
      page.subheading(say(`writeAcceptance:${heading}`));
      page.bullets(items);
    }
  page.tables(branches, standards, compared);
  writeSpectra(page, found);

  const content = [...page.content, signatures(page)];
  return printDocument(project, printer, content, plainImprint(project, TITLE), settings);
}
