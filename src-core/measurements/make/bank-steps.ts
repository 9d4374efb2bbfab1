import { isPassive, type Filter, type PassiveFilter } from '../../devices/filter';
import { isSteppedBank, stepTotals } from '../../devices/steps';
import { say, type Message } from '../../messages/phrase';
import { rating } from '../../messages/quantity';
import { clamp, nearest, sum, sumOf } from '../../numerics/lists';
import { isAutomatic } from '../../operation/controller';
import type { KeptLog } from '../../project/measurement-schema';
import { nameOf, quotedNames } from '../../project/names';
import type { Project } from '../../project/project';
import { phasePowersOf, sumOfPhases, valuesOf } from '../log/series';
import { median, percentile, percentileOf } from '../log/statistics';
import { meteredFundamental, type Fundamental } from './logged-fundamental';
import { banksOnDuring, behindClamps } from './metered-site';
import type { OpenLog } from './open-log';

/** A meter that reads no more than this times the stepped banks is theirs alone. */
const METER_REACH = 1.1;
/** A count further than this from a whole number is of a row in which steps were switched. */
const WHOLE_STEP = 0.1;
/** The totals into which the meter of a bank with unknown steps is sorted. */
const UNKNOWN_STEPS = 12;

/** What the banks did in each row. */
export interface BankRows {
  /** Switched in, at nominal voltage. */
  kvar: Float32Array;
  /** Of the banks that switch. */
  share: Float32Array;
  /** The totals that the log shows, ascending. None where it does not show the switching. */
  totals: BankTotal[];
}

export interface BankTotal {
  /** Null where the bank's steps are not known. */
  steps: number | null;
  kvar: number;
  share: number;
  /** Those in which it was in throughout. */
  rows: number[];
}

export const ratedKvar = (banks: Filter[]): number => sumOf(banks.filter(isPassive), ({ kvar }) => kvar);

/** Beside a stepped bank, a fixed one stays on. */
export const switchingBanks = (banks: Filter[]): PassiveFilter[] =>
  banks.some(isSteppedBank) ? banks.filter(isSteppedBank) : banks.filter(isPassive);

/** Whether a stepped bank that the log knows nothing of may have switched while it was taken. */
export const hasUnloggedSteps = (project: Project, log: KeptLog): boolean =>
  project.equipment
    .filter(isSteppedBank)
    .some((bank) => bank.stepsKvar.length > 1 && !behindClamps(project, log)(bank));

/** The banks, fixed at that share of those that switch. */
export function withStepsIn(banks: Filter[], share: number): Filter[] {
  const switched: Filter[] = switchingBanks(banks);
  return banks.flatMap((bank): Filter[] => {
    if (!isPassive(bank) || !switched.includes(bank)) return [bank];
    const fixed = { ...bank, kvar: bank.kvar * share, stepsKvar: undefined, control: undefined };
    return share > 0 ? [fixed] : [];
  });
}

/** The kvar of each count of steps from 0. A controller that counts past the bank's steps counts in its smallest. */
function kvarByCount(banks: PassiveFilter[], most: number, notes: Message[]): number[] {
  const names = quotedNames(banks);
  const steps = banks.flatMap(({ kvar, stepsKvar }) => stepsKvar ?? [kvar]);
  const counts = Array.from({ length: most + 1 }, (_, count) => count);
  if (most <= steps.length) {
    if (new Set(steps).size > 1) notes.push(say('make.stepsInOrder', { bank: names }));
    return counts.map((count) => sum(steps.slice(0, count)));
  }
  const [rated, smallest] = [ratedKvar(banks), Math.min(...steps)];
  const inSmallest = most * smallest <= rated * (1 + 1e-6);
  const stepKvar = inSmallest ? smallest : rated / most;
  notes.push(
    inSmallest
      ? say('make.stepsOfSmallest', { bank: names, kvar: stepKvar })
      : say('make.stepsAssumed', { bank: names, count: most, kvar: stepKvar }),
  );
  return counts.map((count) => count * stepKvar);
}

type Switching = { kvar: Float32Array; totals: Pick<BankTotal, 'steps' | 'kvar' | 'rows'>[] };

function fromCounts(counts: Float32Array, banks: PassiveFilter[], notes: Message[]): Switching {
  const most = clamp(Math.ceil(percentile(counts, 100) - WHOLE_STEP), 1, 1000);
  const levels = kvarByCount(banks, most, notes);
  const totals = levels.map((kvar, steps) => ({ steps, kvar, rows: [] as number[] }));
  const kvar = counts.map((logged, row) => {
    const count = clamp(logged, 0, most);
    const whole = Math.round(count);
    if (Math.abs(count - whole) > WHOLE_STEP) {
      const below = Math.floor(count);
      return levels[below] + (count - below) * (levels[below + 1] - levels[below]);
    }
    totals[whole]?.rows.push(row);
    return levels[whole] ?? NaN;
  });
  return { kvar, totals };
}

