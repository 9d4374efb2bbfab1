import type { StandardId } from '../project/project';

/** A percentile of measured values, which may reach `factor` times the table's limit. */
export interface StatisticalRule {
  quantity: 'voltage' | 'current';
  percentile: number;
  /** What each value is aggregated over. */
  intervalSeconds: number;
  /** What the percentile is taken over. */
  periodDays: number;
  factor: number;
  unconfirmed: boolean;
}

const weekly95 = (quantity: StatisticalRule['quantity']): StatisticalRule => ({
  quantity,
  percentile: 95,
  intervalSeconds: 600,
  periodDays: 7,
  factor: 1,
  unconfirmed: false,
});

const IEEE_519: StatisticalRule[] = [
  weekly95('voltage'),
  { ...weekly95('voltage'), percentile: 99, intervalSeconds: 3, periodDays: 1, factor: 1.5 },
  weekly95('current'),
  { ...weekly95('current'), percentile: 99, factor: 1.5 },
  { ...weekly95('current'), percentile: 99, intervalSeconds: 3, periodDays: 1, factor: 2 },
];

/** Compatibility levels are not to be passed at all, so the largest 10-minute value is held to them. */
const IEC_61000_2_4: StatisticalRule[] = [{ ...weekly95('voltage'), percentile: 100, unconfirmed: true }];

export const STATISTICAL_RULES: Record<StandardId, StatisticalRule[]> = {
  'ieee519-2014': IEEE_519,
  'ieee519-2022': IEEE_519,
  prodist8: [weekly95('voltage')],
  en50160: [weekly95('voltage')],
  'iec61000-2-4-class1': IEC_61000_2_4,
  'iec61000-2-4-class2': IEC_61000_2_4,
  'iec61000-2-4-class3': IEC_61000_2_4,
  'iec61000-2-2': IEC_61000_2_4,
  'iec61000-3-6': [weekly95('voltage'), weekly95('current')],
};
