import { isPassive } from '../../devices/filter';
import type { Message } from '../../messages/phrase';
import { busFaultCurrentA } from '../../solver/fault-current';
import { busVoltageV, type Project } from '../../project/project';
import { unpackLog } from '../log/packing';
import {
  bankKvarOf,
  meteredFundamental,
  meteredShare,
  ratedKvar,
  voltagePuOf,
  withoutBanks,
} from '../make/logged-fundamental';
import { sumOfPhases } from '../make/logged-load';
import type { ResonanceTrend } from './studied';
import { banksOnDuring, findLog, usualScenario } from '../make/metered-site';
import { say } from './phrases';

const WATCHED_ORDERS = [3, 5, 7, 11, 13, 17, 19, 23, 25];
const NEAR = 0.1;
/** Less than this share of the bank is a meter's noise, and no step. */
const LEAST_STEP = 0.01;
const HIGHEST_ORDER = 1000;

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
  let [low, high] = [0, Math.min(HIGHEST_ORDER, ...branches.map(({ tuning }) => tuning))];
  for (let step = 0; step < 40; step++) {
    const middle = (low + high) / 2;
    if (excess(middle) < 0) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Rizental's estimate: the bank's capacitance from its reactive power in each row, against the supply's inductance in
 * parallel with the load's. A load that leads has no inductance, and adds to the capacitance. Null with no bank.
 */
export function resonanceTrend(project: Project, logId: string): ResonanceTrend | null {
  const log = findLog(project, logId);
  const series = unpackLog(log);
  const notes: Message[] = [];
  const bankKvar = bankKvarOf(project, log, series, notes);
  const rated = ratedKvar(project, log);
  const largest = bankKvar.reduce((most, kvar) => (kvar > most ? kvar : most), 0);
  if (largest === 0) return null;
  const banks = banksOnDuring(project, log).filter(isPassive);
  const shares =
    banks.length > 0
      ? banks.map(({ kind, kvar, order }) => ({
          share: kvar / rated,
          tuning: kind === 'capacitor' || kind === 'highPass1' ? Infinity : (order ?? Infinity),
        }))
      : [{ share: 1, tuning: Infinity }];
  const bus = banks[0]?.bus ?? log.bus;
  const supplyKvar =
    (Math.sqrt(3) * busVoltageV(project, bus) * busFaultCurrentA(project, usualScenario(project), bus)) /
    1000;
  const nominalV = busVoltageV(project, log.bus);
  const voltagePu = voltagePuOf(series, nominalV);
  const metered = meteredFundamental(series, log, nominalV, []);
  const loadKvar =
    metered &&
    sumOfPhases(withoutBanks(metered, meteredShare(project, log, bus), bankKvar, voltagePu).kvar).map(
      (kvar, row) => kvar / voltagePu[row],
    );
  const order = bankKvar.map((kvar, row) => {
    if (!(kvar > LEAST_STEP * largest)) return NaN;
    const load = loadKvar?.[row] || 0;
    const branches = [
      ...shares.map(({ share, tuning }) => ({ kvar: share * kvar, tuning })),
      { kvar: Math.max(0, -load), tuning: Infinity },
    ];
    return parallelOrder(supplyKvar + Math.max(0, load), branches);
  });
  const leading = loadKvar?.filter((kvar) => kvar < 0).length ?? 0;
  if (leading > 0) notes.push(say('resonance.leading', { percent: (100 * leading) / order.length }));
  const near = WATCHED_ORDERS.map((watched) => ({
    order: watched,
    share: order.filter((found) => Math.abs(found / watched - 1) <= NEAR).length / order.length,
  }));
  return { timesMs: series.timesMs, bankKvar, order, near: near.filter(({ share }) => share > 0), notes };
}
