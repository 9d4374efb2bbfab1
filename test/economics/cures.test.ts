import { describeDeviation } from '../../src-core/evaluation/wording';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { optionResult } from '../../src-core/evaluation/option-result';
import { isOfCure } from '../../src-core/project/price-items';
import { priceBookOf } from '../../src-core/economics/price-book';
import { resolveProject } from '../../src-core/project/resolve';
import { createSite } from '../../src-core/solver/site';

const FILTER = { reactorPercent: 10, kvarPercent: 30, order: 4.7, q: 40 };

/** Two drives of 100 kW at 400 V, with one retrofit. */
function cured(retrofit: object, more: object = {}) {
  const project = resolveProject({
    format: 'sintonia-project',
    version: 2,
    frequencyHz: 50,
    buses: [{ id: 'lv', voltageV: 400 }],
    supply: { bus: 'lv', shortCircuitMva: 12, xr: 8 },
    loads: [{ id: 'd', name: 'Fans', kind: 'rectifier', bus: 'lv', kw: 200, count: 2 }],
    scenarios: [{ id: 'full', hoursPerYear: 4000 }],
    options: [{ id: 'cure', retrofits: [{ load: 'd', ...retrofit }] }],
    ...more,
  } as never);
  return [createSite(project), project.options[0]] as const;
}
const checkOf = (built: ReturnType<typeof cured>, code: string) =>
  evaluate(...built, { exactParts: true }).checks.find((check) => check.code === code)!;

