import type { Extreme, Measure } from '../solver/measure';
import type { Check, CheckLabel } from './check';

/** A limit that holds whatever the option. */
export interface Rule {
  measure: Measure;
  /** The most that the measure may be, in the measure's own unit. */
  limit: number;
  /** 0 where the ratio is value/limit. Otherwise the ratio is 0 when met, and rises from 1 at this slope. */
  gateSlope: number;
  label: CheckLabel;
  /** From the measure's unit to the label's. */
  show(value: number): number;
}

/** Keeps a ratio finite where a power factor is zero. */
const LARGEST_RATIO = 1e6;

export function ruleRatio(rule: Pick<Rule, 'limit' | 'gateSlope'>, value: number): number {
  if (rule.gateSlope === 0) return Math.min(value / rule.limit, LARGEST_RATIO);
  return value <= rule.limit ? 0 : 1 + (value - rule.limit) * rule.gateSlope;
}

export function ruleCheck(rule: Omit<Rule, 'measure'>, extreme: Extreme): Check {
  const ratio = ruleRatio(rule, extreme.value);
  return {
    ...rule.label,
    value: rule.show(extreme.value),
    nominal: rule.show(extreme.nominal),
    limit: Number(rule.show(rule.limit).toPrecision(12)),
    ratio,
    marginPercent: rule.gateSlope === 0 ? 100 * (1 - ratio) : null,
    passes: ratio <= 1,
    phase: extreme.phase,
    scenario: extreme.state.scenario.id,
    deviation: extreme.deviation,
    ...(extreme.state.kind === 'stage' && { filtersOut: [...extreme.state.out] }),
  };
}
