/** The share of a distortion limit that a design may use, if it is to keep the margin. */
export const allowedRatio = ({ marginPercent }: { marginPercent: number }): number => 1 - marginPercent / 100;
