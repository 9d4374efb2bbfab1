import { say, type Language, type Message } from '../messages/phrase';
import { BUILT_IN_CURRENCY, type PricesEntry } from '../project/commercial-schema';
import type { TariffEntry } from '../project/tariff-schema';

export interface ReadyTariff {
  name: Message;
  /** Of its prices. Those in reais can be had in any currency, at the project's exchange rate. */
  currency: string;
  tariff: TariffEntry;
}

/** docs/tariffs.md says what each rests on. */
export const READY_TARIFFS: ReadyTariff[] = [
  {
    name: say('readyTariffs:portugal'),
    currency: 'EUR',
    tariff: {
      date: '2019-01-01',
      offPeak: [{ fromHour: 22, toHour: 8 }],
      tiers: [
        { fromTangent: 0.3, toTangent: 0.4, perKvarh: 0.00825 },
        { fromTangent: 0.4, toTangent: 0.5, perKvarh: 0.025 },
        { fromTangent: 0.5, perKvarh: 0.075 },
      ],
      tiersOver: 'day',
      capacitivePerKvarh: 0.019,
    },
  },
  {
    name: say('readyTariffs:brazil'),
    currency: BUILT_IN_CURRENCY,
    tariff: {
      date: '2023-08-01',
      offPeak: [{ fromHour: 0, toHour: 6 }],
      excessReactivePerKwh: 0.3,
      excessDemandPerKw: 20,
    },
  },
  {
    name: say('readyTariffs:spain'),
    currency: 'EUR',
    tariff: {
      date: '2021-06-01',
      offPeak: [
        { days: 'weekdays', fromHour: 0, toHour: 8 },
        { days: 'saturday', fromHour: 0, toHour: 24 },
        { days: 'sunday', fromHour: 0, toHour: 24 },
      ],
      tiers: [
        { fromTangent: 0.33, toTangent: 0.75, perKvarh: 0.041554 },
        { fromTangent: 0.75, perKvarh: 0.062332 },
      ],
      tiersPrice: 'excess',
      capacitivePerKvarh: 0,
      freeCapacitiveKvarhPerKwh: 0.203,
    },
  },
  {
    name: say('readyTariffs:kvaDemand'),
    currency: BUILT_IN_CURRENCY,
    tariff: { date: '2023-08-01', demandPerKva: 50 },
  },
  {
    name: say('readyTariffs:multiplier'),
    currency: BUILT_IN_CURRENCY,
    tariff: { date: '2023-08-01', demandPerKw: 50, demandPowerFactor: 0.9 },
  },
];

/**
 * The ready tariff in place of the project's reactive charges; what is the site's own stays. None where its prices
 * cannot be had in the project's currency.
 */
export function withReadyTariff(
  prices: PricesEntry | undefined,
  ready: ReadyTariff,
  language: Language,
): TariffEntry | undefined {
  const { currency = BUILT_IN_CURRENCY, exchangeRate, tariff: old = {} } = prices ?? {};
  const rate =
    ready.currency === currency ? 1 : ready.currency === BUILT_IN_CURRENCY ? exchangeRate : undefined;
  if (rate === undefined) return undefined;
  const { energyPerKwh, meterAt, nightSharePercent, downtimeCostPerHour, downtimeHoursAvoidedPerYear } = old;
  const own = { energyPerKwh, meterAt, nightSharePercent, downtimeCostPerHour, downtimeHoursAvoidedPerYear };
  const converted = (key: string, value: unknown): unknown =>
    rate !== 1 && /PerK(wh|w|va)$/.test(key) ? Number((rate * Number(value)).toPrecision(3)) : value;
  return {
    name: ready.name.text[language],
    ...JSON.parse(JSON.stringify(ready.tariff, converted)),
    ...JSON.parse(JSON.stringify(own)),
  };
}
