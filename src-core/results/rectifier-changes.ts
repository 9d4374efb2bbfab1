import { largestBy } from '../numerics/lists';
import { nameOf } from '../project/names';
import { waveformsOf } from '../diagnosis/study/waveforms';
import { solveScenarios } from '../evaluation/evaluate';
import { EXISTING, type Option } from '../project/project';
import { hasRectifiers } from '../project/rectifier';
import type { Site } from '../solver/site';
import type { Solution } from '../solver/solution';
import { percentOf, phaseMagnitudes, rootSumSquare } from '../solver/spectrum';

/** What one load draws, with exact parts, in its phase with the most harmonic current. */
export interface Draw {
  rmsA: number;
  harmonicA: number;
  thdPercent: number;
  peakA: number;
  dcVoltageV?: number;
  timeMs: number[];
  amps: number[];
}

export interface RectifierChange {
  name: string;
  /** In which it draws the most with the option. */
  scenario: string;
  before: Draw;
  after: Draw;
}

function drawOf({ project }: Site, { orders, loads, energised }: Solution, id: string): Draw | undefined {
  const current = loads.get(id);
  if (!current) return undefined;
  const harmonicOf = (phase: 0 | 1 | 2): number => rootSumSquare(phaseMagnitudes(current, phase).slice(1));
  // Balanced phases differ only by rounding, which must not shift one waveform against the other.
  const phase = largestBy([0, 1, 2] as const, (each) => harmonicOf(each) * (1 - 1e-4 * each))!;
  const magnitudes = phaseMagnitudes(current, phase);
  const { timeMs, phases } = waveformsOf(orders, current, project.frequencyHz);
  return {
    rmsA: rootSumSquare(magnitudes),
    harmonicA: harmonicOf(phase),
    thdPercent: percentOf(harmonicOf(phase), magnitudes[0]),
    peakA: Math.max(...phases[phase].map(Math.abs)),
    dcVoltageV: energised.rectifiers.get(id)?.dcVoltageV ?? undefined,
    timeMs,
    amps: phases[phase],
  };
}

/** Each load that reacts to its voltage, today and with the option; the most harmonic current first. */
export function rectifierChanges(site: Site, option: Option): RectifierChange[] {
  const { project } = site;
  if (option.id === EXISTING.id || !hasRectifiers(project)) return [];
  const [today, built] = [EXISTING, option].map((each) => solveScenarios(site, each));
  return project.loads
    .filter(({ id }) => today.some(({ energised }) => energised.rectifiers.has(id)))
    .flatMap((load) => {
      const changes = today.flatMap((solution, at) => {
        const [before, after] = [solution, built[at]].map((each) => drawOf(site, each, load.id));
        return before?.harmonicA && after
          ? { name: nameOf(load), scenario: solution.scenario, before, after }
          : [];
      });
      return largestBy(changes, ({ after }) => after.rmsA) ?? [];
    })
    .sort((a, b) => b.before.harmonicA - a.before.harmonicA);
}
