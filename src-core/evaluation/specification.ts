import { isActive, isPassive, type Filter, type PassiveFilter } from '../devices/filter';
import { isMediumVoltage } from '../equipment/bank-layout';
import { branchOrder } from '../equipment/branch-order';
import { filterLossW } from '../equipment/losses';
import { responseCurrentA, transformerPrimaryA } from '../equipment/panel-settings';
import { branchPower } from '../equipment/power-factor';
import { asBought } from '../equipment/purchase';
import type { SizedFilter } from '../equipment/sizing';
import { specifyStep, stepSurge, type StepSpecification } from '../equipment/step-specification';
import { stepsOf } from '../equipment/steps';
import { feedersOf } from '../project/feeders';
import { busOf, busVoltageV, EXISTING, type Option, type Project } from '../project/project';
import { busFaultCurrentA } from '../solver/fault-current';
import type { Site } from '../solver/site';
import { NOMINAL, type Solution } from '../solver/solution';
import { spectrumOf } from '../solver/spectrum';
import { busAtEndOf } from '../solver/topology';
import { evaluateWithBasis, solveScenarios } from './evaluate';
import { filterDuties } from './filter-duty';
import type { FilterDuty } from './types';

export interface BankSpecification {
  /** As built. */
  filter: PassiveFilter;
  /** Where the load alone tells the scenarios in which it is off: the power at the PCC between those and the rest. */
  switchAtKw: number | null;
  /** One for each size, ascending. */
  steps: (StepSpecification & { count: number })[];
}

/** What the panel's controller, or an active filter, measures. */
interface Measurement {
  branches: string[];
  primaryA: number;
}

/** The new equipment of one bus. */
export interface PanelSpecification {
  bus: string;
  voltageV: number;
  /** The highest, over the scenarios and the tolerances. */
  faultA: number;
  wiringUh: number;
  heatW: number;
  banks: BankSpecification[];
  units: { filter: Filter; duty: FilterDuty }[];
  measurement: Measurement | null;
  /** Of automatic banks. */
  controller: { targetPowerFactor: number; responseA: number | null } | null;
}

/** An option as it is ordered, and as it will then run. */
export interface Specification {
  built: Option;
  panels: PanelSpecification[];
  /** With exact parts, one for each scenario. */
  solutions: Solution[];
}

/** A metre of cable or busbar has about 1 µH. */
const WIRING_UH = { low: 1, medium: 10 };

function highestFaultA(project: Project, bus: string): number {
  const { shortCircuitPercent, transformerPercent } = project.tolerances;
  const stiffest = {
    ...NOMINAL,
    shortCircuit: 1 + shortCircuitPercent[1] / 100,
    transformer: 1 + transformerPercent[0] / 100,
  };
  return Math.max(...project.scenarios.map((scenario) => busFaultCurrentA(project, scenario, bus, stiffest)));
}

function measurementOf(
  project: Project,
  bus: string,
  at: string | undefined,
  solutions: Solution[],
): Measurement | null {
  const feeders = project.scenarios.map((scenario) =>
    at ? [at] : feedersOf(project, scenario, bus).map(({ branch }) => branch),
  );
  const currents = solutions.map(({ orders, branches }, index) =>
    feeders[index % feeders.length].reduce((sum, id) => {
      const current = branches.get(id)?.current;
      return sum + (current ? Math.max(...spectrumOf(orders, current).rms) : 0);
    }, 0),
  );
  const branches = [...new Set(feeders.flat())];
  return branches.length > 0 ? { branches, primaryA: transformerPrimaryA(Math.max(...currents)) } : null;
}

/** With less between the two, the bank would hunt. */
const LEAST_GAP = 1.25;

function switchAtKw(project: Project, { offIn }: PassiveFilter, solutions: Solution[]): number | null {
  const powers = (off: boolean): number[] =>
    solutions
      .filter(({ scenario }) => offIn.includes(scenario) === off)
      .map((solution) => branchPower(solution, project.limits.pcc).kw);
  const [mostOff, leastOn] = [Math.max(...powers(true)), Math.min(...powers(false))];
  return mostOff >= 0 && leastOn < Infinity && leastOn > LEAST_GAP * mostOff ? (mostOff + leastOn) / 2 : null;
}

