import { expect, test } from 'vitest';
import { resolveProject } from '../../src-core/project/resolve';
import { optimise } from '../../src-core/search/optimise';
import { withFilters } from '../evaluation/assessed';
import { siteFile } from '../operation/sites';

const repeated = siteFile('repeated-scenarios');
repeated.search = { ...repeated.search, kinds: ['tuned', 'active'], maxBranches: 1 };

const once = {
  ...repeated,
  scenarios: repeated.scenarios
    .filter(({ id }) => id.endsWith('0'))
    .map((each) => ({ ...each, hoursPerYear: 4 * each.hoursPerYear })),
  equipment: [{ ...repeated.equipment[0], offIn: ['weekend0'] }],
};

async function winnerOf(file) {
  const { recommended, winner } = await optimise(resolveProject(file));
  const design = recommended[winner!]!;
  const checked = withFilters(file, design.filters, { remove: design.remove });
  expect(checked.compliant).toBe(true);
  expect(checked.lifetimeCost / design.lifetimeCost).toBeCloseTo(1, 6);
  return design.lifetimeCost;
}

test("repeating, renaming or reordering scenarios and loads moves the winner's cost by under 1 %", async () => {
  const cost = await winnerOf(once);
  const renamed = JSON.parse(
    JSON.stringify(repeated).replaceAll('"weekend', '"a').replaceAll('"motors"', '"z"'),
  );
  const shuffled = {
    ...renamed,
    scenarios: renamed.scenarios.toReversed(),
    loads: renamed.loads.toReversed(),
  };
  const [motors, ...distorting] = once.loads;
  const halves = distorting.flatMap((load) =>
    [1, 2].map((half) => ({ ...load, id: load.id + half, kw: load.kw / 2, kvar: load.kvar / 2 })),
  );
  for (const file of [shuffled, { ...once, loads: [motors, ...halves] }])
    expect(Math.abs((await winnerOf(file)) / cost - 1)).toBeLessThan(0.01);
});
