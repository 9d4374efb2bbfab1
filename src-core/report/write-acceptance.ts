import type { Content } from 'pdfmake/interfaces';
import { branchName } from '../diagnosis/naming';
import { nameIn } from '../project/names';
import type { Acceptance } from '../measurements/commissioning/accepted';
import { findLog } from '../measurements/make/metered-site';
import { phrase, say } from '../messages/phrase';
import { SUPPLY, type Project } from '../project/project';
import { acceptanceTables, acceptanceVerdict, PREDICTED } from '../results/tables/acceptance-tables';
import { MEASURED } from '../results/tables/log-tables';
import { works } from '../results/tables/option-tables';
import { longDate, optionName } from '../results/wording';
import { barChart } from './charts/bars';
import { printDocument } from './document';
import { Composer } from './page/composer';
import { sheetOf } from './page/paper';
import { loadTypeface } from './page/pdf-engine';
import { Printer } from './page/printer';
import { COLOURS, FAMILY_COLOURS, SIZES } from './page/theme';
import { fontWarnings, type Proposal, type ProposalSettings } from './write-proposal';

const CHART_HEIGHT = 140;

function writeSpectra(page: Composer, { figures }: Acceptance): void {
  const sides = [
    {
      yTitle: say('writeAcceptance:voltage'),
      orders: figures.filter(({ order, unit }) => order && unit === '%'),
    },
    {
      yTitle: say('writeAcceptance:current'),
      orders: figures.filter(({ order, unit }) => order && unit === 'A'),
    },
  ].filter(({ orders }) => orders.length > 0);
  const pictures = sides.map(({ yTitle, orders }) =>
    barChart(
      page.printer,
      { width: (page.width - 16) / 2, height: CHART_HEIGHT },
      {
        xTitle: phrase('terms:harmonicOrder'),
        yTitle,
        categories: orders.map(({ order }) => String(order)),
        series: [
          {
            name: PREDICTED,
            values: orders.map(({ predicted }) => predicted),
            colour: FAMILY_COLOURS.existing,
          },
          { name: MEASURED, values: orders.map(({ measured }) => measured), colour: COLOURS.accent },
        ],
      },
    ),
  );
  if (pictures.length > 0) page.figure(say('writeAcceptance:spectra'), pictures);
}

function signatures({ printer, width }: Composer): Content {
  const line = (party: 'consultant' | 'client'): Content => ({
    stack: [
      { canvas: [{ type: 'rect', x: 0, y: 0, w: width / 2 - 12, h: 0.5, color: COLOURS.ink }] },
      {
        text: printer.text(say(`writeAcceptance:${party}`)),
        fontSize: SIZES.note,
        color: COLOURS.muted,
        marginTop: 3,
      },
    ],
  });
  return { columns: [line('consultant'), line('client')], columnGap: 24, marginTop: 44, unbreakable: true };
}

/** The short report that closes a job. The parties and the paper are the proposal's. */
export async function writeAcceptance(
  project: Project,
  found: Acceptance,
  settings: Pick<ProposalSettings, 'language' | 'version' | 'today'>,
): Promise<Proposal> {
  const { proposal } = project;
  const printer = new Printer(settings.language ?? proposal?.language ?? 'en', await loadTypeface());
  const sheet = sheetOf(proposal?.paper ?? 'A4');
  const page = new Composer(printer, sheet.textWidth, sheet.textHeight, null, say('writeAcceptance:title'));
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
  page.table(branches);
  page.table(standards);
  page.table(compared);
  writeSpectra(page, found);

  const pdf = await printDocument(
    project,
    printer,
    say('writeAcceptance:title'),
    [...page.content, signatures(page)],
    settings,
  );
  return { pdf, warnings: fontWarnings(printer) };
}
