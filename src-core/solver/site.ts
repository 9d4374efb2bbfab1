import { EXISTING, type Option, type Project, type Scenario } from '../project/project';
import { hasRectifiers } from '../project/rectifier';
import { buildCircuit, createGrid, type Grid } from './circuit';
import { harmonicSources, type HarmonicSource } from './harmonic-sources';
import { activeTaps, loadFlow } from './load-flow';
import { energise, type Energised } from './rectifier/energise';
import { flowWithRectifiers } from './rectifier/settle';
import { SequenceNetwork } from './sequence-network';
import { NOMINAL } from './solution';
import { standingState } from './states';

/** A project made ready to solve. It keeps what every option shares. */
export interface Site extends Grid {
  /** Fixed by the existing site's load flow, so that options are compared on the same currents. */
  fixedSources(option: Option, scenario: Scenario): HarmonicSource[];
  /** The rectifiers with the option's retrofits, before its filters are built. */
  firstGuess(option: Option, scenario: Scenario): Energised;
  /** With the rectifiers' too, as they are before the option's filters are built: for those, a first guess. */
  harmonicSources(option: Option, scenario: Scenario): HarmonicSource[];
}

type Compute<Value> = (option: Option, scenario: Scenario) => Value;

/** Computes once for each scenario and for each value of what `keyOf` picks from the option. */
function kept<Value>(keyOf: (option: Option) => unknown, compute: Compute<Value>): Compute<Value> {
  const byScenario = new WeakMap<Scenario, Map<string, Value>>();
  return (option, scenario) => {
    const cache = byScenario.get(scenario) ?? new Map<string, Value>();
    const key = JSON.stringify(keyOf(option));
    if (!cache.has(key)) byScenario.set(scenario, cache.set(key, compute(option, scenario)));
    return cache.get(key)!;
  };
}

export function createSite(project: Project): Site {
  const fixedSources = kept(
    ({ spectrumSwaps, vectorGroupSwaps }) => [spectrumSwaps, vectorGroupSwaps],
    (option, scenario) => {
      // Another vector group turns the voltage, and the loads' harmonics turn with it.
      const { vectorGroupSwaps } = option;
      const circuit = buildCircuit(site, { ...EXISTING, vectorGroupSwaps }, standingState(site, scenario));
      const network = new SequenceNetwork(circuit, NOMINAL);
      const hasSpectra = circuit.loads.some(
        ({ load }) => load.kind === 'nonlinear' || load.kind === 'measured',
      );
      return harmonicSources(
        circuit,
        hasSpectra ? flowWithRectifiers(network) : loadFlow(network, activeTaps(circuit)),
        option,
      );
    },
  );
  const firstGuess = kept(
    ({ spectrumSwaps, vectorGroupSwaps, retrofits }) => [spectrumSwaps, vectorGroupSwaps, retrofits],
    (option, scenario) =>
      energise(site, { ...option, filters: [], remove: [] }, standingState(site, scenario)),
  );
  const site: Site = {
    ...createGrid(project),
    fixedSources,
    firstGuess,
    harmonicSources: hasRectifiers(project)
      ? (option, scenario) => firstGuess(option, scenario).sources
      : fixedSources,
  };
  return site;
}
