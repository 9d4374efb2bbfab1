import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';

/** `unknown`: the file does not say, so it may be either. `other`: it says something else, such as hertz. */
export type ChannelQuantity = 'current' | 'voltage' | 'unknown' | 'other';
export type ChannelPhase = 'a' | 'b' | 'c' | 'n' | 'ab' | 'bc' | 'ca';

export interface Channel {
  name: string;
  quantity: ChannelQuantity;
  /** `A` or `V`, whatever multiple the file used; for any other quantity, as written. */
  unit: string;
  phase?: ChannelPhase;
  /** Primary values. NaN where a sample is missing. */
  values: Float32Array;
  /** What secondary values were multiplied by. */
  primaryRatio: number;
  /** How long after the sample's time this channel was read. */
  skewS: number;
}

/** Evenly spaced samples. */
export interface Stretch {
  first: number;
  count: number;
  rateHz: number;
  /** From the first sample of the recording. */
  startS: number;
}

export interface ComtradeSource {
  revision: 1991 | 1999 | 2013;
  dataType: 'ASCII' | 'BINARY' | 'BINARY32' | 'FLOAT32';
  station: string;
  device: string;
  statusChannels: number;
  /** The recorder's own clock, as ISO text with no zone. */
  startedAt?: string;
}

export interface Recording {
  /** In the file. The channels hold another number where they had to be resampled. */
  samples: number;
  channels: Channel[];
  stretches: Stretch[];
  /** False where seconds are only assumed. */
  timeUnitStated: boolean;
  nominalHz?: number;
  comtrade?: ComtradeSource;
}

/** Samples times channels. */
const MAX_VALUES = 50_000_000;
const MAX_CHANNELS = 2000;

export function checkSize(samples: number, channels: number): void {
  if (channels > MAX_CHANNELS || samples * channels > MAX_VALUES)
    throw new InputError(say('waveform.tooLarge', { values: MAX_VALUES, channels: MAX_CHANNELS }));
}

/** The answers that are free numbers or belong to one channel, counted from 1. */
export const ANSWER_IDS = {
  startMs: 'window.startMs',
  cycles: 'window.cycles',
  role: (index: number): string => `role.${index + 1}`,
  scale: (index: number): string => `scale.${index + 1}`,
};
