import { InputError } from '../../messages/input-error';
import { say } from '../../messages/phrase';
import { abs, mul, polarDeg } from '../../numerics/complex';
import type { Phasors } from '../angles/wiring';
import type { Inquiry } from '../inquiry';
import type { Explained, SpectrumComponent } from '../reading';
import { withPhasesOfSets } from './channel-names';
import { isClipped } from './clipping';
import { fitHarmonics, highestOrder } from './fourier';
import { numberAnswer } from './number-answer';
import { ANSWER_IDS, type Channel, type ComtradeSource, type Recording } from './recording';
import { assignRoles, type Role } from './roles';
import { componentOf, loadPhasors } from './three-phase';
import { chooseWindow, type AnalysisWindow } from './window';

export interface WaveformChannel {
  name: string;
  unit: string;
  role: Role;
  /** What the file's values were multiplied by: its transformer ratio, and the user's scale. */
  primaryRatio: number;
  scale: number;
  /** Null with no window, or where samples are missing in it. */
  rms: number | null;
  dc: number | null;
  fundamentalRms: number | null;
  /** Orders 2 to `maxOrder`. Null too where there is no fundamental to speak of. */
  thdPercent: number | null;
  /** As recorded, from order 1: rms, cosine reference, time's zero at the start of the window. */
  harmonics: Required<SpectrumComponent>[];
}

export interface WaveformReading extends Explained {
  kind: 'waveform';
  samples: number;
  comtrade?: ComtradeSource;
  /** Null, like `window`, where a COMTRADE record holds no alternating voltage or current. */
  frequencyHz: number | null;
  window: {
    firstSample: number;
    startMs: number;
    samples: number;
    cycles: number;
    sampleRateHz: number;
    maxOrder: number;
  } | null;
  channels: WaveformChannel[];
  /** The currents and voltages that have a role, with the wiring mended and angles referred to the voltage. */
  load: Phasors | null;
  /** For drawing: the first cycles of the window, thinned, for each channel that has a role. */
  traces: { stepMs: number; channels: { index: number; values: number[] }[] };
}

const HIGHEST_ORDER = 50;
/** A fundamental below this share of the rms is noise on a logic input or on a channel of magnitudes. */
const LEAST_FUNDAMENTAL = 0.02;
const UNEXPLAINED_PERCENT = 15;
const TRACE_CYCLES = 3;
const TRACE_POINTS = 900;

type Measurement = Pick<WaveformChannel, 'rms' | 'dc' | 'fundamentalRms' | 'thdPercent' | 'harmonics'>;
const NOTHING: Measurement = { rms: null, dc: null, fundamentalRms: null, thdPercent: null, harmonics: [] };

function measure(channel: Channel, window: AnalysisWindow, maxOrder: number, scale: number): Measurement {
  const values = channel.values.subarray(window.first, window.first + window.count);
  const fit = fitHarmonics(values, window.samplesPerCycle, maxOrder);
  if (!Number.isFinite(fit.rms)) return NOTHING;
  const skewDeg = (360 * channel.skewS * window.rateHz) / window.samplesPerCycle;
  const harmonics = fit.phasors.map((phasor, at) =>
    componentOf(at + 1, mul(phasor, polarDeg(scale, -(at + 1) * skewDeg))),
  );
  const [fundamental, ...others] = fit.phasors.map(abs);
  const alternates = fundamental > LEAST_FUNDAMENTAL * fit.rms;
  return {
    rms: fit.rms * Math.abs(scale),
    dc: fit.dc * scale,
    fundamentalRms: harmonics[0].magnitude,
    thdPercent: alternates ? (100 * Math.hypot(...others)) / fundamental : null,
    harmonics: alternates ? harmonics : [],
  };
}

function tracesOf(
  recording: Recording,
  channels: WaveformChannel[],
  window?: AnalysisWindow,
): WaveformReading['traces'] {
  if (!window) return { stepMs: 0, channels: [] };
  const count = Math.min(window.count, Math.round(TRACE_CYCLES * window.samplesPerCycle));
  const stride = Math.ceil(count / TRACE_POINTS);
  const thinned = (index: number): number[] =>
    Array.from({ length: Math.ceil(count / stride) }, (_, at) =>
      Number(
        (channels[index].scale * recording.channels[index].values[window.first + at * stride]).toPrecision(5),
      ),
    );
  return {
    stepMs: (1e3 * stride) / window.rateHz,
    channels: channels.flatMap(({ role }, index) =>
      role === 'none' ? [] : [{ index, values: thinned(index) }],
    ),
  };
}

/** The harmonics of every channel over one window. Answers: see `ANSWER_IDS`, and the questions in the result. */
export function analyseWaveform(recording: Recording, inquiry: Inquiry): WaveformReading {
  const window = chooseWindow(recording, inquiry);
  if (!window && !recording.comtrade) throw new InputError(say('waveform.noCycle'));
  const maxOrder = window ? Math.min(HIGHEST_ORDER, highestOrder(window.samplesPerCycle)) : 0;
  if (window && maxOrder < HIGHEST_ORDER)
    inquiry.note(say('waveform.ordersLimited', { samples: window.samplesPerCycle, order: maxOrder }));

  const scales = recording.channels.map(
    (_, index) => numberAnswer(inquiry, ANSWER_IDS.scale(index), (k) => k !== 0 && Math.abs(k) < 1e12) ?? 1,
  );
  const measured = recording.channels.map((channel, index) =>
    window ? measure(channel, window, maxOrder, scales[index]) : NOTHING,
  );
  const roles = assignRoles(withPhasesOfSets(recording.channels), measured, inquiry, !recording.comtrade);
  const channels = recording.channels.map(({ name, unit, primaryRatio }, index): WaveformChannel => {
    const role = roles[index];
    const roleUnit = role === 'none' ? unit : role[0] === 'i' ? 'A' : 'V';
    return { name, unit: roleUnit, role, primaryRatio, scale: scales[index], ...measured[index] };
  });
  for (const { name, role, rms, dc, harmonics } of channels) {
    if (role === 'none' || !rms || harmonics.length === 0) continue;
    const explained = Math.hypot(dc ?? 0, ...harmonics.map(({ magnitude }) => magnitude));
    const percent = 100 * Math.sqrt(Math.max(0, 1 - (explained / rms) ** 2));
    if (percent > UNEXPLAINED_PERCENT) inquiry.note(say('waveform.notHarmonic', { channel: name, percent }));
  }
  channels.forEach(({ name, role }, index) => {
    if (!window || role === 'none') return;
    if (isClipped(recording.channels[index].values.subarray(window.first, window.first + window.count)))
      inquiry.note(say('waveform.clipped', { channel: name }));
  });
  const load = loadPhasors(channels, inquiry);
  if (!load) inquiry.note(say(window ? 'waveform.noCurrent' : 'waveform.nothingToAnalyse'));

  return {
    kind: 'waveform',
    samples: recording.samples,
    ...(recording.comtrade && { comtrade: recording.comtrade }),
    frequencyHz: window ? window.rateHz / window.samplesPerCycle : null,
    window: window
      ? {
          firstSample: window.first,
          startMs: 1e3 * window.startS,
          samples: window.count,
          cycles: window.cycles,
          sampleRateHz: window.rateHz,
          maxOrder,
        }
      : null,
    channels,
    load,
    traces: tracesOf(recording, channels, window),
    questions: inquiry.questions,
    notes: inquiry.notes,
  };
}
