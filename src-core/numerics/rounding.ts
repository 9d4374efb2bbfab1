export const toFigures = (value: number, figures: number): number => Number(value.toPrecision(figures));

/** A value that tunes a filter, to four figures. */
export const stated = (value: number): number => toFigures(value, 4);

/** A rating, rounded up to three figures. */
export function atLeast(value: number): number {
  if (value <= 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return stated(Math.ceil(value / unit - 1e-9) * unit);
}
