import type { ActiveFilter } from '../devices/filter';
import { scenarioName } from '../diagnosis/naming';
import { say } from '../messages/phrase';
import { amount } from '../messages/quantity';
import { activeKvarIn } from '../operation/state';
import type { Project } from '../project/project';
import type { Words } from './table';
import { joined } from './wording';

/** "2–6, 8, 11–50". */
function inRuns(orders: number[]): string {
  const sorted = [...new Set(orders)].sort((a, b) => a - b);
  const firsts = sorted.filter((order) => !sorted.includes(order - 1));
  const lasts = sorted.filter((order) => !sorted.includes(order + 1));
  return firsts.map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`)).join(', ');
}

export function activeSettings(project: Project, filter: ActiveFilter): Words[] {
  const orders = filter.orders
    ? say('activeSettings:someOrders', { orders: inRuns(filter.orders) })
    : say('activeSettings:everyOrder');
  const scenarios = project.scenarios.filter(({ id }) => !filter.offIn.includes(id));
  const kvars = scenarios.map((scenario) => activeKvarIn(filter, scenario));
  const settings = scenarios.map((scenario, at) =>
    joined([scenarioName(project, scenario.id), amount(kvars[at], 'kvar')], ' '),
  );
  return [
    say('activeSettings:activeSetting', { percent: filter.cancelPercent, orders }),
    ...(kvars.some(Boolean) ? [say('activeSettings:activeKvar', { settings: joined(settings, '; ') })] : []),
  ];
}
