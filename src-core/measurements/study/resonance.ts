import { isPassive } from '../../devices/filter';
import { hasReactor } from '../../devices/passive-kinds';
import { inEveryLanguage, say, type Message } from '../../messages/phrase';
import { ordinal } from '../../diagnosis/naming';
import { bisect } from '../../numerics/bisect';
import type { Project } from '../../project/project';
import { ordersOf, phasesOf, sumOfPhases, worstPhaseOf, type TimeSeries } from '../log/series';
import { percentileOf } from '../log/statistics';
import { bankRowsOf, ratedKvar, totalName, type BankTotal } from '../make/bank-steps';
import { meteredFundamental, meteredShare, withoutBanks } from '../make/logged-fundamental';
import { banksOnDuring } from '../make/metered-site';
import { openLog } from '../make/open-log';
import { impliedFaultLevel } from './compare';
import { busMva, differs } from './fault-level';
import type { FaultLevel, LoggedStep, ResonanceTrend } from './studied';

const WATCHED_ORDERS = [3, 5, 7, 11, 13, 17, 19, 23, 25];
const NEAR = 0.1;
/** Less than this share of the bank is a meter's noise, and no step. */
const LEAST_STEP = 0.01;
const HIGHEST_ORDER = 1000;
/** A resonance this near an order at least triples it, damping aside. */
const AMPLIFYING = 0.2;

interface Branch {
  kvar: number;
  /** Infinite for a plain capacitor. */
  tuning: number;
}