function specifyPanel(
  site: Site,
  bus: string,
  sized: SizedFilter[],
  { built, solutions }: Omit<Specification, 'panels'>,
): PanelSpecification {
  const { project } = site;
  const voltageV = busVoltageV(project, bus);
  const faultA = highestFaultA(project, bus);
  const wiringUh = WIRING_UH[isMediumVoltage(voltageV) ? 'medium' : 'low'];
  const here = sized.filter(({ filter }) => busOf(project, filter) === bus);
  const builtOf = (id: string): Filter => built.filters.find((filter) => filter.id === id)!;
  const steps = here
    .flatMap((each) => (each.type === 'passive' ? stepsOf(each) : []))
    .map((step) => {
      const order = step.existing ? null : branchOrder(project, step);
      return { step, order, surge: stepSurge(step.filter, order?.netKvar ?? step.filter.kvar, voltageV) };
    });
  const switched =
    steps.length > 1 || steps.some(({ step }) => step.filter.offIn.length > 0 || step.filter.control);

  const banks = built.filters
    .filter(isPassive)
    .filter((filter) => filter.bus === bus)
    .map((filter): BankSpecification => {
      const own = steps
        .filter(({ step }) => step.filter.id === filter.id)
        .sort((a, b) => a.step.filter.kvar - b.step.filter.kvar);
      const sizes = [...new Map(own.map((each) => [each.order!.ratedKvar, each])).values()];
      return {
        filter,
        switchAtKw: switchAtKw(project, filter, solutions),
        steps: sizes.map((one) => ({
          count: own.filter(({ order }) => order!.ratedKvar === one.order!.ratedKvar).length,
          ...specifyStep(project, one.step, one.order!, {
            supplyOhm: voltageV / Math.sqrt(3) / faultA,
            wiringUh,
            others: steps.filter((other) => other !== one).map(({ surge }) => surge),
            switched,
            built: filter,
            solutions,
          }),
        })),
      };
    });

  const asBuilt = here.map((each) =>
    each.existing ? each : ({ ...each, filter: builtOf(each.filter.id) } as SizedFilter),
  );
  const units = filterDuties(project, solutions, asBuilt)
    .filter(({ type, existing }) => type !== 'passive' && !existing)
    .map((duty) => ({ filter: builtOf(duty.id), duty }));

  const control = banks.find(({ filter }) => filter.control)?.filter.control;
  const measures = control || units.some(({ filter }) => isActive(filter));
  // The transformers must also suit the current with the new equipment out.
  const measurement = measures
    ? measurementOf(project, bus, control?.at, [...solutions, ...solveScenarios(site, EXISTING)])
    : null;
  const smallestKvar = Math.min(
    ...banks.flatMap(({ filter, steps }) => (filter.control ? steps[0].order.netKvar : [])),
  );
  return {
    bus,
    voltageV,
    faultA,
    wiringUh,
    heatW: [
      ...banks.flatMap(({ steps }) => steps.map(({ count, heatW }) => count * heatW)),
      ...units.map(({ filter }) =>
        Math.max(...solutions.map((solution) => filterLossW(project, solution, filter))),
      ),
    ].reduce((sum, watts) => sum + watts, 0),
    banks,
    units,
    measurement,
    controller: control
      ? {
          targetPowerFactor: control.targetPowerFactor,
          responseA:
            measurement &&
            responseCurrentA(
              smallestKvar,
              control.at ? busVoltageV(project, busAtEndOf(project, control.at)) : voltageV,
              measurement.primaryA,
            ),
        }
      : null,
  };
}

/** Its ratings are the very ones of the option's bill. */
export function specify(site: Site, option: Option): Specification {
  const { project } = site;
  const { sized } = evaluateWithBasis(site, option, {}).basis;
  const built = {
    ...option,
    filters: sized.filter(({ existing }) => !existing).map((each) => asBought(project, each)),
  };
  const whole = { built, solutions: solveScenarios(site, built) };
  const buses = [...new Set(built.filters.map((filter) => busOf(project, filter)))];
  return { ...whole, panels: buses.map((bus) => specifyPanel(site, bus, sized, whole)) };
}
