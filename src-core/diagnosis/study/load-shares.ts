import { abs, add, conj, mul, sub, ZERO, type Complex } from '../../numerics/complex';
import { sumOf } from '../../numerics/lists';
import { toPhases, toSequences, triple, type Triple } from '../../numerics/sequence';
import type { Load } from '../../project/project';
import type { Phasors } from '../../solver/solution';
import { percentOf, phaseMagnitudes, rootSumSquare } from '../../solver/spectrum';
import { hasSequence, type StudyCase } from './study-case';

/** One source of a bus's voltage distortion. */
export interface DistortionShare {
  /** Null for the rest: the supply's background, and what active filters inject. */
  load: string | null;
  /** Its own, in its largest phase. */
  harmonicA: number | null;
  /** The voltage THD that it would cause alone. */
  thdVPercent: number;
  /** The shares add up to 100. One below 0 cancels others. */
  sharePercent: number;
}

const harmonicRms = (phasors: Phasors): Triple<number> =>
  triple((phase) => rootSumSquare(phaseMagnitudes(phasors, phase).slice(1)));

/** The volts of one order that each harmonic source's own current puts on the bus, by phase. */
export function voltsByLoad(
  study: StudyCase,
  bus: string,
  order: number,
): { load: Load; volts: Triple<Complex> }[] {
  const { solution, response } = study;
  const at = solution.orders.indexOf(order);
  const drawing = study.site.project.loads.flatMap((load) => {
    const current = solution.loads.get(load.id);
    return load.kind === 'linear' || !current ? [] : [{ load, amps: toSequences(current[at]) }];
  });
  // Sequence by sequence, so that each network is factorised once.
  const volts = triple((sequence) =>
    drawing.map(({ load, amps }) =>
      abs(amps[sequence]) > 1e-9 && hasSequence(response, load.bus, sequence)
        ? mul(response.inject(order, sequence, load.bus).busVoltage(bus), sub(ZERO, amps[sequence]))
        : ZERO,
    ),
  );
  return drawing.map(({ load }, index) => ({
    load,
    volts: toPhases(triple((sequence) => volts[sequence][index])),
  }));
}

/** In the most distorted phase, each source's voltages projected on the whole: Σ Re(Vₖ·V*) / Σ |V|². Largest first. */
export function distortionShares(study: StudyCase, bus: string): DistortionShare[] {
  const { solution } = study;
  const voltage = solution.buses.get(bus)!;
  const sizes = harmonicRms(voltage);
  const phase = sizes.indexOf(Math.max(...sizes));
  const fundamentalV = abs(voltage[0][phase]);
  if (percentOf(sizes[phase], fundamentalV) < 1e-6) return [];
  const whole = voltage.slice(1).map((phases) => phases[phase]);
  const byOrder = solution.orders.slice(1).map((order) => voltsByLoad(study, bus, order));
  const shareOf = (load: string | null, volts: Complex[]): DistortionShare => {
    const current = load === null ? undefined : solution.loads.get(load);
    return {
      load,
      harmonicA: current ? Math.max(...harmonicRms(current)) : null,
      thdVPercent: percentOf(rootSumSquare(volts.map(abs)), fundamentalV),
      sharePercent: (100 * sumOf(volts, (part, at) => mul(part, conj(whole[at])).re)) / sizes[phase] ** 2,
    };
  };
  const loads = byOrder[0].map(({ load }, index) =>
    shareOf(
      load.id,
      byOrder.map((all) => all[index].volts[phase]),
    ),
  );
  const rest = byOrder.map((all, at) =>
    sub(
      whole[at],
      all.reduce((sum, { volts }) => add(sum, volts[phase]), ZERO),
    ),
  );
  return [...loads, shareOf(null, rest)]
    .filter(({ thdVPercent }) => thdVPercent > 1e-3)
    .sort((a, b) => b.sharePercent - a.sharePercent);
}
