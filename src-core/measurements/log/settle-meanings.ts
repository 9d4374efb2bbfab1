import { phrase, say } from '../../messages/phrase';
import { grouped } from '../../numerics/grouped';
import { clamp } from '../../numerics/lists';
import { choicesOf, labelled, type Inquiry } from '../inquiry';
import { QUANTITIES, SIGNALS, type Quantity, type Signal, type Unit } from './column-meaning';
import {
  having,
  inBaseUnit,
  isRelative,
  leaveOut,
  meaningful,
  meanOf,
  powerOverVoltAmperes,
  usual,
  type Column,
} from './column-set';
import { unknownWords } from './header-words';
import type { MergedColumn } from './merge-tables';
import { typical } from './statistics';

const POWER_PREFIXES = ['W', 'kW', 'MW'] as const;
const LEAST_THD_PERCENT = { voltage: 0.2, current: 1 };

/** `THD L1` is of whatever the table's other harmonics are of. Headers with other words, or repeated, are asked apart. */
function settleSignal(columns: Column[], inquiry: Inquiry): void {
  const open = columns.filter(({ meaning }) => meaning.quantity === 'thd' || meaning.quantity === 'harmonic');
  const present = (pattern: (signal: Signal) => string): Signal[] =>
    SIGNALS.filter((signal) => columns.some(({ meaning }) => meaning.quantity.startsWith(pattern(signal))));
  const harmonics = present((signal) => `${signal}Harmonic`);
  const likely = harmonics.length > 0 && present((signal) => signal).length === 1 ? harmonics[0] : undefined;
  const familyOf = ({ header, key }: Column): string =>
    [...unknownWords(header), /#\d+$/.exec(key)?.[0]].join();
  const families = [...grouped(open, familyOf).values()];
  families.forEach((family, at) => {
    const signal = inquiry.ask({
      id: at === 0 ? 'distortionOf' : `distortionOf.${at + 1}`,
      message: say('log.distortionOf', { column: family[0].header }),
      choices: choicesOf(SIGNALS, (value) => QUANTITIES[value].name),
      answer: families.length === 1 ? likely : undefined,
    });
    for (const { meaning } of family)
      meaning.quantity = meaning.quantity === 'thd' ? `${signal}Thd` : `${signal}Harmonic`;
  });
}

/** GridVis leaves the order out of a harmonic's name. One about as large as the rms value is the fundamental. */
function settleOrders(columns: Column[], inquiry: Inquiry): void {
  for (const column of columns) {
    const { quantity, phase, order } = column.meaning;
    if (!quantity.endsWith('Harmonic') || order !== undefined) continue;
    const rms = meanOf(columns, quantity === 'voltageHarmonic' ? 'voltage' : 'current', phase);
    const ratio = rms ? usual(column) / usual(rms) : NaN;
    const isFundamental = ratio > 0.75 && ratio < 1.25 && !isRelative(column);
    inquiry.note(say(isFundamental ? 'log.takenAsFundamental' : 'log.noOrder', { column: column.header }));
    if (isFundamental) column.meaning.order = 1;
    else leaveOut([column]);
  }
}

/** No mains is under 50 V, so a lower number with no unit is in kilovolts. */
function settleVoltageUnit(columns: Column[], inquiry: Inquiry): void {
  const open = columns.filter(
    ({ meaning }) =>
      !meaning.unit &&
      (meaning.quantity === 'voltage' || (meaning.quantity === 'voltageHarmonic' && meaning.order === 1)),
  );
  const highest = Math.max(...open.map((column) => usual(column) || 0));
  if (!(highest > 0 && highest < 50)) return;
  const unit = inquiry.ask({
    id: 'voltageUnit',
    message: say('log.voltageUnit', { column: open[0].header }),
    choices: choicesOf(QUANTITIES.voltage.units),
    answer: 'kV',
  });
  for (const { meaning } of open) meaning.unit = unit;
}

const withoutUnit = (columns: Column[], quantity: Quantity): Column[] =>
  having(columns, quantity).filter(({ meaning }) => !meaning.unit);

/** A spreadsheet that loses its percent format leaves 0.25 for 25 %. */
function settleThdUnit(columns: Column[], signal: Signal, inquiry: Inquiry): void {
  const open = withoutUnit(columns, `${signal}Thd`);
  const highest = Math.max(...open.map((column) => (column.meaning.phase === 'n' ? 0 : usual(column) || 0)));
  if (!(highest > 0 && highest < LEAST_THD_PERCENT[signal])) return;
  const unit = inquiry.ask({
    id: `${signal}ThdUnit`,
    message: say('log.thdUnit', { column: open[0].header }),
    choices: labelled({ percent: '%', perUnit: 'p.u. (1 = 100 %)' }),
  });
  if (unit === 'perUnit')
    for (const column of open) column.values = column.values.map((value) => 100 * value);
}

/** By the fundamental, which reads 100 in percent, or by the THD that the orders must add up to. */
function likelyHarmonicUnit(
  columns: Column[],
  signal: Signal,
  phase: string,
): 'percent' | 'absolute' | undefined {
  const orders = withoutUnit(columns, `${signal}Harmonic`).filter(
    ({ meaning }) => meaning.phase === phase && meaning.statistic === 'avg',
  );
  const fundamental = meanOf(columns, `${signal}Harmonic`, phase, 1);
  if (fundamental?.values.every((value) => !(Math.abs(value - 100) > 0.01) || value === 0)) return 'percent';
  const thd = meanOf(columns, `${signal}Thd`, phase);
  const base = fundamental ?? meanOf(columns, signal, phase);
  if (thd && isRelative(thd)) {
    const higher = orders.filter(({ meaning }) => meaning.order !== 1);
    const asPercent = (row: number): number =>
      Math.hypot(...higher.map(({ values }) => values[row])) / thd.values[row];
    const fits = (ratio: number): boolean => ratio > 0.7 && ratio < 1.1;
    const percent = fits(typical(thd.values.length, asPercent));
    const absolute =
      base !== undefined &&
      fits(typical(thd.values.length, (row) => (asPercent(row) * 100) / inBaseUnit(base, row)));
    return percent === absolute ? undefined : percent ? 'percent' : 'absolute';
  }
  return fundamental && !fundamental.meaning.unit ? 'absolute' : undefined;
}

function settleHarmonicUnits(columns: Column[], signal: Signal, inquiry: Inquiry): void {
  const open = withoutUnit(columns, `${signal}Harmonic`);
  const absolute = signal === 'voltage' ? 'V' : 'A';
  const higher = open.find(({ meaning }) => meaning.order !== 1);
  const answer =
    higher &&
    inquiry.ask({
      id: `${signal}HarmonicUnit`,
      message: say('log.harmonicUnit', { column: higher.header }),
      choices: labelled({ absolute, percent: phrase('common:percentOfFundamental') }),
      answer: likelyHarmonicUnit(columns, signal, higher.meaning.phase),
    });
  for (const column of open) {
    // Some analysers give the fundamental in amperes and the other orders in percent of it.
    const inPercent =
      answer === 'percent' && (column.meaning.order !== 1 || Math.abs(usual(column) - 100) < 0.01);
    column.meaning.unit = inPercent ? '%' : absolute;
  }
}

function settlePowerUnits(columns: Column[], inquiry: Inquiry): void {
  const powers = columns.filter(({ meaning }) => meaning.quantity.endsWith('Power'));
  const fromHeaders = powers.filter(({ byHand }) => !byHand);
  if (fromHeaders.length === 0) return;
  const unitsOf = ({ meaning }: Column): readonly Unit[] => QUANTITIES[meaning.quantity as Quantity].units;
  const prefixOf = (column: Column): number =>
    Math.max(0, unitsOf(column).indexOf(column.meaning.unit ?? '1'));
  const ratio = typical(powers[0].values.length, powerOverVoltAmperes(columns)?.at ?? (() => NaN));
  const thousands = Math.round(Math.log10(ratio) / 3);
  const rest = ratio / 1000 ** thousands;
  const agrees = rest > 0.25 && rest < 2;
  if (ratio > 0 && !agrees) inquiry.note(say('log.powerMismatch', { ratio }));
  const unstated = fromHeaders.filter(({ meaning }) => !meaning.unit);
  const mislabelled = agrees && thousands !== 0 && unstated.length === 0;
  const open = mislabelled ? fromHeaders : unstated;
  if (open.length === 0) return;
  const stated = prefixOf(open[0]);
  const answer = inquiry.ask({
    id: 'powerUnit',
    message: say(mislabelled ? 'log.powerMislabelled' : 'log.powerUnit', { column: open[0].header }),
    choices: choicesOf(POWER_PREFIXES, (value) =>
      ['W', 'var', 'VA'].map((unit) => value.slice(0, -1) + unit).join(', '),
    ),
    answer:
      agrees && (mislabelled || unstated.length === powers.length)
        ? POWER_PREFIXES[stated - thousands]
        : undefined,
  });
  const shift = POWER_PREFIXES.indexOf(answer) - stated;
  if (mislabelled && shift !== 0)
    inquiry.note(say('log.powerCorrected', { stated: POWER_PREFIXES[stated], unit: answer }));
  for (const column of open) column.meaning.unit = unitsOf(column)[clamp(prefixOf(column) + shift, 0, 2)];
}

/** Fills in what the headers leave out, from the values where they tell and from the user where they do not. */
export function settleMeanings(all: MergedColumn[], inquiry: Inquiry): void {
  const empty = all.filter(({ meaning, byHand, values }) => meaning && !byHand && values.every(Number.isNaN));
  if (empty.length > 0)
    inquiry.note(say('log.emptyColumns', { count: empty.length, column: empty[0].header }));
  leaveOut(empty);
  settleSignal(meaningful(all), inquiry);
  settleOrders(meaningful(all), inquiry);
  const columns = meaningful(all);
  settleVoltageUnit(columns, inquiry);
  for (const signal of SIGNALS) settleThdUnit(columns, signal, inquiry);
  for (const column of columns) {
    const { meaning } = column;
    const { units } = QUANTITIES[meaning.quantity as Quantity];
    if (meaning.quantity.endsWith('Factor')) meaning.unit ??= Math.abs(usual(column)) > 2 ? '%' : '1';
    else if (!/Harmonic$|Power$/.test(meaning.quantity)) meaning.unit ??= units[0];
    // A unit typed beside the numbers may be no unit of the quantity.
    if (meaning.unit && !(units as readonly Unit[]).includes(meaning.unit)) leaveOut([column]);
  }
  for (const signal of SIGNALS) settleHarmonicUnits(meaningful(all), signal, inquiry);
  settlePowerUnits(meaningful(all), inquiry);
}
