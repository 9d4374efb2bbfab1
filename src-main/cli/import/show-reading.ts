import type { Question } from '../../../src-core/measurements/inquiry';
import type { Reading } from '../../../src-core/measurements/read-measurements';
import type { LogColumn, LogReading, SpectrumReading } from '../../../src-core/measurements/reading';
import { isoTime } from '../../../src-core/measurements/tables/timestamp';
import type { WaveformReading } from '../../../src-core/measurements/waveform/analyse';
import { phrase } from '../../../src-core/messages/phrase';
import { channelsTable, columnsTable, harmonicsTable } from '../../../src-core/results/tables/reading-tables';
import { tableLines } from '../table';

export type Understood = Exclude<Reading, { kind: 'question' }>;

/** A person is shown these orders of a log, and told of the rest. */
const SHOWN_ORDERS = [1, 3, 5, 7, 11, 13];
const SHOWN_UNKNOWN = 12;

export function describeQuestion({ id, message, choices, answer }: Question, prefix = ''): string[] {
  const options = choices
    .slice(0, 12)
    .map(({ value, label }) => `  ${value === answer ? '*' : ' '} --answer ${id}=${value}  (${label.en})`);
  return [prefix + message.text.en, ...options];
}

function logLines(log: LogReading): string[] {
  const known = log.columns.filter(({ meaning }) => meaning);
  const unknown = log.columns
    .filter(({ meaning, header }) => !meaning && header)
    .map(({ header }) => header.replace(/\s+/g, ' '));
  const isShown = ({ meaning, byHand }: LogColumn): boolean =>
    byHand || (meaning?.statistic === 'avg' && SHOWN_ORDERS.includes(meaning.order ?? 1));
  const shown = known.filter(isShown);
  return [
    `Log of ${log.rows} rows, one every ${log.intervalS} s, from ${isoTime(log.timesMs[0])} to ${isoTime(log.timesMs[log.rows - 1])}`,
    `${log.rowsUsed} rows used`,
    ...log.dropped.map(
      ({ reason, count, examples }) =>
        `${count} dropped: ${phrase(`dropReason:${reason}`).en} (${examples.join(', ')}${count > examples.length ? ', …' : ''})`,
    ),
    '',
    ...tableLines(columnsTable(shown)),
    `${known.length} of ${log.columns.length} columns recognised${known.length > shown.length ? '; --json lists them all' : ''}`,
    ...(unknown.length > 0
      ? [
          `Not used (see --map): ${unknown.slice(0, SHOWN_UNKNOWN).join('; ')}${unknown.length > SHOWN_UNKNOWN ? '; …' : ''}`,
        ]
      : []),
  ];
}

function spectrumLines({ phases, unit }: SpectrumReading): string[] {
  const components = phases.map((phase) => phase.components);
  return [
    `Spectrum, THD ${phases.map(({ thdPercent }) => `${thdPercent.toFixed(2)} %`).join(', ')}`,
    '',
    ...tableLines(harmonicsTable(components, unit)),
  ];
}

function waveformLines({ samples, frequencyHz, window, channels }: WaveformReading): string[] {
  return [
    `Waveform of ${samples} samples${frequencyHz === null ? '' : `, at ${frequencyHz.toFixed(3)} Hz`}`,
    ...(window
      ? [
          `Window of ${window.cycles} cycles from ${window.startMs.toFixed(1)} ms, orders up to ${window.maxOrder}`,
        ]
      : []),
    '',
    ...tableLines(channelsTable(channels)),
  ];
}

export function readingLines(reading: Understood): string[] {
  const body =
    reading.kind === 'log'
      ? logLines(reading)
      : reading.kind === 'spectrum'
        ? spectrumLines(reading)
        : waveformLines(reading);
  const assumed = reading.questions.flatMap((question) => [...describeQuestion(question), '']);
  return [
    ...body,
    ...(assumed.length > 0 ? ['What the file leaves open (* is the answer in force):', ''] : []),
    ...assumed,
  ];
}

const inOrder = ({ meaning }: LogColumn): string =>
  `${meaning?.quantity} ${meaning?.phase} ${String(meaning?.order ?? 0).padStart(3)} ${meaning?.statistic} ${meaning?.unit}`;

/** Of how the file was written, not of what it holds: these go to stderr alone. */
export const isOfSpelling = (name: string): boolean =>
  /^(dateOrder|decimalMark)$|Skipped$|\.unsorted$/.test(name);

/** What was understood, without the rows themselves, and alike however the file was spelt or its columns ordered. */
export function readingJson(reading: Understood): object {
  const questions = reading.questions
    .filter(({ id }) => !isOfSpelling(id))
    .map(({ id, answer, choices }) => ({ id, answer, choices: choices.map(({ value }) => value) }));
  const notes = reading.notes
    .filter(({ code }) => !isOfSpelling(code))
    .map(({ code, text }) => ({ code, text }));
  if (reading.kind === 'spectrum') return { ...reading, layout: undefined, questions, notes };
  if (reading.kind === 'waveform') return { ...reading, traces: undefined, questions, notes };
  const { kind, rows, rowsUsed, dropped, intervalS, timesMs } = reading;
  const columns = reading.columns
    .filter(({ meaning }) => meaning)
    .sort((a, b) => (inOrder(a) < inOrder(b) ? -1 : +(inOrder(a) > inOrder(b))))
    .map(({ key, meaning, summary }) => ({ key, ...meaning, ...summary }));
  return {
    kind,
    rows,
    rowsUsed,
    dropped,
    start: isoTime(timesMs[0]),
    end: isoTime(timesMs[rows - 1]),
    intervalS,
    columns,
    questions,
    notes,
  };
}
