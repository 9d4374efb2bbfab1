import type { Message, Phrase } from '../messages/phrase';
import { toFigures } from '../numerics/rounding';
import { isDistortion, type Extreme, type Measure } from '../solver/measure';
import { NOMINAL } from '../solver/solution';
import type { Check, CheckLabel, Place } from './check';

/** A limit on a measure. The verdict and the search both read it; `countsIn` says in which states it holds. */
export interface Requirement {
  measure: Measure;
  /** The most that the measure may be, in the measure's own unit. */
  limit: number;
  /** 0 where the ratio is value/limit. Otherwise the ratio is 0 when met, and rises from 1 at this slope. */
  gateSlope: number;
  /** Where the ratio moves too little to steer a search by: how much a unit of the measure counts. */
  steepness?: number;
  label: CheckLabel;
  /** From the measure's unit to the label's. */
  show(value: number): number;
}

export type Limit = Omit<Requirement, 'measure'>;

/** A limit whose ratio is value/limit. */
export const upTo = (limit: number, label: CheckLabel, show = (value: number): number => value): Limit => ({
  limit,
  gateSlope: 0,
  label,
  show,
});

/** The label of a rule that is no standard's. Its code is that of its name. */
export function labelOf(
  group: CheckLabel['group'],
  { code, text: name }: Message,
  table: Phrase,
  place: Place,
  unit: CheckLabel['unit'],
): CheckLabel {
  return { code, group, name, table, place, unit, unconfirmed: false };
}

/** −Q/S that is only rounding. */
const LEADING_NOISE = 1e-6;

/** On a `leading` measure. Where no share at all is allowed, there is no ratio. */
export const leadingUpTo = (share: number, label: CheckLabel): Limit => ({
  ...upTo(Math.max(LEADING_NOISE, share), label, (value) => (value > LEADING_NOISE ? 100 * value : 0)),
  gateSlope: share > 0 ? 0 : 1,
  steepness: 2,
});

/** A value that was found with exact parts. */
export const extremeOf = (value: number, state: Extreme['state']): Extreme => ({
  value,
  nominal: value,
  state,
  phase: null,
  deviation: NOMINAL,
});

/** Keeps a ratio finite where a power factor is zero. */
const LARGEST_RATIO = 1e6;

export function ratioOf(requirement: Pick<Requirement, 'limit' | 'gateSlope'>, value: number): number {
  if (requirement.gateSlope === 0) return Math.min(Math.max(0, value) / requirement.limit, LARGEST_RATIO);
  return value <= requirement.limit ? 0 : 1 + (value - requirement.limit) * requirement.gateSlope;
}

/** The slope of the straight line through 1 at the limit that a search follows in the ratio's place. */
export function steeringSlope({ limit, gateSlope, steepness }: Requirement, keepsRatio: boolean): number {
  if (gateSlope > 0) return steepness ?? gateSlope;
  return (keepsRatio ? undefined : steepness) ?? 1 / limit;
}

export function checkOf(requirement: Limit & { measure?: Measure }, extreme: Extreme): Check {
  const ratio = ratioOf(requirement, extreme.value);
  const {
    steps,
    scenario: { between },
  } = extreme.state;
  return {
    ...requirement.label,
    value: requirement.show(extreme.value),
    nominal: requirement.show(extreme.nominal),
    limit: toFigures(requirement.show(requirement.limit), 12),
    ratio,
    marginPercent: requirement.gateSlope === 0 ? 100 * (1 - ratio) : null,
    passes: ratio <= 1,
    ...(requirement.measure && isDistortion(requirement.measure) && { distortion: true }),
    phase: extreme.phase,
    scenario: extreme.state.scenario.id,
    deviation: extreme.deviation,
    ...(extreme.state.kind === 'stage' && { filtersOut: [...extreme.state.out] }),
    ...(steps.size > 0 && { kvarOn: Object.fromEntries([...steps].map(([id, { kvar }]) => [id, kvar])) }),
    ...(between && { between: { from: between.from.id, to: between.to.id, fraction: between.fraction } }),
  };
}
