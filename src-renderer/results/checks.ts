import type { Assessment } from '../../src-core/evaluation/types';
import type { Check } from '../../src-core/requirements/check';
import { phrase, t, withUnit } from '../language/text';

/** A check that uses more than this much of its limit is shown as close. */
const CLOSE_RATIO = 0.95;

const KEPT = phrase('Met', 'Atendido', 'Cumprido');
const BROKEN = phrase('Not met', 'Não atendido', 'Não cumprido');

export const ratioTone = (ratio: number): 'good' | 'warning' | 'bad' =>
  ratio > 1 ? 'bad' : ratio > CLOSE_RATIO ? 'warning' : 'good';

export const tightestFirst = (checks: readonly Check[]): Check[] =>
  [...checks].sort((a, b) => b.ratio - a.ratio);

export const passText = (check: Check): string => t(check.passes ? KEPT : BROKEN);

/** A check that fails never shows a margin of zero. */
export function marginText(check: Check): string {
  if (check.marginPercent === null) return passText(check);
  return withUnit(check.passes ? check.marginPercent : Math.min(-0.1, check.marginPercent), '%', 1);
}

export const checkDecimals = ({ unit }: Check): number => (unit === '' ? 3 : unit === '%' ? 2 : 1);

export const lowestPowerFactor = ({ powerFactor }: Assessment): number =>
  Math.min(...powerFactor.map((row) => row.powerFactor));

/** The power factor is followed through the tolerances only where the project limits it. */
export const powerFactorCheck = (checks: readonly Check[], branch?: string): Check | undefined =>
  checks.find(({ code, place }) => code === 'powerFactor' && place.id === branch);
