import type { DistortionFigures, OptionResult } from '../../evaluation/types';
import { phrase, say } from '../../messages/phrase';
import type { Check } from '../../requirements/check';
import { column, type Column, type Field, type Words } from '../table';

// The figures of an option or a design, each stated once for every table, card and tile that shows it.

export const DISTORTIONS = {
  thdVPercent: { head: phrase('terms:thdV'), unit: '%', means: 'thd' },
  thdIPercent: { head: phrase('terms:thdI'), unit: '%', means: 'thd' },
  tddPercent: { head: phrase('terms:tdd'), unit: '%', means: 'tdd' },
} satisfies Record<keyof DistortionFigures, Column>;

export const DISTORTION_KEYS = Object.keys(DISTORTIONS) as (keyof DistortionFigures)[];

export const distortionFields = <Item>(
  of: (item: Item) => DistortionFigures | null | undefined,
  keys = DISTORTION_KEYS,
): Field<Item>[] => keys.map((key) => [DISTORTIONS[key], (item) => of(item)?.[key], 'distortion']);

export const COSTS = {
  capitalCost: { head: phrase('terms:capitalCost') },
  lifetimeCost: { head: phrase('terms:lifetimeCost'), means: phrase('result:lifetimeCostMeans') },
  netCost: { head: phrase('terms:netCost'), means: phrase('result:netCostMeans') },
} satisfies Record<string, Column>;

type Costs = Partial<Record<keyof typeof COSTS, number>>;

/** `of` gives nothing for what buys nothing. The net cost is shown only where something is saved. */
export const costFields = <Item>(
  currency: string,
  of: (item: Item) => Costs | null | undefined,
  keys: (keyof Costs)[] = ['capitalCost', 'lifetimeCost'],
): Field<Item>[] =>
  keys.map((key) => [
    { ...COSTS[key], unit: currency },
    (item) => (key !== 'netCost' || of(item)?.netCost !== of(item)?.lifetimeCost) && of(item)?.[key],
    'whole',
  ]);

/** Savings are counted only from tariffs that the user gave. */
export const hasSavings = ({ economics: { savings } }: OptionResult): boolean =>
  [savings.networkLosses, savings.reactiveCharges, savings.downtime].some((saving) => saving !== null);

export const savingsFields = (currency: string): Field<OptionResult>[] => [
  [
    column(phrase('terms:savings'), say('common:currencyYear', { currency })),
    (option) => hasSavings(option) && option.economics.savings.total,
    'whole',
  ],
  [column(phrase('terms:npv'), currency), (option) => hasSavings(option) && option.economics.npv, 'whole'],
];

/** `untold` stands where there is no tariff to tell it from. */
export const paybackField = (untold?: Words): Field<OptionResult> => [
  column(phrase('terms:payback'), phrase('terms:years')),
  (option) => (hasSavings(option) ? (option.economics.paybackYears ?? say('common:never')) : untold),
  'years',
];

export const lowestPowerFactor = ({ powerFactor }: OptionResult): number =>
  Math.min(1, ...powerFactor.map((row) => row.powerFactor));

/** The power factor is followed through the tolerances only where the project limits it. */
export const powerFactorCheck = (checks: readonly Check[], branch?: string): Check | undefined =>
  checks.find(({ code, place }) => code === 'powerFactor' && place.id === branch);
