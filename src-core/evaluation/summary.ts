import { phrasebook, type Message, type Phrase } from '../messages/phrase';
import type { Check } from '../requirements/check';
import { STANDARD_NAMES } from '../standards/names';
import type { Evaluation } from './types';
import { describeCheck, describePlace, joined } from './wording';

const MOST_GROUPS = 6;

const say = phrasebook({
  compliant: {
    en: 'Compliant in the worst case. Nearest to its limit: {check}.',
    'pt-BR': 'Conforme no pior caso. Mais perto do limite: {check}.',
    'pt-PT': 'Conforme no pior caso. Mais perto do limite: {check}.',
  },
  compliantAtEase: { en: 'Compliant.', 'pt-BR': 'Conforme.', 'pt-PT': 'Conforme.' },
  notAssessed: {
    en: 'Not assessed: the project sets no standard or limit that applies.',
    'pt-BR': 'Não avaliado: o projeto não define norma nem limite aplicável.',
    'pt-PT': 'Não avaliado: o projeto não define norma nem limite aplicável.',
  },
  notCompliant: {
    en: 'Not compliant. {failures}',
    'pt-BR': 'Não conforme. {failures}',
    'pt-PT': 'Não conforme. {failures}',
  },
  group: {
    en: 'Fails at “{place}” ({source}): {what}.',
    'pt-BR': 'Falha em “{place}” ({source}): {what}.',
    'pt-PT': 'Falha em «{place}» ({source}): {what}.',
  },
  currentOrder: {
    en: 'Current, orders {orders}',
    'pt-BR': 'Corrente, ordens {orders}',
    'pt-PT': 'Corrente, ordens {orders}',
  },
  voltageOrder: {
    en: 'Voltage, orders {orders}',
    'pt-BR': 'Tensão, ordens {orders}',
    'pt-PT': 'Tensão, ordens {orders}',
  },
  duty: {
    en: 'Equipment duty',
    'pt-BR': 'Solicitação do equipamento',
    'pt-PT': 'Solicitação do equipamento',
  },
  more: { en: 'And {count} more.', 'pt-BR': 'E mais {count}.', 'pt-PT': 'E mais {count}.' },
});

function groupBy(checks: Check[], key: (check: Check) => string): Check[][] {
  const groups = new Map<string, Check[]>();
  for (const check of checks) groups.set(key(check), [...(groups.get(key(check)) ?? []), check]);
  return [...groups.values()];
}

/** Checks of one code: the orders of a limit are named together, and a stress once for all its stages. */
function nameOf(alike: Check[]): Phrase {
  const [{ code, name }] = alike;
  if (alike.length === 1 || (code !== 'currentOrder' && code !== 'voltageOrder')) return name;
  return say(code, { orders: alike.map(({ order }) => order).join(', ') }).text;
}

function describeGroup(checks: Check[]): Phrase {
  const [{ standard, group, table, place }] = checks;
  const source = standard ? STANDARD_NAMES[standard] : group === 'duty' ? say('duty') : table;
  const what = joined(groupBy(checks, ({ code }) => code).map(nameOf), '; ');
  return say('group', { source, place: describePlace(place), what }).text;
}

function scenarioSummary({ verdict, binding, checks }: Evaluation): Message {
  if (verdict === 'notAssessed') return say('notAssessed');
  if (verdict === 'compliant')
    return binding ? say('compliant', { check: describeCheck(binding) }) : say('compliantAtEase');
  const failing = checks.filter(({ passes }) => !passes);
  const groups = groupBy(failing, ({ group, standard, place }) => JSON.stringify([group, standard, place]));
  const count = groups.slice(MOST_GROUPS).flat().length;
  const sentences = [
    ...groups.slice(0, MOST_GROUPS).map(describeGroup),
    ...(count > 0 ? [say('more', { count }).text] : []),
  ];
  return say('notCompliant', { failures: joined(sentences, ' ') });
}

/** The verdict, with what fails or what comes nearest to failing, and what the logged week says. */
export function verdictSummary(evaluation: Evaluation): Message {
  const summary = scenarioSummary(evaluation);
  const { week } = evaluation;
  return week?.complies ? { ...summary, text: joined([summary.text, week.summary.text], ' ') } : summary;
}
