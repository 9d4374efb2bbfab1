import { describe, expect, it } from 'vitest';
import { rectifierResults, rectifierWarnings } from '../../src-core/evaluation/rectifiers';
import { abs, argDeg, sub } from '../../src-core/numerics/complex';
import { LIBRARY_SPECTRA } from '../../src-core/project/library';
import { looksLikeRectifier } from '../../src-core/project/rectifier-look';
import { oneBus, opened, referenceFile, solved } from '../support/sites';
import { referenceJson } from '../support/reference-cases';

const harmonicRms = (phasors) => Math.hypot(...phasors.slice(1).map(([a]) => abs(a)));
const codes = (file, optionId?) => {
  const { site, option } = opened(file, optionId);
  return rectifierWarnings(site, option).map(({ code }) => code);
};

/** The same site with each rectifier as an analyser would give it, with angles or without. */
function asMeasured(file, withAngles: boolean, rectifier = {}) {
  const { orders, loads, buses } = solved(file);
  const measured = ({ id, bus, wires }) => {
    const referenceDeg = argDeg(buses.get(bus)![0][0]);
    const phase = (at: number) =>
      orders.flatMap((order, k) => {
        const current = loads.get(id)![k][at];
        const angleDeg = withAngles || order === 1 ? argDeg(current) - order * referenceDeg : undefined;
        return abs(current) > 0 ? [{ order, amps: abs(current), angleDeg }] : [];
      });
    return { id, bus, wires, kind: 'measured', rectifier, phases: { a: phase(0), b: phase(1), c: phase(2) } };
  };
  return { ...file, loads: file.loads.map((load) => (load.kind === 'rectifier' ? measured(load) : load)) };
}

describe('a measured load with a fitted rectifier', () => {
  const file = referenceFile('rectifiers/bare-drives.measured');

  it.each(['existing', 'fifth', 'active'])(
    'gives what real diodes give in option %s, within 10 %%',
    (option) => {
      const { branches, buses } = referenceJson('rectifiers/bare-drives.expected.json')[option].base;
      const solution = solved(file, option);
      expect(
        Math.abs(harmonicRms(solution.branches.get('tx')!.current) / branches.tx.harmonicRms[0] - 1),
      ).toBeLessThan(0.1);
      expect(Math.abs(harmonicRms(solution.buses.get('lv')) / buses.lv.harmonicRms[0] - 1)).toBeLessThan(0.1);
    },
  );

  it('finds the circuit that drew the spectrum', () => {
    const { site, option } = opened(file);
    const { circuit, fit } = rectifierResults(site, option).drives;
    // 0.5 % and 10 ms on 350 kW, referred to the 300 kW that it draws.
    expect(circuit!.acReactorPercent).toBeCloseTo((0.5 * 300) / 350, 1);
    expect(circuit!.dcLinkMs).toBeCloseTo((10 * 350) / 300, 0);
    expect(fit!.misfitPercent).toBeLessThan(1);
  });

  it.each(['factory', 'office-tower'])(
    'leaves %s as it stands exactly as stated, in every scenario',
    (name) => {
      const fixed = referenceFile(name);
      const fitted = {
        ...fixed,
        loads: fixed.loads.map((load) => (load.kind === 'linear' ? load : { ...load, rectifier: {} })),
      };
      for (const { id } of fixed.scenarios) {
        const [before, after] = [fixed, fitted].map((each) => solved(each, 'existing', id));
        expect(after.energised.rectifiers.size).toBeGreaterThan(0);
        expect(after.orders).toEqual(before.orders);
        for (const [load, [fundamental, ...harmonics]] of after.loads) {
          const [stated, ...statedHarmonics] = before.loads.get(load)!;
          expect(abs(sub(fundamental[0], stated[0]))).toBeLessThan(1e-4);
          expect(harmonics).toEqual(statedHarmonics);
        }
      }
    },
  );

  it.each([
    ['choked-drives', 'detuned', true, {}],
    ['choked-drives', 'detuned', false, {}],
    ['office-floors', 'hybrid', true, {}],
    ['office-floors', 'hybrid', false, {}],
    ['bare-drives', 'active', false, {}],
    ['bare-drives', 'input-filter', true, { ratedKw: 350 }],
    ['bare-drives', 'reactor-fifth', false, { ratedKw: 350 }],
  ])(
    '%s, option %s, with angles: %s, reacts as the circuit does, within 10 %%',
    (name, option, withAngles, given) => {
      const circuit = referenceFile(`rectifiers/${name}`);
      const [truth, fitted] = [circuit, asMeasured(circuit, withAngles, given)].map((each) =>
        solved(each, option),
      );
      for (const { id } of circuit.loads.filter(({ kind }) => kind === 'rectifier'))
        expect(
          Math.abs(harmonicRms(fitted.loads.get(id)) / harmonicRms(truth.loads.get(id)) - 1),
        ).toBeLessThan(0.1);
    },
  );
});

describe('what a consultant is told', () => {
  const spectrumOf = (id: string) => LIBRARY_SPECTRA.find((entry) => entry.id === id)!.spectrum;
  const site = (spectrum, fields = {}) =>
    oneBus({
      loads: [{ id: 'load', kind: 'nonlinear', bus: 'bus', kw: 200, kvar: 40, spectrum, ...fields }],
      options: [{ id: 'trap', filters: [{ id: 'fifth', kind: 'tuned', bus: 'bus', kvar: 100, order: 4.7 }] }],
    });
  const choked = spectrumOf('drive-6-pulse-choke-3');

  it('which of the library’s spectra look like a diode rectifier’s', () => {
    const alike = LIBRARY_SPECTRA.filter(({ spectrum }) =>
      looksLikeRectifier({ kind: 'nonlinear', spectrum }),
    );
    expect(alike.map(({ id }) => id)).toEqual([
      'drive-6-pulse-choke-3',
      'drive-6-pulse-choke-5',
      'drive-6-pulse',
      'drive-pwm-angles',
      'drive-hvac',
      'office',
      'compact-fluorescent',
    ]);
  });

  it('that a design rests on a fixed source of that look', () => {
    expect(codes(site(choked), 'trap')).toEqual(['restsOnFixedSource']);
    expect(codes(site(choked))).toEqual([]);
    expect(codes(site(choked, { rectifier: {} }), 'trap')).toEqual([]);
    expect(codes(site(spectrumOf('drive-dc')), 'trap')).toEqual([]);
  });

  it('that no rectifier fits, and the load then stays fixed', () => {
    const furnace = spectrumOf('arc-furnace');
    expect(codes(site(furnace, { rectifier: {} }), 'trap')).toEqual(['noRectifierFits']);
    expect(solved(site(furnace, { rectifier: {} }), 'trap').loads).toEqual(
      solved(site(furnace), 'trap').loads,
    );
  });

  it('that the angles were set aside', () => {
    const turned = choked.map((part) => ({ ...part, angleDeg: 0 }));
    expect(codes(site(turned, { rectifier: {} }))).toEqual(['rectifierAnglesSetAside']);
  });
});
