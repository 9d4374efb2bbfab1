/** A move must gain this share to be taken. Twenty coordinates can then hide 0.4 % at most. */
const WORTHWHILE = 2e-4;
const MAX_STEPS = 12;

export const gains = (value: number, over: number, share = WORTHWHILE): boolean =>
  value > over + share * Math.abs(over) + 1e-12;

const depthOf = (value: number, positive: boolean): number => (positive ? 1 / (value * value) : -value);

/** Where a parabola through three samples tops out. Near a resonance 1/v² is a parabola, so that is what is fitted. */
function vertex(
  positions: number[],
  values: number[],
  first: number,
): { position: number; value: number } | null {
  const positive = values[first] > 0 && values[first + 1] > 0 && values[first + 2] > 0;
  const a = positions[first];
  const b = positions[first + 1];
  const c = positions[first + 2];
  const atA = depthOf(values[first], positive);
  const atB = depthOf(values[first + 1], positive);
  const slope = (atB - atA) / (b - a);
  const curvature = ((depthOf(values[first + 2], positive) - atB) / (c - b) - slope) / (c - a);
  if (!(curvature > 0)) return null;
  const position = (a + b) / 2 - slope / (2 * curvature);
  const lowest = atA + (position - a) * (slope + curvature * (position - b));
  return { position, value: positive ? (lowest > 0 ? 1 / Math.sqrt(lowest) : Infinity) : -lowest };
}

/** Adds samples to three or more of a line from 0 to 1, until none would gain or one is −∞. Gives the best one's index. */
export function refinePeak(
  positions: number[],
  values: number[],
  sample: (position: number) => number,
  worthwhile = WORTHWHILE,
): number {
  for (let step = 0; ; step++) {
    let top = 0;
    for (let at = 1; at < values.length; at++) if (values[at] > values[top]) top = at;
    const next =
      step < MAX_STEPS && vertex(positions, values, Math.min(Math.max(top - 1, 0), positions.length - 3));
    if (!next || !gains(next.value, values[top], worthwhile) || next.position === positions[top]) return top;
    if (!(next.position > (top > 0 ? positions[top - 1] : 0) && next.position < (positions[top + 1] ?? 1)))
      return top;
    const at = next.position < positions[top] ? top : top + 1;
    const value = sample(next.position);
    if (value === -Infinity) return top;
    positions.splice(at, 0, next.position);
    values.splice(at, 0, value);
  }
}
