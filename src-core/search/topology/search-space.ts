import type { Retrofit } from '../../project/rectifier';
import { sortedBy } from '../../numerics/sorted-by';
import { mainsScenarios } from '../../operation/sources';
import { allIn } from '../../operation/state';
import { catalogueOf } from '../../equipment/catalogue';
import { isPassive, type FilterKindName } from '../../devices/filter';
import { buildCircuit } from '../../solver/circuit';
import { busesFedThrough } from '../../solver/topology';
import { abs } from '../../numerics/complex';
import { busVoltageV, EXISTING, type Project, type Scenario } from '../../project/project';
import { feedsFourWireLoads } from '../../requirements/good-practice';
import { tuningRise } from '../../requirements/tuning-rule';
import { limitPoints } from '../../requirements/limit-points';
import type { DesignProblem } from '../problem';
import { candidateBuses } from '../plant/substations';
import { MOST_BUSES } from '../reach';

/** An order is worth a branch from this share of the largest, or if it breaks its own limit. */
const NOTABLE = 0.12;
const MOST_ORDERS = 7;
/** A relay tells two loads apart if their kvar differ by this share of the largest. */
const CLEAR_GAP = 0.05;

/** A bus where filters may go, with what a first guess at them needs. */
export interface FilterBus {
  bus: string;
  voltageV: number;
  /** The buses fed through it in any scenario. */
  fed: Set<string>;
  /** By order: the most that its loads draw, referred to this bus. */
  harmonicsA: Map<number, number>;
  /** The rms of their zero-sequence currents. */
  zeroSequenceA: number;
  /** Ascending: orders that may deserve a branch. */
  orders: number[];
  /** Four-wire loads are fed here, so a zig-zag or a four-wire filter may be. */
  fourWire: boolean;
  /** The loads' reactive power by scenario: fed through this bus, and through the limit point above it. */
  ownKvar: number[];
  meteredKvar: number[];
  metered: Set<string>;
  /** The sets of light scenarios in which a relay can keep a branch out: none, and then ever more. */
  dropOuts: string[][];
}

/** What the choice of topologies rests on. */
export interface SearchSpace {
  problem: DesignProblem;
  /** Cures at the drives that every plan of this space has. */
  retrofits: Retrofit[];
  /** At how many different loads the branches of one bus may drop out. */
  mostDropOuts: number;
  buses: FilterBus[];
  /** Those that no other candidate feeds. */
  heads: FilterBus[];
  at(bus: string): FilterBus;
  allows(kind: FilterKindName): boolean;
  /** The wires with which an active filter can be bought and is allowed there. */
  activeWires(place: FilterBus): (3 | 4)[];
  /** Where to tune a branch so that it stays under this order as its parts drift. */
  tuningFor(order: number): number;
  /** What a bus's filters may give in each scenario before the site leads. */
  roomKvar(place: FilterBus, alone: boolean, remove: string[]): number[];
}

function dropOutsOf(project: Project, meteredKvar: number[]): string[][] {
  const kvarIn = (scenario: Scenario): number => meteredKvar[project.scenarios.indexOf(scenario)];
  const lightest = sortedBy(mainsScenarios(project), kvarIn);
  const gap = CLEAR_GAP * Math.max(...meteredKvar.map(Math.abs));
  const sets = lightest.flatMap((scenario, at) =>
    at > 0 && kvarIn(scenario) - kvarIn(lightest[at - 1]) > gap
      ? [lightest.slice(0, at).map(({ id }) => id)]
      : [],
  );
  return [[], ...sets];
}

export const headsOf = (buses: FilterBus[]): FilterBus[] =>
  buses.filter(
    (each) => !buses.some((other) => other !== each && other.fed.has(each.bus) && !each.fed.has(other.bus)),
  );

