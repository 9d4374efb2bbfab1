import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Inquiry } from '../../src-core/measurements/inquiry';
import { openTables } from '../../src-core/measurements/tables/open-tables';
import { isComtrade, readComtrade } from '../../src-core/measurements/waveform/comtrade/read';
import { fitHarmonics } from '../../src-core/measurements/waveform/fourier';
import { looksLikeWaveform, readScopeTables } from '../../src-core/measurements/waveform/scope-table';
import { abs } from '../../src-core/numerics/complex';
import { codes, file, read } from './signals';

const FOLDER = new URL('../../../shared/measurements/', import.meta.url);
const present = existsSync(new URL('expected.json', FOLDER));
const load = (name) => file(name, readFileSync(new URL(name, FOLDER)));
const entries = present
  ? Object.entries<any>(JSON.parse(readFileSync(new URL('expected.json', FOLDER), 'utf8')))
  : [];
const recordings = entries.filter(([name]) => /^(comtrade|waveforms)\//.test(name));

const filesOf = (name) =>
  [...new Set([name, name.replace(/cfg$/, 'dat').replace(/CFG$/, 'DAT').replace('CH2', 'CH1')])].map(load);
const statedChannels = (expected) => Object.values<any>(expected).filter((value) => value?.window);
const named = (channels, { channel }) =>
  channels.find(({ name }) => name === channel.replace('column ', '#'));
const expectNear = (value, expected, share, floor = 0) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(share * Math.abs(expected) + floor);

describe.skipIf(!present)('files from real instruments', () => {
  it('tells the waveforms from the logs and spectra', () => {
    for (const [name] of entries.filter(([key]) => /^(logs|spectra|waveforms)\//.test(key)))
      expect(openTables(load(name)).some(looksLikeWaveform), name).toBe(name.startsWith('waveforms'));
  });

  it.each(recordings)('%s gives the stated values over the stated window', (name, expected) => {
    const files = filesOf(name);
    const inquiry = new Inquiry();
    const recording = isComtrade(files)
      ? readComtrade(files, inquiry)
      : readScopeTables(files.flatMap(openTables), inquiry);
    expect(recording.samples).toBe(expected.samples ?? expected.samples_in_data);
    if (recording.comtrade) {
      const names = expected.analog_names ?? expected.analog_names_first_10;
      const [first] = recording.channels;
      expect(recording.channels).toHaveLength(expected.analog_count);
      expect(recording.channels.slice(0, names.length).map((channel) => channel.name)).toEqual(names);
      expect(recording.comtrade).toMatchObject({
        revision: Number(expected.revision_field ?? 1991),
        dataType: expected.data_type,
        statusChannels: expected.status_count,
        startedAt: expected.first_timestamp,
        ...(expected.station && { station: expected.station }),
      });
      expectNear(first.values[0] / first.primaryRatio, expected.first_value_of_first_analog, 1e-5);
      if (expected.last_value) expectNear(first.values.at(-1), expected.last_value, 1e-5);
      for (const [channel, largest] of Object.entries(expected.max_abs ?? {})) {
        const { values, primaryRatio } = named(recording.channels, { channel });
        expectNear(Math.max(...values.map(Math.abs)) / primaryRatio, largest, 1e-5);
      }
    }
    for (const stated of statedChannels(expected)) {
      const { values, primaryRatio } = named(recording.channels, stated);
      const { first_sample: first, samples, cycles } = stated.window;
      const fit = fitHarmonics(values.subarray(first, first + samples), samples / cycles, stated.max_order);
      const sizes = fit.phasors.map((phasor) => abs(phasor) / primaryRatio);
      const floor = 1e-7 * stated.rms;
      expect(primaryRatio).toBe(Number(/x(\d+)/.exec(stated.unit)?.[1] ?? 1));
      expectNear(fit.rms / primaryRatio, stated.rms, 1e-5);
      expectNear(fit.dc / primaryRatio, stated.dc, 1e-5, floor);
      expectNear((100 * Math.hypot(...sizes.slice(1))) / sizes[0], stated.thd_percent, 1e-5);
      for (const [order, rms] of Object.entries({ 1: stated.fundamental_rms, ...stated.harmonic_rms }))
        expectNear(sizes[Number(order) - 1], rms, 1e-5, floor);
    }
  });

  // The stated windows are whole at the nominal frequency and ours at the real one, hence the wider tolerance.
  it.each(recordings)('%s gives them again over the window that it chooses', (name, expected) => {
    const reading = read(filesOf(name));
    if (expected.current === null) expect(codes(reading)).toContain('waveform.nothingToAnalyse');
    expect(codes(reading).includes('waveform.wrongTimeBase')).toBe(
      'fundamental_by_time_column_hz' in expected,
    );
    for (const stated of statedChannels(expected)) {
      const channel = named(reading.channels, stated);
      expect(reading.window).toMatchObject({ cycles: stated.window.cycles, maxOrder: stated.max_order });
      expect(channel).toMatchObject({ unit: stated.unit[0], role: stated.unit[0] === 'A' ? 'ia' : 'va' });
      expectNear(
        reading.frequencyHz,
        expected.fundamental_by_time_column_hz ?? expected.line_frequency_hz,
        1e-3,
      );
      expectNear(channel.fundamentalRms / channel.primaryRatio, stated.fundamental_rms, 1e-3);
      expectNear(channel.thdPercent, stated.thd_percent, 1e-2);
    }
  });
});
