import type { ReactionPlan } from './reaction-plan';

// In one channel of one row, a signal is K + Σ (A·exp(jθ) + B·exp(−jθ)) over the background's orders.
// `at` is where the row starts, plus twice the channel.

/** Moves the background's part into K, at those angles. */
export function addBackgroundAt(
  { streams, backgrounds }: ReactionPlan,
  values: Float64Array,
  at: number,
  turns: Float64Array,
): void {
  const known = at + 2 * streams[0].firstCase;
  for (let index = 0; index < backgrounds.length; index++) {
    const a = at + 2 * streams[backgrounds[index].stream].firstCase;
    const b = at + 2 * streams[backgrounds[index].stream + 1].firstCase;
    const cos = Math.cos(2 * Math.PI * turns[index]);
    const sin = Math.sin(2 * Math.PI * turns[index]);
    values[known] += cos * (values[a] + values[b]) - sin * (values[a + 1] - values[b + 1]);
    values[known + 1] += cos * (values[a + 1] + values[b + 1]) + sin * (values[a] - values[b]);
    values[a] = values[a + 1] = values[b] = values[b + 1] = 0;
  }
}

/**
 * The background moves a signal by at most M = Σ(|A| + |B|), and by at most P = Σ|A·conj(K) + conj(B)·K|/|K| along
 * K. So at any angles the signal is at most √(|K|² + 2·|K|·P + M²). This scales A and B to add up to that.
 */
export function boundBackground(
  { streams, backgrounds }: ReactionPlan,
  values: Float64Array,
  at: number,
): void {
  const re = values[at + 2 * streams[0].firstCase];
  const im = values[at + 2 * streams[0].firstCase + 1];
  let most = 0;
  let along = 0;
  for (let index = 0; index < backgrounds.length; index++) {
    const a = at + 2 * streams[backgrounds[index].stream].firstCase;
    const b = at + 2 * streams[backgrounds[index].stream + 1].firstCase;
    const alongRe = re * (values[a] + values[b]) + im * (values[a + 1] + values[b + 1]);
    const alongIm = re * (values[a + 1] - values[b + 1]) - im * (values[a] - values[b]);
    along += Math.sqrt(alongRe * alongRe + alongIm * alongIm);
    most += Math.sqrt(values[a] ** 2 + values[a + 1] ** 2) + Math.sqrt(values[b] ** 2 + values[b + 1] ** 2);
  }
  if (most === 0) return;
  const square = re * re + im * im;
  const factor = (Math.sqrt(square + 2 * along + most * most) - Math.sqrt(square)) / most;
  for (let stream = backgrounds[0].stream; stream < streams.length; stream++) {
    values[at + 2 * streams[stream].firstCase] *= factor;
    values[at + 2 * streams[stream].firstCase + 1] *= factor;
  }
}