function fromMeter(kvar: Float32Array, banks: PassiveFilter[]): Switching {
  const largest = ratedKvar(banks) || percentile(kvar, 100);
  const known = banks.length === 1 ? banks[0].stepsKvar : undefined;
  const totals = (
    known
      ? stepTotals(known, largest / 64).map(({ kvar, steps }) => ({ kvar, steps: steps.length }))
      : Array.from({ length: UNKNOWN_STEPS + 1 }, (_, at) => ({
          kvar: (largest * at) / UNKNOWN_STEPS,
          steps: null,
        }))
  ).map((total) => ({ ...total, rows: [] as number[] }));
  kvar.forEach((read, row) => {
    if (!Number.isNaN(read)) nearest(totals, read, (total) => total.kvar).rows.push(row);
  });
  if (!known) for (const total of totals) total.kvar = percentileOf(total.rows, (row) => kvar[row], 50);
  return { kvar, totals };
}

/** What a controller must have had in for the loads to keep the power factor that they have at their heaviest, with all in. */
function fromLoad(
  metered: Fundamental,
  voltagePu: Float32Array,
  banks: PassiveFilter[],
  fixedKvar: number,
): Switching {
  const [kw, kvar] = [sumOfPhases(metered.kw), sumOfPhases(metered.kvar)];
  const [rated, heavyKw] = [ratedKvar(banks), percentile(kw, 98)];
  const tangent = median(
    kw.map((value, row) =>
      value >= heavyKw ? (kvar[row] + (rated + fixedKvar) * voltagePu[row]) / value : NaN,
    ),
  );
  const totals = stepTotals(banks.flatMap((bank) => bank.stepsKvar ?? []).slice(0, 16), rated / 64);
  const wanted = (row: number): number => (tangent * kw[row] - kvar[row]) / voltagePu[row] - fixedKvar;
  return { kvar: kw.map((_, row) => nearest(totals, wanted(row), (total) => total.kvar).kvar), totals: [] };
}

/** By the bank's own meter, by its count of steps, as its controller would have it, or else all of it throughout. */
export function bankRowsOf(open: OpenLog, notes: Message[]): BankRows {
  const { project, log, series, voltagePu } = open;
  const all = banksOnDuring(project, log);
  const banks = switchingBanks(all);
  const [rated, fixedKvar] = [ratedKvar(banks), ratedKvar(all) - ratedKvar(banks)];
  const [meter, counts] = [phasePowersOf(series, 'bankKvar'), valuesOf(series, 'bankSteps', 'total')];
  const metered = banks.some(isAutomatic) && meteredFundamental(open);
  let found: Switching;
  if (meter) {
    const read = sumOfPhases(meter).map((kvar, row) => kvar / voltagePu[row] ** 2);
    const others = percentile(read, 100) > METER_REACH * rated ? fixedKvar : 0;
    found = fromMeter(
      read.map((kvar) => kvar - others),
      banks,
    );
  } else if (counts && rated > 0) found = fromCounts(counts, banks, notes);
  else if (metered) {
    notes.push(say('make.stepsEstimated', { bank: quotedNames(banks) }));
    found = fromLoad(metered, voltagePu, banks, fixedKvar);
  } else {
    for (const bank of banks)
      if ((bank.stepsKvar?.length ?? 1) > 1 || bank.offIn.length > 0)
        notes.push(say('make.allStepsAssumed', { bank: nameOf(bank) }));
    found = { kvar: voltagePu.map(() => rated), totals: [] };
  }
  const shareOf = (kvar: number): number => (rated > 0 ? Math.max(0, kvar) / rated : 1);
  return {
    kvar: found.kvar.map((kvar) => kvar + fixedKvar),
    share: found.kvar.map(shareOf),
    totals: found.totals
      .filter(({ rows }) => rows.length > 0)
      .map((total) => ({ ...total, share: shareOf(total.kvar), kvar: total.kvar + fixedKvar })),
  };
}

/** "2 steps in (100 kvar)". */
export const totalName = ({ steps, kvar }: Pick<BankTotal, 'steps' | 'kvar'>): Message =>
  steps === null ? say('make.kvarIn', { kvar }) : say('make.stepsIn', { steps, kvar: rating(kvar, 'kvar') });
