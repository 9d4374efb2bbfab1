import { expect, it } from 'vitest';
import { describeCheck } from '../../src-core/evaluation/wording';
import { asPhrase } from '../../src-core/messages/phrase';
import { amount, rating } from '../../src-core/messages/quantity';
import { marginOf } from '../../src-core/results/tables/check-tables';

const check = (value, limit) => ({
  ...{ name: asPhrase('THD'), table: asPhrase('Own'), place: { kind: 'bus', id: 'B' }, unit: '%' },
  ...{ value, limit, ratio: value / limit, passes: value <= limit, marginPercent: 100 * (1 - value / limit) },
});

it('gives a failing value the digits that show why, and a passing one the usual two', () => {
  expect(describeCheck(check(6.0004, 6)).text.en).toMatch(/6\.0004\s% against a limit of 6\.0000\s%/);
  expect(describeCheck(check(5.9996, 6)).text.en).toMatch(/6\.00\s% against a limit of 6\.00\s%/);
  const { value, decimals } = marginOf(check(6.0004, 6));
  expect(value.toFixed(decimals)).toBe('-0.01');
});

it('never writes a size with three decimals, which reads as thousands across the decimal marks', () => {
  expect([3.986, 12.5, 525, 0.07634, 1234.4].map((value) => rating(value, '').en)).toEqual([
    '3.99',
    '12.5',
    '525',
    '0.07634',
    '1,234',
  ]);
  for (let value = 1; value < 2000; value += 0.731)
    for (const quantity of ['rating', 'part', 'measure'] as const)
      expect(amount(value, '', quantity)['pt-BR']).not.toMatch(/,\d{3}$/);
});
