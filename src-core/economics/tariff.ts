import { grouped } from '../numerics/grouped';
import { sumOf } from '../numerics/lists';
import { SUPPLY, supplyIn, type Project, type Scenario } from '../project/project';
import { weekHours, type OffPeak, type Tariff } from '../project/tariff-schema';

/** What the meter sees in one scenario, or in one row of a log. */
export interface MeteredLoad {
  kw: number;
  kvar: number;
  /** A year. */
  hours: number;
  /** The share of those hours that is off-peak. */
  nightShare: number;
  /** Of a row: the hour since 1970 in which it lies, on the site's clock. */
  hour?: number;
}

/** Brazil's six hours, which hold where a tariff names none. */
const NIGHT: OffPeak[] = [{ days: 'all', fromHour: 0, toHour: 6 }];
const WEEK_HOURS = 168;
/** 1 January 1970 was a Thursday. */
const FIRST_HOUR_OF_WEEK = 72;

const largestOf = <Item>(items: Item[], term: (item: Item) => number): number =>
  items.reduce((most, item) => Math.max(most, term(item)), 0);

const offPeakHours = ({ offPeak }: Pick<Tariff, 'offPeak'>): [number, number][] =>
  (offPeak?.length ? offPeak : NIGHT).flatMap(weekHours);

export const offPeakPercent = (tariff: Pick<Tariff, 'offPeak'>): number =>
  (100 * sumOf(offPeakHours(tariff), ([from, to]) => to - from)) / WEEK_HOURS;

/** With several branches held to the limits, none of them carries the whole site. */
export const meterBranch = ({ limits }: Project, { meterAt }: Tariff): string =>
  meterAt ?? (limits.alsoAt.length > 0 ? SUPPLY : limits.pcc);

/** The hours of a scenario that are billed, and how many of them are off-peak. */
export function billedHours(
  project: Project,
  tariff: Tariff,
  scenario: Scenario,
): Pick<MeteredLoad, 'hours' | 'nightShare'> {
  const given = tariff.nightSharePercent;
  return {
    // A supply that has moved is a generator, which sends no bill.
    hours:
      !scenario.generator && supplyIn(project, scenario).bus === project.supply.bus
        ? scenario.hoursPerYear
        : 0,
    nightShare: (Object.hasOwn(given, scenario.id) ? given[scenario.id] : offPeakPercent(tariff)) / 100,
  };
}

/** Places the rows of a log in the tariff's week. */
export function tariffClock(tariff: Tariff): (ms: number) => Pick<MeteredLoad, 'hour' | 'nightShare'> {
  const offPeak = offPeakHours(tariff);
  return (ms) => {
    const hours = ms / 3_600_000;
    const inWeek = (hours + FIRST_HOUR_OF_WEEK) % WEEK_HOURS;
    return {
      hour: Math.floor(hours),
      nightShare: Number(offPeak.some(([from, to]) => inWeek >= from && inWeek < to)),
    };
  };
}

/** Rows by the periods of that many hours that they lie in. A scenario has no clock, and stands alone. */
const periodsOf = (loads: MeteredLoad[], hours: number): MeteredLoad[][] => [
  ...grouped(loads, (load) => (load.hour === undefined ? load : Math.floor(load.hour / hours))).values(),
];

function hourlyMeans(loads: MeteredLoad[]): MeteredLoad[] {
  return periodsOf(loads, 1).map((rows) => {
    const hours = sumOf(rows, (row) => row.hours);
    const mean = (field: 'kw' | 'kvar' | 'nightShare'): number =>
      sumOf(rows, (row) => row.hours * row[field]) / hours;
    return rows.length === 1
      ? rows[0]
      : { kw: mean('kw'), kvar: mean('kvar'), nightShare: mean('nightShare'), hours };
  });
}

