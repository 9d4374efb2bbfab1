import { controlledState } from '../operation/design-states';
import { EXISTING, type Option, type Project, type Scenario } from '../project/project';
import { buildCircuit, createGrid, type Grid } from './circuit';
import { harmonicSources, type HarmonicSource } from './harmonic-sources';
import { activeTaps, loadFlow } from './load-flow';
import { powerMeter } from './power-meter';
import { SequenceNetwork } from './sequence-network';
import { NOMINAL } from './solution';

/** A project made ready to solve. It keeps what every option shares. */
export interface Site extends Grid {
  /** Fixed by the existing site's load flow, so that options are compared on the same currents. */
  harmonicSources(option: Option, scenario: Scenario): HarmonicSource[];
}

export function createSite(project: Project): Site {
  const grid = createGrid(project);
  const byScenario = new WeakMap<Scenario, Map<string, HarmonicSource[]>>();
  return {
    ...grid,
    harmonicSources(option, scenario) {
      const { spectrumSwaps, vectorGroupSwaps } = option;
      const cache = byScenario.get(scenario) ?? new Map<string, HarmonicSource[]>();
      byScenario.set(scenario, cache);
      const key = JSON.stringify([spectrumSwaps, vectorGroupSwaps]);
      let sources = cache.get(key);
      if (!sources) {
        // Another vector group turns the voltage, and the loads' harmonics turn with it.
        const standing = { ...EXISTING, vectorGroupSwaps };
        const circuit = buildCircuit(
          grid,
          standing,
          controlledState(project, standing, powerMeter(grid, standing), scenario),
        );
        const voltages = loadFlow(new SequenceNetwork(circuit, NOMINAL), activeTaps(circuit));
        sources = harmonicSources(circuit, voltages, option);
        cache.set(key, sources);
      }
      return sources;
    },
  };
}
