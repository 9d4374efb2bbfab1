import { unpackLog } from '../log/packing';
import { summarise } from '../log/statistics';
import type { Trends } from './studied';

/** Every series of a kept log over time, with its statistics. */
export function logTrends(log: Parameters<typeof unpackLog>[0]): Trends {
  const { timesMs, series } = unpackLog(log);
  const trends = series.flatMap(({ kind, phase, order, values }) => {
    const summary = summarise(values);
    return summary ? [{ kind, phase, ...(order && { order }), values, summary }] : [];
  });
  return { timesMs, trends };
}
