import { phrase, say, type Message, type NameIn } from '../../messages/phrase';
import { leastBy } from '../../numerics/lists';
import { LOG_PHASES, type LogPhase } from '../../project/measurement-schema';
import { rootSumSquare } from '../../solver/spectrum';
import { thdOverFundamental } from '../angles/thd-reference';
import { choicesOf, type Inquiry } from '../inquiry';
import { isNearNominal } from '../nominal-voltage';
import { SIGNALS, type Signal } from './column-meaning';
import {
  having,
  inBaseUnit,
  isRelative,
  leaveOut,
  meaningful,
  meanOf,
  powerOverVoltAmperes,
  setsOf,
  sizeOf,
  usual,
  usualRatio,
  type Column,
} from './column-set';
import type { MergedColumn } from './merge-tables';
import { typical } from './statistics';

type Remedy = NameIn<'physicsRemedies'>;

const ROOT_3 = Math.sqrt(3);
/** Below these, rounding and noise decide. */
const LEAST_THD_PERCENT = 1;
const LEAST_VOLTS = 20;
const OTHER_WAY: Partial<Record<LogPhase, LogPhase>> = {
  a: 'ab',
  b: 'bc',
  c: 'ca',
  ab: 'a',
  bc: 'b',
  ca: 'c',
};

/** Only what holds in nine rows of ten is a fault of the file, and not an event at the site. */
function mostly(
  rows: number,
  ratio: (row: number) => number,
): { above: number; usually: number; below: number } {
  const [above, usually, below] = [10, 50, 90].map((percent) => typical(rows, ratio, percent));
  return { above, usually, below };
}

function ask(
  inquiry: Inquiry,
  question: { id: string; message: Message; about: Column; answer?: Remedy },
  remedies: Partial<Record<Remedy, () => void>>,
): void {
  const { about, ...asked } = question;
  const keep = (): void => inquiry.note(say('physics.kept', { column: about.header }));
  const all = { ...remedies, keep };
  const choices = choicesOf(Object.keys(all) as Remedy[], (remedy) => phrase(`physicsRemedies:${remedy}`));
  all[inquiry.ask({ ...asked, choices, once: true })]?.();
}

function checkStatistics(columns: Column[], inquiry: Inquiry): void {
  // Analysers differ on which of two signed powers is the greater.
  const sets = setsOf(columns.filter(({ meaning }) => !/ower/.test(meaning.quantity)));
  const faults = sets.flatMap((all) => {
    const set = ['min', 'avg', 'max'].flatMap(
      (statistic) => all.find(({ meaning }) => meaning.statistic === statistic) ?? [],
    );
    // Nothing but zeros is a statistic that was not recorded.
    const at = set.slice(1).findIndex((higher, lower) => usualRatio(set[lower], higher, 10) > 1.002);
    return at < 0 ? [] : [{ set, lower: set[at], higher: set[at + 1] }];
  });
  if (faults.length === 0) return;
  const [{ lower, higher }] = faults;
  const message = say('physics.statistics', { lower: lower.header, higher: higher.header });
  const size = (column: Column): number => typical(column.values.length, (row) => inBaseUnit(column, row));
  const sort = (): void => {
    for (const { set } of faults) {
      const statistics = set.map(({ meaning }) => meaning.statistic);
      set
        .sort((a, b) => size(a) - size(b))
        .forEach(({ meaning }, at) => (meaning.statistic = statistics[at]));
    }
  };
  ask(inquiry, { id: 'check.statistics', message, about: lower }, { sort });
}

/** One column for each order of that phase, all in the same kind of unit. */
function ordersIn(columns: Column[], signal: Signal, phase: LogPhase, relative: boolean): Column[] {
  const own = having(columns, `${signal}Harmonic`).filter(
    (column) =>
      column.meaning.phase === phase && column.meaning.statistic === 'avg' && isRelative(column) === relative,
  );
  return [...new Map(own.map((column) => [column.meaning.order, column])).values()];
}

const sumOfOrders = (orders: Column[], row: number): number =>
  rootSumSquare(orders.map((column) => inBaseUnit(column, row) || 0)) || NaN;

