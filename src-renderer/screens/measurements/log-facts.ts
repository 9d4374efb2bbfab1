import { t, withUnit } from '../../language/text';
import { clockTime } from './words';

interface Extent {
  firstMs: number;
  lastMs: number;
  intervalS: number;
  rowsUsed: number;
  rowsRead: number;
}

export function logFacts({
  firstMs,
  lastMs,
  intervalS,
  rowsUsed,
  rowsRead,
}: Extent): { name: string; value: string }[] {
  return [
    { name: t('logFacts:from'), value: clockTime(firstMs) },
    { name: t('logFacts:to'), value: clockTime(lastMs) },
    {
      name: t('logFacts:interval'),
      value: intervalS % 60 === 0 ? withUnit(intervalS / 60, 'min') : withUnit(intervalS, 's'),
    },
    {
      name: t('logFacts:rowsUsed'),
      value: t('logFacts:rowsUsedOfRows', {
        rowsUsed,
        rowsRead,
      }),
    },
  ];
}
