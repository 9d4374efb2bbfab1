import { LEVEL_NAMES } from '../../diagnosis/naming';
import {
  QUANTITIES,
  type ColumnMeaning,
  type Statistic,
  type Unit,
} from '../../measurements/log/column-meaning';
import { SERIES_NAMES } from '../../measurements/log/series';
import type { LevelSummary } from '../../measurements/make/made';
import type { LogColumn, SpectrumComponent } from '../../measurements/reading';
import type { Trend } from '../../measurements/study/studied';
import type { WaveformChannel } from '../../measurements/waveform/analyse';
import { roleName } from '../../measurements/waveform/roles';
import { phrase, say, type Phrase } from '../../messages/phrase';
import { PHASES } from '../../numerics/sequence';
import type { DroppedRows, LogPhase } from '../../project/measurement-schema';
import { column, tableOf, type Column, type Field, type Table, type Words } from '../table';
import { joined, lowerCase } from '../wording';
import { DISTORTIONS } from './figures';

// What was read from an analyser's files.

export const phaseName = (phase: LogPhase): Words =>
  phase === 'n' ? phrase('common:neutral') : phase === 'total' ? phrase('terms:total') : phase.toUpperCase();

export const statisticName = (statistic: Statistic): Phrase =>
  phrase(statistic === 'avg' ? 'measurements:mean' : `measurements:${statistic}`);

export const unitName = (unit: Unit): Words =>
  unit === '%r' ? phrase('columnDialog:ofRms') : unit === '1' ? 'pu' : unit;

/** A date, with or without a time of day, on an analyser's clock: that has no zone, and is kept as if it were UTC. */
export function typedTimeMs(text: string): number | undefined {
  const ms = Date.parse(`${text.replace(' ', 'T').padEnd(16, 'T00:00')}Z`);
  return /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?)?$/.test(text) && !Number.isNaN(ms) ? ms : undefined;
}

const withOrder = (name: Words, order?: number): Words => joined([name, order?.toString()], ' ');

export function meaningName(meaning: ColumnMeaning | null): Words {
  if (!meaning) return phrase('logUnderstood:unknown');
  const { quantity, order, phase, statistic } = meaning;
  return joined(
    [
      withOrder(QUANTITIES[quantity].name, order),
      phaseName(phase),
      statistic !== 'avg' && lowerCase(statisticName(statistic)),
    ],
    ', ',
  );
}

const P95: Column = { head: 'P95', means: phrase('measurements:p95Means') };

export const columnsTable = (columns: Omit<LogColumn, 'values'>[]): Table =>
  tableOf(say('logUnderstood:columns'), columns, [
    [say('logUnderstood:header'), ({ header }) => header || say('logUnderstood:blank')],
    [say('logUnderstood:meaning'), ({ meaning }) => meaningName(meaning)],
    [phrase('terms:unit'), ({ meaning }) => meaning && unitName(meaning.unit)],
    [say('measurements:mean'), ({ summary }) => summary?.mean, 'rating'],
    [P95, ({ summary }) => summary?.p95, 'rating'],
    [say('measurements:max'), ({ summary }) => summary?.max, 'rating'],
  ]);

export const droppedTable = (dropped: readonly DroppedRows[]): Table =>
  tableOf(say('droppedRows:rowsLeftOut'), dropped, [
    [say('droppedRows:why'), ({ reason }) => phrase(`dropReason:${reason}`)],
    [say('measurements:rows'), ({ count }) => count, 'whole'],
    [
      say('droppedRows:firstOfThem'),
      ({ examples }) =>
        examples
          .slice(0, 3)
          .join(', ')
          .replace(/(?<=\d)T(\d\d:\d\d)[\d:.]*/g, ' $1'),
    ],
  ]);

export const statisticsTable = (trends: Trend[]): Table =>
  tableOf(say('statisticsTab:title'), trends, [
    [phrase('terms:quantity'), ({ kind, order }) => withOrder(SERIES_NAMES[kind].name, order)],
    [say('measurements:phase'), ({ phase }) => phaseName(phase)],
    [phrase('terms:unit'), ({ kind }) => SERIES_NAMES[kind].unit],
    [say('measurements:min'), ({ summary }) => summary.min, 'distortion'],
    [say('measurements:mean'), ({ summary }) => summary.mean, 'distortion'],
    [P95, ({ summary }) => summary.p95, 'distortion'],
    ['P99', ({ summary }) => summary.p99, 'distortion'],
    [say('measurements:max'), ({ summary }) => summary.max, 'distortion'],
  ]);

/** One phase's harmonics, or three's. */
export function harmonicsTable(phases: SpectrumComponent[][], unit: Words): Table {
  const orders = [...new Set(phases.flat().map(({ order }) => order))].sort((a, b) => a - b);
  const fields = phases.flatMap((components, phase): Field<number>[] => {
    const at = (order: number) => components.find((part) => part.order === order);
    const own = phases.length > 1 && PHASES[phase].toUpperCase();
    return [
      [column(own || say('harmonics:magnitude'), unit), (order) => at(order)?.magnitude, 'distortion'],
      [column(own ? `∠${own}` : say('common:angle'), '°'), (order) => at(order)?.angleDeg, 'percent'],
    ];
  });
  return tableOf(say('harmonics:table'), orders, [
    [{ head: phrase('terms:order'), means: 'order' }, (order) => order, 'rating'],
    ...fields,
  ]);
}

export const channelsTable = (channels: WaveformChannel[]): Table =>
  tableOf(say('waveformUnderstood:channels'), channels, [
    [say('waveformUnderstood:channel'), ({ name }) => name || '–'],
    [say('waveformUnderstood:role'), ({ role }) => roleName(role)],
    [
      { head: say('waveformUnderstood:scale'), means: phrase('waveformUnderstood:scaleMeans') },
      ({ scale }) => scale,
      'rating',
    ],
    [say('spectraTab:rms'), ({ rms }) => rms, 'rating'],
    [say('measurements:fundamental'), ({ fundamentalRms }) => fundamentalRms, 'rating'],
    [phrase('terms:unit'), ({ unit }) => unit],
    [{ head: 'THD', unit: '%', means: 'thd' }, ({ thdPercent }) => thdPercent, 'distortion'],
  ]);

export const levelsTable = (levels: LevelSummary[]): Table =>
  tableOf(say('makeFromLog:table'), levels, [
    [say('makeFromLog:level'), ({ level }) => LEVEL_NAMES[level]],
    [column('P', 'kW'), ({ kw }) => kw],
    [column('Q', 'kvar'), ({ kvar }) => kvar],
    [column('I₁', 'A'), ({ currentA }) => currentA],
    [DISTORTIONS.thdIPercent, ({ thdIPercent }) => thdIPercent, 'percent'],
    [say('measurements:rows'), ({ rows }) => rows || null, 'whole'],
    [say('common:hoursYear'), ({ hoursPerYear }) => hoursPerYear || null, 'whole'],
  ]);