describe('a cure at the drive', () => {
  it('is billed for each unit, at the user’s prices, with what a supplier needs', () => {
    const prices = { lowVoltage: { lineReactorFixed: 100, lineReactorAt1Kvar: 1000 } };
    const { bill, family, economics } = optionResult(...cured({ acReactorPercent: 3.5 }, { prices }));
    // 100 kW is 144 A, so the 160 A size. 3 % of 1.6 Ω at 50 Hz is 0.153 mH.
    const unitPrice = 100 + 1000 * (0.03 * Math.sqrt(3) * 0.4 * 160) ** 0.75;
    expect(bill.lines).toMatchObject([{ code: 'lineReactor', load: 'd', quantity: 2 }]);
    expect(bill.lines[0].rating.en).toBe('3 %: 0.153 mH, 160 A, 400 V');
    expect(bill.total).toBeCloseTo(1.15 * 2 * unitPrice, 6);
    expect(economics.lossKwhPerYear).toBeCloseTo(0.0025 * 200 * 4000, 6);
    expect(family).toBe('passive');
  });

  it('takes the leakage of a phase-shifting transformer for no reactor', () => {
    const { bill } = optionResult(...cured({ pulses: 12, acReactorPercent: 5 }));
    expect(bill.lines.map(({ code }) => code)).toEqual(['multiPulse']);
  });

  it('needs no exchange rate in a book that is whole but for the cures', () => {
    const { lowVoltage, mediumVoltage, capacitorUnits, activeModules } = priceBookOf(
      cured({ pulses: 12 })[0].project,
    );
    const halved = (level: object) =>
      Object.fromEntries(
        Object.entries(level).flatMap(([item, price]) => (isOfCure(item) ? [] : [[item, price / 2]])),
      );
    const prices = {
      currency: 'EUR',
      lossesPerKwh: 0.1,
      capacitorUnits,
      activeModules,
      lowVoltage: halved(lowVoltage),
      mediumVoltage: halved(mediumVoltage),
    };
    const built = cured({ dcChokePercent: 5 }, { prices });
    expect(priceBookOf(built[0].project)).toMatchObject({
      indicative: false,
      lowVoltage: { chokeFixed: lowVoltage.chokeFixed / 2 },
    });
    expect(optionResult(...built).bill.indicative).toBe(true);
  });

  it('may lower the DC voltage by 8 % at the rating, whatever the drive draws today', () => {
    const scenarios = [{ id: 'half', loadScale: 0.5 }];
    // Commutation takes half the reactance, and a reactor ends the charging to the peak, worth up to 4.7 %.
    const usual = checkOf(cured({ acReactorPercent: 5.5 }, { scenarios }), 'dcVoltageDrop');
    expect(usual.value).toBeGreaterThan(2.2);
    expect(usual.value).toBeLessThan(2.5 + 4.7);
    expect(checkOf(cured({ acReactorPercent: 18 }, { scenarios }), 'dcVoltageDrop')).toMatchObject({
      passes: false,
      limit: 8,
      place: { name: 'Fans' },
    });
  });

  it('may raise it by 10 %, which large capacitors exceed at light load', () => {
    const scenarios = [{ id: 'full' }, { id: 'idle', loadScale: 0.05 }];
    const rise = (inputFilter: object) =>
      checkOf(cured({ acReactorPercent: 3.5, inputFilter }, { scenarios }), 'dcVoltageRise');
    expect(rise(FILTER).passes).toBe(true);
    // 1/(1 − 0.2·0.7) is 16 % more.
    expect(rise({ ...FILTER, reactorPercent: 20, kvarPercent: 70 })).toMatchObject({
      passes: false,
      scenario: 'idle',
    });
  });

  it('leads at light load, unless a contactor drops its capacitors', () => {
    const scenarios = [{ id: 'idle', loadScale: 0.1 }];
    const [fixed, dropped] = [FILTER, { ...FILTER, dropBelowPercent: 30 }].map((inputFilter) =>
      optionResult(...cured({ inputFilter }, { scenarios })),
    );
    expect(fixed.powerFactor[0].kvar).toBeLessThan(-55);
    expect(fixed.warnings.map(({ code }) => code)).toContain('inputFilterLeads');
    expect(dropped.powerFactor[0].kvar).toBeGreaterThan(0);
    expect(dropped.bill.lines.map(({ code }) => code)).toContain('dropContactor');
  });

  it('gives an input filter’s capacitors a duty', () => {
    // Idle, they take the branch's 60 kvar, at a voltage raised by 1/(1 − 0.1·0.3) and by the supply's 0.5 %.
    const idle = cured({ inputFilter: FILTER }, { scenarios: [{ id: 'idle', loadScale: 0.004 }] });
    expect(checkOf(idle, 'capacitorCurrent').value! / ((60 / Math.sqrt(3) / 0.4) * 1.036)).toBeCloseTo(
      1,
      1.7,
    );
    const peak = (more: object) =>
      evaluate(...cured({ acReactorPercent: 3.5, inputFilter: { ...FILTER, ...more } })).checks.find(
        ({ code }) => code === 'capacitorPeakVoltage',
      )!;
    expect(peak({}).passes).toBe(true);
    expect(describeDeviation(idle[0].project, {}, peak({}).deviation!).en).toContain('C of “Fans”');
    expect(peak({ ratedVoltageV: 440 }).passes).toBe(false);
  });

  it('leaves an active design active', () => {
    const options = [
      {
        id: 'a',
        filters: [{ id: 'f', kind: 'active', bus: 'lv', ratingA: 100 }],
        retrofits: [{ load: 'd', acReactorPercent: 3.5 }],
      },
    ];
    expect(evaluate(...cured({}, { options }), { exactParts: true }).family).toBe('active');
  });

  it('earns IEEE 519-2014’s allowance for twelve pulses only where the other orders are small', () => {
    const eleventh = (standard: string, more: object = {}) => {
      const built = cured(
        { pulses: 12, acReactorPercent: 5 },
        { limits: { standards: [standard] }, tolerances: { residuePercent: 0 }, ...more },
      );
      return evaluate(...built, { exactParts: true }).checks.find(
        ({ code, order }) => code === 'currentOrder' && order === 11,
      )!.limit;
    };
    const loads = [
      { id: 'd', kind: 'rectifier', bus: 'lv', kw: 200 },
      { id: 'six', kind: 'rectifier', bus: 'lv', kw: 15 },
    ];
    expect(eleventh('ieee519-2014')).toBe(6.3);
    expect(eleventh('ieee519-2022')).toBe(4.5);
    expect(eleventh('ieee519-2014', { loads })).toBe(4.5);
  });
});
