import type { PassiveFilter } from '../../devices/filter';
import { InputError } from '../../messages/input-error';
import { say, type Message, type Phrase } from '../../messages/phrase';
import { mean, sumOf } from '../../numerics/lists';
import { shareOn, withSteps, type OperatingState } from '../../operation/state';
import { filterName } from '../../diagnosis/filter-names';
import type { KeptLog } from '../../project/measurement-schema';
import type { Option } from '../../project/project';
import { NOMINAL, type Deviation } from '../../solver/solution';
import { whenNew } from './branch-found';
import { predict, type LoadOfTheDay, type Metered } from './load-of-the-day';

const LOSSES_PERCENT = [2, 4, 6, 8, 10, 12, 15, 20, 30];
/** What a sound design may be off by: the shape of the loads' spectrum, its size, and their reactive power. */
const SHAPE_ERROR = 0.08;
const SIZE_ERROR = 0.25;
const KVAR_ERROR = 0.1;
const METER_ERROR = 0.01;
/** Orders under this share of the largest count for little. */
const SMALL_ORDER = 0.1;
/** A cause is named where the sound design misfits by this much, and the cause leaves less than this share of it. */
const LEAST_MISFIT = 4;
const LEFT_OVER = 0.4;

interface Cause {
  /** None for one within the tolerances. */
  finding?: Message;
  deviation?: Deviation;
  change?: (state: OperatingState) => OperatingState;
}

/** The squared errors that are left once a common factor, of that spread, has taken what it can along `along`. */
function misfitBeside(errors: number[], along: number[], spread: number): number {
  const pull = sumOf(errors, (error, at) => error * along[at]);
  return (
    sumOf(errors, (error) => error ** 2) - pull ** 2 / (sumOf(along, (each) => each ** 2) + spread ** -2)
  );
}

function spectrumMisfit(measured: Metered, predicted: Metered): number {
  const kind = measured.currentA.size > 0 ? 'currentA' : 'voltagePercent';
  const orders = [...measured[kind]].filter(([order]) => (predicted[kind].get(order) ?? 0) > 1e-6);
  const floor = SMALL_ORDER * Math.max(...orders.map(([, value]) => value));
  if (!(floor > 0)) return 0;
  return misfitBeside(
    orders.map(
      ([order, value]) => Math.log((value + floor) / (predicted[kind].get(order)! + floor)) / SHAPE_ERROR,
    ),
    orders.map(([, value]) => value / (value + floor) / SHAPE_ERROR),
    SIZE_ERROR,
  );
}

/** A bank's kvar is missing at every load alike, where an error in the loads' grows with them. */
function kvarMisfit(loads: LoadOfTheDay[], predicted: Metered[], stepKvar: number): number {
  const known = [...loads.keys()].filter((at) => Number.isFinite(loads[at].measured.kvar));
  const error = (at: number): number =>
    METER_ERROR * Math.hypot(predicted[at].kw, predicted[at].kvar) + stepKvar / 2 + 0.1;
  return misfitBeside(
    known.map((at) => (loads[at].measured.kvar - predicted[at].kvar) / error(at)),
    known.map((at) => predicted[at].kw / error(at)),
    KVAR_ERROR,
  );
}

function causesOf(
  filter: PassiveFilter,
  name: string | Phrase,
  lowPercent: number,
  known: Deviation,
): Cause[] {
  const lose = (kvar: number) => (state: OperatingState) =>
    withSteps(state, filter, Math.min(shareOn(state, filter), 1 - kvar / filter.kvar));
  const steps = (filter.stepsKvar?.length ?? 1) > 1 ? [...new Set(filter.stepsKvar)] : [];
  return [
    ...LOSSES_PERCENT.map((percent) => ({
      finding: -percent < lowPercent ? say('cause.lostCapacitance', { name, percent }) : undefined,
      deviation: {
        ...known,
        filters: { ...known.filters, [filter.id]: { capacitance: 1 - percent / 100, inductance: 1 } },
      },
    })),
    ...steps.map((kvar) => ({ finding: say('cause.stepOut', { name, kvar }), change: lose(kvar) })),
    { finding: say('cause.branchOut', { name }), change: lose(filter.kvar) },
  ];
}

/** The one fault of these branches that best explains the log, if any does. `found` holds what their own logs showed of the others. */
export function likelyCause(
  loads: LoadOfTheDay[],
  option: Option,
  log: KeptLog,
  suspects: PassiveFilter[],
  found: Deviation['filters'],
): Message | undefined {
  const known = { ...NOMINAL, filters: found };
  const { project } = loads[0].site;
  // A controller makes up for lost capacitance, to within a step.
  const stepKvar = Math.max(
    0,
    ...suspects.map((bank) => (bank.control ? Math.min(...(bank.stepsKvar ?? [0])) : 0)),
  );
  const misfit = ({ deviation = known, change }: Cause): number => {
    try {
      const predicted = loads.map(({ site, state }) =>
        predict({ site, state: change?.(state) ?? state }, option, log, deviation),
      );
      const spectra = loads.map(({ measured }, at) => spectrumMisfit(measured, predicted[at]));
      return mean(spectra) + kvarMisfit(loads, predicted, stepKvar);
    } catch (error) {
      if (error instanceof InputError) return Infinity;
      throw error;
    }
  };
  const sound = misfit({});
  if (sound < LEAST_MISFIT) return undefined;
  const [best] = suspects
    .flatMap((filter) =>
      causesOf(filter, filterName(project, option, filter.id), whenNew(project.tolerances)[0], known),
    )
    .map((cause) => ({ ...cause, misfit: misfit(cause) }))
    .sort((a, b) => a.misfit - b.misfit);
  return best && best.misfit < LEFT_OVER * sound ? best.finding : undefined;
}
