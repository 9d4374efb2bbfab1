import { expect, test } from 'vitest';
import { diagnoseOption } from '../../src-core/evaluation/diagnose-option';
import { balancedLoad, oneBus, opened } from '../support/sites';

function indicesOf(file) {
  const { site, option } = opened(file);
  return diagnoseOption(site, option).indices;
}
const STIFF = { shortCircuitMva: 1e6 };
const supplyOf = (file) => indicesOf(file)[0].branches[0];

test.each([
  [undefined, 74],
  [15, 64],
])(
  'the textbook’s office load has F_HL 12.2, and with eddy losses of %s leaves %i percent',
  (eddyLossPercent, capacityPercent) => {
    const [{ branches }] = indicesOf(
      oneBus({
        buses: ['bus', 'lv'].map((id) => ({ id, voltageV: 400 })),
        transformers: [
          {
            id: 'tx',
            from: 'bus',
            to: 'lv',
            ratingKva: 100,
            count: 2,
            impedancePercent: 5,
            xr: 0.75,
            vectorGroup: 'Dyn11',
            eddyLossPercent,
          },
        ],
        loads: [balancedLoad('office', 'lv', { 1: 100, 3: 80, 5: 60, 7: 40, 9: 20 }, {}, 4)],
      }),
    );
    const tx = branches.find(({ branch }) => branch === 'tx');
    const rmsA = Math.sqrt(22000);
    expect(tx.kFactor).toBeCloseTo(12.2, 1);
    expect(tx.transformer.harmonicLossFactor).toBeCloseTo(12.2, 1);
    expect(tx.transformer.capacityPercent).toBeCloseTo(capacityPercent, 0);
    expect(tx.transformer.eddyLossAssumed).toBe(eddyLossPercent === undefined);
    expect(tx.transformer.loadingPercent).toBeCloseTo((100 * rmsA) / (500 / Math.sqrt(3)), 8);
    expect(tx.neutralA).toBeCloseTo(3 * Math.hypot(80, 20), 8);
    // R = 0.8 × 5 % × 0.8 Ω.
    expect(tx.lossesKw).toBeCloseTo((3 * 22000 * 0.032) / 1000, 8);
    expect(tx.harmonicLossesKw).toBeCloseTo((3 * 12000 * 0.032) / 1000, 8);
  },
);

test('on a sine voltage, the true power factor is cos φ/√(1 + THD²)', () => {
  const branch = supplyOf(
    oneBus({ loads: [balancedLoad('load', 'bus', { 1: 100, 5: 75 }, { 1: 60 })] }, STIFF),
  );
  expect(branch.thdPercent).toBeCloseTo(75, 5);
  expect(branch.displacementPowerFactor).toBeCloseTo(0.5, 6);
  expect(branch.truePowerFactor).toBeCloseTo(0.4, 6);
  expect(branch.leading).toBe(true);
});

test('a harmonic in step with the fundamental adds its whole peak', () => {
  const [{ buses, branches }] = indicesOf(
    oneBus({ loads: [balancedLoad('load', 'bus', { 1: 100, 5: 75 })] }, STIFF),
  );
  expect(branches[0].crestFactor).toBeCloseTo((Math.SQRT2 * 175) / 125, 5);
  expect(buses[0].crestFactor).toBeCloseTo(Math.SQRT2, 5);
});

test('TIF weighs hertz: the 5th of 60 Hz and the 6th of 50 Hz both by 225', () => {
  const tif = (frequencyHz, order) =>
    supplyOf(
      oneBus({ frequencyHz, loads: [balancedLoad('load', 'bus', { 1: 4, [order]: 3 }, {}, 4)] }, STIFF),
    ).tif;
  expect(tif(60, 5)).toBeCloseTo(Math.hypot(4 * 0.5, 3 * 225) / 5, 3);
  expect(tif(50, 6)).toBeCloseTo((3 * 225) / 5, 2);
});

test('TDD divides by the largest fundamental of any scenario, or by the stated demand', () => {
  const fields = {
    loads: [balancedLoad('load', 'bus', { 1: 100, 5: 20 })],
    scenarios: [{ id: 'half', loadScale: 0.5 }, { id: 'full' }],
  };
  expect(supplyOf(oneBus(fields)).tddPercent).toBeCloseTo(10, 6);
  expect(supplyOf(oneBus({ ...fields, limits: { demandCurrentA: 200 } })).tddPercent).toBeCloseTo(5, 6);
});

test('a load on one phase is wholly unbalanced, and the supply’s unbalance reaches the bus', () => {
  const loads = [
    {
      id: 'load',
      bus: 'bus',
      kind: 'linear',
      harmonicModel: 'none',
      wires: 4,
      kw: 10,
      phaseShares: [1, 0, 0],
    },
  ];
  const [{ buses, branches }] = indicesOf(oneBus({ loads }, { ...STIFF, unbalance: { percent: 2.5 } }));
  expect(branches[0].unbalancePercent).toBeCloseTo(100, 4);
  expect(branches[0].neutralA).toBeCloseTo(branches[0].rmsA, 4);
  expect(buses[0].unbalancePercent).toBeCloseTo(2.5, 5);
});
