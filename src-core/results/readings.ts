import { plausibilityWarnings } from '../diagnosis/plausibility';
import type { Message } from '../messages/phrase';
import { EXISTING, type Project } from '../project/project';
import { createSite } from '../solver/site';
import type { Phasors, Solution } from '../solver/solution';
import { solveScenario } from '../solver/solve';
import { neutralRms, totalsOf } from '../solver/spectrum';

/** The highest of the phases and of the scenarios asked for; volts to neutral, or amperes. */
export interface Reading {
  rms: number;
  thdPercent: number;
  neutral: number;
}

/** By id. What is dead or switched off has no reading. */
export interface SiteReadings {
  buses: Map<string, Reading>;
  branches: Map<string, Reading>;
  loads: Map<string, Reading>;
  filters: Map<string, Reading>;
  warnings: Message[];
}

function highest(
  solutions: Solution[],
  pick: (solution: Solution) => Iterable<[string, Phasors]>,
): Map<string, Reading> {
  const readings = new Map<string, Reading>();
  for (const solution of solutions)
    for (const [id, phasors] of pick(solution)) {
      const { rms, thdPercent } = totalsOf(phasors);
      const before = readings.get(id) ?? { rms: 0, thdPercent: 0, neutral: 0 };
      if (rms.some((value) => value > 0))
        readings.set(id, {
          rms: Math.max(before.rms, ...rms),
          thdPercent: Math.max(before.thdPercent, ...thdPercent),
          neutral: Math.max(before.neutral, neutralRms(phasors)),
        });
    }
  return readings;
}

/** The site as it stands, with exact parts, in one scenario or in all. */
export function readSite(project: Project, scenarioId: string | undefined): SiteReadings {
  const site = createSite(project);
  const all = project.scenarios.map(({ id }) => solveScenario(site, EXISTING, id));
  const solutions = all.filter(({ scenario }) => scenario === (scenarioId ?? scenario));
  return {
    buses: highest(solutions, ({ buses }) => buses),
    branches: highest(solutions, ({ branches }) => [...branches].map(([id, { current }]) => [id, current])),
    loads: highest(solutions, ({ loads }) => loads),
    filters: highest(solutions, ({ filters }) => filters),
    warnings: plausibilityWarnings(site, EXISTING, all),
  };
}
