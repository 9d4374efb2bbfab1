import {
  fieldsOf,
  isPassive,
  isPassiveKind,
  unitKind,
  type Filter,
  type FilterEntry,
  type FilterKindName,
} from '../devices/filter';
import { passiveKind } from '../devices/passive-kinds';
import { rootSumSquare } from '../solver/spectrum';
import { busesFedThrough } from '../solver/topology';
import {
  SUPPLY,
  busOf,
  busVoltageV,
  installedFilters,
  loadScaleIn,
  type Load,
  type Option,
  type Project,
} from '../project/project';
import { feedsFourWireLoads } from '../requirements/good-practice';
import { placeKeyOf, unitFields } from '../devices/units';

/** Tuned a little low, so that ageing capacitors move the notch towards the harmonic and not past it. */
const DETUNING = 0.94;
/** An order is worth a branch from this share of the largest one. */
const NOTABLE_SHARE = 0.1;
const USUAL_ORDERS = [5, 7, 11, 13, 17, 19, 23, 25];
/** Where the loads say nothing about size. */
const SMALLEST_KVA = 20;

/** What the loads draw at nominal voltage, with no load flow and with every order adding in magnitude. */
interface Demand {
  kva: number;
  kvar: number;
  harmonicKva: Map<number, number>;
}

function loadDemand(project: Project, load: Load): Demand {
  if (load.kind === 'rectifier') {
    // Only a start: a bridge with a smooth DC current draws 1/h of its fundamental at each of its orders.
    const orders = load.phaseCount === 1 ? [3, 5, 7] : [-1, 1].map((side) => (load.pulses ?? 6) + side);
    return { kva: load.kw, kvar: 0, harmonicKva: new Map(orders.map((order) => [order, load.kw / order])) };
  }
  if (load.kind !== 'measured') {
    const kva = Math.hypot(load.kw, load.kvar);
    const spectrum = load.kind === 'nonlinear' ? load.spectrum.filter(({ order }) => order > 1) : [];
    const harmonicKva = new Map(spectrum.map(({ order, percent }) => [order, (kva * percent) / 100]));
    return { kva, kvar: load.kvar, harmonicKva };
  }
  const kvaPerPhaseAmp = busVoltageV(project, load.bus) / Math.sqrt(3) / 1000;
  const demand: Demand = { kva: 0, kvar: 0, harmonicKva: new Map() };
  [load.phases.a, load.phases.b, load.phases.c].forEach((currents, phase) => {
    for (const { order, amps, angleDeg } of currents) {
      const kva = amps * kvaPerPhaseAmp;
      if (order > 1) {
        demand.harmonicKva.set(order, (demand.harmonicKva.get(order) ?? 0) + kva);
        continue;
      }
      const lagDeg = angleDeg === undefined ? 0 : -120 * phase - angleDeg;
      demand.kva += kva;
      demand.kvar += kva * Math.sin((lagDeg * Math.PI) / 180);
    }
  });
  return demand;
}

/** Sizes are those of the heaviest scenario; `kvar` is that of the lightest, past which a fixed bank would lead. */
function demandOf(project: Project, loads: Load[]): Demand {
  const total: Demand = { kva: 0, kvar: 0, harmonicKva: new Map() };
  for (const load of loads) {
    const scales = project.scenarios.map((scenario) => loadScaleIn(scenario, load));
    const heaviest = Math.max(...scales);
    const { kva, kvar, harmonicKva } = loadDemand(project, load);
    total.kva += kva * heaviest;
    total.kvar += kvar * Math.min(...scales);
    for (const [order, size] of harmonicKva)
      total.harmonicKva.set(order, (total.harmonicKva.get(order) ?? 0) + size * heaviest);
  }
  return total;
}

const harmonicKvaOf = (demand: Demand, takes: (order: number) => boolean = () => true): number =>
  rootSumSquare([...demand.harmonicKva].filter(([order]) => takes(order)).map(([, kva]) => kva));

const twoDigits = (value: number): number => Number(value.toPrecision(2));
const tunedFor = (harmonic: number): number => Math.round(harmonic * DETUNING * 10) / 10;

