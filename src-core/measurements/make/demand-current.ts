import { aggregate, phasesOf, type TimeSeries } from '../log/series';
import { percentile } from '../log/statistics';
import { amperesOf, meteredFundamental } from './logged-fundamental';
import type { OpenLog } from './open-log';

const DEMAND_S = 900;
const LONG_DEMAND_S = 1800;

/** The largest 15-minute fundamental of any phase, or 30-minute where the log's interval does not divide 15. 0 with no current. */
export function loggedDemandA(open: OpenLog): number {
  const { series, nominalV } = open;
  const metered = meteredFundamental(open);
  if (!metered) return 0;
  const phases = phasesOf(series, 'harmonicCurrentA', 1) ?? amperesOf(metered, nominalV);
  const currents: TimeSeries = {
    ...series,
    series: phases.map((values) => ({ kind: 'currentA', phase: 'total', values })),
  };
  const demands = aggregate(currents, DEMAND_S % series.intervalS === 0 ? DEMAND_S : LONG_DEMAND_S);
  return Math.max(...demands.series.map(({ values }) => percentile(values, 100) || 0));
}
