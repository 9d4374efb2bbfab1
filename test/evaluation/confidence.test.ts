import { expect, test } from 'vitest';
import { breakEvenPrice } from '../../src-core/economics/break-even';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { headroom } from '../../src-core/evaluation/headroom';
import { optionResult } from '../../src-core/evaluation/option-result';
import { EXISTING } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';
import { breakEvenTables } from '../../src-core/results/tables/confidence-tables';
import { createSite } from '../../src-core/solver/site';

const EXACT = { shortCircuitPercent: [0, 0], residuePercent: 0 };
/** 0.01 Ω at 400 V. A hundred amperes of the 5th make 5 V, which is 2.165 %. */
const site = (more = {}) =>
  resolveProject({
    format: 'sintonia-project',
    version: 2,
    frequencyHz: 50,
    buses: [{ id: 'lv', voltageV: 400 }],
    supply: { bus: 'lv', shortCircuitMva: 16, xr: 1e6 },
    loads: [
      {
        id: 'drive',
        kind: 'measured',
        bus: 'lv',
        phases: Object.fromEntries(
          ['a', 'b', 'c'].map((phase) => [
            phase,
            [
              { order: 1, amps: 10 },
              { order: 5, amps: 100 },
            ],
          ]),
        ),
      },
    ],
    tolerances: EXACT,
    limits: { maxThdVPercent: 3, allowLeading: true },
    ...more,
  });

test('each input can move as far as Ohm’s law says', () => {
  const reaches = Object.fromEntries(
    headroom(site(), EXISTING, []).map(({ input, harmonics }) => [input, harmonics]),
  );
  // 3/2.165 = 1.386, 2.165/3 = 0.722, and 3 − 2.165 = 0.835.
  expect(reaches).toMatchObject({
    loadGrowth: { holdsTo: 38, then: { code: 'thdV' } },
    weakerSupply: { holdsTo: 27 },
    strongerSupply: { holdsTo: 100, then: null },
    background: { holdsTo: 0.8 },
  });
  expect(reaches.capacitanceLost).toBeUndefined();
});

test('a tuned branch holds with the capacitance that it is said to be able to lose, and not with a step more', () => {
  const filters = [{ id: 'f', kind: 'tuned', bus: 'lv', kvar: 100, order: 4.7, ratedVoltageV: 690 }];
  const typed = (lost) => {
    const low = 92 * (1 - lost / 100) - 100;
    const tolerances = { ...EXACT, ageingPercent: 0, capacitancePercent: [low, 5] };
    return site({ tolerances, options: [{ id: 'o', filters }], designRules: { partMarginPercent: 100 } });
  };
  const project = typed(0);
  const [option] = project.options;
  const { harmonics } = headroom(project, option, option.filters).find(
    ({ input }) => input === 'capacitanceLost',
  );
  const complies = (moved) => evaluate(createSite(moved), moved.options[0]).compliant;
  expect([complies(typed(harmonics.holdsTo)), complies(typed(harmonics.holdsTo + 0.5))]).toEqual([
    true,
    false,
  ]);
});

test('at the break-even price the two options cost the same', () => {
  expect(breakEvenPrice({ cost: 150, capitalCost: 100, priced: 125 }, { cost: 175 } as any)).toBeCloseTo(
    120,
    9,
  );
  expect(breakEvenPrice({ cost: 500, capitalCost: 100, priced: 125 }, { cost: 175 } as any)).toBeNull();

  const options = [
    { id: 'a', filters: [{ id: 'f', kind: 'tuned', bus: 'lv', kvar: 200, order: 4.7 }] },
    { id: 'b', filters: [{ id: 'f', kind: 'active', bus: 'lv', ratingA: 150 }] },
  ];
  const results = (factor) => {
    const prices = { currency: 'USD', exchangeRate: factor, lossesPerKwh: 0.05 };
    const project = site({
      options,
      prices,
      limits: { maxThdVPercent: 2.1, allowLeading: true },
      designRules: { marginPercent: 0 },
      search: { objective: 'lifetimeCost' },
    });
    return { project, all: project.options.map((option) => optionResult(createSite(project), option)) };
  };
  const { project, all } = results(1);
  const [best, second] = all.toSorted((a, b) => a.lifetimeCost - b.lifetimeCost);
  const [{ rows }] = breakEvenTables(project, all);
  const dearer = results((rows[0].cells[1] as any).value / best.capitalCost).all.find(
    ({ id }) => id === best.id,
  );
  expect(dearer.lifetimeCost / second.lifetimeCost).toBeCloseTo(1, 4);
});
