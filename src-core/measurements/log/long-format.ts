import { say } from '../../messages/phrase';
import { distinct } from '../../numerics/lists';
import { choicesOf, type Inquiry } from '../inquiry';
import { ORDER_HEADING, orderIn } from '../spectrum/spectrum-table';
import { looksNumeric } from '../tables/decimal-mark';
import { foldText, unitOf } from '../tables/header-text';
import { isYellow, PHASE_HEADING, phaseLabel, phaseLabelAmong } from '../tables/phase-label';
import { cellText, type Cell } from '../tables/table';
import { headerWords, unknownWords } from './header-words';
import { FLAG_HEADING, stampOf, type Layout } from './layout';
import { readHeaders } from './read-header';

type Role = 'name' | 'phase' | 'order' | 'unit' | 'meter';

/** In a long log, the columns that say what each row's values are of. */
export type RowLabels = { column: number; role: Role }[];

const NAME_HEADING =
  /^\W*(measure(ment|d)?|parameter|parametr[oe]|quantity|variable|variavel|metric|tag|signal|register|description|descri(cao|pcion)|grandeza|grandeur|magnitud|medi(da|cao|cion)|mesure|messgro(ss|ß)e|statistic|stat|aggregat\w*)[ _]?(name|type)?\W*$/;
const UNIT_HEADING = /^\W*(units?|uom|unidades?|unidad|unite|einheit)\W*$/;
const METER_HEADING =
  /^\W*(meter|device|source|feeder|circuit\w?|site|location|medidor|contador|equipamento|compteur|gerat)[ _]?(name|id|no)?\W*$/;
const VALUE_HEADING =
  /^\W*(values?|reading|result\w*|data|valor(es)?|leitura|lectura|valeur|(mess)?wert)(\W+(value|valor))?\W*$/;

/** Each label is nearly always followed by the same other one. */
function takesTurns(labels: string[]): boolean {
  const next = new Map<string, string>();
  const regular = labels.slice(1).filter((label, at) => {
    if (!next.has(labels[at])) next.set(labels[at], label);
    return label !== labels[at] && next.get(labels[at]) === label;
  });
  return labels.length >= 2 * next.size && next.size > 1 && regular.length >= 0.8 * (labels.length - 1);
}

function namesQuantities(texts: string[]): boolean {
  const isStatistic = (text: string): boolean =>
    /^(avg|min|max)$/.test(
      headerWords(text)
        .words.map(({ sense }) => sense)
        .join(),
    );
  const meanings = readHeaders(texts);
  return texts.filter((text, at) => meanings[at] || isStatistic(text)).length >= texts.length / 3;
}

function roleOf(heading: string, cells: string[]): Role | undefined {
  const texts = distinct(cells.filter(Boolean));
  const numbers = texts.filter(looksNumeric).length;
  if (texts.length === 0 || FLAG_HEADING.test(heading.replace(/^[hn]$/, ''))) return undefined;
  if (UNIT_HEADING.test(heading)) return 'unit';
  if (texts.every(phaseLabel) && (PHASE_HEADING.test(heading) || (numbers === 0 && texts.length > 1)))
    return 'phase';
  const orders = texts.filter((text) => Number.isInteger(orderIn(text, '.')));
  // A column that numbers the rows never repeats itself.
  if (ORDER_HEADING.test(heading) && orders.length > texts.length / 2 && texts.length <= cells.length / 2)
    return 'order';
  if (METER_HEADING.test(heading)) return 'meter';
  if (numbers > 0 || texts.some((text) => stampOf(text))) return undefined;
  if (texts.length > 1 && texts.every(unitOf)) return 'unit';
  if (NAME_HEADING.test(heading) || PHASE_HEADING.test(heading)) return 'name';
  if (texts.some((text) => text.length > 1 && !unitOf(text)) && namesQuantities(texts)) return 'name';
  return takesTurns(cells) ? 'meter' : undefined;
}

