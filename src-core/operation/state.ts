import type { Filter } from '../devices/filter';
import type { Scenario } from '../project/project';

/**
 * Why the site is in a state, which decides what must hold there.
 * - `scenario`: as the project describes it. Everything holds.
 * - `steps`: another total of a bank's steps. Distortion limits and duty hold.
 * - `filterSteps`: a filter that serves an order, with only some of its steps in. Duty holds.
 * - `stage`: the higher tuned branches of a bus are still out. Capacitors are held to their contingency duty.
 */
export type StateKind = 'scenario' | 'steps' | 'filterSteps' | 'stage';

/** Loads and supply: one of the project's scenarios, or other loads with the id and switching of one. */
export type Conditions = Scenario & { between?: { from: Scenario; to: Scenario; fraction: number } };

/** What is switched on, and under what load. */
export interface OperatingState {
  kind: StateKind;
  scenario: Conditions;
  /** By stepped bank: the part of it that is in. A bank that is not named is all in. */
  steps: ReadonlyMap<string, { share: number; kvar: number }>;
  /** Filters that a stage or a trip leaves out. */
  out: readonly string[];
}

const ALL_IN: OperatingState['steps'] = new Map();

/** A scenario with every step in. */
export const allIn = (scenario: Scenario): OperatingState => ({
  kind: 'scenario',
  scenario,
  steps: ALL_IN,
  out: [],
});

export const withSteps = (
  state: OperatingState,
  bank: { id: string; kvar: number },
  share: number,
): OperatingState => ({
  ...state,
  steps: new Map(state.steps).set(bank.id, { share, kvar: Number((share * bank.kvar).toPrecision(12)) }),
});

/** After a trip, or in a stage. The other banks' steps stay as they were. */
export const without = (state: OperatingState, filterIds: readonly string[]): OperatingState => ({
  ...state,
  out: [...state.out, ...filterIds],
});

export const isOnIn = (scenario: Scenario, element: { offIn: string[] }): boolean =>
  !element.offIn.includes(scenario.id);

/** From 0, for a filter that is out, to 1. */
export const shareOn = (state: OperatingState, filter: Pick<Filter, 'id' | 'offIn'>): number =>
  isOnIn(state.scenario, filter) && !state.out.includes(filter.id)
    ? (state.steps.get(filter.id)?.share ?? 1)
    : 0;

/** The filters that are in, a bank with only some of its steps as one of that kvar. */
export function filtersOn(state: OperatingState, installed: readonly Filter[]): Filter[] {
  return installed.flatMap((filter) => {
    const share = shareOn(state, filter);
    if (share === 0) return [];
    return [share < 1 && 'kvar' in filter ? { ...filter, kvar: share * filter.kvar } : filter];
  });
}

/** The reactive power that an active filter is set to give. */
export function activeKvarIn(
  filter: { kvar: number; kvarIn: Record<string, number> },
  { id, between }: Conditions,
): number {
  if (!between) return Object.hasOwn(filter.kvarIn, id) ? filter.kvarIn[id] : filter.kvar;
  const { from, to, fraction } = between;
  return (1 - fraction) * activeKvarIn(filter, from) + fraction * activeKvarIn(filter, to);
}
