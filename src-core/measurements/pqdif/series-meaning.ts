import type { LogPhase } from '../../project/measurement-schema';
import {
  QUANTITIES,
  SIGNALS,
  type ColumnMeaning,
  type Quantity,
  type Signal,
  type Statistic,
  type Unit,
} from '../log/column-meaning';
import { foldText } from '../tables/header-text';
import { CHARACTERISTICS, TAG, UNITS, VALUE_TYPE } from './identifiers';
import type { Collection } from './records';

export interface SeriesMeaning {
  meaning: ColumnMeaning;
  /** From the stored values to the meaning's unit. */
  factor: number;
  /** Of the series that claim one meaning, those of the lowest rank have it. */
  rank: number;
}

export const STATISTIC_OF = new Map<number | undefined, Statistic>([
  [VALUE_TYPE.avg, 'avg'],
  [VALUE_TYPE.value, 'avg'],
  [VALUE_TYPE.instant, 'avg'],
  [VALUE_TYPE.min, 'min'],
  [VALUE_TYPE.max, 'max'],
]);
export const UNIT_OF = new Map<number | undefined, Unit>([
  [UNITS.volts, 'V'],
  [UNITS.amperes, 'A'],
  [UNITS.va, 'VA'],
  [UNITS.watts, 'W'],
  [UNITS.vars, 'var'],
  [UNITS.hertz, 'Hz'],
  [UNITS.percent, '%'],
]);
const [TOTAL, MEAN_OF_PHASES] = [13, 14];
export const PHASE_OF: Record<number, LogPhase | undefined> = {
  ...(['total', 'a', 'b', 'c', 'n', 'ab', 'bc', 'ca'] as const),
  [TOTAL]: 'total',
  [MEAN_OF_PHASES]: 'total',
};

// Meters lend a quantity's identifiers to its relatives, which only the channel's name then tells from it.
const RELATIVE = /\b(tdd|th|deviation|demand|interharm\w*|unbalance|peak)\b/;
const PERHAPS_RELATIVE = /\b(ihd?|odd|even)\b/;
const FUNDAMENTAL = /\b(h0?1|fund\w*)\b/;

type Characteristic = keyof typeof CHARACTERISTICS;

function quantityOf(
  kind: Characteristic,
  signal: Signal | undefined,
  hasOrder: boolean,
): Quantity | undefined {
  if (kind === 'thd' || kind === 'thdOfRms') return signal && `${signal}Thd`;
  if (kind !== 'rms' && kind !== 'spectrum') return kind;
  return hasOrder ? signal && `${signal}Harmonic` : kind === 'rms' ? signal : undefined;
}

/** What a series holds, by its identifiers. None where no study here uses it. */
export function seriesMeaning(
  channel: Collection,
  name: string,
  series: Collection,
  statedOrder: number | undefined,
  base: number | undefined,
): SeriesMeaning | undefined {
  const words = foldText(name).replaceAll('_', ' ');
  const characteristic = series.number(TAG.characteristic) ?? 0;
  const kind = (Object.keys(CHARACTERISTICS) as Characteristic[]).find((key) =>
    CHARACTERISTICS[key].includes(characteristic),
  );
  const statistic = STATISTIC_OF.get(series.number(TAG.valueType));
  const phaseId = channel.number(TAG.phase) ?? 0;
  const phase = PHASE_OF[phaseId];
  if (!kind || !statistic || !phase || RELATIVE.test(words)) return undefined;

  const signal = [undefined, ...SIGNALS][channel.number(TAG.quantityMeasured) ?? 0];
  const isFundamental = FUNDAMENTAL.test(words);
  const order = kind === 'spectrum' ? statedOrder : kind === 'rms' && isFundamental ? 1 : undefined;
  const quantity = quantityOf(kind, signal, order !== undefined);
  if (!quantity || (order !== undefined && !(Number.isInteger(order) && order >= 1 && order <= 100)))
    return undefined;
  const isPower = quantity.endsWith('Power');
  // A sum of currents, a mean of powers and one order's power are none of ours.
  if (
    isPower
      ? phaseId === MEAN_OF_PHASES || (statedOrder ?? 0) > 1
      : quantity === 'current' && phaseId === TOTAL
  )
    return undefined;

  const units = series.number(TAG.units);
  const { units: allowed }: { units: readonly Unit[] } = QUANTITIES[quantity];
  let [unit, factor] = [UNIT_OF.get(units), 1];
  if (quantity.endsWith('Factor')) unit ??= '1';
  else if (units === UNITS.perUnit && kind !== 'rms' && allowed.includes('%')) [unit, factor] = ['%', 100];
  else if (units === UNITS.perUnit && base) [unit, factor] = [allowed[0], base];
  else if (kind === 'rms' && (unit === 'V' || unit === 'A')) unit = allowed[0];
  if (kind === 'thdOfRms' && unit === '%') unit = '%r';
  if (!unit || !allowed.includes(unit)) return undefined;
  const isSecondBest = isFundamental || PERHAPS_RELATIVE.test(words);
  return {
    meaning: { quantity, phase, ...(order && { order }), statistic, unit },
    factor,
    rank:
      4 * CHARACTERISTICS[kind].indexOf(characteristic) +
      2 * +isSecondBest +
      +(statistic === 'avg' && series.number(TAG.valueType) !== VALUE_TYPE.avg),
  };
}
