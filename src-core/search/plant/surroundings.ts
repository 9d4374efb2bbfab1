import { abs, add, argDeg, complexAt, scale, sub, type Complex } from '../../numerics/complex';
import { toFigures } from '../../numerics/rounding';
import { toSequences } from '../../numerics/sequence';
import { isOnGenerator } from '../../operation/sources';
import { allIn } from '../../operation/state';
import {
  busVoltageV,
  EXISTING,
  supplyIn,
  type Option,
  type Project,
  type Scenario,
} from '../../project/project';
import { buildCircuit, createGrid } from '../../solver/circuit';
import { SequenceNetwork } from '../../solver/sequence-network';
import { createSite } from '../../solver/site';
import { NOMINAL } from '../../solver/solution';
import { solveScenario } from '../../solver/solve';
import type { Substation } from './substations';

const LEAST_BACKGROUND_PERCENT = 0.005;

/** Rounded, so that equal substations get equal projects. */
const rough = (value: number): number => toFigures(value, 3);

function faultOhm(plant: Project, scenario: Scenario, busId: string): Complex {
  const grid = createGrid({ ...plant, loads: [], equipment: [] });
  const network = new SequenceNetwork(buildCircuit(grid, EXISTING, allIn(scenario)), NOMINAL).atOrder(1, 1);
  const injected = network.newVector();
  injected[2 * grid.busIndex(busId)] = 1;
  return complexAt(network.solve(injected), grid.busIndex(busId));
}

const hasKnownAngles = (plant: Project, scenario: Scenario): boolean =>
  [
    supplyIn(plant, scenario).background,
    ...plant.loads.flatMap((load): { order: number; angleDeg?: number }[][] =>
      load.kind === 'nonlinear'
        ? [load.spectrum]
        : load.kind === 'measured'
          ? Object.values(load.phases)
          : [],
    ),
  ].every((spectrum) => spectrum.every(({ order, angleDeg }) => order === 1 || angleDeg !== undefined));

/**
 * The scenarios as a substation meets them: the rest of the plant, under `option`, is its supply. That is the trunk's
 * fault impedance behind the voltage that it has with the substation off. Of the neighbours' harmonics, `share` counts.
 * Scenarios in which the mains do not feed it are left out, unless its own generator does.
 */
export function surroundings(plant: Project, option: Option, substation: Substation, share = 1): Scenario[] {
  const { feeders, trunkBus, buses } = substation;
  const offIn = plant.scenarios.map(({ id }) => id);
  const transformers = plant.transformers.map((each) =>
    feeders.includes(each.id) ? { ...each, offIn } : each,
  );
  const site = createSite({ ...plant, transformers });
  const others = {
    ...option,
    filters: option.filters.filter((filter) => !('bus' in filter && buses.has(filter.bus))),
  };
  const voltageV = busVoltageV(plant, trunkBus);
  const phaseV = voltageV / Math.sqrt(3);
  return plant.scenarios.flatMap((scenario): Scenario[] => {
    if (isOnGenerator(plant, scenario))
      return buses.has(scenario.generator?.bus ?? supplyIn(plant, scenario).bus) ? [scenario] : [];
    const solution = solveScenario(site, others, scenario.id);
    if (solution.deadBuses.includes(trunkBus)) return [];
    const quiet = share < 1 ? solveScenario(site, others, scenario.id, { sources: 'supply' }) : solution;
    const [fundamental, ...harmonics] = solution.orders.map((order, at) => {
      const [loud, alone] = [solution, quiet].map(
        (each) => toSequences(each.buses.get(trunkBus)![at])[order % 3],
      );
      return { order, phasor: add(alone, scale(sub(loud, alone), share)) };
    });
    const isKnown = hasKnownAngles(plant, scenario);
    const background = harmonics
      .map(({ order, phasor }) => ({
        order,
        percent: rough((100 * abs(phasor)) / abs(fundamental.phasor)),
        ...(isKnown && { angleDeg: Math.round(argDeg(phasor) - order * argDeg(fundamental.phasor)) }),
      }))
      .filter(({ percent }) => percent >= LEAST_BACKGROUND_PERCENT);
    const ohm = faultOhm(plant, scenario, trunkBus);
    const supply = {
      shortCircuitMva: toFigures(voltageV ** 2 / abs(ohm) / 1e6, 6),
      xr: toFigures(ohm.im / ohm.re, 4),
      voltagePu: toFigures(abs(fundamental.phasor) / phaseV, 4),
      background,
    };
    return [{ ...scenario, supply }];
  });
}
