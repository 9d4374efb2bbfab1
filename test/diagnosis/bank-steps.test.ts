import { expect, test } from 'vitest';
import { bankSteps } from '../../src-core/diagnosis/bank-steps';
import { diagnoseOption } from '../../src-core/evaluation/diagnose-option';
import { balancedLoad, oneBus, opened } from '../support/sites';

function steppedSite(stepsKvar, { angleDeg = -30, shortCircuitMva = 16, bank = {} } = {}) {
  const kvar = stepsKvar.reduce((sum, step) => sum + step);
  const amps = shortCircuitMva * 20;
  return opened(
    oneBus(
      {
        loads: [balancedLoad('load', 'bus', { 1: amps, 5: 0.04 * amps, 7: 0.03 * amps }, { 1: angleDeg })],
        equipment: [{ id: 'bank', kind: 'capacitor', bus: 'bus', kvar, stepsKvar, ...bank }],
      },
      { shortCircuitMva, xr: 50 },
    ),
  );
}
function statesOf(...parameters) {
  const { site, option } = steppedSite(...parameters);
  return bankSteps(site, option)[0].scenarios[0].states;
}

test('Rizental’s bank of 2.5, 5 and 10 kvar has the eight totals of the thesis’s Table 8', () => {
  const states = statesOf([2.5, 5, 10], { shortCircuitMva: 2 });
  expect(states.map(({ kvar }) => kvar)).toEqual([0, 2.5, 5, 7.5, 10, 12.5, 15, 17.5]);
  expect(states[5].steps).toEqual([0, 2]);
  expect(states[0].resonance).toBeNull();
});

test.each([
  ['lags', -30],
  ['leads', 40],
])(
  'on a site that %s, each total resonates at √(Ssc/Q) and multiplies the 5th and 7th accordingly',
  (_, angleDeg) => {
    const [none, ...states] = statesOf([50, 50, 100, 200], { angleDeg });
    expect(none.leading).toBe(angleDeg > 0);
    for (const { kvar, resonance, thdIPercent } of states) {
      expect(resonance.order / Math.sqrt(16000 / kvar)).toBeCloseTo(1, 3);
      expect(thdIPercent).toBeGreaterThan(0);
    }
    const at200 = states.find(({ kvar }) => kvar === 200);
    expect(at200).toMatchObject({ combinations: 2, steps: [3], amplified: { order: 7 } });
    expect(at200.amplified.amplification).toBeCloseTo(1 / (1 - 49 / 80), 2);
  },
);

test('the totals that land on the 7th are flagged, and small ones are not', () => {
  const states = statesOf([50, 50, 100, 200]);
  expect(states.filter(({ severity }) => severity === 'danger').map(({ kvar }) => kvar)).toEqual([
    250, 300, 350, 400,
  ]);
  expect(states.slice(0, 3).map(({ severity }) => severity)).toEqual(['info', 'info', 'info']);
  expect(states.find(({ kvar }) => kvar === 350).reasons[0].code).toBe('stepAmplifies');
});

test('with every step in, the state is the site as it stands', () => {
  const { site, option } = steppedSite([100, 100, 200], { bank: { kind: 'tuned', order: 3.78, q: 40 } });
  const { bankSteps: banks, indices, resonances } = diagnoseOption(site, option);
  const full = banks[0].scenarios[0].states.at(-1);
  expect(full.thdVPercent).toBeCloseTo(indices[0].buses[0].thdPercent, 9);
  expect(full.resonance.order).toBeCloseTo(resonances[0].order, 5);
  expect(full.severity).toBe('info');
});

test('a site that leads with no step in is told so', () => {
  const { site, option } = steppedSite([50, 100], { angleDeg: 40 });
  expect(diagnoseOption(site, option).findings.map(({ message }) => message.code)).toContain(
    'leadsWithoutSteps',
  );
});

test('sixteen unlike steps are grouped, and every combination is still counted', () => {
  const { site, option } = steppedSite(Array.from({ length: 16 }, (_, at) => 10 + Math.sqrt(7 * at + 2)));
  const [{ groupedKvar, scenarios }] = bankSteps(site, option);
  expect(groupedKvar).toBeGreaterThan(0);
  expect(scenarios[0].states.length).toBeLessThanOrEqual(257);
  expect(scenarios[0].states.reduce((sum, { combinations }) => sum + combinations, 0)).toBe(65536);
});
