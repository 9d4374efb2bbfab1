import {
  isActive,
  isInSeries,
  isPassive,
  isWinding,
  unitKind,
  type ActiveFilter,
  type Filter,
  type PassiveFilter,
  type Winding,
} from '../devices/filter';
import { passiveLadder } from '../devices/passive-kinds';
import { impedanceOhm } from '../devices/units';
import { InputError } from '../messages/input-error';
import { say } from '../messages/phrase';
import { add, ZERO, type Complex } from '../numerics/complex';
import { sparsePattern, type SparsePattern } from '../numerics/sparse-pattern';
import { filtersOn, isOnIn, type OperatingState } from '../operation/state';
import {
  busVoltageV,
  installedFilters,
  loadScaleIn,
  supplyIn,
  type Option,
  type Project,
  type Scenario,
  type Supply,
} from '../project/project';
import { reachable } from '../numerics/graph';
import { cableModel, supplyModel, transformerModel, type BranchModel } from './branch';
import { nameOf } from '../project/names';
import { loadModel, type LoadModel } from './load';
import { liveBuses } from './topology';

/** The numbering of a project's buses, and the ordering of its matrices: the same in every scenario. */
export interface Grid {
  project: Project;
  pattern: SparsePattern;
  busIndex(busId: string): number;
}

export interface PlacedBranch extends BranchModel {
  /** The supply has its bus at both ends. */
  from: number;
  to: number;
  fromToSlot: number;
  toFromSlot: number;
  neutralOhm: Complex;
}

export interface Placed<F> {
  filter: F;
  bus: number;
}

/** What is switched on, for one option in one state. */
export interface Circuit {
  grid: Grid;
  option: Option;
  scenario: Scenario;
  supply: Supply;
  live: Uint8Array;
  /** Buses with a zero-sequence path through a winding or the supply. */
  neutral: Uint8Array;
  /** The supply first. */
  branches: PlacedBranch[];
  branchIndex: Map<string, number>;
  /** Those that draw something: on a live bus, at a scale above 0. */
  loads: LoadModel[];
  /** A plain capacitor's series resistance at the harmonics, over its reactance at the fundamental. */
  capacitorLoss: number;
  passives: (Placed<PassiveFilter> & { ladder: Float64Array })[];
  windings: Placed<Winding>[];
  actives: Placed<ActiveFilter>[];
}

export function createGrid(project: Project): Grid {
  const indices = new Map(project.buses.map((bus, index) => [bus.id, index]));
  const busIndex = (busId: string): number => {
    const index = indices.get(busId);
    if (index === undefined) throw new Error(`No bus "${busId}" in a checked project`);
    return index;
  };
  const edges = [...project.transformers, ...project.cables].map(
    ({ from, to }) => [busIndex(from), busIndex(to)] as const,
  );
  return { project, busIndex, pattern: sparsePattern(project.buses.length, edges) };
}

function placeBranches(grid: Grid, option: Option, scenario: Scenario, filters: Filter[]): PlacedBranch[] {
  const { project, pattern, busIndex } = grid;
  const inSeries = filters.filter(isInSeries);
  const place = (model: BranchModel, ends: { from: string; to: string }): PlacedBranch => {
    const [from, to] = [busIndex(ends.from), busIndex(ends.to)];
    // A series unit sits at the secondary, which a YNd's zero sequence never reaches.
    const neutralOhm = inSeries
      .filter((series) => series.branch === model.id && model.zeroPath !== 'from')
      .reduce((sum, unit) => add(sum, impedanceOhm(unit, busVoltageV(project, ends.to), 0)), ZERO);
    // Not spread: V8 gives each spread object a shape of its own, and stamping then takes ten times as long.
    return Object.assign(model, {
      from,
      to,
      fromToSlot: pattern.slot(from, to),
      toFromSlot: pattern.slot(to, from),
      neutralOhm,
    });
  };
  const isOn = (element: { offIn: string[] }): boolean => isOnIn(scenario, element);
  const supply = supplyIn(project, scenario);
  return [
    place(supplyModel(supply, busVoltageV(project, supply.bus)), { from: supply.bus, to: supply.bus }),
    ...project.transformers.filter(isOn).map((transformer) => {
      const swap = option.vectorGroupSwaps.find((entry) => entry.transformer === transformer.id);
      const built = swap ? { ...transformer, vectorGroup: swap.vectorGroup } : transformer;
      const [fromV, toV] = [busVoltageV(project, built.from), busVoltageV(project, built.to)];
      return place(transformerModel(built, fromV, toV), built);
    }),
    ...project.cables.filter(isOn).map((cable) => place(cableModel(cable, project.frequencyHz), cable)),
  ];
}

