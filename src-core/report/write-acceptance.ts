import type { Content } from 'pdfmake/interfaces';
import { branchName, nameIn } from '../diagnosis/naming';
import type { Acceptance } from '../measurements/commissioning/accepted';
import { findLog } from '../measurements/make/metered-site';
import { phrasebook } from '../messages/phrase';
import { SUPPLY, type Project } from '../project/project';
import { acceptanceTables, acceptanceVerdict, PREDICTED } from '../results/tables/acceptance-tables';
import { MEASURED } from '../results/tables/log-tables';
import { works } from '../results/tables/option-tables';
import { TERMS } from '../results/terms';
import { longDate, optionName } from '../results/wording';
import { barChart } from './charts/bars';
import { printDocument } from './document';
import { Composer } from './page/composer';
import { sheetOf } from './page/paper';
import { loadTypeface } from './page/pdf-engine';
import { Printer } from './page/printer';
import { COLOURS, FAMILY_COLOURS, SIZES } from './page/theme';
import { fontWarnings, type Proposal, type ProposalSettings } from './write-proposal';

const say = phrasebook({
  title: { en: 'Acceptance report', 'pt-BR': 'Relatório de aceitação', 'pt-PT': 'Relatório de receção' },
  scope: {
    en: 'This report sets the design “{option}” against a measurement taken once it was built: {rows} readings, one every {interval} s from {date}, on “{branch}” at “{bus}”. The design:',
    'pt-BR':
      'Este relatório compara a solução “{option}” com uma medição feita após a construção: {rows} leituras, uma a cada {interval} s a partir de {date}, em “{branch}”, na barra “{bus}”. A solução:',
    'pt-PT':
      'Este relatório compara a solução «{option}» com uma medição feita após a construção: {rows} leituras, uma a cada {interval} s a partir de {date}, em «{branch}», no barramento «{bus}». A solução:',
  },
  findings: { en: 'What was found', 'pt-BR': 'O que se constatou', 'pt-PT': 'O que se constatou' },
  limits: {
    en: 'What this measurement cannot tell',
    'pt-BR': 'O que esta medição não permite dizer',
    'pt-PT': 'O que esta medição não permite dizer',
  },
  spectra: {
    en: 'The largest harmonics, predicted and measured',
    'pt-BR': 'As maiores harmônicas, previstas e medidas',
    'pt-PT': 'As maiores harmónicas, previstas e medidas',
  },
  voltage: {
    en: 'Voltage, % of the fundamental',
    'pt-BR': 'Tensão, % da fundamental',
    'pt-PT': 'Tensão, % da fundamental',
  },
  current: { en: 'Current, A', 'pt-BR': 'Corrente, A', 'pt-PT': 'Corrente, A' },
  consultant: {
    en: 'For the consultant: name, date and signature',
    'pt-BR': 'Pelo consultor: nome, data e assinatura',
    'pt-PT': 'Pelo consultor: nome, data e assinatura',
  },
  client: {
    en: 'For the client: name, date and signature',
    'pt-BR': 'Pelo cliente: nome, data e assinatura',
    'pt-PT': 'Pelo cliente: nome, data e assinatura',
  },
});

const CHART_HEIGHT = 140;

function writeSpectra(page: Composer, { figures }: Acceptance): void {
  const sides = [
    { yTitle: say('voltage'), orders: figures.filter(({ order, unit }) => order && unit === '%') },
    { yTitle: say('current'), orders: figures.filter(({ order, unit }) => order && unit === 'A') },
  ].filter(({ orders }) => orders.length > 0);
  const pictures = sides.map(({ yTitle, orders }) =>
    barChart(
      page.printer,
      { width: (page.width - 16) / 2, height: CHART_HEIGHT },
      {
        xTitle: TERMS.harmonicOrder,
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
  if (pictures.length > 0) page.figure(say('spectra'), pictures);
}

function signatures({ printer, width }: Composer): Content {
  const line = (party: 'consultant' | 'client'): Content => ({
    stack: [
      { canvas: [{ type: 'rect', x: 0, y: 0, w: width / 2 - 12, h: 0.5, color: COLOURS.ink }] },
      { text: printer.text(say(party)), fontSize: SIZES.note, color: COLOURS.muted, marginTop: 3 },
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
  const page = new Composer(printer, sheet.textWidth, sheet.textHeight, null, say('title'));
  const log = findLog(project, found.log);
  const option = project.options.find(({ id }) => id === found.option)!;
  const { words, tone } = acceptanceVerdict(found);
  const { compared, standards, branches } = acceptanceTables(project, found);

  page.callout(words, [found.summary], tone);
  page.paragraph(
    say('scope', {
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
      page.subheading(say(heading));
      page.bullets(items);
    }
  page.table(branches);
  page.table(standards);
  page.table(compared);
  writeSpectra(page, found);

  const pdf = await printDocument(
    project,
    printer,
    say('title'),
    [...page.content, signatures(page)],
    settings,
  );
  return { pdf, warnings: fontWarnings(printer) };
}
