import { busOf, SUPPLY, type Allowance, type Project, type Scenario } from '../../project/project';
import { STANDARDS } from '../../standards/limit-curves';
import { branchesOf, type Substation } from './substations';

const BUS_KEYS = new Set(['bus', 'from', 'to', 'buses']);
const ELEMENT_KEYS = new Set(['branch', 'at', 'load', 'reuses', 'remove', 'mayRemove', 'pcc', 'alsoAt']);

type Renaming = Record<'buses' | 'elements', Map<string, string>>;

/** With every reference to a bus or an element renamed. */
function renamed<Value>(value: Value, names: Renaming): Value {
  return JSON.parse(JSON.stringify(value), (key, each: unknown) => {
    const known = BUS_KEYS.has(key) ? names.buses : ELEMENT_KEYS.has(key) ? names.elements : undefined;
    const rename = (id: unknown): unknown => (typeof id === 'string' ? (known?.get(id) ?? id) : id);
    return Array.isArray(each) ? each.map(rename) : rename(each);
  }) as Value;
}

/** A substation as a project of its own. Its ids are positions, so equal substations are equal projects. */
export interface CutOut {
  project(scenarios: Scenario[], allowance?: Allowance): Project;
  /** Gives what was found for it the plant's ids. */
  toPlant<Value>(value: Value): Value;
}

/** Those at its own branches. The trunk's reach it as an allowance. */
function ownLimits({ limits }: Project, branches: string[]): Project['limits'] {
  const [pcc, ...alsoAt] = [limits.pcc, ...limits.alsoAt].filter((id) => branches.includes(id));
  const { standards, allowLeading, generator, rippleControl } = limits;
  if (pcc === limits.pcc) return { ...limits, alsoAt };
  if (pcc) return { ...limits, pcc, alsoAt, demandCurrentA: undefined, shortCircuitA: undefined };
  const everywhere = standards.filter((id) => STANDARDS[id].everyBus);
  return { standards: everywhere, pcc: SUPPLY, alsoAt, allowLeading, generator, rippleControl };
}

/** `share` is its part of what the plant may spend and install. */
export function cutOut(plant: Project, substation: Substation, share: number): CutOut {
  const { buses: own, trunkBus, feeders, candidates } = substation;
  const branches = branchesOf(plant, substation);
  const parts = {
    transformers: plant.transformers
      .filter(({ id }) => branches.includes(id))
      .map((each) => (feeders.includes(each.id) ? { ...each, from: trunkBus } : each)),
    cables: plant.cables.filter(({ id }) => branches.includes(id)),
    loads: plant.loads.filter(({ bus }) => own.has(bus)),
    equipment: plant.equipment.filter((filter) => own.has(busOf(plant, filter))),
  };
  const numbered = (ids: string[], letter: string): Map<string, string> =>
    new Map(ids.map((id, at) => [id, `${letter}${at}`]));
  const buses = plant.buses.filter(({ id }) => id === trunkBus || own.has(id));
  const names: Renaming = {
    buses: numbered(
      buses.map(({ id }) => id),
      'b',
    ),
    elements: numbered(
      Object.values(parts).flatMap((list) => list.map(({ id }) => id)),
      'e',
    ),
  };
  const anonymous = <Each extends { id: string }>(list: Each[], ids = names.elements): Each[] =>
    list.map((each) => ({ ...each, id: ids.get(each.id)!, name: undefined }));
  const { budget, maxKvar, mayRemove, objective } = plant.search;
  const base = renamed<Project>(
    {
      ...plant,
      name: '',
      buses: anonymous(buses, names.buses),
      supply: { ...plant.supply, bus: trunkBus },
      transformers: anonymous(parts.transformers),
      cables: anonymous(parts.cables),
      loads: anonymous(parts.loads),
      equipment: anonymous(parts.equipment),
      scenarios: [],
      options: [],
      limits: ownLimits(plant, branches),
      search: {
        ...plant.search,
        buses: candidates,
        mayRemove: mayRemove.filter((id) => names.elements.has(id)),
        // The cheapest for each substation is the cheapest for the plant, so only another objective shares the budget.
        budget: objective.endsWith('Cost') ? undefined : budget && share * budget,
        maxKvar: maxKvar && share * maxKvar,
      },
      prices: plant.prices && { ...plant.prices, tariff: { ...plant.prices.tariff, meterAt: SUPPLY } },
      measurements: undefined,
      proposal: undefined,
    },
    names,
  );
  const reversed = (map: Map<string, string>): Map<string, string> =>
    new Map([...map].map(([a, b]) => [b, a]));
  const back = { buses: reversed(names.buses), elements: reversed(names.elements) };
  return {
    project(scenarios, allowance) {
      const local = renamed(scenarios, names).map((scenario) => {
        const scales = Object.entries(scenario.loadScales).filter(([id]) => names.elements.has(id));
        return {
          ...scenario,
          loadScales: Object.fromEntries(scales.map(([id, by]) => [names.elements.get(id), by])),
        };
      });
      const { shortCircuitMva = base.supply.shortCircuitMva } =
        local.find(({ supply }) => supply && !supply.bus)?.supply ?? {};
      return { ...base, supply: { ...base.supply, shortCircuitMva }, scenarios: local, allowance };
    },
    toPlant: (value) => renamed(value, back),
  };
}