/** Brazil's rule: hour by hour, lagging counts by day and leading by night, as P·(f_R/f − 1) = f_R·S − P. */
function excessReactiveCharge(tariff: Tariff, loads: MeteredLoad[]): number {
  const { excessReactivePerKwh = 0, excessDemandPerKw = 0, referencePowerFactor } = tariff;
  if (excessReactivePerKwh + excessDemandPerKw === 0) return 0;
  const billed = hourlyMeans(loads)
    .filter(({ kw }) => kw > 0)
    .map(({ kw, kvar, hours, nightShare }) => ({
      kw,
      correctedKw: Math.max(kw, referencePowerFactor * Math.hypot(kw, kvar)),
      hours: hours * (kvar < 0 ? nightShare : 1 - nightShare),
    }));
  const excessKwh = sumOf(billed, ({ kw, correctedKw, hours }) => hours * (correctedKw - kw));
  const excessKw =
    largestOf(billed, (each) => (each.hours > 0 ? each.correctedKw : each.kw)) -
    largestOf(billed, ({ kw }) => kw);
  return excessReactivePerKwh * excessKwh + 12 * excessDemandPerKw * excessKw;
}

/** A tariff that names no off-peak hours bills its tiers, and capacitive energy, at all hours. */
function tierCharge({ tiers = [], tiersPrice, tiersOver, offPeak }: Tariff, loads: MeteredLoad[]): number {
  if (tiers.length === 0) return 0;
  const periods = tiersOver === 'month' ? [loads] : periodsOf(loads, tiersOver === 'day' ? 24 : 1);
  return sumOf(periods, (rows) => {
    const [kwh, kvarh] = (['kw', 'kvar'] as const).map((field) =>
      sumOf(rows, (row) => row.hours * (offPeak?.length ? 1 - row.nightShare : 1) * Math.max(0, row[field])),
    );
    const above = (tangent?: number): number =>
      tangent === undefined ? 0 : Math.max(0, kvarh - tangent * kwh);
    if (tiersPrice === 'slices')
      return sumOf(tiers, (tier) => tier.perKvarh * (above(tier.fromTangent) - above(tier.toTangent)));
    const reached = tiers.find((tier) => above(tier.fromTangent) > 0 && above(tier.toTangent) === 0);
    return (reached?.perKvarh ?? 0) * largestOf(tiers, (tier) => above(tier.fromTangent));
  });
}

function energyCharge(tariff: Tariff, loads: MeteredLoad[]): number {
  const {
    perKvarh = 0,
    freeKvarhPerKwh,
    capacitivePerKvarh = 0,
    freeCapacitiveKvarhPerKwh,
    offPeak,
  } = tariff;
  return sumOf(loads, ({ kw, kvar, hours, nightShare }) => {
    const inductive = Math.max(0, kvar - freeKvarhPerKwh * Math.max(0, kw));
    const capacitive = Math.max(0, -kvar - freeCapacitiveKvarhPerKwh * Math.max(0, kw));
    return (
      hours * (perKvarh * inductive + capacitivePerKvarh * capacitive * (offPeak?.length ? nightShare : 1))
    );
  });
}

/** What the power factor adds to the demand charge: the kW themselves are paid for either way. */
function demandCharge(
  { demandPerKva = 0, demandPerKw = 0, demandPowerFactor }: Tariff,
  loads: MeteredLoad[],
): number {
  const drawing = loads.filter(({ kw }) => kw > 0);
  const kw = largestOf(drawing, (load) => load.kw);
  const kva = largestOf(drawing, (load) => Math.hypot(load.kw, load.kvar));
  const laggingKva = largestOf(drawing, (load) =>
    load.kw === kw ? Math.hypot(kw, Math.max(0, load.kvar)) : 0,
  );
  return 12 * (demandPerKva * (kva - kw) + demandPerKw * Math.max(0, demandPowerFactor * laggingKva - kw));
}

export const billsReactive = (tariff: Tariff): boolean =>
  [
    tariff.excessReactivePerKwh,
    tariff.excessDemandPerKw,
    tariff.perKvarh,
    tariff.tiers?.[0],
    tariff.capacitivePerKvarh,
    tariff.demandPerKva,
    tariff.demandPerKw,
  ].some((price) => price !== undefined);

/** Whether a design can save anything that the search can count. */
export const pricesSavings = (tariff: Tariff): boolean =>
  billsReactive(tariff) || tariff.energyPerKwh !== undefined;

/** Null where the tariff has no reactive charge. The verdict, the search and the logged week all bill with this. */
export function reactiveChargePerYear(tariff: Tariff, all: MeteredLoad[]): number | null {
  if (!billsReactive(tariff)) return null;
  const loads = all.filter(({ hours }) => hours > 0);
  return sumOf([excessReactiveCharge, tierCharge, energyCharge, demandCharge], (charge) =>
    charge(tariff, loads),
  );
}
