import { optionResult } from '../../src-core/evaluation/option-result';
import { oneBus, opened } from '../support/sites';

export const EXACT = {
  capacitancePercent: [0, 0],
  inductancePercent: [0, 0],
  shortCircuitPercent: [0, 0],
  transformerPercent: [0, 0],
  residuePercent: 0,
};

/** One 400 V bus that no current can move, with exact parts: every figure has a closed form. */
export const stiffBus = (fields = {}, supply = {}) =>
  oneBus({ tolerances: EXACT, ...fields }, { shortCircuitMva: 1e7, ...supply });

export function assessed(file, optionId = 'existing') {
  const { site, option } = opened(file, optionId);
  return optionResult(site, option);
}

export const withFilters = (file, filters, rest = {}) =>
  assessed({ ...file, options: [{ id: 'new', filters, ...rest }] }, 'new');

export const checkOf = ({ checks }, code, more = {}) =>
  checks.find(
    (check) => check.code === code && Object.entries(more).every(([key, value]) => check[key] === value),
  );

export const failing = ({ checks }) => checks.filter(({ passes }) => !passes).map(({ code }) => code);
export const warningCodes = ({ warnings }) => warnings.map(({ code }) => code);
export const motor = (kw, kvar, more = {}) => ({
  id: 'motor',
  bus: 'bus',
  kind: 'linear',
  kw,
  kvar,
  ...more,
});
export const tuned = (id, kvar, order, more = {}) => ({
  id,
  kind: 'tuned',
  bus: 'bus',
  kvar,
  order,
  q: 40,
  ...more,
});
