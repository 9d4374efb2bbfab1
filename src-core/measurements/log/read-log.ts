import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import type { DroppedRows } from '../../project/measurement-schema';
import type { Inquiry } from '../inquiry';
import type { ImportSettings, LogColumn, LogReading } from '../reading';
import { naming } from '../tables/open-tables';
import { isoTime } from '../tables/timestamp';
import { checkPhysics } from './check-physics';
import { meaningful } from './column-set';
import type { ColumnMeaning } from './column-meaning';
import type { Layout } from './layout';
import { chooseMeter } from './long-format';
import { mergeTables, type MergedColumn, type MergedLog } from './merge-tables';
import { withPhasesOfNames } from './phase-tables';
import { settleRivals } from './rival-columns';
import { rowTimes } from './row-times';
import { MAX_ROWS, scanTable } from './scan-table';
import { removeCodes, screenRows } from './screen-rows';
import { settleMeanings } from './settle-meanings';
import { summarise } from './statistics';

/** Of the whole job, for the progress shown; the rest is the columns' statistics. */
const SCANNING_SHARE = 0.8;

function noteGaps({ timesMs, intervalS }: MergedLog, inquiry: Inquiry): void {
  const gaps = { count: 0, hours: 0, after: '' };
  for (let row = 1; row < timesMs.length; row++) {
    const stepS = (timesMs[row] - timesMs[row - 1]) / 1000;
    if (stepS < 2.5 * intervalS) continue;
    gaps.count++;
    if (stepS / 3600 > gaps.hours)
      Object.assign(gaps, { hours: stepS / 3600, after: isoTime(timesMs[row - 1]) });
  }
  if (gaps.count > 0) inquiry.note(say('log.gaps', gaps));
}

function finishColumn({ key, header, sheet, meaning, byHand, example, values }: MergedColumn): LogColumn {
  return {
    key,
    header,
    ...(sheet !== undefined && { sheet }),
    meaning: meaning as ColumnMeaning | null,
    byHand,
    example,
    values: meaning ? values : new Float32Array(),
    summary: meaning && summarise(values),
  };
}

/** Before any is read. Title rows may be among those counted, so the limit is met exactly only in reading. */
function checkRowCount(layouts: Layout[]): void {
  let count = 0;
  for (const { table, firstLine } of layouts) {
    count += (table.countRows?.(MAX_ROWS + firstLine) ?? firstLine) - firstLine;
    if (count > MAX_ROWS)
      naming(table, () => {
        throw new InputError(say('log.tooManyRows', { limit: MAX_ROWS }));
      });
  }
}

/** One recording, from the files and sheets that hold it. */
export function readLog(
  layouts: Layout[],
  { mapping = {}, busVoltagesV = [] }: ImportSettings,
  inquiry: Inquiry,
  onProgress?: (share: number) => void,
): LogReading {
  const dropped: DroppedRows[] = [];
  checkRowCount(layouts);
  inquiry.recall([...new Set(layouts.flatMap(({ headers }) => headers))]);
  const scanned = withPhasesOfNames(layouts).flatMap((layout, at) =>
    naming(layout.table, () =>
      scanTable(layout, mapping, inquiry, dropped, (share) =>
        onProgress?.((SCANNING_SHARE * (at + share)) / layouts.length),
      ),
    ),
  );
  const meter = chooseMeter(
    scanned.flatMap((table) => table.meter || []),
    inquiry,
  );
  const tables = scanned.filter((table) => !table.meter || table.meter === meter);
  const times = rowTimes(tables, inquiry);
  if (times.some((timesMs) => timesMs.some((ms, row) => ms < timesMs[row - 1])))
    inquiry.note(say('log.unsorted'));
  const log = mergeTables(tables, times, dropped, inquiry);
  if (log.timesMs.length === 0) throw new InputError(say('log.noRows'));
  const overrange = removeCodes(log, inquiry);
  settleMeanings(log.columns, inquiry);
  settleRivals(meaningful(log.columns), inquiry);
  checkPhysics(log.columns, busVoltagesV, inquiry);
  const dropCodes = screenRows(log, overrange, inquiry, dropped);
  noteGaps(log, inquiry);
  if (log.columns.every(({ meaning }) => !meaning)) inquiry.note(say('log.nothingRecognised'));
  const columns = log.columns.map((column, at) => {
    if (log.timesMs.length > 10_000)
      onProgress?.(SCANNING_SHARE + ((1 - SCANNING_SHARE) * at) / log.columns.length);
    return finishColumn(column);
  });
  onProgress?.(1);
  return {
    kind: 'log',
    rows: log.timesMs.length,
    timesMs: log.timesMs,
    intervalS: log.intervalS,
    columns,
    dropCodes,
    rowsUsed: dropCodes.reduce((count, code) => count + (code ? 0 : 1), 0),
    dropped,
    questions: inquiry.questions,
    notes: inquiry.notes,
  };
}
