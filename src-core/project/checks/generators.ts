import { say } from '../../messages/phrase';
import { reachable } from '../../numerics/graph';
import { sumOf } from '../../numerics/lists';
import { closedBranches, loadScaleIn, type ParsedProject, type Project } from '../project';
import { quote, type Findings } from './findings';

/** Up to this many times its rating, a generator is solved and fails on its current. Past it, its voltage collapses. */
const MOST_OVERLOAD = 2;
const SET_BY_GENERATOR = ['bus', 'shortCircuitMva', 'xr', 'background', 'unbalance'] as const;

export function checkGenerators(parsed: ParsedProject, project: Project, findings: Findings): void {
  project.scenarios.forEach((scenario, index) => {
    if (!scenario.generator) return;
    const { bus, ratingKva } = scenario.generator;
    const path = ['scenarios', index];
    const running = project.loads.filter((load) => loadScaleIn(scenario, load) > 0);
    const live = reachable([bus], closedBranches(project, scenario));
    const fed = running.filter((load) => live.has(load.bus));
    const kw = sumOf(fed, (load) => ('kw' in load ? load.kw * loadScaleIn(scenario, load) : 0));
    if (running.length > 0 && fed.length === 0)
      findings.refuse(
        [...path, 'generator', 'bus'],
        say('generators:generatorFeedsNothing', { bus: quote(bus) }),
      );
    if (kw > MOST_OVERLOAD * ratingKva)
      findings.refuse(
        [...path, 'generator', 'ratingKva'],
        say('generators:generatorTooSmall', { kva: ratingKva, kw: Math.round(kw) }),
      );
    for (const field of SET_BY_GENERATOR)
      if (parsed.scenarios[index].supply?.[field] !== undefined)
        findings.warn([...path, 'supply', field], say('generators:generatorWins'));
  });
}
