import { say } from '../../messages/phrase';
import { sumOf } from '../../numerics/lists';
import type { Path } from '../paths';
import type { ParsedProject } from '../project';
import type { Findings } from './findings';

const LEAP_YEAR_HOURS = 8784;

/** Tolerances, search settings and scenarios. */
export function checkStudy(project: ParsedProject, findings: Findings): void {
  const checkRange = ([low, high]: [number, number], path: Path): void => {
    if (low > high) findings.refuse(path, say('study:reversedRange', { low, high }));
    else if (path[0] === 'tolerances' && low * high > 0)
      findings.warn(path, say('study:rangeWithoutNominal', { low, high }));
  };
  for (const [name, range] of Object.entries(project.tolerances))
    if (Array.isArray(range)) checkRange(range, ['tolerances', name]);
  checkRange(project.search.qRange, ['search', 'qRange']);

  const { utility, emissionShare } = project.limits;
  for (const quantity of ['voltage', 'current'] as const)
    utility?.[quantity].forEach((row, index, rows) => {
      const { order } = row;
      const path = ['limits', 'utility', quantity, index];
      if (rows.findIndex((other) => other.order === order) < index)
        findings.refuse([...path, 'order'], say('study:orderLimitedTwice', { order }));
      if (row.percent === undefined && !('amps' in row && row.amps))
        findings.refuse([...path, 'percent'], say('study:orderWithoutLimit', { order }));
    });
  if (emissionShare && emissionShare.agreedKva > emissionShare.capacityKva)
    findings.refuse(['limits', 'emissionShare', 'agreedKva'], say('study:shareAboveCapacity'));

  const hours = sumOf(project.scenarios, ({ hoursPerYear = 0 }) => hoursPerYear);
  if (hours > LEAP_YEAR_HOURS + 1) findings.warn(['scenarios'], say('study:tooManyHours', { hours }));
}
