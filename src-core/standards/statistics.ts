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

export const weekly95 = (quantity: StatisticalRule['quantity']): StatisticalRule => ({
  quantity,
  percentile: 95,
  intervalSeconds: 600,
  periodDays: 7,
  factor: 1,
  unconfirmed: false,
});