/** None for the usual log, which has one row for each time. */
export function findRowLabels({ table, firstLine, headers, stampColumns }: Layout): RowLabels | undefined {
  const rows = table.head.filter(({ line, cells }) => line >= firstLine && cells.some(looksNumeric));
  const textsIn = (column: number): string[] => rows.map(({ cells }) => cellText(cells[column]));
  const meanings = readHeaders(headers);
  const labels = headers.flatMap((header, column): RowLabels => {
    const heading = foldText(header);
    const isValues = meanings[column] && !ORDER_HEADING.test(heading) && !NAME_HEADING.test(heading);
    const role = stampColumns.includes(column) || isValues ? undefined : roleOf(heading, textsIn(column));
    return role ? [{ column, role }] : [];
  });
  const telling = labels.filter(({ role }) => role !== 'unit');
  if (telling.length === 0) return undefined;
  const joined = (columns: number[]): string[] =>
    rows.map(({ cells }) => columns.map((column) => cellText(cells[column])).join('\t'));
  const [times, keys] = [joined(stampColumns), joined(telling.map(({ column }) => column))];
  if (distinct(times).length < 2 && table.head.length < 200) return undefined;
  const sharesTimes =
    distinct(times).length < 0.75 * distinct(times.map((time, at) => time + keys[at])).length;
  // Sorted by label, the first rows show one label, or a few in long runs.
  const inRuns =
    keys.filter((key, at) => key !== keys[at - 1]).length === distinct(keys).length &&
    telling.some(({ column, role }) =>
      role === 'name'
        ? !meanings.some(Boolean)
        : role === 'order' ||
          (role === 'phase' &&
            PHASE_HEADING.test(foldText(headers[column])) &&
            meanings.every((meaning) => (meaning?.phase ?? 'total') === 'total')),
    );
  return sharesTimes || takesTurns(keys) || inRuns ? labels : undefined;
}

/** The headers that a long log's values would have in a usual one. */
export class LongHeaders {
  private firstOrder?: string;
  private readonly hasYellow: boolean;
  private readonly holdsValues: boolean[];
  private readonly plain: ReturnType<typeof readHeaders>;

  constructor(
    private readonly layout: Layout,
    private readonly labels: RowLabels,
  ) {
    this.plain = readHeaders(layout.headers);
    const hasValueColumn = layout.headers.some((header) => VALUE_HEADING.test(foldText(header)));
    const rows = layout.table.head.filter(({ line }) => line >= layout.firstLine);
    // Beside "Value", a quality code or a remark must not take the row's name too.
    this.holdsValues = layout.headers.map(
      (header, column) =>
        this.plain[column] !== null ||
        VALUE_HEADING.test(foldText(header)) ||
        (rows.some(({ cells }) => looksNumeric(cells[column])) &&
          !(hasValueColumn && (header === '' || unknownWords(header).length > 0))),
    );
    this.hasYellow = layout.table.head.some(({ cells }) => this.texts(cells, 'phase').some(isYellow));
  }

  /** Alike for the rows that hold the same things. */
  keyOf = (cells: Cell[]): string => this.labels.map(({ column }) => cellText(cells[column])).join('\t');

  meterOf = (cells: Cell[]): string => this.texts(cells, 'meter').join(' ');

  /** Undefined for a column that holds no value of this row's own. */
  of(cells: Cell[]): (string | undefined)[] {
    const [order] = this.texts(cells, 'order');
    const [unit] = this.texts(cells, 'unit');
    const names = this.texts(cells, 'name');
    const phases = this.texts(cells, 'phase').map((text) => phaseLabelAmong(text, this.hasYellow) ?? text);
    const number = orderIn(order, '.');
    this.firstOrder ??= order;
    return this.layout.headers.map((header, column) => {
      if (this.labels.some((label) => label.column === column)) return undefined;
      if (FLAG_HEADING.test(foldText(header)) && !this.plain[column]) return header;
      if (!this.holdsValues[column]) return undefined;
      const own = [...names, VALUE_HEADING.test(foldText(header)) ? '' : header].join(' ');
      // A THD or a power is repeated beside every order, and belongs to none.
      const hasOrders = !/thd|power|frequency/i.test(readHeaders([own])[0]?.quantity ?? '');
      if (!hasOrders && this.plain[column] && order !== undefined && order !== this.firstOrder)
        return undefined;
      const ofOrder = order !== undefined && hasOrders && (Number.isNaN(number) ? order : `H${number}`);
      return [own.trim(), ...phases, ofOrder, unit && `[${unit.replace(/\.$/, '')}]`]
        .filter(Boolean)
        .join(' ');
    });
  }

  private texts(cells: Cell[], wanted: Role): string[] {
    return this.labels.flatMap(({ column, role }) => (role === wanted && cellText(cells[column])) || []);
  }
}

/** Rows of several meters are never pooled. */
export function chooseMeter(meters: string[], inquiry: Inquiry): string {
  const names = distinct(meters);
  if (names.length < 2) return names[0];

  return inquiry.ask({ id: 'meter', message: say('log.whichMeter'), choices: choicesOf(names), once: true });
}
