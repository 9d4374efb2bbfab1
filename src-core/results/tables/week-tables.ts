import { filterName, type Installed } from '../../diagnosis/filter-names';
import type { WeekVerdict } from '../../evaluation/types';
import { describePlace } from '../../evaluation/wording';
import { phrase, say } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { checkDecimals } from '../../requirements/check-digits';
import { tableOf, type Table } from '../table';
import { passCell } from '../wording';

/** None for an option that was replayed in no log. */
export function weekTables(project: Project, option: Installed, week: WeekVerdict | undefined): Table[] {
  if (!week) return [];
  const shown = (field: 'value' | 'limit') => (check: WeekVerdict['checks'][number]) => ({
    value: check[field] ?? 0,
    decimals: checkDecimals(check, check[field] ?? 0),
  });
  const checks = tableOf(
    say('weekTables:title'),
    week.checks,
    [
      [phrase('terms:check'), ({ name }) => name],
      [phrase('terms:place'), ({ place }) => describePlace(place)],
      [say('weekTables:source'), ({ table }) => table],
      [phrase('terms:value'), shown('value')],
      [phrase('terms:limit'), shown('limit')],
      [phrase('terms:unit'), ({ unit }) => unit],
      [phrase('terms:result'), ({ passes }) => passCell(passes)],
    ],
    { notes: [say('weekTables:method', { share: week.sharePercent }), ...week.notes] },
  );
  const switchings = tableOf(
    say('weekTables:switchings'),
    week.switchings,
    [
      [phrase('terms:filter'), ({ filter }) => filterName(project, option, filter)],
      [say('weekTables:all'), ({ perYear }) => perYear, 'whole'],
      [say('weekTables:busiest'), ({ busiestStepPerYear }) => busiestStepPerYear, 'whole'],
    ],
    { notes: [say('weekTables:switchingMethod')] },
  );
  return [checks, switchings].filter(({ rows }) => rows.length > 0);
}
