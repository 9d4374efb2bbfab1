import { catalogueOf } from '../equipment/catalogue';
import { builtInRate, converted } from '../equipment/exchange-rate';
import { asPhrase } from '../messages/phrase';
import type { Phrase } from '../messages/phrase';
import {
  BUILT_IN_CURRENCY,
  CURE_PRICE_ITEMS,
  PRICE_ITEMS,
  pricesSchema,
  type ActiveModule,
  type CapacitorUnit,
  type Finance,
  type PriceItem,
} from '../project/commercial-schema';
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

/** In reais of August 2023, at low and at medium voltage. docs/prices.md says what each rests on. */
const BUILT_IN: Record<PriceItem, [low: number, medium: number]> = {
  panelFixed: [20_800, 90_000],
  panelPerKvar: [150, 25],
  controller: [9000, 25_000],
  branchFixed: [7000, 70_000],
  branchPerA: [70, 150],
  stageFixed: [2500, 45_000],
  stagePerA: [45, 60],
  capacitorPerKvar: [70, 60],
  reactorFixed: [2000, 18_000],
  reactorAt1Kvar: [2600, 2200],
  resistorFixed: [1500, 12_000],
  resistorPerKw: [900, 700],
  zigzagFixed: [4000, 45_000],
  zigzagAt1Kva: [1100, 1300],
  activeFixed: [18_000, 110_000],
  couplingPerKva: [250, 220],
  removal: [2000, 8000],
  lineReactorFixed: [600, 18_000],
  lineReactorAt1Kvar: [1600, 2200],
  chokeFixed: [600, 12_000],
  chokeAt1Kvar: [800, 1200],
  inputFilterFixed: [3000, 150_000],
  inputFilterAt1Kva: [620, 900],
  dropContactorFixed: [700, 45_000],
  dropContactorPerA: [15, 60],
  twelvePulseFixed: [8000, 90_000],
  twelvePulseAt1Kva: [1700, 2200],
  eighteenPulseFixed: [12_000, 120_000],
  eighteenPulseAt1Kva: [2550, 3000],
  frontEndFixed: [10_000, 250_000],
  frontEndAt1Kva: [3200, 5000],
};
const BUILT_IN_LOSSES_PER_KWH = 0.65;

const BUILT_IN_NAME: Phrase = {
  en: 'Built-in indicative prices (Brazil, 2023)',
  'pt-BR': 'Preços indicativos embutidos (Brasil, 2023)',
  'pt-PT': 'Preços indicativos incorporados (Brasil, 2023)',
};
const OWN_NAME: Phrase = { en: 'Project prices', 'pt-BR': 'Preços do projeto', 'pt-PT': 'Preços do projeto' };

const isOfCure = (item: PriceItem): boolean => (CURE_PRICE_ITEMS as readonly string[]).includes(item);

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
      const builtIn = BUILT_IN[item][column];
      const own = prices[level]?.[item];
      if (own !== undefined || !isOfCure(item)) return own ?? borrowed(builtIn, `${level}.${item}`);
      borrowsCures = true;
      // A book that is whole but for the cures needs no rate: its reactors' price implies one.
      const hasRate = prices.currency === BUILT_IN_CURRENCY || prices.exchangeRate !== undefined;
      return converted(
        builtIn,
        hasRate ? builtInRate(prices, item) : priceOf('reactorAt1Kvar') / BUILT_IN.reactorAt1Kvar[column],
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
    name: prices.name ? asPhrase(prices.name) : hasOwn ? OWN_NAME : BUILT_IN_NAME,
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
