import { expect, test } from 'vitest';
import { priceBookOf } from '../../src-core/economics/price-book';
import { priceBookFromCsv, priceBookToCsv } from '../../src-core/economics/price-csv';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { checkProject } from '../../src-core/project/check';
import { inCurrency, inLocalCurrency, withPriceBook } from '../../src-core/project/edits/currency';
import { resolveProject } from '../../src-core/project/resolve';
import { referenceJson } from '../support/reference-cases';

function priced() {
  const file = referenceJson('factory.sintonia');
  const [{ id, spectrum }] = file.loads.filter(({ kind }) => kind === 'nonlinear');
  file.options = [{ ...file.options[0], spectrumSwaps: [{ load: id, spectrum, price: 9000 }] }];
  file.search = { budget: 500_000 };
  file.prices = {
    lowVoltage: { panelFixed: 15_000 },
    capacitorUnits: priceBookOf(resolveProject(file)).capacitorUnits,
    tariff: {
      energyPerKwh: 0.8,
      perKvarh: 0.2,
      freeKvarhPerKwh: 0.3,
      downtimeCostPerHour: 4000,
      downtimeHoursAvoidedPerYear: 2,
    },
  };
  return file;
}

test('in another currency every sum of money follows the rate, and nothing else moves', () => {
  const dollars = inCurrency(inCurrency(priced(), { currency: 'EUR', rate: 0.2 }), {
    currency: 'USD',
    rate: 1.25,
  });
  expect(dollars.prices).toMatchObject({
    exchangeRate: 0.25,
    tariff: {
      energyPerKwh: 0.2,
      perKvarh: 0.05,
      freeKvarhPerKwh: 0.3,
      downtimeCostPerHour: 1000,
      downtimeHoursAvoidedPerYear: 2,
    },
  });
  expect(dollars.search.budget).toBe(125_000);
  const [before, after] = [priced(), dollars].map((file) =>
    Object.values(analyseProject(resolveProject(file)).options).at(-1),
  );
  expect(after.capitalCost / before.capitalCost).toBeCloseTo(0.25, 4);
  expect(after.lifetimeCost / before.lifetimeCost).toBeCloseTo(0.25, 4);
  expect(inCurrency(dollars, { currency: 'BRL', rate: 4 })).toEqual({
    ...priced(),
    prices: { ...priced().prices, currency: 'BRL' },
  });
});

test('figures that were meant in the new currency stay, while the built-in prices follow the rate', () => {
  const { prices } = inCurrency(priced(), { currency: 'EUR', rate: 0.2, keepFigures: true });
  expect(prices).toEqual({ ...priced().prices, currency: 'EUR', exchangeRate: 0.2 });
});

test('a book in another currency converts the tariff, and one in the same keeps the rate', () => {
  const book = { currency: 'EUR', lowVoltage: { panelFixed: 3000 } };
  expect(() => withPriceBook(priced(), book)).toThrow();
  const euros = withPriceBook(priced(), book, { currency: 'EUR', rate: 0.2 });
  expect(euros.prices).toMatchObject({ ...book, exchangeRate: 0.2, tariff: { energyPerKwh: 0.16 } });
  expect(withPriceBook(euros, book).prices.exchangeRate).toBe(0.2);
});

test('a Portuguese project starts in euros, unless it names a currency', () => {
  expect(inLocalCurrency(priced(), 'pt-PT').prices.currency).toBe('EUR');
  expect(inLocalCurrency({ ...priced(), prices: { currency: 'BRL' } }, 'pt-PT').prices.currency).toBe('BRL');
});

test('a price of losses that the tariff overrides is pointed out', () => {
  const file = priced();
  file.prices.lossesPerKwh = 0.5;
  expect(checkProject(file).warnings.map(({ path }) => path)).toEqual([['prices', 'lossesPerKwh']]);
});

test('two parts of one name are pointed out, and come back from their own export', () => {
  const file = priced();
  file.prices.capacitorUnits[1].id = file.prices.capacitorUnits[0].id;
  const { project, warnings } = checkProject(file);
  expect(warnings.map(({ path }) => path)).toEqual([['prices', 'capacitorUnits', 1, 'id']]);
  expect(priceBookFromCsv(priceBookToCsv(priceBookOf(project))).capacitorUnits).toEqual(
    file.prices.capacitorUnits,
  );
});

test('a price under another currency’s sign is refused', () => {
  expect(() =>
    priceBookFromCsv('section;id;value\nbook;currency;BRL\nlowVoltage;panelFixed;200,50 €'),
  ).toThrow(/Line 3.*not in BRL/);
});
