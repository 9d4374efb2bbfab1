import { UNIT_FACTORS, type Unit } from '../log/column-meaning';
import { cellText, type Row } from './table';

/** Lower case with no accents, and Greek letters spelt out. */
export const foldText = (text: string): string =>
  text
    .slice(0, 400)
    .replace(/[ºª°]/g, '°')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[φϕø]/g, ' phi')
    .replace(/[σς∑]/g, ' total ')
    .trim();

/** From each meaning's words, apart by blanks, to the meaning of each word. */
export const byWord = <Meaning extends string>(words: Record<Meaning, string>): Map<string, Meaning> =>
  new Map(
    (Object.keys(words) as Meaning[]).flatMap((meaning) =>
      words[meaning].split(' ').map((word) => [word, meaning]),
    ),
  );

const UNITS = new Map<string, Unit>([
  ...(Object.keys(UNIT_FACTORS) as Unit[])
    .filter((unit) => unit !== '1')
    .map((unit) => [unit.toLowerCase(), unit] as const),
  ...byWord({
    V: 'volt volts vrms',
    A: 'amp amps ampere amperes amperios arms',
    W: 'watt watts',
    '%': '%f %h1 %fund %fundamental %offundamental %i1 %u1 %v1 pct percent',
    '%r': '%rms %ofrms',
  }),
]);

/** The unit that a text is, whole: `kvar`, `[A]`, `% f`. */
export const unitOf = (text: string): Unit | undefined =>
  UNITS.get(foldText(text).replace(/[\s[\]()']/g, ''));

export const filledCount = ({ cells }: Row): number => cells.filter((cell) => cellText(cell) !== '').length;

/** A group's name stands once over its columns, so it is carried to the right. A title is no group. */
export function composeHeaders(rows: Row[], width: number, units: Row | undefined): string[] {
  const texts = rows.map((row, at) => {
    const spreads = at < rows.length - 1 && (filledCount(row) > 1 || cellText(row.cells[0]) === '');
    let carried = '';
    return Array.from({ length: width }, (_, column) => {
      const text = cellText(row.cells[column]).replace(/^-+$/, '');
      carried = text || (spreads && cellText(rows[rows.length - 1].cells[column]) !== '' ? carried : '');
      return carried;
    });
  });
  return Array.from({ length: width }, (_, column) => {
    const unit = cellText(units?.cells[column])
      .replace(/^[[(]|[\])]$/g, '')
      .replace(/^-+$/, '');
    const name = texts
      .map((text) => text[column])
      .filter(Boolean)
      .join(' ');
    return unit === '' || name.endsWith(`[${unit}]`) || (name.endsWith(`(${unit})`) && unit !== 'A')
      ? name
      : `${name} [${unit}]`;
  });
}
