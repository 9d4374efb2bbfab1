// Time and memory to read and analyse a waveform, as its file grows.
import { readMeasurements } from '../src-core/measurements/read-measurements';
import type { MeasurementFile } from '../src-core/measurements/tables/table';
import { seconds } from './timing';

const RATE_HZ = 10_000;
const CHANNELS = ['Va', 'Vb', 'Vc', 'Ia', 'Ib', 'Ic'];
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

function sample(at: number, channel: number): number {
  const angle = 2 * Math.PI * ((49.9 * at) / RATE_HZ - channel / 3);
  return 300 * Math.cos(angle) + 15 * Math.cos(5 * angle);
}

function table(samples: number): MeasurementFile[] {
  const rows = Array.from({ length: samples }, (_, at) =>
    [(at / RATE_HZ).toFixed(4), ...CHANNELS.map((_, channel) => sample(at, channel).toFixed(2))].join(),
  );
  return [{ name: 'scope.csv', bytes: encode(`Time (s),${CHANNELS.join()}\n${rows.join('\n')}`) }];
}

function comtrade(samples: number): MeasurementFile[] {
  const analogs = CHANNELS.map(
    (name, at) => `${at + 1},${name},,,${at < 3 ? 'V' : 'A'},0.01,0,0,-32767,32767,1,1,P`,
  );
  const stamp = '01/01/2024,00:00:00.000000';
  const lines = [
    'Bench,,1999',
    '6,6A,0D',
    ...analogs,
    50,
    1,
    `${RATE_HZ},${samples}`,
    stamp,
    stamp,
    'BINARY',
    1,
  ];
  const view = new DataView(new ArrayBuffer(20 * samples));
  for (let at = 0; at < samples; at++) {
    view.setUint32(20 * at, at + 1, true);
    CHANNELS.forEach((_, channel) =>
      view.setInt16(20 * at + 8 + 2 * channel, 100 * sample(at, channel), true),
    );
  }
  return [
    { name: 'record.cfg', bytes: encode(lines.join('\n')) },
    { name: 'record.dat', bytes: new Uint8Array(view.buffer) },
  ];
}

const rows = Object.entries({ CSV: table, 'COMTRADE BINARY': comtrade }).flatMap(([format, make]) => {
  readMeasurements(make(20_000));
  let firstCost: number | undefined;
  return [100_000, 400_000, 1_600_000].map((samples) => {
    const files = make(samples);
    const megabytes = files.reduce((sum, { bytes }) => sum + bytes.length, 0) / 1e6;
    globalThis.gc?.();
    const before = process.memoryUsage().arrayBuffers;
    const cpuS = seconds(() => readMeasurements(files));
    const cost = cpuS / samples;
    firstCost ??= cost;
    return {
      format,
      samples,
      'file MB': megabytes.toFixed(0),
      'CPU s': cpuS.toFixed(2),
      'time a sample, against the smallest': (cost / firstCost).toFixed(2),
      'arrays MB': ((process.memoryUsage().arrayBuffers - before) / 1e6).toFixed(0),
    };
  });
});
console.table(rows);
