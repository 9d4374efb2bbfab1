import { expect, it } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { withRecommendations } from '../../src-core/tuning/recommendations';
import { replayOption } from '../../src-core/measurements/study/replay';
import { judgeLog } from '../../src-core/measurements/study/verdict';
import { createSite } from '../../src-core/solver/site';
import { designSite } from '../../src-core/week/design-for-week';
import { EXISTING } from '../../src-core/project/project';
import { readProject } from '../../src-core/project/read';
import { writeProject } from '../../src-core/project/write';
import { imported } from './imported';
import { plantLog, site } from './plant-log';

it('goes from a log to a load to a design that complies over the logged rows', async () => {
  const plant = site({ search: { kinds: ['tuned', 'active'], maxBranches: 2 } });
  const { file, project } = imported(plant, plantLog({ rows: 144 }));
  expect(judgeLog(project, 'week')[0].compliant).toBe(false);
  expect(replayOption(project, EXISTING, 'week').shares.complies).toBe(0);

  const result = await designSite(project);
  const reopened = readProject(writeProject(withRecommendations(file, result))).project;
  const reopenedSite = createSite(reopened);
  const design = reopened.options.find((option) => evaluate(reopenedSite, option).compliant)!;
  expect(design.filters.length).toBeGreaterThan(0);
  const { shares, week } = replayOption(reopened, design, 'week');
  expect(shares.complies).toBeGreaterThanOrEqual(0.95);
  // An active filter may run at its rating, which is no overload of any part.
  expect(week.checks.filter(({ passes }) => !passes)).toEqual([]);
});
