import { describe, expect, it } from 'vitest';
import { waveformToLoad } from '../../src-core/measurements/waveform/to-load';
import type { ProjectFile } from '../../src-core/project/project';
import { solved } from '../support/sites';
import { codes, csv, DRIVE, MAINS, read, refusal, wave, type Parts } from './signals';

const SITE: ProjectFile = {
  format: 'sintonia-project',
  version: 1,
  frequencyHz: 50,
  buses: [{ id: 'lv', voltageV: 400 }],
  supply: { bus: 'lv', shortCircuitMva: 1e5, xr: 8 },
};
const part = (order, amps, angleDeg) => ({
  order,
  amps: expect.closeTo(amps, 2),
  angleDeg: expect.closeTo(angleDeg, 1),
});
const recorded = (current: Parts, voltage = MAINS) =>
  read(csv({ Va: wave(voltage, 50, 70), Ia: wave(current, 50, 70) }));

describe('a load from a waveform', () => {
  it('draws the recorded power when the site is solved', () => {
    const { file } = waveformToLoad(SITE, recorded(DRIVE), { id: 'drive', bus: 'lv' });
    expect(file.loads).toMatchObject([
      { wires: 3, phases: { b: [part(1, 100, -140), part(5, 30, -170), part(7, 12, 140)] } },
    ]);
    const { current } = solved(file, 'existing', 'base').branches.get('supply')!;
    expect(current[0][0].re).toBeCloseTo(100 * Math.cos(Math.PI / 9), 1);
  });

  it('takes four wires for triplens, and keeps a single-phase load on one phase', () => {
    const reading = recorded([...DRIVE, [3, 40, 0]]);
    expect(waveformToLoad(SITE, reading, { id: 'lv', bus: 'lv' }).file.loads).toMatchObject([
      { id: 'lv-2', wires: 4 },
    ]);
    expect(codes(waveformToLoad(SITE, reading, { id: 'x', bus: 'lv', wires: 3 }))).toContain(
      'waveformLoad.neutralDropped',
    );
    expect(waveformToLoad(SITE, reading, { id: 'x', bus: 'lv', singlePhase: true }).file.loads).toMatchObject(
      [{ phases: { b: [], c: [] } }],
    );
  });

  it('is free of the bank that was on', () => {
    // 80 kvar at 400 V is 0.5 S: it draws jh·0.5·V.
    const site: ProjectFile = {
      ...SITE,
      equipment: [{ id: 'bank', kind: 'capacitor', bus: 'lv', kvar: 80 }],
    };
    const metered: Parts = [...DRIVE, [1, 115, 90], [5, 11.5, 240]];
    const settings = { id: 'drive', bus: 'lv', banksOn: ['bank'] };
    expect(waveformToLoad(site, recorded(metered), settings).file.loads).toMatchObject([
      { phases: { a: [part(1, 100, -20), part(5, 30, 70), part(7, 12, -100)] } },
    ]);
    expect(refusal(() => waveformToLoad(site, recorded(metered, [[1, 63.5, 0]]), settings)).code).toBe(
      'waveformLoad.bankNeedsVoltage',
    );
  });
});
