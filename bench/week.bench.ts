// Designing on a logged week against designing on three scenarios. Each size runs in a process of its own.
import { spawnSync } from 'node:child_process';
import { resolveProject } from '../src-core/project/resolve';
import { makeFromLog } from '../src-core/measurements/make/from-log';
import { designSite } from '../src-core/week/design-for-week';
import { loggedPlant } from '../test/import/generated-week';
import { ratioRow, timedAsync } from './timing';

const MOST_MB = 500;

/** With no rows, the first week's light, typical and peak load as scenarios, and no log. */
async function design(rows: number): Promise<{ seconds: number; peakMb: number; complies: boolean }> {
  const { file } = loggedPlant(1, { rows: rows || 1008 });
  const scenariosOnly = () => ({
    ...makeFromLog(file, 'week', { levels: ['light', 'typical', 'peak'] }).file,
    measurements: undefined,
  });
  const project = resolveProject(rows > 0 ? file : scenariosOnly());
  const [{ recommended }, seconds] = await timedAsync(() => designSite(project));
  return {
    seconds,
    peakMb: Math.round(process.resourceUsage().maxRSS / 1024),
    complies: Object.values(recommended).every((found) => !found || found.compliant),
  };
}

if (process.env.WEEK_ROWS) console.log(JSON.stringify(await design(Number(process.env.WEEK_ROWS))));
else {
  const [scenarios, week, tenWeeks] = [0, 1008, 10_080].map((rows): Awaited<ReturnType<typeof design>> => {
    const env = { ...process.env, WEEK_ROWS: String(rows) };
    return JSON.parse(
      spawnSync(process.execPath, [...process.execArgv, process.argv[1]], { env, encoding: 'utf8' }).stdout,
    );
  });
  const row = (small: typeof week, large: typeof week, target: number) => ({
    ...ratioRow(small.seconds, large.seconds, target),
    'peak, MB': large.peakMb,
    [`under ${MOST_MB} MB`]: large.peakMb < MOST_MB,
    'all comply': large.complies,
  });
  console.table({
    '3 scenarios, 1,008 rows': row(scenarios, week, 4),
    '1,008 rows, 10,080 rows': row(week, tenWeeks, 3),
  });
}
