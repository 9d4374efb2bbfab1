import { expect, it } from 'vitest';
import { seededRandom } from '../../src-core/numerics/random';
import { scratch, scratchBytes } from '../../src-core/numerics/scratch';

it('cuts arrays that start at zero and never overlap, also those larger than a block', () => {
  const random = seededRandom(1);
  const arrays = Array.from({ length: 400 }, (_, index) => {
    const length = Math.floor(100_000 * random() ** 12);
    const array = (random() < 0.5 ? scratch : scratchBytes)(length);
    expect([array.length, array.some((value) => value !== 0)]).toEqual([length, false]);
    return array.fill(1 + (index % 100));
  });
  expect(arrays.findIndex((array, index) => array.some((value) => value !== 1 + (index % 100)))).toBe(-1);
});