function busesWithNeutral(branches: PlacedBranch[], windings: Placed<Winding>[]): Set<number> {
  const earthed = branches.flatMap(({ zeroPath, from, to }) =>
    zeroPath === 'to' ? [to] : zeroPath === 'from' ? [from] : [],
  );
  const through = branches.filter(({ zeroPath }) => zeroPath === 'through');
  const earthing = windings.filter(({ filter }) => unitKind(filter).usesNeutral(filter));
  return reachable([...earthed, ...earthing.map(({ bus }) => bus)], through);
}

/** By bus, from 0: buses that cables alone join share a transformer's impedance, and have one number. */
export function islandsOf({ branches, live }: Circuit): Int32Array {
  const cables = branches.filter(({ kind }) => kind === 'cable');
  const islands = new Int32Array(live.length).fill(-1);
  for (let bus = 0, count = 0; bus < live.length; bus++) {
    if (islands[bus] >= 0) continue;
    for (const other of reachable([bus], cables)) islands[other] = count;
    count++;
  }
  return islands;
}

/** A rectifier's reactor rings with a plain capacitor, and little but the capacitor's own tan δ damps that. */
const CAPACITOR_LOSS = 1e-3;

export function buildCircuit(grid: Grid, option: Option, state: OperatingState): Circuit {
  const { project, busIndex } = grid;
  const { scenario } = state;
  const filters = filtersOn(state, installedFilters(project, option));
  const place = <F extends { bus: string }>(filter: F): Placed<F> => ({ filter, bus: busIndex(filter.bus) });
  const branches = placeBranches(grid, option, scenario, filters);
  const windings = filters.filter(isWinding).map(place);
  const liveIds = liveBuses(project, scenario);
  const live = Uint8Array.from(project.buses, ({ id }) => Number(liveIds.has(id)));
  const withNeutral = busesWithNeutral(branches, windings);
  const neutral = live.map((isLive, bus) => isLive & Number(withNeutral.has(bus)));

  const loads: LoadModel[] = [];
  project.loads.forEach((load, index) => {
    const bus = busIndex(load.bus);
    const loadScale = loadScaleIn(scenario, load);
    if (!live[bus] || loadScale === 0) return;
    if (load.wires === 4 && !neutral[bus]) {
      const message = say('load.noNeutral', {
        load: nameOf(load),
        bus: nameOf(project.buses[bus]),
        scenario: nameOf(scenario),
      });
      throw new InputError([{ message, path: ['loads', index, 'wires'] }]);
    }
    loads.push(loadModel(load, bus, loadScale, project.buses[bus].voltageV));
  });

  return {
    grid,
    option,
    scenario,
    supply: supplyIn(project, scenario),
    live,
    neutral,
    branches,
    branchIndex: new Map(branches.map(({ id }, index) => [id, index])),
    loads,
    capacitorLoss: loads.some(({ load }) => load.kind === 'rectifier') ? CAPACITOR_LOSS : 0,
    passives: filters.filter(isPassive).map((filter) => ({
      ...place(filter),
      ladder: passiveLadder(filter, busVoltageV(project, filter.bus)),
    })),
    windings,
    actives: filters.filter(isActive).map(place),
  };
}
