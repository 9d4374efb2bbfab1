import type { ActiveFilter } from '../devices/filter';
import type { Sequence } from '../numerics/sequence';
import type { Project, Scenario } from '../project/project';
import { busesFedThrough } from './topology';

/** The active filters of one bus, which act as one. */
export interface Station {
  busId: string;
  units: ActiveFilter[];
  /** The buses whose loads it senses. */
  fed: Set<string>;
}

/** Live stations in the order of solving: one that feeds fewer buses is a load for those above it. */
export function activeStations(
  project: Project,
  scenario: Scenario,
  units: readonly ActiveFilter[],
): Station[] {
  return [...new Set(units.map(({ bus }) => bus))]
    .map((busId) => ({
      busId,
      units: units.filter(({ bus }) => bus === busId),
      fed: busesFedThrough(project, scenario, busId),
    }))
    .filter(({ fed }) => fed.size > 0)
    .sort((a, b) => a.fed.size - b.fed.size);
}

export const treats = (
  unit: Pick<ActiveFilter, 'wires' | 'orders'>,
  order: number,
  sequence: Sequence,
): boolean => (sequence !== 0 || unit.wires === 4) && (unit.orders?.includes(order) ?? true);

/** A unit's part of the Norton current: those that treat this order share its cancelling by their ratings. */
export function cancelShare(station: Station, unit: ActiveFilter, order: number, sequence: Sequence): number {
  const treating = station.units.filter((other) => treats(other, order, sequence));
  if (!treating.includes(unit)) return 0;
  return (
    ((unit.cancelPercent / 100) * unit.ratingA) / treating.reduce((sum, { ratingA }) => sum + ratingA, 0)
  );
}

/** Of the harmonics that a unit is asked for, the share that its rating allows. The fundamental has first call on it. */
export const affordedShare = (ratingA: number, fundamentalA: number, harmonicA: number): number =>
  harmonicA > 0
    ? Math.sqrt(Math.max(0, ratingA * ratingA - fundamentalA * fundamentalA)) / harmonicA
    : Infinity;
