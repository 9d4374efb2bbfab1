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

/** What is switched on, and under what load. */
export interface OperatingState {
  kind: StateKind;
  /** Loads and supply: one of the project's scenarios, or other loads with the id and switching of one. */
  scenario: Scenario;
  /** By stepped bank: the share of its kvar that is in. A bank that is not named is all in. */
  steps: ReadonlyMap<string, number>;
  /** Filters that a stage or a trip leaves out. */
  out: readonly string[];
}

const ALL_IN: ReadonlyMap<string, number> = new Map();

/** A scenario with every step in. */
export const allIn = (scenario: Scenario): OperatingState => ({
  kind: 'scenario',
  scenario,
  steps: ALL_IN,
  out: [],
});

export const withSteps = (state: OperatingState, bankId: string, share: number): OperatingState => ({
  ...state,
  steps: new Map(state.steps).set(bankId, share),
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
  isOnIn(state.scenario, filter) && !state.out.includes(filter.id) ? (state.steps.get(filter.id) ?? 1) : 0;

/** The filters that are in, a bank with only some of its steps as one of that kvar. */
export function filtersOn(state: OperatingState, installed: readonly Filter[]): Filter[] {
  return installed.flatMap((filter) => {
    const share = shareOn(state, filter);
    if (share === 0) return [];
    return [share < 1 && 'kvar' in filter ? { ...filter, kvar: share * filter.kvar } : filter];
  });
}

/** The reactive power that an active filter is set to give. */
export const activeKvarIn = (
  { kvar, kvarIn }: { kvar: number; kvarIn: Record<string, number> },
  { id }: Scenario,
): number => (Object.hasOwn(kvarIn, id) ? kvarIn[id] : kvar);
