import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  cheapestCounts,
  coveringTable,
  firstAtLeast,
  sizeTable,
} from '../../src-core/equipment/combinations';
import { motor, stiffBus, tuned, warningCodes, withFilters } from '../evaluation/assessed';

/** By total in hundredths, up to `most`: the least price, from every combination there is. */
function bruteForce(stock, most) {
  const least = new Map();
  const visit = (index, total, price) => {
    if (index === stock.length) return least.set(total, Math.min(price, least.get(total) ?? Infinity));
    const size = Math.round(100 * stock[index].size);
    for (let n = 0; total + n * size <= most; n++)
      visit(index + 1, total + n * size, price + n * stock[index].price);
  };
  visit(0, 0, 0);
  least.delete(0);
  return [...least].sort(([a], [b]) => a - b).map(([total, price]) => ({ size: total / 100, price }));
}

const catalogues = fc.array(
  fc.record({
    size: fc.constantFrom(5, 7.5, 10, 12.5, 16.67, 20, 25, 33.3, 40, 50),
    price: fc.integer({ min: 1, max: 900 }),
  }),
  { minLength: 1, maxLength: 4 },
);
const sum = (counts, stock, key) =>
  counts.reduce((total, count, index) => total + count * stock[index][key], 0);

test('the table of banks and the parts picked both match brute force', () => {
  fc.assert(
    fc.property(catalogues, (stock) => {
      const banks = bruteForce(stock, 12_000);
      const { sizes, prices } = sizeTable(stock);
      expect(banks.map((_, at) => ({ size: sizes[at], price: prices[at] }))).toEqual(banks);
      for (const { size, price } of banks.filter((_, at) => at % Math.ceil(banks.length / 12) === 0)) {
        const counts = cheapestCounts(stock, size);
        expect([sum(counts, stock, 'size'), sum(counts, stock, 'price')]).toEqual([
          expect.closeTo(size, 6),
          price,
        ]);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('the cheapest modules for at least a rating match brute force', () => {
  fc.assert(
    fc.property(catalogues, fc.integer({ min: 1, max: 70 }), (stock, ratingA) => {
      const enough = bruteForce(stock, 12_000).filter(({ size }) => size >= ratingA);
      const { sizes, prices } = coveringTable(sizeTable(stock));
      expect(prices[firstAtLeast(sizes, ratingA)]).toBe(Math.min(...enough.map(({ price }) => price)));
    }),
    { seed: 2, numRuns: 60 },
  );
});

describe('as built', () => {
  const unit = (kvar, price) => ({ id: `u${kvar}`, ratedVoltageV: 500, kvar, price });
  const file = (fields = {}) =>
    stiffBus({
      loads: [motor(100, 100)],
      prices: { capacitorUnits: [unit(10, 100), unit(30, 250)] },
      ...fields,
    });
  // At order 4, a rated kvar of 500 V gives (400/500)²·16/15 at the bus.
  const NET = 0.64 * (16 / 15);
  const line = ({ bill }, code) => bill.lines.find((each) => each.code === code);

  test('the nearest bank is bought, and the reactor is wound to keep the tuning', () => {
    const result = withFilters(file(), [tuned('f', 68 * NET, 4)]);
    const units = result.bill.lines.filter(({ code }) => code === 'capacitorUnit');
    expect(units.map(({ quantity, price }) => [quantity, price])).toEqual([
      [2, 500],
      [1, 100],
    ]);
    expect(result.asBuilt).toMatchObject({
      differs: true,
      filters: [{ kvar: expect.closeTo(70 * NET, 9), order: 4 }],
    });
    // 500²/70,000/16 Ω at 50 Hz.
    expect(line(result, 'reactor').rating.en).toContain('0.7105 mH');
    expect(result.powerFactor[0].kvar).toBeCloseTo(100 - 68 * NET, 2);
  });

  test('a bank written to six figures is built as typed', () => {
    expect(withFilters(file(), [tuned('f', Number((70 * NET).toPrecision(6)), 4)]).asBuilt.differs).toBe(
      false,
    );
  });

  test('it is solved again, and a pass that the real parts spoil is warned of', () => {
    const result = withFilters(file({ loads: [motor(100, 69 * NET)] }), [tuned('f', 68 * NET, 4)]);
    expect([result.compliant, result.asBuilt.compliant, result.asBuilt.binding.code]).toEqual([
      true,
      false,
      'leading',
    ]);
    expect(warningCodes(result)).toContain('failsAsBuilt');
  });

  test('capacitors are made to order with a kvarStep, or where no bank is near', () => {
    const ordered = withFilters(file({ search: { kvarStep: 1 } }), [tuned('f', 68 * NET, 4)]);
    expect([ordered.asBuilt.differs, line(ordered, 'capacitor').price]).toEqual([
      false,
      expect.closeTo(68 * 70, 6),
    ]);
    expect(line(withFilters(file(), [tuned('f', 2, 4)]), 'capacitor')).toBeDefined();
  });

  test('an active filter is made of modules that suit its wires and voltage', () => {
    const active = (ratingA, wires, fields = {}) =>
      withFilters(file(fields), [{ id: 'a', kind: 'active', bus: 'bus', ratingA, wires }]);
    expect(active(380, 3).asBuilt.filters[0].ratingA).toBe(400);
    expect(line(active(90, 4), 'activeModule').rating.en).toContain('100 A, 4 wires');
    // 10 A at 13.8 kV is 287.5 A at 480 V.
    const coupled = active(10, 3, { buses: [{ id: 'bus', voltageV: 13_800 }] });
    expect([line(coupled, 'activeModule').rating.en, line(coupled, 'coupling').rating.en]).toEqual([
      expect.stringMatching(/^300 A/),
      '250 kVA, 13,800 V',
    ]);
    const activeModules = [{ id: 'm', maxVoltageV: 480, ratingA: 50, price: 1 }];
    expect(line(active(6010, 3, { prices: { activeModules } }), 'activeModule').quantity).toBe(121);
    expect(() => active(50, 4, { prices: { activeModules } })).toThrow(/no such module/);
  });
});
