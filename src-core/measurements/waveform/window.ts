import { InputError } from '../../messages/input-error';
import { phrase, say } from '../../messages/phrase';
import { choicesOf, type Inquiry } from '../inquiry';
import { levelOf } from './fourier';

import { numberAnswer } from './number-answer';
import {
  FEWEST_SAMPLES_PER_CYCLE,
  findPeriod,
  fitsBetter,
  fundamentalShare,
  halfWaveSymmetry,
  isMains,
  refinePeriod,
} from './period';
import { ANSWER_IDS, type Channel, type Recording, type Stretch } from './recording';
import { partOf, withoutMissing } from './timing';

/** Whole cycles of the real fundamental. */
export interface AnalysisWindow extends Stretch {
  cycles: number;
  samplesPerCycle: number;
}

interface Cycle {
  stretch: Stretch;
  reference: Channel;
  period: number;
  /** Too short to measure: the period is that of this frequency. */
  assumedHz?: number;
}

const IEC_WINDOW_S = 0.2;
/** Rates this close are one rate that follows the mains. */
const TRACKING = 0.1;
const MOST_CYCLES = 600;
/** A cycle whose rms is this far from the first's belongs to another state of the site. */
const STEP_CHANGE = 0.1;
/** Seconds, or what a column with no unit may really be in. */
const timeFactors = (recording: Recording): number[] => (recording.timeUnitStated ? [1] : [1, 1e3, 1e6]);

const valuesIn = ({ values }: Channel, { first, count }: Stretch): Float32Array =>
  values.subarray(first, first + count);

function missingCount({ values }: Channel): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) count++;
  return count;
}

/** The strongest voltage, which is the cleanest wave, then the strongest of each other kind. */
function references(channels: Channel[], stretch: Stretch): Channel[] {
  const strengths = new Map(channels.map((channel) => [channel, levelOf(valuesIn(channel, stretch)).acRms]));
  const strength = (channel: Channel): number => strengths.get(channel) ?? 0;
  return (['voltage', 'current', 'unknown'] as const).flatMap((quantity) =>
    channels
      .filter((channel) => channel.quantity === quantity && strength(channel) > 0)
      .sort((a, b) => strength(b) - strength(a))
      .slice(0, 2),
  );
}

function loneCycle(recording: Recording, stretch: Stretch, reference: Channel): Cycle | undefined {
  const nominals = recording.nominalHz && isMains(recording.nominalHz) ? [recording.nominalHz] : [50, 60];
  return timeFactors(recording)
    .flatMap((factor) =>
      nominals.map((assumedHz) => ({ assumedHz, period: (factor * stretch.rateHz) / assumedHz })),
    )
    .filter(({ period }) => period >= FEWEST_SAMPLES_PER_CYCLE)
    .filter(({ period }) => stretch.count >= 0.998 * period - 0.5 && stretch.count < 1.4 * period)
    .map((cycle) => ({ ...cycle, symmetry: halfWaveSymmetry(valuesIn(reference, stretch), cycle.period) }))
    .filter(({ symmetry }) => symmetry > 0.93)
    .sort((a, b) => b.symmetry - a.symmetry)
    .map(({ assumedHz, period }) => ({ stretch, reference, period, assumedHz }))[0];
}

function findCycle(recording: Recording, channels: Channel[], stretches: Stretch[]): Cycle | undefined {
  let offMains: Cycle | undefined;
  for (const stretch of stretches)
    for (const reference of references(channels, stretch)) {
      const values = valuesIn(reference, stretch);
      const period = findPeriod(values, stretch.rateHz);
      const cycle = period ? { stretch, reference, period } : loneCycle(recording, stretch, reference);
      if (!cycle) continue;
      if (timeFactors(recording).some((factor) => isMains((factor * stretch.rateHz) / cycle.period)))
        return cycle;
      // What repeats at no mains frequency and keeps to one side of zero is a ripple, or the comb of an FFT.
      const { mean, acRms } = levelOf(values);
      const alternates =
        values.some((value) => value < -acRms / 2) && values.some((value) => value > acRms / 2);
      // A recorder that knows its own rate shows no mains frequency when it is idle and sees only interference.
      const clean = !recording.comtrade || fundamentalShare(values, cycle.period) > 0.9;
      if (alternates && Math.abs(mean) < acRms && clean) offMains ??= cycle;
    }
  return offMains;
}