/** The least share of a THD that these orders can be expected to explain. */
function leastShare(orders: Column[]): number {
  const has = (...wanted: number[]): boolean =>
    wanted.every((order) => orders.some(({ meaning }) => meaning.order === order));
  if (has(3, 5, 7, 9, 11, 13, 17, 19, 23, 25)) return 0.6;
  return has(3, 5, 7, 11, 13) ? 0.4 : has(5, 7, 11, 13) ? 0.15 : 0;
}

function checkThd(columns: Column[], signal: Signal, inquiry: Inquiry): void {
  for (const phase of LOG_PHASES.filter((name) => name !== 'n'))
    for (const relative of [true, false]) {
      const thd = meanOf(columns.filter(isRelative), `${signal}Thd`, phase);
      const orders = ordersIn(columns, signal, phase, relative).filter(({ meaning }) => meaning.order !== 1);
      const size = sizeOf(columns, signal, phase);
      if (!thd || orders.length === 0 || (!relative && !size)) continue;
      const stated = (row: number): number =>
        thd.meaning.unit === '%r' ? thdOverFundamental(thd.values[row]) : thd.values[row];
      const summed = (row: number): number => {
        const sum = sumOfOrders(orders, row) * (size && !relative ? 100 / inBaseUnit(size, row) : 1);
        const isOfRms = relative ? orders[0].meaning.unit === '%r' : size?.meaning.order === undefined;
        return isOfRms ? sum * Math.hypot(1, stated(row) / 100) : sum;
      };
      const rows = thd.values.length;
      const { above, below } = mostly(rows, (row) => summed(row) / stated(row));
      const figures = { thd: typical(rows, stated), orders: typical(rows, summed) };
      if (
        !(above > 1.3 || below < leastShare(orders)) ||
        Math.max(figures.thd, figures.orders) < LEAST_THD_PERCENT
      )
        continue;
      const higher = having(columns, `${signal}Harmonic`).filter(
        (column) => column.meaning.order !== 1 && isRelative(column) === relative,
      );
      const message = say('physics.thd', { column: thd.header, ...figures });
      return ask(
        inquiry,
        { id: `check.${signal}Thd`, message, about: thd },
        { dropThd: () => leaveOut(having(columns, `${signal}Thd`)), dropOrders: () => leaveOut(higher) },
      );
    }
}

function checkRms(columns: Column[], signal: Signal, inquiry: Inquiry): void {
  for (const phase of LOG_PHASES.filter((name) => name !== 'n')) {
    const rms = meanOf(columns, signal, phase);
    const orders = ordersIn(columns, signal, phase, false);
    if (!rms || orders.length === 0) continue;
    const { above, usually, below } = mostly(
      rms.values.length,
      (row) => sumOfOrders(orders, row) / inBaseUnit(rms, row),
    );
    const hasFundamental = orders.some(({ meaning }) => meaning.order === 1);
    if (!(above > 1.3 || (hasFundamental && below < 0.3))) continue;
    const absolute = having(columns, `${signal}Harmonic`).filter((column) => !isRelative(column));
    const message = say('physics.rms', { column: rms.header, ratio: usually });
    return ask(
      inquiry,
      { id: `check.${signal}Rms`, message, about: rms },
      { dropRms: () => leaveOut(having(columns, signal)), dropOrders: () => leaveOut(absolute) },
    );
  }
}

const voltagesIn = (columns: Column[]): Column[] =>
  columns.filter(({ meaning }) => meaning.quantity.startsWith('voltage'));

const dropVolts = (columns: Column[]) => (): void =>
  leaveOut(voltagesIn(columns).filter((column) => !isRelative(column)));

/** For a voltage that is √3 out: what the voltages really are, unless the log has both kinds. */
function otherKind(
  columns: Column[],
  { meaning }: Column,
): { kind: Remedy; remedy: Partial<Record<Remedy, () => void>> } | undefined {
  const voltages = voltagesIn(columns);
  if (meaning.phase === 'total' || voltages.some((other) => other.meaning.phase === OTHER_WAY[meaning.phase]))
    return undefined;
  const kind = meaning.phase.length === 1 ? 'line' : 'phase';
  const relabel = (): void =>
    voltages.forEach(
      (column) => (column.meaning.phase = OTHER_WAY[column.meaning.phase] ?? column.meaning.phase),
    );
  return { kind, remedy: { [kind]: relabel } };
}