export function searchSpace(problem: DesignProblem, retrofits: Retrofit[] = []): SearchSpace {
  const { project, site } = problem;
  const { scenarios, search, tolerances } = project;
  const cured = { ...EXISTING, retrofits };
  const circuits = scenarios.map((scenario) =>
    retrofits.length > 0
      ? site.firstGuess(cured, scenario).circuit
      : buildCircuit(site, EXISTING, allIn(scenario)),
  );
  const fedThrough = (bus: string): Set<string> =>
    new Set(scenarios.flatMap((scenario) => [...busesFedThrough(project, scenario, bus)]));
  const kvarOf = (fed: Set<string>): number[] =>
    circuits.map(({ loads }) =>
      loads.reduce(
        (sum, { load, phaseVoltageV, nominalCurrentsA }) =>
          sum - (fed.has(load.bus) ? (3 * phaseVoltageV * nominalCurrentsA[1].im) / 1000 : 0),
        0,
      ),
    );
  const meters = limitPoints(site)
    .map(({ bus }) => fedThrough(bus))
    .sort((a, b) => a.size - b.size);

  function place(bus: string): FilterBus {
    const [voltageV, fed] = [busVoltageV(project, bus), fedThrough(bus)];
    const metered = meters.find((buses) => buses.has(bus)) ?? fed;
    const harmonicsA = new Map<number, number>();
    let zeroSequenceA = 0;
    for (const scenario of scenarios) {
      const drawn = site
        .harmonicSources(cured, scenario)
        .filter(({ load, role }) => load !== null && role !== 'residue');
      const own = drawn.filter((source) => fed.has(project.buses[source.bus].id));
      const sums = new Map<number, number>();
      for (const { order, phasors, bus: at } of own.length > 0 ? own : drawn)
        sums.set(
          order,
          (sums.get(order) ?? 0) + (Math.max(...phasors.map(abs)) * project.buses[at].voltageV) / voltageV,
        );
      for (const [order, amps] of sums) if (amps > (harmonicsA.get(order) ?? 0)) harmonicsA.set(order, amps);
      zeroSequenceA = Math.max(zeroSequenceA, Math.hypot(...own.map(({ phasors }) => abs(phasors[0]))));
    }
    const largestA = Math.max(...harmonicsA.values());
    const notable = [...harmonicsA].filter(
      ([order, amps]) =>
        order > 2 && (amps >= NOTABLE * largestA || problem.findings.failingOrders.includes(order)),
    );
    const orders = notable
      .map(([order]) => order)
      .sort((a, b) => a - b)
      .slice(0, MOST_ORDERS);
    const fourWire = feedsFourWireLoads(project, bus);
    return {
      bus,
      voltageV,
      fed,
      harmonicsA,
      zeroSequenceA,
      orders: orders.length > 0 ? orders : [5],
      fourWire,
      ownKvar: kvarOf(fed),
      meteredKvar: kvarOf(metered),
      metered,
      dropOuts: dropOutsOf(project, kvarOf(metered)),
    };
  }

  const strength = ({ harmonicsA, voltageV }: FilterBus): number =>
    voltageV * Math.hypot(...harmonicsA.values());
  const buses = candidateBuses(project)
    .map(place)
    .filter(({ fed }) => fed.size > 0)
    .sort((a, b) => strength(b) - strength(a))
    .slice(0, MOST_BUSES);
  const allows = (kind: FilterKindName): boolean => search.kinds.includes(kind);
  return {
    problem,
    retrofits,
    mostDropOuts: Infinity,
    buses,
    heads: headsOf(buses),
    at: (bus) => buses.find((each) => each.bus === bus) as FilterBus,
    allows,
    activeWires: ({ voltageV, fourWire }) =>
      ([3, 4] as const).filter(
        (wires) =>
          allows('active') &&
          (wires === 3 || fourWire) &&
          catalogueOf(project).activeRange(voltageV, wires).sizes.length > 0,
      ),
    tuningFor: (order) => (0.985 * order) / tuningRise(tolerances),
    roomKvar({ fed, metered, ownKvar, meteredKvar }, alone, remove) {
      const kept = project.equipment
        .filter(isPassive)
        .filter(({ id, bus }) => !remove.includes(id) && (alone ? metered : fed).has(bus));
      return (alone ? meteredKvar : ownKvar).map((kvar, at) =>
        kept.reduce((left, bank) => left - (bank.offIn.includes(scenarios[at].id) ? 0 : bank.kvar), kvar),
      );
    },
  };
}
