import { abs, argDeg, complex } from '../../numerics/complex';
import { mean, nearest, sum } from '../../numerics/lists';
import { triple, type Triple } from '../../numerics/sequence';
import type { LinearLoad, MeasuredLoad } from '../../project/project';
import { percentile, tidy } from '../log/statistics';
import { toAmperes } from './logged-fundamental';
import type { LoggedLoad } from './logged-load';
import { LEVELS, type Level } from './made';

/** Higher orders under this share of the fundamental are below every limit, and only slow the study down. */
const NEGLIGIBLE = 0.0005;
/** Up to here an order that a load does not list is given the residue, so even a tiny one is listed. */
const ALWAYS_LISTED = 13;

/** The loads at one moment, or at one statistical level. Powers are at nominal voltage. */
export interface LoadState {
  kw: Triple<number>;
  kvar: Triple<number>;
  voltagePu: number;
  /** Of the log's linear part. */
  linearScale: number;
  harmonics: { order: number; amps: Triple<number> }[];
}

export const sizeKva = ({ kw, kvar }: Pick<LoadState, 'kw' | 'kvar'>): number =>
  sum(triple((phase) => Math.hypot(kw[phase], kvar[phase])));

const linearScaleAt = (load: LoggedLoad, kw: Triple<number>): number =>
  load.linear ? Math.max(0, sum(kw)) / load.fullKw : 0;

function stateBy(load: LoggedLoad, pick: (values: Float32Array) => number, pickHarmonic = pick): LoadState {
  const kw = triple((phase) => pick(load.kw[phase]));
  return {
    kw,
    linearScale: linearScaleAt(load, kw),
    kvar: triple((phase) => pick(load.kvar[phase])),
    voltagePu: pick(load.voltagePu),
    harmonics: [...load.harmonics].map(([order, amps]) => ({
      order,
      amps: triple((phase) => pickHarmonic(amps[phase])),
    })),
  };
}

export const stateInRow = (load: LoggedLoad, row: number): LoadState =>
  stateBy(load, (values) => values[row]);

/** Σ|S| of the phases in each row; NaN where the fundamental is missing. */
const rowSizesKva = ({ kw, kvar }: LoggedLoad): Float32Array =>
  kw[0].map((_, row) =>
    sizeKva({ kw: triple((phase) => kw[phase][row]), kvar: triple((phase) => kvar[phase][row]) }),
  );

/**
 * Light and typical load are the means of the lowest tenth and of the middle fifth of the rows, and the peak is the
 * heaviest row, so their orders occurred together. At a percentile each order is at its own, as the standards judge it.
 */
export function levelStates(load: LoggedLoad): Record<Level, LoadState> {
  const sizes = rowSizesKva(load);
  const ranked = [...sizes.keys()].filter((row) => sizes[row] >= 0).sort((a, b) => sizes[a] - sizes[b]);
  const meanOver = (from: number, to: number) => {
    const first = Math.min(ranked.length - 1, Math.floor(from * ranked.length));
    const rows = ranked.slice(first, Math.max(first + 1, Math.ceil(to * ranked.length)));
    return (values: Float32Array): number => {
      const valid = rows.map((row) => values[row]).filter((value) => !Number.isNaN(value));
      return valid.length > 0 ? mean(valid) : percentile(values, 50 * (from + to));
    };
  };
  const atPercentile = (percent: number): LoadState => {
    const state = stateBy(load, meanOver(2 * (percent / 100) - 1, 1), (amps) => percentile(amps, percent));
    const factors = triple((phase) => {
      const kva = load.kw[phase].map((kw, row) => Math.hypot(kw, load.kvar[phase][row]));
      return percentile(kva, percent) / Math.hypot(state.kw[phase], state.kvar[phase]) || 0;
    });
    const kw = triple((phase) => state.kw[phase] * factors[phase]);
    return {
      ...state,
      kw,
      linearScale: linearScaleAt(load, kw),
      kvar: triple((phase) => state.kvar[phase] * factors[phase]),
    };
  };
  return {
    light: stateBy(load, meanOver(0, 0.1)),
    typical: stateBy(load, meanOver(0.4, 0.6)),
    p95: atPercentile(95),
    p99: atPercentile(99),
    peak: stateBy(load, meanOver(1, 1)),
  };
}

/** For each row, the chosen level whose load is nearest; none where the row has no fundamental. */
export function nearestLevels(
  load: LoggedLoad,
  states: Record<Level, LoadState>,
  chosen: readonly Level[],
): (Level | undefined)[] {
  const levels = LEVELS.filter((level) => chosen.includes(level)).map((level) => ({
    level,
    kva: sizeKva(states[level]),
  }));
  return Array.from(rowSizesKva(load), (kva) =>
    kva >= 0 && levels.length > 0 ? nearest(levels, kva, (each) => each.kva).level : undefined,
  );
}

/** What is left of a state once the linear part has its share: a measured load or, with no harmonics, a linear one. */
export function loadInState(load: LoggedLoad, state: LoadState, id: string): MeasuredLoad | LinearLoad {
  const common = { id, bus: load.bus, offIn: [] };
  if (state.harmonics.length === 0) {
    const [kw, kvar] = [state.kw, state.kvar].map((phases) => tidy(sum(phases) * state.voltagePu, 5));
    return {
      ...common,
      kind: 'linear',
      wires: 3,
      kw,
      kvar,
      voltageModel: 'power',
      harmonicModel: load.harmonicModel,
    };
  }
  const third = state.linearScale / state.voltagePu / 3;
  const leastA = NEGLIGIBLE * toAmperes(sizeKva(state) / 3, load.voltageV);
  const harmonics = state.harmonics.filter(({ order, amps }) =>
    amps.some((value) => value >= (order <= ALWAYS_LISTED ? 0 : leastA)),
  );
  const [a, b, c] = triple((phase) => {
    const rest = complex(
      state.kw[phase] - third * (load.linear?.kw ?? 0),
      state.kvar[phase] - third * (load.linear?.kvar ?? 0),
    );
    const amps = tidy(toAmperes(abs(rest), load.voltageV), 5);
    return [
      { order: 1, amps, angleDeg: Math.round(100 * (-argDeg(rest) - 120 * phase)) / 100 + 0 },
      ...harmonics.map(({ order, amps }) => ({
        order,
        amps: tidy(amps[phase] || 0, 5),
        // With no angle a triplen is zero sequence, which three wires would drop.
        ...(load.wires === 3 && order % 3 === 0 && { angleDeg: 0 - 120 * phase }),
      })),
    ];
  });
  return { ...common, kind: 'measured', wires: load.wires, phases: { a, b, c } };
}