function checkPower(columns: Column[], inquiry: Inquiry): void {
  const found = powerOverVoltAmperes(columns);
  if (!found) return;
  const { powers, voltage, hasEveryCurrent } = found;
  const isApparent = powers[0].meaning.quantity === 'apparentPower';
  const thd = meanOf(
    columns.filter(({ meaning }) => meaning.unit === '%'),
    'currentThd',
    'a',
  );
  const { above, usually, below } = mostly(voltage.values.length, found.at);
  // P and Q leave out the distortion power, and P alone the reactive power too.
  const distortion = isApparent || !thd ? 1 : Math.hypot(1, usual(thd) / 100);
  const isWhole = isApparent || powers.length > 1;
  const expected = voltage.meaning.phase === 'a' ? 1 / ROOT_3 : ROOT_3;
  const isRoot3 = isWhole && (above * distortion) / expected > 0.93 && below / expected < 1.05;
  const least = !isWhole ? 0 : isApparent && hasEveryCurrent ? 0.7 : 0.25;
  if (!isRoot3 && !(above > (hasEveryCurrent ? 1.3 : 2) || below * distortion < least)) return;
  const other = isRoot3 ? otherKind(columns, voltage) : undefined;
  ask(
    inquiry,
    {
      id: 'check.power',
      message: say('physics.power', { power: powers[0].header, voltage: voltage.header, ratio: usually }),
      about: powers[0],
      answer: isApparent && hasEveryCurrent ? other?.kind : undefined,
    },
    {
      ...other?.remedy,
      dropPower: () => leaveOut(columns.filter(({ meaning }) => /^(?!bank).*Power$/.test(meaning.quantity))),
      dropVolts: dropVolts(columns),
    },
  );
}

function checkBus(columns: Column[], busVoltagesV: number[], inquiry: Inquiry): void {
  const voltage = (['a', 'ab', 'total'] as const)
    .map((phase) => sizeOf(columns, 'voltage', phase))
    .find(Boolean);
  if (!voltage || busVoltagesV.length === 0) return;
  const measured = typical(voltage.values.length, (row) => inBaseUnit(voltage, row));
  const fits = (factor: number): boolean =>
    busVoltagesV.some((nominal) => isNearNominal(factor * measured, nominal));
  const [own, otherWay] = voltage.meaning.phase === 'a' ? [ROOT_3, 1] : [1, ROOT_3];
  if (!(measured > LEAST_VOLTS) || fits(own) || (voltage.meaning.phase === 'total' && fits(otherWay))) return;
  const nominal = leastBy(busVoltagesV, (each) => Math.abs(Math.log(each / measured)))!;
  const other = fits(otherWay) ? otherKind(columns, voltage) : undefined;
  const power = powerOverVoltAmperes(columns);
  // Where the power bears the header out, it is the bus that is in doubt.
  const isBorneOut = power && typical(voltage.values.length, power.at) > (own === 1 ? 0 : 0.65);
  ask(
    inquiry,
    {
      id: 'check.bus',
      message: say('physics.bus', { column: voltage.header, measured, expected: nominal / own, nominal }),
      about: voltage,
      answer: isBorneOut ? undefined : other?.kind,
    },
    { ...other?.remedy, dropVolts: dropVolts(columns) },
  );
}

/** A header that was misunderstood gives values that cannot all be true. Where they cannot, the user is asked. */
export function checkPhysics(all: MergedColumn[], busVoltagesV: number[], inquiry: Inquiry): void {
  checkStatistics(meaningful(all), inquiry);
  for (const signal of SIGNALS) {
    checkRms(meaningful(all), signal, inquiry);
    checkThd(meaningful(all), signal, inquiry);
  }
  checkPower(meaningful(all), inquiry);
  checkBus(meaningful(all), busVoltagesV, inquiry);
}
