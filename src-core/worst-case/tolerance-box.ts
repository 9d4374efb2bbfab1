import type { DeviceState } from '../solver/reduced/devices';
import type { NetworkPoint } from '../solver/reduced/reduction';
import type { Deviation } from '../solver/solution';
import { scratch, scratchCopy } from '../numerics/scratch';
import type { ModelState, OptionModel } from './option-model';

/**
 * A point of the box, each coordinate from 0 to 1: short-circuit power, transformers, frequency, then each
 * passive or input filter's capacitance and inductance. Every resonance falls as an L or a C grows (Foster's theorem),
 * and the coordinates are turned so that all resonances are lowest at 0 and highest at 1.
 */
export type Corner = Float64Array;

/** Where a measure is largest, and about how large it is there. */
export interface WorstPoint {
  at: ModelState;
  corner: Corner;
  value: number;
  /** It cannot win its contest, so it was not climbed and needs no figure of its own. */
  isOutrun?: boolean;
}

export const NETWORK_COORDINATES = 3;

/** The corner with those coordinates at that position. */
export function moved(corner: Corner, line: readonly number[], position: number): Corner {
  const next = scratchCopy(corner);
  for (const coordinate of line) next[coordinate] = position;
  return next;
}

export class ToleranceBox {
  readonly size: number;
  /** The factors at 0 and at 1. */
  private readonly ends: [number, number][];
  private readonly exact: number[];

  constructor(private readonly model: OptionModel) {
    const { tolerances } = model.reduction.site.project;
    const falling = ([low, high]: [number, number]): [number, number] => [1 + high / 100, 1 + low / 100];
    this.ends = [
      falling(tolerances.shortCircuitPercent).reverse() as [number, number],
      falling(tolerances.transformerPercent),
      falling(tolerances.frequencyPercent),
      ...model.driftIds.flatMap(() => [
        falling(tolerances.capacitancePercent),
        falling(tolerances.inductancePercent),
      ]),
    ];
    this.size = this.ends.length;
    this.exact = this.ends.map(([from, to]) =>
      from === to ? 0 : Math.min(1, Math.max(0, (1 - from) / (to - from))),
    );
  }

  /** The coordinates that make a difference with these devices on. */
  free(on: Float64Array): { network: number[]; filters: number[][] } {
    const { devices, driftIds, reduction } = this.model;
    const varies = (coordinate: number): boolean => this.ends[coordinate][0] !== this.ends[coordinate][1];
    const hasTransformers = reduction.site.project.transformers.length > 0;
    return {
      network: (hasTransformers ? [0, 1, 2] : [0, 2]).filter(varies),
      filters: driftIds
        .map((_, device) => {
          const first = NETWORK_COORDINATES + 2 * device;
          if (device >= devices.firstWinding) return [first, first + 1].filter(varies);
          const hasReactor = devices.hasReactor(device);
          return on[device] ? (hasReactor ? [first, first + 1] : [first]).filter(varies) : [];
        })
        .filter((coordinates) => coordinates.length > 0),
    };
  }

  /** The point nearest to exact parts. */
  nominal(): Corner {
    return scratchCopy(this.exact);
  }

  factor(corner: Corner, coordinate: number): number {
    return this.factorAt(coordinate, corner[coordinate]);
  }

  factorAt(coordinate: number, position: number): number {
    const ends = this.ends[coordinate];
    return ends[0] + position * (ends[1] - ends[0]);
  }

  networkPoint(scenario: number, corner: Corner): NetworkPoint {
    return this.model.reduction.at(
      scenario,
      this.factor(corner, 0),
      this.factor(corner, 1),
      this.factor(corner, 2),
    );
  }

  writeDrift(corner: Corner, { drift }: DeviceState): void {
    for (let at = 0; at < drift.length; at++) drift[at] = this.factor(corner, NETWORK_COORDINATES + at);
  }

  /** Coordinates past the box's own are the angles of the background. */
  deviceState(corner: Corner, on: Float64Array, onlyTurned = false): DeviceState {
    const turns = corner.length > this.size ? corner.subarray(this.size) : undefined;
    const state = { drift: scratch(this.size - NETWORK_COORDINATES), on, turns, onlyTurned };
    this.writeDrift(corner, state);
    return state;
  }

  deviation(corner: Corner): Deviation {
    // Nine decimals drop the rounding of 1.05 − 0.5·0.1 and nothing else.
    const at = (coordinate: number): number => Math.round(this.factor(corner, coordinate) * 1e9) / 1e9;
    const drifts = this.model.driftIds.map((id, device) => {
      const first = NETWORK_COORDINATES + 2 * device;
      return [id, { capacitance: at(first), inductance: at(first + 1) }] as const;
    });
    return { shortCircuit: at(0), transformer: at(1), frequency: at(2), filters: Object.fromEntries(drifts) };
  }
}
