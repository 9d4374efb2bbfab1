import type { ActiveFilter } from '../devices/filter';
import { scenarioName } from '../diagnosis/naming';
import { phrasebook } from '../messages/phrase';
import { amount } from '../messages/quantity';
import { activeKvarIn } from '../operation/state';
import type { Project } from '../project/project';
import type { Words } from './table';
import { joined } from './wording';

const say = phrasebook({
  activeSetting: {
    en: 'Set to cancel {percent} % of {orders}.',
    'pt-BR': 'Ajustado para cancelar {percent} % de {orders}.',
    'pt-PT': 'Regulado para anular {percent} % de {orders}.',
  },
  everyOrder: { en: 'every harmonic', 'pt-BR': 'todas as harmônicas', 'pt-PT': 'todas as harmónicas' },
  someOrders: {
    en: 'each of the orders {orders}',
    'pt-BR': 'cada uma das ordens {orders}',
    'pt-PT': 'cada uma das ordens {orders}',
  },
  activeKvar: {
    en: 'Reactive power, by scenario: {settings}.',
    'pt-BR': 'Potência reativa, por cenário: {settings}.',
    'pt-PT': 'Potência reativa, por cenário: {settings}.',
  },
});

/** "2–6, 8, 11–50". */
function inRuns(orders: number[]): string {
  const sorted = [...new Set(orders)].sort((a, b) => a - b);
  const firsts = sorted.filter((order) => !sorted.includes(order - 1));
  const lasts = sorted.filter((order) => !sorted.includes(order + 1));
  return firsts.map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`)).join(', ');
}

export function activeSettings(project: Project, filter: ActiveFilter): Words[] {
  const orders = filter.orders ? say('someOrders', { orders: inRuns(filter.orders) }) : say('everyOrder');
  const scenarios = project.scenarios.filter(({ id }) => !filter.offIn.includes(id));
  const kvars = scenarios.map((scenario) => activeKvarIn(filter, scenario));
  const settings = scenarios.map((scenario, at) =>
    joined([scenarioName(project, scenario.id), amount(kvars[at], 'kvar')], ' '),
  );
  return [
    say('activeSetting', { percent: filter.cancelPercent, orders }),
    ...(kvars.some(Boolean) ? [say('activeKvar', { settings: joined(settings, '; ') })] : []),
  ];
}
