/** Processor time in seconds, which other programs on the machine disturb less than the clock. */
export function seconds(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** A row of a table that holds one time to a multiple of another. */
export function ratioRow(small: number, large: number, target: number): Record<string, number | boolean> {
  const [first, second, ratio] = [small, large, large / small].map((value) => Number(value.toPrecision(3)));
  return { 'first, s': first, 'second, s': second, ratio, 'at most': target, met: ratio <= target };
}
