import { rootSumSquare } from '../solver/spectrum';

/**
 * The 1960 TIF curve, by multiple of 60 Hz. Our source's values at 24 and 35 break the curve, so those two
 * are interpolated like any other frequency.
 */
// prettier-ignore
const WEIGHTS: [order60: number, weight: number][] = [
  [0, 0], [1, 0.5], [3, 30], [5, 225], [6, 400], [7, 650], [9, 1320], [11, 2260], [12, 2760], [13, 3360],
  [15, 4350], [17, 5100], [18, 5400], [19, 5630], [21, 6050], [23, 6370], [25, 6680], [27, 6970],
  [29, 7320], [30, 7570], [31, 7820], [33, 8330], [36, 9080], [37, 9330], [39, 9840], [41, 10340],
  [43, 10600], [47, 10210], [49, 9820], [50, 9670],
];

/** The ear and the handset weigh hertz, not orders. Past the table's 3 kHz its last weight holds. */
function weightAt(frequencyHz: number): number {
  const order60 = frequencyHz / 60;
  const above = WEIGHTS.findIndex(([order]) => order >= order60);
  if (above < 0) return WEIGHTS[WEIGHTS.length - 1][1];
  const [[lowOrder, lowWeight], [highOrder, highWeight]] = [WEIGHTS[above - 1], WEIGHTS[above]];
  return lowWeight + ((highWeight - lowWeight) * (order60 - lowOrder)) / (highOrder - lowOrder);
}

/** √Σ(W_h·X_h)² over the rms. */
export const telephoneInfluence = (orders: number[], magnitudes: number[], frequencyHz: number): number =>
  rootSumSquare(magnitudes.map((value, at) => value * weightAt(orders[at] * frequencyHz))) /
  rootSumSquare(magnitudes);
