import type { Filter } from '../devices/filter';
import { loadScaleIn, supplyIn, type Project, type Scenario, type Supply } from '../project/project';
import { activeKvarIn, isOnIn, type Conditions } from './state';

/** Equal for scenarios that the site moves between as its load changes, with nothing switched by hand. */
export function switchingKey(project: Project, installed: readonly Filter[], scenario: Scenario): string {
  const { bus, shortCircuitMva, xr, zeroSequenceRatio, resistanceExponent } = supplyIn(project, scenario);
  const elements = [...project.transformers, ...project.cables, ...project.loads, ...installed];
  const switches = elements.map((element) => Number(isOnIn(scenario, element))).join('');
  return JSON.stringify([
    switches,
    scenario.generator,
    bus,
    shortCircuitMva,
    xr,
    zeroSequenceRatio,
    resistanceExponent,
  ]);
}

/** Equal for scenarios that are the same circuit, whatever their names and hours. */
export function conditionsKey(project: Project, installed: readonly Filter[], scenario: Scenario): string {
  const { voltagePu, unbalance, background } = supplyIn(project, scenario);
  return JSON.stringify([
    project.loads.map((load) => loadScaleIn(scenario, load)),
    installed.map((filter) => ('kvarIn' in filter ? activeKvarIn(filter, scenario) : 0)),
    [voltagePu, unbalance, background],
    switchingKey(project, installed, scenario),
  ]);
}

function supplyBetween(from: Supply, to: Supply, mix: (a?: number, b?: number) => number): Supply {
  const ofOrder = ({ background }: Supply, order: number) => background.find((each) => each.order === order);
  const orders = new Set([...from.background, ...to.background].map(({ order }) => order));
  const unbalance = to.unbalance ?? from.unbalance;
  return {
    ...to,
    voltagePu: mix(from.voltagePu, to.voltagePu),
    unbalance: unbalance && { ...unbalance, percent: mix(from.unbalance?.percent, to.unbalance?.percent) },
    background: [...orders].map((order) => {
      const [a, b] = [ofOrder(from, order), ofOrder(to, order)];
      return { ...(b ?? a), order, percent: mix(a?.percent, b?.percent) };
    }),
  };
}

/** The loads and the supply's voltage that far along the way between two scenarios of one switching. */
export function conditionsBetween(
  project: Project,
  from: Scenario,
  to: Scenario,
  fraction: number,
): Conditions {
  if (fraction === 0 || fraction === 1) return fraction === 0 ? from : to;
  const mix = (a = 0, b = 0): number => a + fraction * (b - a);
  return {
    ...to,
    hoursPerYear: 0,
    loadScales: Object.fromEntries(
      project.loads.map((load) => [load.id, mix(loadScaleIn(from, load), loadScaleIn(to, load))]),
    ),
    supply: supplyBetween(supplyIn(project, from), supplyIn(project, to), mix),
    between: { from, to, fraction },
  };
}
