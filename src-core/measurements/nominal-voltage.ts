/** Whether a measured voltage can be that of a bus. */
export const isNearNominal = (volts: number, nominalV: number): boolean =>
  Math.abs(volts / nominalV - 1) < 0.15;
