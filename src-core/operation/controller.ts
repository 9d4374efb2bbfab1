import type { Filter } from '../devices/filter';
import { tangentOf } from '../devices/quantities';
import { isSteppedBank, stepTotals, type SteppedBank } from '../devices/steps';
import { grouped } from '../numerics/grouped';
import { asFeeder, feedersOf, type Feeder } from '../project/feeders';
import type { Project } from '../project/project';
import { isOnIn, withSteps, type OperatingState } from './state';
import { switchingOrders } from './switching';

export interface Power {
  kw: number;
  kvar: number;
}

/** The fundamental power through those feeders, with exact parts. Infinite kvar where the network cannot carry it. */
export type PowerMeter = (state: OperatingState, feeders: Feeder[]) => Power;

/** One thing that a controller can have on. */
export interface Total {
  kvar: number;
  /** By bank of the controller. */
  shares: number[];
}

/** The automatic banks of one bus, in one scenario's switching. */
export interface Controller {
  banks: SteppedBank[];
  /** tan φ of the target. */
  tangent: number;
  /** What it measures. With none it sees no load, and keeps every step out. */
  feeders: Feeder[];
  /** Ascending from none. */
  totals: Total[];
}

/** Past this many totals, one is kept for each such part of the whole. */
const MOST_TOTALS = 1024;

function distinctTotals(totals: Total[]): Total[] {
  const sorted = totals.toSorted((a, b) => a.kvar - b.kvar);
  const whole = sorted.at(-1)!.kvar;
  const grain = whole / (sorted.length > MOST_TOTALS ? MOST_TOTALS : 1e9);
  let last = -Infinity;
  return sorted.filter(({ kvar }) => {
    const isNew = kvar - last >= grain || (kvar === whole && last < whole);
    if (isNew) last = kvar;
    return isNew;
  });
}

/** A tuned bank comes in only when those tuned lower are all in. Plain and detuned ones are free. */
function totalsOf(banks: SteppedBank[]): Total[] {
  const tunedLower = (bank: SteppedBank): string[] =>
    switchingOrders(banks).flatMap(({ steps }) => {
      const own = steps.findIndex(({ filters }) => filters.includes(bank.id));
      return steps.slice(0, Math.max(0, own)).flatMap(({ filters }) => filters);
    });
  return banks.reduce<Total[]>(
    (before, bank) => {
      const made = stepTotals(bank.stepsKvar).map(({ kvar }) => kvar);
      const own = distinctTotals(made.map((kvar) => ({ kvar, shares: [kvar / made.at(-1)!] })));
      const lower = tunedLower(bank).map((id) => banks.findIndex((other) => other.id === id));
      return distinctTotals(
        own.flatMap(({ shares: [share] }) =>
          before
            .filter(({ shares }) => share === 0 || lower.every((index) => shares[index] === 1))
            .map(({ kvar, shares }) => ({ kvar: kvar + share * bank.kvar, shares: [...shares, share] })),
        ),
      );
    },
    [{ kvar: 0, shares: [] }],
  );
}

export const isAutomatic = (filter: Filter): filter is SteppedBank & { control: object } =>
  isSteppedBank(filter) && filter.control !== undefined;

/** Those deepest in the network first, as what they switch is part of what the others measure. */
export function controllersOf(
  project: Project,
  installed: Filter[],
  { scenario }: OperatingState,
): Controller[] {
  const automatic = installed
    .filter(isAutomatic)
    .filter((bank) => isOnIn(scenario, bank))
    .sort((a, b) => (a.order ?? Infinity) - (b.order ?? Infinity) || 0);
  const controllers = [...grouped(automatic, ({ bus }) => bus)].map(([bus, banks]): Controller => {
    const { targetPowerFactor, at } = banks[0].control;
    return {
      banks,
      tangent: tangentOf(targetPowerFactor),
      feeders: at === undefined ? feedersOf(project, scenario, bus) : asFeeder(project, scenario, at, bus),
      totals: totalsOf(banks),
    };
  });
  const seen = ({ feeders }: Controller): number =>
    controllers.filter(({ banks }) =>
      feeders.some(({ branch }) => asFeeder(project, scenario, branch, banks[0].bus).length > 0),
    ).length;
  return controllers
    .map((controller) => ({ controller, count: seen(controller) }))
    .sort((a, b) => a.count - b.count)
    .map(({ controller }) => controller);
}

export function withTotal(
  state: OperatingState,
  { banks, totals }: Controller,
  total: number,
): OperatingState {
  return banks.reduce((next, bank, index) => withSteps(next, bank, totals[total].shares[index]), state);
}

export const totalIn = ({ steps }: OperatingState, { banks, totals }: Controller): number =>
  totals.findIndex(({ shares }) => banks.every(({ id }, index) => steps.get(id)?.share === shares[index]));

/** Above 0, in kvar, where a controller goes on from this total: it misses the target, and the next does not lead. */
export function kvarPastStep(powerAt: (total: number) => Power, total: number, tangent: number): number {
  const { kw, kvar } = powerAt(total);
  return Math.min(kvar - Math.abs(kw) * tangent, powerAt(total + 1).kvar);
}

/** Of that many ascending totals, the least that reaches the target, or else the most that does not lead. */
export function chooseTotal(powerAt: (total: number) => Power, count: number, tangent: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (kvarPastStep(powerAt, middle, tangent) > 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What the controller reads with each of its totals on. */
export function readings(
  meter: PowerMeter,
  state: OperatingState,
  controller: Controller,
): (total: number) => Power {
  const read: Power[] = [];
  return (total) => (read[total] ??= meter(withTotal(state, controller, total), controller.feeders));
}

export const chosenTotal = (meter: PowerMeter, state: OperatingState, controller: Controller): number =>
  controller.feeders.length > 0
    ? chooseTotal(readings(meter, state, controller), controller.totals.length, controller.tangent)
    : 0;

export const withAllOut = (state: OperatingState, controllers: Controller[]): OperatingState =>
  controllers.reduce((next, controller) => withTotal(next, controller, 0), state);

/** The state once those controllers have acted, from every step out. Several act twice, as each moves the others' voltage. */
export function settled(meter: PowerMeter, state: OperatingState, controllers: Controller[]): OperatingState {
  return [...controllers, ...(controllers.length > 1 ? controllers : [])].reduce(
    (next, controller) => withTotal(next, controller, chosenTotal(meter, next, controller)),
    withAllOut(state, controllers),
  );
}
