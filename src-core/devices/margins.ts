import type { DesignRules } from '../project/commercial-schema';

/** A made-to-order part's rating over its worst duty. */
export const partMargin = (rules: DesignRules): number => 1 + rules.partMarginPercent / 100;

/** On every capacitor's voltage and current, for a supply that runs high. */
export const supplyOvervoltage = (rules: DesignRules): number => 1 + rules.supplyOvervoltagePercent / 100;
