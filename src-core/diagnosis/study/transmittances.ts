import { isPassive, isWinding } from '../../devices/filter';
import { abs, add, div, ONE, sub, ZERO } from '../../numerics/complex';
import { busVoltageV, supplyIn } from '../../project/project';
import type { StudyCase } from './study-case';
import type { ImpedanceScan, ReactanceCurves, Transmittances } from './study-result';

/** Ravagnani's B, A, Z and Y, for a load current at the scan's bus and the source current in `branch`. */
export function transmittancesOf(study: StudyCase, scan: ImpedanceScan, branch: string): Transmittances {
  const { project } = study.site;
  const { bus, sequence, orders } = scan;
  const scenario = project.scenarios.find(({ id }) => id === study.scenario)!;
  const busV = busVoltageV(project, bus);
  const currentToBus = busVoltageV(project, study.solution.branches.get(branch)?.bus ?? bus) / busV;
  const emfToBus = busV / busVoltageV(project, supplyIn(project, scenario).bus);

  const result: Transmittances = {
    sequence,
    orders,
    currentGain: [],
    voltageGain: [],
    voltagePerCurrentOhm: scan.ohm,
    currentPerVoltageS: [],
  };
  for (const order of orders) {
    result.currentGain.push(
      abs(study.response.inject(order, sequence, bus).branchCurrent(branch)) * currentToBus,
    );
    const driven = study.response.driveSupply(order, sequence);
    result.voltageGain.push(abs(driven.busVoltage(bus)) / emfToBus);
    result.currentPerVoltageS.push((abs(driven.branchCurrent(branch)) * currentToBus) / emfToBus);
  }
  return result;
}

/** Null where the bus has no filter that conducts in the scan's sequence, or nothing else that does. */
export function reactancesOf(study: StudyCase, scan: ImpedanceScan): ReactanceCurves | null {
  const { bus, sequence, orders } = scan;
  const local = study.filters.filter(
    (filter) => (isPassive(filter) || isWinding(filter)) && filter.bus === bus,
  );
  const filterOhm: number[] = [];
  const minusSupplyOhm: number[] = [];
  for (const order of orders) {
    // Of 1 A injected, what the filters do not take goes into the rest of the network.
    const answer = study.response.inject(order, sequence, bus);
    const intoFilters = local.reduce((sum, filter) => add(sum, answer.filterCurrent(filter.id)), ZERO);
    const intoRest = sub(ONE, intoFilters);
    if (abs(intoFilters) === 0 || abs(intoRest) < 1e-12) return null;
    filterOhm.push(div(answer.busVoltage(bus), intoFilters).im);
    minusSupplyOhm.push(-div(answer.busVoltage(bus), intoRest).im);
  }
  // A reactance rises with frequency except through a pole, where the line must break.
  const passesPole = (at: number): boolean => at > 0 && filterOhm[at - 1] > 0 && filterOhm[at] < 0;
  return {
    sequence,
    orders,
    filterOhm: filterOhm.map((ohm, at) => (passesPole(at) ? null : ohm)),
    minusSupplyOhm,
  };
}
