import { catalogueOf } from '../equipment/catalogue';
import { builtInRate } from '../equipment/exchange-rate';
import { asPhrase, phrase, type Phrase } from '../messages/phrase';

import {
  BUILT_IN_CURRENCY,
  pricesSchema,
  type ActiveModule,
  type CapacitorUnit,
  type Finance,
} from '../project/commercial-schema';
import { converted } from '../project/edits/currency';
import { isOfCure, PRICE_ITEMS, PRICES, type PriceItem } from '../project/price-items';
import type { Project } from '../project/project';
import type { Tariff } from '../project/tariff-schema';

export const VOLTAGE_LEVELS = ['lowVoltage', 'mediumVoltage'] as const;
export type VoltageLevel = (typeof VOLTAGE_LEVELS)[number];
export type LevelPrices = Record<PriceItem, number>;

/** A project's prices with nothing left out. */
export interface PriceBook extends Record<VoltageLevel, LevelPrices> {
  name: Phrase;
  currency: string;
  indicative: boolean;
  /** So is a bill with a cure at a drive in it. */
  curesIndicative: boolean;
  lossesPerKwh: number;
  capacitorUnits: CapacitorUnit[];
  activeModules: ActiveModule[];
  finance: Finance;
  tariff: Tariff;
}

const BUILT_IN_LOSSES_PER_KWH = 0.65;

export function priceBookOf(project: Project): PriceBook {
  const prices = project.prices ?? pricesSchema.parse({});
  let borrows = !prices.capacitorUnits || !prices.activeModules;
  let borrowsCures = false;
  const borrowed = (price: number, field: string): number => {
    borrows = true;
    return converted(price, builtInRate(prices, field));
  };
  const [lowVoltage, mediumVoltage] = VOLTAGE_LEVELS.map((level, column) => {
    const priceOf = (item: PriceItem): number => {
      const builtIn = PRICES[item].builtIn[column];
      const own = prices[level]?.[item];
      if (own !== undefined || !isOfCure(item)) return own ?? borrowed(builtIn, `${level}.${item}`);
      borrowsCures = true;
      // A book that is whole but for the cures needs no rate: its reactors' price implies one.
      const hasRate = prices.currency === BUILT_IN_CURRENCY || prices.exchangeRate !== undefined;
      return converted(
        builtIn,
        hasRate
          ? builtInRate(prices, item)
          : priceOf('reactorAt1Kvar') / PRICES.reactorAt1Kvar.builtIn[column],
      );
    };
    return Object.fromEntries(PRICE_ITEMS.map((item) => [item, priceOf(item)])) as LevelPrices;
  });
  const lossesPerKwh =
    prices.lossesPerKwh ?? prices.tariff.energyPerKwh ?? borrowed(BUILT_IN_LOSSES_PER_KWH, 'lossesPerKwh');
  const { capacitorUnits, activeModules } = catalogueOf(project);
  const hasOwn = [prices.lowVoltage, prices.mediumVoltage, prices.capacitorUnits, prices.activeModules].some(
    Boolean,
  );
  return {
    name: asPhrase(prices.name || phrase(hasOwn ? 'priceBook:ownName' : 'priceBook:builtInName')),
    currency: prices.currency,
    indicative: prices.indicative ?? borrows,
    curesIndicative: prices.indicative ?? (borrows || borrowsCures),
    lowVoltage,
    mediumVoltage,
    lossesPerKwh,
    capacitorUnits,
    activeModules,
    finance: prices.finance,
    tariff: prices.tariff,
  };
}
