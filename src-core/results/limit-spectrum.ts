import { demandCurrentA } from '../solver/demand-current';
import { percentOf } from '../solver/spectrum';
import type { Site } from '../solver/site';
import type { Phasors } from '../solver/solution';
import { solveScenario } from '../solver/solve';
import { branchToBus, referralOf } from '../solver/topology';
import { abs } from '../numerics/complex';
import type { Option } from '../project/project';
import type { Check } from '../requirements/check';
import { limitPoints } from '../requirements/limit-points';

export interface SpectrumLine {
  order: number;
  /** With exact parts, in the worst phase of the scenarios looked at. */
  percent: number;
  /** The strictest limit on this order, and the value that it was judged by; null where there is none. */
  limitPercent: number | null;
  judgedPercent: number | null;
}

/** Voltage in % of its own fundamental, current in % of the demand current, as the standards have them. */
export interface LimitSpectra {
  voltage: SpectrumLine[];
  current: SpectrumLine[];
}

export interface SpectrumPlace {
  branch: string;
  /** Absent, the bus at the branch's `to` end. */
  bus?: string;
  /** Absent, the largest of all scenarios. */
  scenario?: string;
}

/** Below this, a line is the solver's rounding. */
const LEAST_PERCENT = 1e-6;

function raise(largest: Map<number, number>, orders: number[], phasors: Phasors, base?: number): void {
  orders.forEach((order, at) => {
    const percents = phasors[at].map((value, phase) => percentOf(abs(value), base ?? abs(phasors[0][phase])));
    if (order > 1) largest.set(order, Math.max(largest.get(order) ?? 0, ...percents));
  });
}

/** An order that no source has may still fail by its residue, so the checks add their orders. */
function withLimits(largest: Map<number, number>, checks: readonly Check[]): SpectrumLine[] {
  return [...new Set([...largest.keys(), ...checks.flatMap(({ order }) => order ?? [])])]
    .sort((a, b) => a - b)
    .map((order) => {
      const percent = largest.get(order) ?? 0;
      const [strictest] = checks.filter((check) => check.order === order).sort((a, b) => b.ratio - a.ratio);
      return {
        order,
        percent: percent < LEAST_PERCENT ? 0 : percent,
        limitPercent: strictest?.limit ?? null,
        judgedPercent: strictest?.value ?? null,
      };
    });
}

/** The limits are read from the option's own `checks`, so that a plot never disagrees with its verdict. */
export function limitSpectra(
  site: Site,
  option: Option,
  place: SpectrumPlace,
  checks: readonly Check[],
): LimitSpectra {
  const { project } = site;
  const scenarios = project.scenarios.filter(({ id }) => (place.scenario ?? id) === id);
  const busIn = (scenario: (typeof scenarios)[number]): string =>
    place.bus ?? branchToBus(project, scenario, place.branch);
  const voltage = new Map<number, number>();
  const current = new Map<number, number>();
  for (const scenario of scenarios) {
    const { orders, buses, branches } = solveScenario(site, option, scenario.id);
    const voltages = buses.get(busIn(scenario));
    const currents = branches.get(place.branch)?.current;
    if (voltages) raise(voltage, orders, voltages);
    const demandA = demandCurrentA(site, place.branch) / referralOf(project, scenario, place.branch);
    if (currents) raise(current, orders, currents, demandA);
  }
  const isAtBus = ({ place: { kind, id } }: Check): boolean =>
    scenarios.some(
      (scenario) => (kind === 'branch' ? branchToBus(project, scenario, id) : id) === busIn(scenario),
    );
  return {
    voltage: withLimits(
      voltage,
      checks.filter((check) => check.code === 'voltageOrder' && isAtBus(check)),
    ),
    current: withLimits(
      current,
      checks.filter((check) => check.code === 'currentOrder' && check.place.id === place.branch),
    ),
  };
}

export type SpectraAtPoints = (LimitSpectra & { branch: string })[];

/** At the PCC and at each `alsoAt` branch, over all scenarios. */
export function spectraAtLimitPoints(site: Site, option: Option, checks: readonly Check[]): SpectraAtPoints {
  return limitPoints(site).map(({ branch }) => ({
    branch,
    ...limitSpectra(site, option, { branch }, checks),
  }));
}
