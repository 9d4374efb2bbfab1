/** Halves, that many times, a range in which `isPast` turns true. */
export function bisect(
  [low, high]: [number, number],
  steps: number,
  isPast: (value: number) => boolean,
  middleOf = (a: number, b: number): number => (a + b) / 2,
): [low: number, high: number] {
  for (let step = 0; step < steps; step++) {
    const middle = middleOf(low, high);
    if (isPast(middle)) high = middle;
    else low = middle;
  }
  return [low, high];
}
