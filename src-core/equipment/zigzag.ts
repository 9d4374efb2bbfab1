import type { ZigzagFilter } from '../devices/filter';
import type { DesignRules } from '../project/commercial-schema';

type ZigzagRules = DesignRules['zigzag'];

/** Of a phase: the rating is √3·V·I, as Ravagnani states it. The neutral carries three times this. */
export const zigzagRatedCurrentA = (kva: number, busVoltageV: number): number =>
  (kva * 1000) / (Math.sqrt(3) * busVoltageV);

export const zigzagNeededKva = (rmsCurrentA: number, busVoltageV: number): number =>
  (Math.sqrt(3) * busVoltageV * rmsCurrentA) / 1000;

export const zigzagSizesKva = (rules: ZigzagRules): number[] =>
  [...new Set(rules.sizesKva)].sort((a, b) => a - b);

export const zigzagPercent = (law: ZigzagRules['resistance'], kva: number): number =>
  law.percentAt1Kva * kva ** law.exponent;

export function zigzagImpedance(
  rules: ZigzagRules,
  kva: number,
): Pick<ZigzagFilter, 'resistancePercent' | 'reactancePercent' | 'magnetizingPercent'> {
  const written = (law: ZigzagRules['resistance']): number => Number(zigzagPercent(law, kva).toPrecision(4));
  return {
    resistancePercent: written(rules.resistance),
    reactancePercent: written(rules.reactance),
    magnetizingPercent: written(rules.magnetizing),
  };
}
