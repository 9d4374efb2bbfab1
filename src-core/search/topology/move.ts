import type { BranchPlan, Plan } from '../plan';
import type { FilterBus, SearchSpace } from './search-space';

/** Added to a plan's score, to give the turn of a move from it. */
export const LIKELY = 0;
export const POSSIBLE = 0.012;
export const UNLIKELY = 0.03;
export const REMOTE = 0.08;
const NEARBY_BUSES = 2;

export interface Move {
  plan: Plan;
  handicap: number;
  /** Tells apart starts that share a topology but lie across a resonance from each other. */
  variant?: string;
}

/** Other candidate buses, those on the same feeder first. */
export function nearby(space: SearchSpace, bus: string): FilterBus[] {
  const isKin = (other: FilterBus): number => Number(other.fed.has(bus) || space.at(bus).fed.has(other.bus));
  return space.buses
    .filter((other) => other.bus !== bus)
    .sort((a, b) => isKin(b) - isKin(a))
    .slice(0, NEARBY_BUSES);
}

export function rehoused(
  space: SearchSpace,
  branch: BranchPlan,
  { bus, voltageV, fourWire }: FilterBus,
): BranchPlan {
  const ratedVoltageV = (branch.ratedVoltageV * voltageV) / space.at(branch.bus).voltageV;
  return { ...branch, bus, ratedVoltageV, wires: fourWire ? branch.wires : 3 };
}
