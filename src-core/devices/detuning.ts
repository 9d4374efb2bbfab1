/** The standard detuned banks. */
export const STANDARD_DETUNING_PERCENT = [7, 5.67, 14];

/** The detuning p is the reactor's reactance in % of the capacitor's, so n = 1/√(p/100). */
export const orderOfDetuning = (percent: number): number => 1 / Math.sqrt(percent / 100);
export const detuningOfOrder = (order: number): number => 100 / (order * order);