/** The harmonics that have no branch yet, lowest first. */
function unservedOrders(demand: Demand, installed: Filter[], fourWires: boolean): number[] {
  const largest = Math.max(...demand.harmonicKva.values());
  const notable = [...demand.harmonicKva]
    .filter(([order, kva]) => kva >= largest * NOTABLE_SHARE && order > 2 && (fourWires || order % 3 !== 0))
    .map(([order]) => order)
    .sort((a, b) => a - b);
  const tunings = installed.filter(isPassive).flatMap(({ order, secondOrder }) => [order, secondOrder]);
  const isServed = (harmonic: number): boolean =>
    tunings.some((tuning) => tuning !== undefined && tuning > 0.88 * harmonic && tuning < 1.05 * harmonic);
  return [...new Set([...notable, ...USUAL_ORDERS])].filter((order) => !isServed(order));
}

/** The most reactive power that the loads fed through a bus draw in a scenario. */
export const peakKvarAt = (project: Project, bus: string): number =>
  Math.max(
    SMALLEST_KVA,
    ...project.scenarios.map((scenario) => {
      const fed = busesFedThrough(project, scenario, bus);
      return project.loads
        .filter((load) => fed.has(load.bus))
        .reduce((sum, load) => sum + loadScaleIn(scenario, load) * loadDemand(project, load).kvar, 0);
    }),
  );

/** Where a first filter is likeliest to help: the bus whose own loads draw the most harmonics. */
export function likeliestBus(project: Project): string {
  const candidates = project.search.buses?.length ? project.search.buses : project.buses.map(({ id }) => id);
  const size = (busId: string): number => {
    const loads = project.loads.filter((load) => load.bus === busId);
    return harmonicKvaOf(demandOf(project, loads));
  };
  return candidates.reduce((best, busId) => (size(busId) > size(best) ? busId : best));
}

/** A first guess for a device added by hand, from the loads fed through its bus and what is already there. */
export function startingFilter(
  project: Project,
  option: Option,
  kind: FilterKindName,
  bus: string,
): FilterEntry {
  const fed = new Set(project.scenarios.flatMap((scenario) => [...busesFedThrough(project, scenario, bus)]));
  const loads = project.loads.filter((load) => fed.has(load.bus));
  const demand = demandOf(project, loads);
  const loadKva = Math.max(demand.kva, SMALLEST_KVA);
  const voltageV = busVoltageV(project, bus);
  const fourWires = feedsFourWireLoads(project, bus);

  if (!isPassiveKind(kind)) {
    const need = {
      voltageV,
      loadKva,
      harmonicKva: harmonicKvaOf(demand),
      zeroSequenceKva: harmonicKvaOf(demand, (order) => order % 3 === 0),
      leadingKvar: Math.max(0, -demand.kvar),
      fourWire: fourWires,
    };
    const feeder = [...project.transformers, ...project.cables].find(({ to }) => to === bus);
    return {
      id: kind,
      kind,
      ...(placeKeyOf(kind) === 'bus' ? { bus } : { branch: feeder?.id ?? SUPPLY }),
      ...unitFields(kind, unitKind({ kind }).firstSize(need, project.designRules), project.designRules),
      ...(fourWires && fieldsOf(kind).includes('wires') && { wires: 4 }),
    } as FilterEntry;
  }

  const installed = installedFilters(project, option).filter((filter) => fed.has(busOf(project, filter)));
  const givenKvar = installed.filter(isPassive).reduce((sum, filter) => sum + filter.kvar, 0);
  const kvar = twoDigits(Math.max((demand.kvar - givenKvar) / 2, loadKva / 25));
  const { fields, defaultQ } = passiveKind(kind);
  if (!fields.includes('order')) return { id: 'bank', kind, bus, kvar };
  const [harmonic = 5, nextHarmonic = harmonic + 2] = unservedOrders(demand, installed, fourWires);
  const [lower, higher] = [harmonic, nextHarmonic].sort((a, b) => a - b);
  const isDouble = fields.includes('secondOrder');
  return {
    id: `f${harmonic}`,
    kind,
    bus,
    kvar,
    order: tunedFor(isDouble ? lower : harmonic),
    ...(isDouble && { secondOrder: tunedFor(higher), firstSharePercent: 60 }),
    ...(fields.includes('q') && { q: defaultQ }),
    ...(harmonic % 3 === 0 && { wires: 4 as const }),
  };
}
