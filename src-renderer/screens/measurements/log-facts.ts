import type { Fact } from '../../components/cells';
import { dateTime, t, withUnit } from '../../language/text';

type Extent = Record<'firstMs' | 'lastMs' | 'intervalS' | 'rowsUsed' | 'rowsRead', number>;

/** An analyser's clock has no zone, and is kept as if it were UTC. */
export const logFacts = ({ firstMs, lastMs, intervalS, rowsUsed, rowsRead }: Extent): Fact[] => [
  { name: t('logFacts:from'), value: dateTime(firstMs, 'UTC') },
  { name: t('logFacts:to'), value: dateTime(lastMs, 'UTC') },
  {
    name: t('logFacts:interval'),
    value: intervalS % 60 === 0 ? withUnit(intervalS / 60, 'min') : withUnit(intervalS, 's'),
  },
  { name: t('logFacts:rowsUsed'), value: t('logFacts:rowsUsedOfRows', { rowsUsed, rowsRead }) },
];
