const secondsSince = (start: NodeJS.CpuUsage): number => {
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
};

/** The result and its processor time in seconds, which other programs on the machine disturb less than the clock. */
export function timed<Result>(work: () => Result): [result: Result, seconds: number] {
  const start = process.cpuUsage();
  return [work(), secondsSince(start)];
}

export async function timedAsync<Result>(
  work: () => Promise<Result>,
): Promise<[result: Result, seconds: number]> {
  const start = process.cpuUsage();
  return [await work(), secondsSince(start)];
}

export const seconds = (work: () => unknown): number => timed(work)[1];

/** Of one run, as the mean of that many. */
export function milliseconds(work: () => unknown, repeats = 1): number {
  const all = seconds(() => {
    for (let repeat = 0; repeat < repeats; repeat++) work();
  });
  return (1000 * all) / repeats;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A row of a table that holds one time to a multiple of another. */
export function ratioRow(small: number, large: number, target: number): Record<string, number | boolean> {
  const [first, second, ratio] = [small, large, large / small].map((value) => Number(value.toPrecision(3)));
  return { 'first, s': first, 'second, s': second, ratio, 'at most': target, met: ratio <= target };
}
