import type { BranchPlan, Plan } from '../plan';
import type { Prospect, Prospects } from './prospects';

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
export function nearby(prospects: Prospects, bus: string): Prospect[] {
  const isKin = (other: Prospect): number =>
    Number(other.fed.has(bus) || prospects.at(bus).fed.has(other.bus));
  return prospects.buses
    .filter((other) => other.bus !== bus)
    .sort((a, b) => isKin(b) - isKin(a))
    .slice(0, NEARBY_BUSES);
}

export function rehoused(
  prospects: Prospects,
  branch: BranchPlan,
  { bus, voltageV, fourWire }: Prospect,
): BranchPlan {
  const ratedVoltageV = (branch.ratedVoltageV * voltageV) / prospects.at(branch.bus).voltageV;
  return { ...branch, bus, ratedVoltageV, wires: fourWire ? branch.wires : 3 };
}
