import { describe, expect, test } from 'vitest';
import { resolveProject } from '../../src-core/project/resolve';
import { optimise } from '../../src-core/search/optimise';
import { generatedPlant } from '../support/generated-plant';
import { referenceJson } from '../support/reference-cases';
import { expectSignable } from './signable';

test.each(Array.from({ length: 20 }, (_, at) => 101 + at))(
  'generated site %i gets designs inside the margin, under their orders and of orderable figures',
  async (seed) => {
    const file = { ...generatedPlant(seed), version: 2 };
    const result = await optimise(resolveProject(file), { effort: 0.2 });
    expectSignable(file, result);
    expect(result.winner ? result.recommended[result.winner].marginMet : result.summary.code).toBeOneOf([
      true,
      'summary.needsNothing',
    ]);
  },
);

describe('the margin', () => {
  const factory = (more = {}) => ({ ...referenceJson('factory.sintonia'), version: 2, options: [], ...more });

  test('has a price, and the cheaper design without it is on the front', async () => {
    const { marginCost, front, recommended, winner, axes, notes } = await optimise(
      resolveProject({ ...generatedPlant(3), version: 2 }),
    );
    const cheapest = front[0];
    expect([cheapest.compliant, cheapest.marginMet]).toEqual([true, false]);
    expect(marginCost).toBeCloseTo(recommended[winner][axes.cost] - cheapest[axes.cost], 6);
    expect(notes.map(({ code }) => code)).toContain('margin.costs');
  });

  test('gives way to the nearest design that complies, where it cannot be kept', async () => {
    const file = factory({ designRules: { marginPercent: 85 } });
    const { winner, recommended, summary } = await optimise(resolveProject(file), { effort: 0.2 });
    expect(recommended[winner]).toMatchObject({ compliant: true, marginMet: false });
    expect(recommended[winner].distortionRatio).toBeLessThan(0.8);
    expect(summary.code).toBe('summary.shortOfMargin');
  });
});
