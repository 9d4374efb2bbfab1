import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { choicesOf, Inquiry, OpenQuestion } from './inquiry';
import { findLayout, hasLogHeaders, type Layout } from './log/layout';
import { findRowLabels } from './log/long-format';
import { readHeaders } from './log/read-header';
import { readLog } from './log/read-log';
import { isPqdif, pqdifLayouts } from './pqdif/read';
import type { ImportSettings, LogReading, QuestionReading, SpectrumReading } from './reading';
import { readSpectrum } from './spectrum/read-spectrum';
import { findSpectrumTable, type SpectrumTable } from './spectrum/spectrum-table';
import { naming, openTables, textTables } from './tables/open-tables';
import { cellText, type MeasurementFile, type Table } from './tables/table';
import { analyseWaveform, type WaveformReading } from './waveform/analyse';
import { isComtrade, readComtrade } from './waveform/comtrade/read';
import { sampleClockColumn } from './waveform/scope/sample-clock';
import { looksLikeWaveform, readScopeTables } from './waveform/scope-table';
import { reached } from '../messages/progress';

export type Reading = LogReading | SpectrumReading | WaveformReading | QuestionReading;

/** Of all the files of one import together. */
export const MAX_IMPORT_BYTES = 400e6;

type Content = { table: Table } & (
  | { kind: 'log'; layout: Layout }
  | { kind: 'spectrum'; spectrum: SpectrumTable }
  | { kind: 'waveform' | 'untimed' | 'nothing' }
);

/** For a host to call on the files' sizes, before it loads them. */
export function checkImportSize(totalBytes: number): void {
  if (totalBytes > MAX_IMPORT_BYTES)
    throw new InputError(
      say('import.tooLarge', { size: Math.ceil(totalBytes / 1e6), limit: MAX_IMPORT_BYTES / 1e6 }),
    );
}

function contentOf(table: Table): Content {
  const spectrum = findSpectrumTable(table);
  // A log has a column of frequencies, and may number its rows, but has one of orders only if they come again at each time.
  const namesOrders =
    spectrum &&
    !spectrum.long &&
    !spectrum.inHertz &&
    !readHeaders([spectrum.headers[spectrum.orderColumn] ?? ''])[0]?.order &&
    /ord|harm|arm[oó]n|rang/i.test(spectrum.headers[spectrum.orderColumn] ?? '');
  const layout = sampleClockColumn(table) >= 0 ? undefined : findLayout(table);
  const labels = layout && findRowLabels(layout);
  if (layout && (!namesOrders || labels?.some(({ role }) => role === 'order')))
    return { table, kind: 'log', layout: { ...layout, labels } };
  if (spectrum && !spectrum.long) return { table, kind: 'spectrum', spectrum };
  if (hasLogHeaders(table)) return { table, kind: 'untimed' };
  if (looksLikeWaveform(table)) return { table, kind: 'waveform' };
  return spectrum ? { table, kind: 'spectrum', spectrum } : { table, kind: 'nothing' };
}

function contentsOf(file: MeasurementFile, inquiry: Inquiry): Content[] {
  if (!isPqdif(file.bytes)) return openTables(file).map(contentOf);
  return pqdifLayouts(file, inquiry).map((layout) => ({ table: layout.table, kind: 'log', layout }));
}

function chooseSpectrum(spectra: SpectrumTable[], inquiry: Inquiry): SpectrumTable {
  const [first] = spectra;
  const elsewhere = spectra.find(
    ({ table }) => table.file !== first.table.file || (table.sheet === undefined && table !== first.table),
  );
  if (elsewhere) naming(elsewhere.table, () => refuse(say('import.otherKind')));
  if (spectra.length === 1) return first;
  const names = spectra.map(({ table }) => table.sheet ?? '');
  const sheet = inquiry.ask({
    id: 'sheet',
    message: say('import.whichSheet'),
    choices: choicesOf(names),
    once: true,
  });
  return spectra[names.indexOf(sheet)];
}

function refuse(message: ReturnType<typeof say>): never {
  throw new InputError(message);
}

/** Each file must hold a part of the one recording; a workbook may have other sheets besides. */
function readTables(
  byFile: Content[][],
  settings: ImportSettings,
  inquiry: Inquiry,
  onProgress?: (share: number) => void,
): Reading {
  const contents = byFile.flat();
  const kind = (['log', 'waveform', 'spectrum'] as const).find((wanted) =>
    contents.some((content) => content.kind === wanted),
  );
  for (const sheets of byFile) {
    if (sheets.some((content) => content.kind === kind)) continue;
    const [{ table }] = sheets;
    const start = table.head[0]?.cells.slice(0, 8).map(cellText).join(' | ').slice(0, 80) ?? '';
    const found = sheets.find((content) => content.kind !== 'nothing');
    const problem = !found
      ? say('import.unknownTable', { start })
      : say(found.kind === 'untimed' ? 'import.noTimes' : 'import.otherKind');
    naming({ file: table.file }, () => refuse(problem));
  }
  for (const { table } of contents.filter((content) => content.kind !== kind))
    inquiry.note(say('import.sheetSkipped', { sheet: table.sheet ?? '' }));
  if (kind === 'log') {
    const layouts = contents.flatMap((content) => (content.kind === 'log' ? [content.layout] : []));
    return readLog(layouts, settings, inquiry, onProgress);
  }
  if (kind === 'waveform') {
    const tables = contents.filter((content) => content.kind === kind).map(({ table }) => table);
    return analyseWaveform(readScopeTables(tables, inquiry, onProgress), inquiry);
  }
  const spectrum = chooseSpectrum(
    contents.flatMap((content) => (content.kind === 'spectrum' ? [content.spectrum] : [])),
    inquiry,
  );
  inquiry.recall(spectrum.headers);
  return naming(spectrum.table, () => readSpectrum(spectrum, settings.frequencyHz, inquiry));
}

function inquire(settings: ImportSettings, read: (inquiry: Inquiry) => Reading): Reading {
  const inquiry = new Inquiry(settings.answers, settings.remembered);
  try {
    return { ...read(inquiry), ...(inquiry.layout && { layout: inquiry.layout }) };
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error;
    return { kind: 'question', questions: [...inquiry.questions, error.question], notes: inquiry.notes };
  }
}

/**
 * Reads the files of one recording, whichever kind it is. What only the user can settle comes back as a question;
 * what nobody can, as an `InputError`. `onProgress` is told the share done, from 0 to 1.
 */
export function readMeasurements(
  files: MeasurementFile[],
  settings: ImportSettings = {},
  onProgress = reached,
): Reading {
  checkImportSize(files.reduce((sum, { bytes }) => sum + bytes.length, 0));
  if (files.length === 0) refuse(say('import.empty'));
  return inquire(settings, (inquiry) =>
    isComtrade(files)
      ? analyseWaveform(readComtrade(files, inquiry), inquiry)
      : readTables(
          files.map((file) => contentsOf(file, inquiry)),
          settings,
          inquiry,
          onProgress,
        ),
  );
}

/** Cells copied from a spreadsheet, or a table typed in. */
export function readPasted(text: string, settings: ImportSettings = {}): Reading {
  checkImportSize(text.length);
  if (text.trim() === '') refuse(say('import.empty'));
  return inquire(settings, (inquiry) =>
    readTables([textTables('', () => [text]).map(contentOf)], settings, inquiry),
  );
}
