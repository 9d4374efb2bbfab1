import { expect, test } from 'vitest';
import { diagnoseOption } from '../../src-core/evaluation/diagnose-option';
import { LANGUAGES } from '../../src-core/messages/phrase';
import {
  cableFields,
  LIBRARY_CABLES,
  LIBRARY_RECTIFIERS,
  LIBRARY_SPECTRA,
  LIBRARY_TRANSFORMERS,
  nonlinearLoadFields,
  transformerFields,
} from '../../src-core/project/library';
import { oneBus, opened } from '../support/sites';

const entry = (list, id) => list.find((each) => each.id === id);
const ALL = [...LIBRARY_RECTIFIERS, ...LIBRARY_SPECTRA, ...LIBRARY_TRANSFORMERS, ...LIBRARY_CABLES];

test('every entry has an id of its own, a source, and a name of its own in each language', () => {
  expect(new Set(ALL.map(({ id }) => id)).size).toBe(ALL.length);
  expect(ALL.filter(({ source }) => !source)).toEqual([]);
  for (const language of LANGUAGES)
    expect(new Set(ALL.map(({ name }) => name[language])).size).toBe(ALL.length);
});

test.each([
  ['drive-6-pulse', 83.0],
  ['drive-6-pulse-choke-3', 38.4],
  ['drive-6-pulse-choke-5', 30.7],
  ['drive-12-pulse', 10.7],
  ['drive-18-pulse', 5.5],
  ['drive-24-pulse', 3.7],
  ['drive-active-front-end', 4.8],
])('%s has its source’s THD of %f', (id, thd) => {
  expect(Math.hypot(...entry(LIBRARY_SPECTRA, id).spectrum.map(({ percent }) => percent))).toBeCloseTo(
    thd,
    1,
  );
});

test('angles are referred to the fundamental: a rectifier’s twin pulses put its 5th and 7th near 180°', () => {
  const { spectrum } = entry(LIBRARY_SPECTRA, 'drive-pwm-angles');
  for (const order of [5, 7])
    expect(Math.abs(spectrum.find((each) => each.order === order).angleDeg)).toBeGreaterThan(170);
});

test('X/R gives back the load loss, and a cable’s reactance follows the frequency', () => {
  const { impedancePercent, xr } = transformerFields(entry(LIBRARY_TRANSFORMERS, 'oil-1000'));
  expect((1e4 * impedancePercent) / Math.hypot(1, xr)).toBeCloseTo(9000, -1);
  expect(cableFields(entry(LIBRARY_CABLES, 'lv-copper-185'), 60).xOhmPerKm).toBe(0.096);
  // The NEC's own figures at 60 Hz.
  expect(cableFields(entry(LIBRARY_CABLES, 'nec-copper-steel-500'), 60)).toMatchObject({
    rOhmPerKm: 0.095,
    xOhmPerKm: 0.157,
  });
});

test('a copy shares nothing with the library', () => {
  nonlinearLoadFields(LIBRARY_SPECTRA[0], 100).spectrum[0].percent = 1;
  expect(LIBRARY_SPECTRA[0].spectrum[0].percent).toBe(35);
});

test('every entry makes a project that solves with no warning', () => {
  for (
    let at = 0;
    at < Math.max(LIBRARY_SPECTRA.length, LIBRARY_TRANSFORMERS.length, LIBRARY_CABLES.length);
    at++
  ) {
    const cycle = (list) => list[at % list.length];
    const { site, option } = opened(
      oneBus({
        buses: Object.entries({ bus: 20000, board: 400, far: 400 }).map(([id, voltageV]) => ({
          id,
          voltageV,
        })),
        transformers: [
          { id: 'tx', from: 'bus', to: 'board', ...transformerFields(cycle(LIBRARY_TRANSFORMERS)) },
        ],
        cables: [
          { id: 'cable', from: 'board', to: 'far', lengthM: 10, ...cableFields(cycle(LIBRARY_CABLES), 50) },
        ],
        loads: [{ id: 'load', bus: 'far', ...nonlinearLoadFields(cycle(LIBRARY_SPECTRA), 10) }],
      }),
    );
    expect(diagnoseOption(site, option).warnings).toEqual([]);
  }
});
