import { describe, expect, it } from 'vitest';
import { createSite } from '../../src-core/solver/site';
import { solveScenario } from '../../src-core/solver/solve';
import { abs } from '../../src-core/numerics/complex';
import { allOptions } from '../../src-core/project/project';
import { referenceJson, referenceProject } from '../support/reference-cases';

const CASES = [
  'silva-plant',
  'ravagnani-zigzag',
  'ravagnani-hybrid',
  'moraes-building',
  'office-tower',
  'factory',
  'every-element',
];

describe('the full solver against the expected files', () => {
  it.each(CASES)('%s: every order of every voltage and current', (name) => {
    const project = referenceProject(name);
    const site = createSite(project);
    const expected = referenceJson(`${name}.expected.json`).options;
    const misses = [];
    for (const option of allOptions(project)) {
      for (const { id } of project.scenarios) {
        const solution = solveScenario(site, option, id);
        const { buses, branches, filters } = expected[option.id].scenarios[id];
        const compare = (place, phasors, { orders }) => {
          expect(solution.orders.map(String)).toEqual(Object.keys(orders));
          solution.orders.forEach((order, k) =>
            orders[order].forEach((value, phase) => {
              const got = abs(phasors[k][phase]);
              if (!(Math.abs(got - value) <= 1e-5 * value + 1e-4))
                misses.push(`${option.id} ${id} ${place} h${order}: ${got} for ${value}`);
            }),
          );
        };
        expect([...solution.branches.keys()].sort()).toEqual(Object.keys(branches).sort());
        expect([...solution.filters.keys()].sort()).toEqual(Object.keys(filters).sort());
        for (const [bus, phasors] of solution.buses) compare(bus, phasors, buses[bus].voltage);
        for (const [branch, { current }] of solution.branches)
          compare(branch, current, branches[branch].current);
        for (const [filter, phasors] of solution.filters) compare(filter, phasors, filters[filter].current);
      }
    }
    expect(misses.slice(0, 10)).toEqual([]);
  });
});