/** A relay that tracks the frequency changes its rate a little, and keeps its samples a cycle. Short such stretches are joined. */
function joinTracking(stretches: Stretch[]): Stretch[] {
  const joined: Stretch[] = [];
  stretches.forEach((stretch, at) => {
    const [last, before] = [joined.at(-1), stretches[at - 1]];
    const tracks =
      last &&
      Math.abs((stretch.startS - before.startS) * before.rateHz - before.count) < 0.5 &&
      stretch.first === before.first + before.count &&
      Math.abs(stretch.rateHz / last.rateHz - 1) < TRACKING;
    if (tracks && last.count < IEC_WINDOW_S * last.rateHz) last.count += stretch.count;
    else joined.push({ ...stretch });
  });
  return joined;
}

/** Where the user asks; otherwise the earliest of the stretches that give a window about the most samples. */
function candidates(stretches: Stretch[], startS: number | undefined): Stretch[] {
  if (startS === undefined) {
    const worth = ({ count, rateHz }: Stretch): number =>
      rateHz > 200 ? Math.min(count, IEC_WINDOW_S * rateHz) : count / 1e9;
    const joined = joinTracking(stretches);
    const most = joined.reduce((best, stretch) => Math.max(best, worth(stretch)), 0);
    const rank = (stretch: Stretch): number =>
      worth(stretch) > (worth(stretch) < stretch.count ? 1 - TRACKING : 0.975) * most ? most : worth(stretch);
    return joined.sort((a, b) => rank(b) - rank(a)).slice(0, 4);
  }
  const stretch = stretches.find(({ startS: from, count, rateHz }) => startS < from + (count - 1) / rateHz);
  if (!stretch) return [];
  const skipped = Math.max(0, Math.round((startS - stretch.startS) * stretch.rateHz));
  return [partOf(stretch, stretch.first + skipped, stretch.first + stretch.count)];
}

/** The rate that the samples really have, where the times as written give no mains frequency. */
function trueRateHz(recording: Recording, rateHz: number, period: number, inquiry: Inquiry): number {
  const frequency = rateHz / period;
  const factor = timeFactors(recording).find((candidate) => isMains(candidate * frequency));
  if (factor !== undefined) {
    if (factor > 1) inquiry.note(say('waveform.timeUnitFound', { unit: factor === 1e3 ? 'ms' : 'µs' }));
    return factor * rateHz;
  }
  if (recording.nominalHz && Math.abs(frequency / recording.nominalHz - 1) < 0.15) return rateHz;
  inquiry.note(
    say('waveform.wrongTimeBase', { frequency: Number(frequency.toPrecision(3)), samples: period }),
  );
  const answer = inquiry.ask({
    id: 'waveform.frequency',
    message: say('waveform.askFrequency'),
    choices: choicesOf(['asWritten', '50', '60'], (value) =>
      +value ? `${value} Hz` : phrase('waveform:asTimesSay'),
    ),
    answer: 'asWritten',
  });
  return answer === 'asWritten' ? rateHz : Number(answer) * period;
}

/** The cycle, measured closely. A few cycles of a fault current cannot better the frequency that the file declares. */
function measuredCycle({ nominalHz }: Recording, cycle: Cycle, cycles: number): Cycle {
  if (cycle.assumedHz) return cycle;
  const { stretch, reference } = cycle;
  const values = valuesIn(reference, stretch).subarray(0, Math.round(Math.max(2, cycles) * cycle.period));
  // Twice, as the blocks that are compared are cut to the period that it starts from.
  const period = refinePeriod(values, refinePeriod(values, cycle.period));
  const nominal = stretch.rateHz / (nominalHz ?? 0);
  const doubtful = reference.quantity !== 'voltage' && cycles < 4 && Math.abs(period / nominal - 1) < 0.02;
  return doubtful && !fitsBetter(values, period, nominal)
    ? { ...cycle, period: nominal, assumedHz: nominalHz }
    : { ...cycle, period };
}

