import { describe, expect, it } from 'vitest';
import { optimise } from '../../src-core/search/optimise';
import { referenceJson, referenceProject } from '../support/reference-cases';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

describe.each([
  ['silva-search-exact', 2.593],
  ['silva-search-robust', 4.732],
])('%s', (name, bestKnown) => {
  it.each(SEEDS)(`comes within half a percent of ${bestKnown} (seed %i)`, async (seed) => {
    const { search } = referenceJson(`${name}.sintonia`);
    const { recommended, familyNotes } = await optimise(
      referenceProject(name, { search: { ...search, seed } }),
    );
    const { filters, worstCase, compliant } = recommended.passive;
    expect(Math.abs(worstCase.thdIPercent / bestKnown - 1)).toBeLessThan(0.005);
    expect(compliant).toBe(true);
    expect(filters.length).toBeLessThanOrEqual(3);
    expect(filters.reduce((sum, { kvar }) => sum + kvar, 0)).toBeLessThanOrEqual(576.5);
    for (const { kind, kvar, q } of filters) expect([kind, kvar % 0.5, q]).toEqual(['tuned', 0, 25]);
    expect([recommended.hybrid, recommended.active]).toEqual([null, null]);
    expect(familyNotes.active.code).toBe('family.ruledOut');
  });
});
