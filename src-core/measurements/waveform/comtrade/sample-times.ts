import { InputError } from '../../../messages/input-error';
import { say } from '../../../messages/phrase';
import type { Stretch } from '../recording';
import type { Configuration } from './configuration';

/** One stretch for each declared rate, split again wherever the sample numbers skip. */
export function stretchesByRate(rates: Configuration['rates'], numbers: Float64Array): Stretch[] {
  const count = numbers.length;
  // Some recorders write each rate's own count in place of its last sample.
  const rising = rates.every(({ lastSample }, at) => at === 0 || lastSample > rates[at - 1].lastSample);
  const total = rates.reduce((sum, { lastSample }) => sum + lastSample, 0);
  const ownCounts = !rising || (rates.length > 1 && total === count);
  const ends: number[] = [];
  for (const { lastSample } of rates) ends.push(lastSample + (ownCounts ? (ends.at(-1) ?? 0) : 0));

  let skips = 0;
  for (let at = 1; at < count; at++) if (numbers[at] !== numbers[at - 1] + 1) skips++;
  const numbered = skips < 0.2 * count;
  const stretches: Stretch[] = [];
  let rate = 0;
  let position = 0;
  let timeS = 0;
  for (let at = 0; at < count; at++) {
    const step = numbered && at > 0 ? numbers[at] - numbers[at - 1] : 1;
    // A counter that wraps has lost no sample; a repeated or earlier line breaks the stretch.
    const wraps = step < 0 && numbers[at] <= 1 && at > 255;
    const advance = wraps ? 1 : step > 0 ? step : 0;
    position += advance;
    while (rate < rates.length - 1 && position > ends[rate]) rate++;
    const { rateHz } = rates[rate];
    if (at > 0) timeS += advance / rateHz;
    const last = stretches.at(-1);
    if (last && advance === 1 && last.rateHz === rateHz) last.count++;
    else stretches.push({ first: at, count: 1, rateHz, startS: timeS });
  }
  return stretches;
}

/** Seconds from the timestamps. Where the counter wraps, whatever its size, the step before is taken to go on. */
export function timesByStamp(ticks: Float64Array, secondsPerTick: number, file: string): Float64Array {
  const timesS = new Float64Array(ticks.length);
  let step = NaN;
  let highest = 0;
  for (let at = 1; at < ticks.length; at++) {
    highest = Math.max(highest, ticks[at - 1]);
    const written = ticks[at] - ticks[at - 1];
    const unwrapped = written + 2 ** Math.ceil(Math.log2(highest + 1));
    if (written >= 0) step = written;
    else if (!(written < -0.5 * highest)) step = NaN;
    else if (!(Math.abs(unwrapped - step) > 0.3 * step)) step = unwrapped;
    if (Number.isNaN(step)) throw new InputError(say('comtrade.noTime', { file, sample: String(at + 1) }));
    timesS[at] = timesS[at - 1] + step * secondsPerTick;
  }
  if (ticks.length > 1 && timesS.at(-1) === 0)
    throw new InputError(say('comtrade.noTime', { file, sample: '2' }));
  return timesS;
}