/** How many of the first cycles are like the first, in every voltage and current. */
function steadyCycles(all: Channel[], first: number, period: number, cycles: number): number {
  const known = all.filter(({ quantity }) => quantity !== 'unknown');
  const channels = known.length > 0 ? known : all;
  const levels = channels.map(({ values }) =>
    Array.from({ length: cycles }, (_, cycle) => {
      const from = first + Math.round(cycle * period);
      return levelOf(values.subarray(from, from + Math.round(period))).acRms;
    }),
  );
  const steady = levels.map((own, index) => {
    const peers = levels.filter((_, other) => channels[other].quantity === channels[index].quantity);
    const size = Math.max(...peers.map(([level]) => level));
    const changed = own.findIndex((level) => Math.abs(level - own[0]) > STEP_CHANGE * size);
    return changed < 0 ? cycles : changed;
  });
  return Math.min(cycles, ...steady);
}

/**
 * As IEC 61000-4-7 has it: 10 cycles at 50 Hz and 12 at 60 Hz, or as many whole ones as there are. A disturbance
 * record is cut short where its event begins. Undefined where nothing repeats.
 */
export function chooseWindow(recording: Recording, inquiry: Inquiry): AnalysisWindow | undefined {
  const startMs = numberAnswer(inquiry, ANSWER_IDS.startMs, (value) => value >= 0);
  const wanted = numberAnswer(
    inquiry,
    ANSWER_IDS.cycles,
    (n) => Number.isInteger(n) && n >= 1 && n <= MOST_CYCLES,
  );
  const channels = recording.channels.filter((channel) => {
    const missing = channel.quantity === 'other' ? 0 : missingCount(channel);
    if (missing > 0) inquiry.note(say('waveform.missingSamples', { channel: channel.name, count: missing }));
    return channel.quantity !== 'other' && missing < 0.2 * channel.values.length;
  });
  const stretches = withoutMissing(recording.stretches, channels);
  const cycle = findCycle(
    recording,
    channels,
    candidates(stretches, startMs === undefined ? undefined : startMs / 1e3),
  );
  if (!cycle && startMs) throw new InputError(say('waveform.nothingFrom', { startMs }));
  if (!cycle) return undefined;

  const { stretch } = cycle;
  const roughHz = stretch.rateHz / cycle.period;
  const standard = timeFactors(recording).some((k) => isMains(k * roughHz) && k * roughHz > 55) ? 12 : 10;
  // A record that the instrument meant to hold n cycles may fall a hair short of them.
  let cycles = Math.min(wanted ?? standard, Math.max(1, Math.floor(stretch.count / cycle.period + 0.03)));
  const steady = steadyCycles(channels, stretch.first, cycle.period, cycles);
  const cutShort = steady < cycles && recording.comtrade !== undefined && wanted === undefined;
  if (steady < cycles)
    inquiry.note(say(cutShort ? 'waveform.cutAtChange' : 'waveform.unsteady', { cycles: steady }));
  if (cutShort) cycles = steady;

  const { period, assumedHz } = measuredCycle(recording, cycle, cycles);
  const rateHz = trueRateHz(recording, stretch.rateHz, period, inquiry);
  if (assumedHz) inquiry.note(say('waveform.frequencyAssumed', { frequency: assumedHz }));
  if (cycles < standard && !cutShort) inquiry.note(say('waveform.shortWindow', { cycles, standard }));
  if (recording.stretches.length > 1)
    inquiry.note(say('waveform.severalStretches', { rate: rateHz, startMs: 1e3 * stretch.startS }));
  const count = Math.min(stretch.count, Math.round(cycles * period));
  return { ...stretch, rateHz, count, cycles, samplesPerCycle: period };
}
