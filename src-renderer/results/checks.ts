import type { OptionResult } from '../../src-core/evaluation/types';
import type { Check } from '../../src-core/requirements/check';
import { marginOf } from '../../src-core/results/tables/check-tables';
import { t, withUnit } from '../language/text';

/** A check that uses more than this much of its limit is shown as close. */
const CLOSE_RATIO = 0.95;

export const ratioTone = (ratio: number): 'good' | 'warning' | 'bad' =>
  ratio > 1 ? 'bad' : ratio > CLOSE_RATIO ? 'warning' : 'good';

export const passText = (check: Check): string => t(check.passes ? 'checks:kept' : 'checks:broken');

export function marginText(check: Check): string {
  const margin = marginOf(check);
  return margin ? withUnit(margin.value, '%', margin.decimals) : passText(check);
}

export const lowestPowerFactor = ({ powerFactor }: OptionResult): number =>
  Math.min(...powerFactor.map((row) => row.powerFactor));

/** The power factor is followed through the tolerances only where the project limits it. */
export const powerFactorCheck = (checks: readonly Check[], branch?: string): Check | undefined =>
  checks.find(({ code, place }) => code === 'powerFactor' && place.id === branch);
