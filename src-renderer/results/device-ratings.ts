import { isPassiveEntry, kindOf, sizeOf, type FilterEntry } from '../../src-core/devices/filter';
import { num, phrase, t, withUnit } from '../language/text';
import { scenarioName } from './names';

const FOUR_WIRES = phrase('4 wires', '4 fios', '4 fios');
const KVAR_BY_SCENARIO = phrase(
  'kvar set by scenario',
  'kvar conforme o cenário',
  'kvar consoante o cenário',
);
const OFF_IN = phrase('off in {scenarios}', 'desligado em {scenarios}', 'desligado em {scenarios}');

const rounded = (value: number): number => Number(value.toPrecision(3));
const size = (value: number | undefined, unit: string): string | undefined =>
  value ? withUnit(Math.abs(value) >= 100 ? Math.round(value) : rounded(value), unit) : undefined;

const isSetByScenario = (filter: FilterEntry): boolean =>
  filter.kind === 'active' && Object.keys(filter.kvarIn ?? {}).length > 0;

function sizes(filter: FilterEntry): (string | undefined)[] {
  if (filter.kind === 'active')
    return [size(filter.ratingA, 'A'), isSetByScenario(filter) ? undefined : size(filter.kvar, 'kvar')];
  if (!isPassiveEntry(filter)) return [size(sizeOf(filter), kindOf(filter).size.unit)];
  const orders = [filter.order, filter.secondOrder].flatMap((order) => (order ? [num(order, 2)] : []));
  return [
    size(filter.kvar, 'kvar'),
    orders.length > 0 ? `h\u00a0${orders.join(' / ')}` : undefined,
    filter.q ? `Q\u00a0${num(rounded(filter.q))}` : undefined,
  ];
}

/** Voltage class, wiring and switching, where there is something to say. */
export function deviceExtras(filter: FilterEntry): string[] {
  return [
    'ratedVoltageV' in filter && filter.ratedVoltageV && withUnit(filter.ratedVoltageV, 'V'),
    'wires' in filter && filter.wires === 4 && t(FOUR_WIRES),
    isSetByScenario(filter) && t(KVAR_BY_SCENARIO),
    filter.offIn?.length && t(OFF_IN, { scenarios: filter.offIn.map(scenarioName).join(', ') }),
  ].filter((text) => typeof text === 'string');
}

/** Such as "250 kvar · h 4.70 · Q 40 · 525 V". */
export const deviceRatings = (filter: FilterEntry): string =>
  [...sizes(filter), ...deviceExtras(filter)].filter(Boolean).join(' · ');
