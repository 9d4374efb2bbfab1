import type { Trend } from '../../../../src-core/measurements/study/studied';
import type { SeriesKind } from '../../../../src-core/project/measurement-schema';

/** What a harmonic study looks at first. Any other kind follows. */
const FIRST: SeriesKind[] = [
  'thdVPercent',
  'thdIPercent',
  'currentA',
  'kw',
  'kvar',
  'harmonicVoltagePercent',
  'harmonicCurrentA',
];

export function byKind(trends: Trend[]): { kind: SeriesKind; own: Trend[] }[] {
  return [...new Set([...FIRST, ...trends.map(({ kind }) => kind)])]
    .map((kind) => ({ kind, own: trends.filter((trend) => trend.kind === kind) }))
    .filter(({ own }) => own.length > 0);
}