/** The lowest order at which the capacitive susceptance cancels the inductive, both as kvar at the fundamental. */
function parallelOrder(inductiveKvar: number, branches: Branch[]): number {
  const excess = (order: number): number =>
    branches.reduce(
      (sum, { kvar, tuning }) => sum + (kvar * order * (1 - tuning ** -2)) / (1 - (order / tuning) ** 2),
      -inductiveKvar / order,
    );
  const highest = Math.min(HIGHEST_ORDER, ...branches.map(({ tuning }) => tuning));
  return bisect([0, highest], 40, (order) => !(excess(order) < 0))[0];
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** What was measured with each total of the bank, beside the resonance that is estimated for it. */
function loggedSteps(
  series: TimeSeries,
  totals: BankTotal[],
  modelled: Float32Array,
  implied?: Float32Array,
): LoggedStep[] {
  const [whole, single] = phasesOf(series, 'thdVPercent')
    ? (['thdVPercent', 'harmonicVoltagePercent'] as const)
    : (['thdIPercent', 'harmonicCurrentA'] as const);
  const thd = worstPhaseOf(series, whole);
  const orders = ordersOf(series, single)
    .filter((order) => order > 1)
    .map((order) => ({ order, values: worstPhaseOf(series, single, order)! }));
  return totals.map((total) => {
    const among = (values: Float32Array | undefined, percent: number): number | null =>
      finite(percentileOf(total.rows, (row) => values?.[row] ?? NaN, percent));
    const sizes = orders.map(({ values }) => among(values, 95) ?? 0);
    return {
      name: totalName(total),
      steps: total.steps,
      kvar: total.kvar,
      share: total.rows.length / modelled.length,
      order: among(modelled, 50),
      impliedOrder: among(implied, 50),
      thdPercent: among(thd, 95),
      largestOrder: orders[sizes.indexOf(Math.max(...sizes))]?.order ?? null,
    };
  });
}

function worstFinding({ name: total, thdPercent, largestOrder, order, impliedOrder }: LoggedStep): Message {
  const [thd, resonance] = [thdPercent ?? 0, impliedOrder ?? order];
  if (largestOrder === null || resonance === null) return say('resonance.worstStep', { total, thd });
  const params = { total, thd, harmonic: ordinal(largestOrder), resonance };
  const resonates = Math.abs(resonance / largestOrder - 1) <= AMPLIFYING;
  return say(resonates ? 'resonance.resonantStep' : 'resonance.quietStep', params);
}

function levelFindings({ modelled, implied, supply }: FaultLevel): Message[] {
  // A resonance moves with the root of the level: a tenth of it is half of what is called near.
  if (implied === null || Math.abs(implied / modelled - 1) < NEAR) return [];
  return [
    say(differs(implied / modelled) ? 'resonance.otherLevel' : 'resonance.nearLevel', { implied, modelled }),
    ...(supply === null ? [say('level.beyondSupply', { implied })] : []),
  ];
}

function nearFinding({ order, share }: ResonanceTrend['near'][number], steps: LoggedStep[]): Message {
  const names = steps
    .filter((step) => Math.abs((step.order ?? 0) / order - 1) <= NEAR)
    .map(({ name }) => name);
  const params = { order, percent: 100 * share };
  if (names.length === 0) return say('resonance.near', params);
  const totals = inEveryLanguage((language) => names.map(({ text }) => text[language]).join(', '));
  return say('resonance.nearWith', { ...params, totals });
}

/**
 * Rizental's estimate: the bank's capacitance from its reactive power in each row, against the supply's inductance in
 * parallel with the load's. A load that leads has no inductance, and adds to the capacitance. Null with no bank.
 */
export function resonanceTrend(project: Project, logId: string): ResonanceTrend | null {
  const open = openLog(project, logId);
  const { log, series, voltagePu } = open;
  const notes: Message[] = [];
  const { kvar: bankKvar, totals } = bankRowsOf(open, notes);
  const rated = ratedKvar(banksOnDuring(project, log));
  const largest = bankKvar.reduce((most, kvar) => (kvar > most ? kvar : most), 0);
  if (largest === 0) return null;
  const banks = banksOnDuring(project, log).filter(isPassive);
  const shares =
    banks.length > 0
      ? banks.map((bank) => ({ share: bank.kvar / rated, tuning: hasReactor(bank) ? bank.order! : Infinity }))
      : [{ share: 1, tuning: Infinity }];
  const bus = banks[0]?.bus ?? log.bus;
  const metered = meteredFundamental(open);
  const loadKvar =
    metered &&
    sumOfPhases(withoutBanks(metered, meteredShare(project, log, bus), bankKvar, voltagePu).kvar).map(
      (kvar, row) => kvar / voltagePu[row],
    );
  const ordersAt = (mva: number): Float32Array =>
    bankKvar.map((kvar, row) => {
      if (!(kvar > LEAST_STEP * largest)) return NaN;
      const load = loadKvar?.[row] || 0;
      const branches = [
        ...shares.map(({ share, tuning }) => ({ kvar: share * kvar, tuning })),
        { kvar: Math.max(0, -load), tuning: Infinity },
      ];
      return parallelOrder(1000 * mva + Math.max(0, load), branches);
    });
  const shortCircuitMva = impliedFaultLevel(project, logId);
  const { modelled, implied } = shortCircuitMva;
  const mva = busMva(project, bus);
  const order = ordersAt(mva);
  // The bank's bus may lie beyond the log's, behind an impedance that stays what it is.
  const impliedOrder = implied === null ? undefined : ordersAt(1 / (1 / mva - 1 / modelled + 1 / implied));
  const steps = loggedSteps(series, totals, order, impliedOrder);
  const thds = steps.map(({ thdPercent }) => thdPercent ?? 0);
  const worstStep = steps.length > 1 && Math.max(...thds) > 0 ? thds.indexOf(Math.max(...thds)) : null;
  const leading = loadKvar?.filter((kvar) => kvar < 0).length ?? 0;
  if (leading > 0) notes.push(say('resonance.leading', { percent: (100 * leading) / order.length }));
  const near = WATCHED_ORDERS.map((watched) => ({
    order: watched,
    share: order.filter((found) => Math.abs(found / watched - 1) <= NEAR).length / order.length,
  })).filter(({ share }) => share > 0);
  const findings = [
    ...(worstStep === null ? [] : [worstFinding(steps[worstStep])]),
    ...levelFindings(shortCircuitMva),
    ...(near.length > 0 ? near.map((close) => nearFinding(close, steps)) : [say('resonance.clear')]),
  ];
  const { timesMs } = series;
  return { timesMs, bankKvar, order, near, steps, worstStep, shortCircuitMva, findings, notes };
}
