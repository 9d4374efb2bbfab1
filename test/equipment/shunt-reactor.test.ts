import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { optionResult } from '../../src-core/evaluation/option-result';
import { resolveProject } from '../../src-core/project/resolve';
import { optimise } from '../../src-core/search/optimise';
import { createSite } from '../../src-core/solver/site';

const campus = () => JSON.parse(readFileSync('test/equipment/leading-campus.sintonia', 'utf8'));

test('a shunt reactor takes V²/X, loses that over X/R, and carries no neutral current', () => {
  const filters = [{ id: 'l', kind: 'shuntReactor', bus: 'bt', kvar: 20, xr: 50 }];
  const project = resolveProject({ ...campus(), options: [{ id: 'o', filters }] });
  const { scenarios, duty } = optionResult(createSite(project), project.options[0]);
  const phaseV = scenarios.base.buses.bt.voltage.rms[0];
  const currentA = phaseV / Math.hypot(8, 8 / 50);
  const { current } = scenarios.base.filters.l;
  expect(current.rms[0] / currentA).toBeCloseTo(1, 4);
  const own = duty.find(({ id }) => id === 'l');
  expect(own.lossKwhPerYear / ((3 * currentA ** 2 * (8 / 50) * 8760) / 1000)).toBeCloseTo(1, 3);
  expect(own.inductanceMh).toBeCloseTo(8000 / (100 * Math.PI), 6);
  expect(current.orders[3]?.[0] ?? 0).toBeLessThan(1e-6);
});

test('a campus that leads gets the smallest reactor that covers its 16 kvar, not an active filter', async () => {
  const { winner, recommended } = await optimise(resolveProject(campus()));
  expect(winner).toBe('passive');
  expect(recommended.passive).toMatchObject({
    compliant: true,
    remove: ['bank'],
    filters: [{ kind: 'shuntReactor', kvar: 20 }],
  });
});
