export type DecimalMark = '.' | ',';

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
/** Groups of three, or the Indian lakh's groups of two; the separator is the other mark, a space or an apostrophe. */
const grammar = (decimal: string, other: string): RegExp =>
  new RegExp(
    `^([+-]?)(\\d*|[1-9]\\d{0,2}([${other} '’])(?:\\d{3}\\3)*\\d{3}|[1-9]\\d?(?:${other}\\d\\d)+${other}\\d{3})` +
      `(?:${decimal}(\\d*))?(?:[eE]([+-]?\\d{1,3}))?$`,
  );
const GRAMMARS: Record<DecimalMark, RegExp> = { '.': grammar('\\.', ','), ',': grammar(',', '\\.') };
const LONGEST = 64;

function parseInFull(text: string, mark: DecimalMark): number {
  const trimmed = text.trim();
  if (trimmed.length > LONGEST) return NaN;
  const plain = trimmed
    .normalize('NFKC')
    .replace(/^'/, '')
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2');
  const match = GRAMMARS[mark].exec(plain);
  if (!match || (!match[2] && !match[4])) return NaN;
  // Nobody groups thousands before an exponent, so `3.250e+02` has a decimal point.
  if (match[3] && match[5]) return NaN;
  const value = Number(`${match[1]}0${match[2].replace(/\D/g, '')}.${match[4] ?? ''}0e${match[5] ?? 0}`);
  return Number.isFinite(value) ? value : NaN;
}

/**
 * A number as people and spreadsheets write it, or NaN. Thousands separators must be well formed, so that
 * `1.5` is no number where the decimal mark is a comma. `(12)` and `12-` are negative.
 */
export function parseLocaleNumber(text: string, mark: DecimalMark): number {
  // Plain digits are nearly every cell of a log. Up to 15 of them over a power of ten round correctly.
  const markCode = mark.charCodeAt(0);
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 32) end--;
  const negative = text.charCodeAt(0) === 45;
  let digits = 0;
  let whole = 0;
  let digitsBeforeMark = -1;
  for (let at = negative ? 1 : 0; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      whole = whole * 10 + (code - 48);
      digits++;
    } else if (code === markCode && digitsBeforeMark < 0) digitsBeforeMark = digits;
    else return parseInFull(text, mark);
  }
  if (digits === 0) return NaN;
  if (digits > 15) return parseInFull(text, mark);
  const value = digitsBeforeMark < 0 ? whole : whole / POWERS_OF_TEN[digits - digitsBeforeMark];
  return negative ? -value : value;
}

export interface DecimalEvidence {
  /** The mark that more cells need than need the other; none where no cell tells. */
  mark?: DecimalMark;
  /** A cell such as `1,234` that is a different number under each mark. With no `mark`, ask the user. */
  ambiguous?: string;
  /** A cell that needs the other mark than `mark`. */
  contrary?: string;
}

/** What a set of cells says about its decimal mark. Cells that are not numbers say nothing. */
export function detectDecimalMark(cells: Iterable<string>): DecimalEvidence {
  const votes = { '.': 0, ',': 0 };
  const examples: Partial<Record<DecimalMark, string>> = {};
  let ambiguous: string | undefined;
  for (const cell of cells) {
    if (!/[.,]/.test(cell)) continue;
    const withPoint = !Number.isNaN(parseLocaleNumber(cell, '.'));
    const withComma = !Number.isNaN(parseLocaleNumber(cell, ','));
    if (withPoint && withComma) ambiguous ??= cell.trim();
    else if (withPoint || withComma) {
      const mark = withPoint ? '.' : ',';
      votes[mark]++;
      examples[mark] ??= cell.trim();
    }
  }
  if (votes['.'] + votes[','] === 0) return { ambiguous };
  const mark = votes[','] > votes['.'] ? ',' : '.';
  return { mark, ambiguous, contrary: examples[mark === '.' ? ',' : '.'] };
}
