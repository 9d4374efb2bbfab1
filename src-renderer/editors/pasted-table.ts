import { parseDelimited, type TextRow } from '../../src-core/text/delimited-text';
import { InputError } from '../../src-core/messages/input-error';
import { detectDecimalMark, parseLocaleNumber, type DecimalMark } from '../../src-core/text/locale-number';
import { inEveryLanguage, phrasebook, type Message, type Phrase } from '../../src-core/messages/phrase';
import type { ProjectFile } from '../../src-core/project/project';
import type { Choice, Entry, FieldSpec } from './specs/spec';

const MOST_PASTED_ROWS = 2000;
const MOST_TITLE_ROWS = 5;
const MOST_CHOICES_NAMED = 8;
/** What opens a row of totals, or fences a table copied from a message. */
const NO_DATA = /^(?:(?:sub)?total|totals|totais|sum|soma):?$|^```/i;
const MOST_PASTED_CHARACTERS = 1_000_000;

const say = phrasebook({
  'paste.tooLarge': {
    en: 'Paste no more than {rows} rows at a time.',
    'pt-BR': 'Cole no máximo {rows} linhas de cada vez.',
    'pt-PT': 'Cole no máximo {rows} linhas de cada vez.',
  },
  'paste.notNumber': {
    en: 'Line {line}, {column}: “{text}” is not a number, or has another decimal mark than the rest.',
    'pt-BR':
      'Linha {line}, {column}: “{text}” não é um número, ou usa um separador decimal diferente do resto.',
    'pt-PT':
      'Linha {line}, {column}: «{text}» não é um número, ou usa um separador decimal diferente do resto.',
  },
  'paste.notChoice': {
    en: 'Line {line}, {column}: “{text}” does not match exactly one of {choices}.',
    'pt-BR': 'Linha {line}, {column}: “{text}” não corresponde a exatamente um de {choices}.',
    'pt-PT': 'Linha {line}, {column}: «{text}» não corresponde a exatamente um de {choices}.',
  },
  'paste.ambiguous': {
    en: '“{text}” can be read in two ways. Choose the decimal mark.',
    'pt-BR': '“{text}” admite duas leituras. Escolha o separador decimal.',
    'pt-PT': '«{text}» admite duas leituras. Escolha o separador decimal.',
  },
  'paste.otherUnit': {
    en: 'The column “{header}” must be in {unit}. Convert it in the spreadsheet and paste again.',
    'pt-BR': 'A coluna “{header}” deve estar em {unit}. Converta-a na planilha e cole de novo.',
    'pt-PT': 'A coluna «{header}» tem de estar em {unit}. Converta-a na folha de cálculo e cole novamente.',
  },
  'paste.twice': {
    en: 'Two columns are taken as {column}. Leave one out.',
    'pt-BR': 'Há duas colunas como {column}. Ignore uma delas.',
    'pt-PT': 'Há duas colunas como {column}. Ignore uma delas.',
  },
  'paste.tooManyCells': {
    en: 'Line {line} has more cells than the headings. Check that a decimal comma has not split a number.',
    'pt-BR':
      'A linha {line} tem mais células que o cabeçalho. Confira se uma vírgula decimal não dividiu um número.',
    'pt-PT':
      'A linha {line} tem mais células do que o cabeçalho. Confirme que uma vírgula decimal não dividiu um número.',
  },
});

export interface PastedTable {
  headers?: string[];
  rows: TextRow[];
  /** What each column seems to be: by its heading, or else by its place. */
  columns: (FieldSpec | undefined)[];
}

const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/ω|Ω/g, 'ohm')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%°]/gu, '');
const spellings = (label: string | Phrase): string[] =>
  typeof label === 'string' ? [label] : Object.values(label);
const BRACKETED = /[([]([^()[\]]+)[)\]]\s*$/;
const bracketedUnit = (header: string): string | undefined => BRACKETED.exec(header.normalize('NFKC'))?.[1];
const UNIT_SPELLINGS: Record<string, string[]> = {
  '°': ['deg', 'degrees', 'graus', 'o'],
  A: ['amps', 'arms'],
};
const isUnit = (text: string, unit: string): boolean =>
  [unit, ...(UNIT_SPELLINGS[unit] ?? [])].some((spelling) => plain(spelling) === plain(text));
/** A heading such as "Voltage kV" or "MW", whose unit would be misread by a thousand. */
const SCALED_UNIT = /(?:^|[\s_])(kV|MVA|MW|Mvar|MVAr|km|kA|mA|pu|rad|ft|hp|cv|W|VA|var)$/;

function specOf(header: string, specs: readonly FieldSpec[]): FieldSpec | undefined {
  const name = plain(header.normalize('NFKC').replace(BRACKETED, ''));
  const named = specs.find((spec) =>
    [spec.key, ...spellings(spec.label)].some((label) => plain(label) === name),
  );
  const byUnit = specs.filter(({ unit }) => unit && isUnit(bracketedUnit(header) ?? header, unit));
  return named ?? (byUnit.length === 1 ? byUnit[0] : undefined);
}

export function readPastedTable(text: string, specs: readonly FieldSpec[]): PastedTable {
  const tooLarge = new InputError(say('paste.tooLarge', { rows: MOST_PASTED_ROWS }));
  if (text.length > MOST_PASTED_CHARACTERS) throw tooLarge;
  const rows = parseDelimited(text).rows.filter(({ cells }) => !NO_DATA.test(cells.find(Boolean) ?? ''));
  if (rows.length > MOST_PASTED_ROWS + 1) throw tooLarge;
  const isFigure = (cell: string): boolean => /^[-+]?[.,]?\d/.test(cell);
  const known = ({ cells }: TextRow): number =>
    cells.some(isFigure) ? 0 : cells.filter((cell) => specOf(cell, specs)).length;
  // A title may stand above the headings.
  const head = rows.slice(0, MOST_TITLE_ROWS + 1);
  const firstFigures = head.findIndex(({ cells }) => cells.some(isFigure));
  const above = firstFigures < 0 ? head : head.slice(0, firstFigures);
  const heading = above.toSorted((a, b) => known(b) - known(a))[0];
  if (heading && (known(heading) > 0 || firstFigures > 0))
    return {
      headers: heading.cells,
      rows: rows.slice(rows.indexOf(heading) + 1),
      columns: heading.cells.map((cell) => specOf(cell, specs)),
    };
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return { rows, columns: Array.from({ length: width }, (_, index) => specs[index]) };
}

const withoutUnit = (cell: string, { unit }: FieldSpec): string =>
  unit && cell.endsWith(unit) ? cell.slice(0, -unit.length).trim() : cell;

const someOf = (choices: Choice[]): Phrase =>
  inEveryLanguage((language) => {
    const names = choices.map(({ label }) => (typeof label === 'string' ? label : label[language]));
    return names.slice(0, MOST_CHOICES_NAMED).join(', ') + (names.length > MOST_CHOICES_NAMED ? '…' : '');
  });

function layoutProblems({ headers, rows, columns }: PastedTable): Message[] {
  const ofColumns = columns.flatMap((spec, index) => {
    if (!spec) return [];
    if (columns.indexOf(spec) < index) return [say('paste.twice', { column: spec.label })];
    const header = headers?.[index] ?? '';
    const unit = bracketedUnit(header) ?? SCALED_UNIT.exec(header)?.[1];
    return spec.unit && unit && !isUnit(unit, spec.unit)
      ? [say('paste.otherUnit', { header, unit: spec.unit })]
      : [];
  });
  const tooWide = rows.find(({ cells }) => cells.slice(columns.length).some(Boolean));
  return tooWide ? [...ofColumns, say('paste.tooManyCells', { line: tooWide.line })] : ofColumns;
}

/** The rows as values by field. An empty cell gives no value. Any problem means that nothing may be taken. */
export function pastedEntries(
  table: PastedTable,
  file: ProjectFile,
  chosenMark?: DecimalMark,
): { entries: Entry[]; problems: Message[] } {
  const { rows, columns } = table;
  const problems = layoutProblems(table);
  const evidence = detectDecimalMark(
    rows.flatMap(({ cells }) =>
      columns.flatMap((spec, at) => (spec?.type === 'number' ? [withoutUnit(cells[at] ?? '', spec)] : [])),
    ),
  );
  const mark = chosenMark ?? evidence.mark;
  if (!mark && evidence.ambiguous) problems.push(say('paste.ambiguous', { text: evidence.ambiguous }));
  const choicesOf = new Map(columns.map((spec) => [spec, spec?.choices?.(file) ?? []]));

  function read(text: string, spec: FieldSpec, line: number): unknown {
    const place = { line, column: spec.label, text };
    // An exported table guards such text against being run as a formula.
    const unguarded = text.replace(/^'(?=[=+\-@])/, '');
    if (spec.type === 'text') return unguarded;
    if (spec.type === 'number') {
      const value = parseLocaleNumber(withoutUnit(text, spec), mark ?? '.');
      if (Number.isNaN(value)) problems.push(say('paste.notNumber', place));
      return spec.scale ? Number((value / spec.scale).toPrecision(15)) : value;
    }
    const choices = choicesOf.get(spec) ?? [];
    const exact = choices.filter(({ value }) => String(value) === unguarded);
    const alike = choices.filter(({ value, label }) =>
      [String(value), ...spellings(label)].some((name) => plain(name) === plain(text)),
    );
    const found = exact.length > 0 ? exact : alike;

    if (found.length !== 1) problems.push(say('paste.notChoice', { ...place, choices: someOf(choices) }));
    return found[0]?.value;
  }

  const entries = rows.map(({ cells, line }) =>
    Object.fromEntries(
      columns.flatMap((spec, at) => (spec && cells[at] ? [[spec.key, read(cells[at], spec, line)]] : [])),
    ),
  );
  return { entries, problems };
}
