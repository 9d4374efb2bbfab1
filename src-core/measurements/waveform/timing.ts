import { say } from '../../messages/phrase';
import type { Inquiry } from '../inquiry';
import type { Channel, Stretch } from './recording';

/** A step this far from the usual one is a gap or another rate, not a rounded time. */
const STEP_TOLERANCE = 0.3;

function stretchOf(timesS: Float64Array, first: number, end: number): Stretch {
  const count = end - first;
  const middle = (count - 1) / 2;
  // The slope of the least-squares line, as rounding blurs the first and last times.
  let moment = 0;
  for (let at = 0; at < count; at++) moment += (at - middle) * (timesS[first + at] - timesS[first]);
  const rateHz = (count * (count * count - 1)) / 12 / moment;
  return { first, count, rateHz, startS: timesS[first] - timesS[0] };
}

/** Times written with too few digits: steps come in two sizes or repeat, yet all stay by one straight line. */
function isRoundedLine(timesS: Float64Array): boolean {
  const stepS = 1 / stretchOf(timesS, 0, timesS.length).rateHz;
  let longest = 0;
  let uneven = 0;
  let lowest = 0;
  let highest = 0;
  for (let at = 1; at < timesS.length; at++) {
    const step = timesS[at] - timesS[at - 1];
    const offLine = timesS[at] - timesS[0] - at * stepS;
    longest = Math.max(longest, step);
    lowest = Math.min(lowest, offLine);
    highest = Math.max(highest, offLine);
    if (step < (1 - STEP_TOLERANCE) * stepS || step > (1 + STEP_TOLERANCE) * stepS) uneven++;
  }
  const repeats = timesS.some((time, at) => at > 0 && time === timesS[at - 1]);
  return uneven > 0.02 * timesS.length && highest - lowest <= (repeats ? 1.2 * longest : 1.05 * stepS);
}

function splitAtChanges(timesS: Float64Array, limit: number): Stretch[] | undefined {
  const stretches: Stretch[] = [];
  let first = 0;
  for (let at = 2; at <= timesS.length; at++) {
    if (at < timesS.length && at - first < 2) continue;
    const usual = (timesS[at - 1] - timesS[first]) / (at - 1 - first);
    if (Math.abs(timesS[at] - timesS[at - 1] - usual) <= STEP_TOLERANCE * usual && usual > 0) continue;
    if (usual > 0 && stretches.push(stretchOf(timesS, first, at)) > limit) return undefined;
    first = at;
  }
  return stretches;
}

function resampled(timesS: Float64Array, values: Float32Array, stepS: number): Float32Array {
  let before = 0;
  return values.map((_, at) => {
    const time = timesS[0] + at * stepS;
    while (before < timesS.length - 2 && timesS[before + 1] <= time) before++;
    const span = timesS[before + 1] - timesS[before];
    const share = span > 0 ? (time - timesS[before]) / span : 0;
    return values[before] + share * (values[before + 1] - values[before]);
  });
}

/** From times that never go back. Uneven steps, such as a simulator takes, are interpolated onto even ones. */
export function evenlySampled(
  timesS: Float64Array,
  channels: Channel[],
  inquiry: Inquiry,
): { channels: Channel[]; stretches: Stretch[] } {
  const count = timesS.length;
  if (count < 2 || !(timesS[count - 1] > timesS[0])) return { channels, stretches: [] };
  if (isRoundedLine(timesS)) return { channels, stretches: [stretchOf(timesS, 0, count)] };
  const stretches = splitAtChanges(timesS, 3 + count / 200);
  if (stretches?.length) return { channels, stretches };
  inquiry.note(say('waveform.resampled'));
  const stepS = (timesS[count - 1] - timesS[0]) / (count - 1);
  return {
    channels: channels.map((channel) => ({ ...channel, values: resampled(timesS, channel.values, stepS) })),
    stretches: [{ first: 0, count, rateHz: 1 / stepS, startS: 0 }],
  };
}

export const partOf = (stretch: Stretch, first: number, end: number): Stretch => ({
  first,
  count: end - first,
  rateHz: stretch.rateHz,
  startS: stretch.startS + (first - stretch.first) / stretch.rateHz,
});

/** The runs in which none of the channels lacks a sample. */
export function withoutMissing(stretches: Stretch[], channels: Channel[]): Stretch[] {
  return stretches.flatMap((stretch) => {
    const missing = new Uint8Array(stretch.count + 1).fill(1, stretch.count);
    for (const { values } of channels)
      for (let at = 0; at < stretch.count; at++)
        if (Number.isNaN(values[stretch.first + at])) missing[at] = 1;
    const runs: Stretch[] = [];
    for (let from = 0, to: number; from < stretch.count; from = to + 1) {
      to = missing.indexOf(1, from);
      if (to - from > 2) runs.push(partOf(stretch, stretch.first + from, stretch.first + to));
    }
    return runs;
  });
}
