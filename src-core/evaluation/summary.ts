import { say, type Message, type Phrase } from '../messages/phrase';
import type { Check } from '../requirements/check';
import { STANDARDS } from '../standards/limit-curves';
import type { Evaluation } from './types';
import { describeCheck, describePlace, joined } from './wording';

const MOST_GROUPS = 6;

function groupBy(checks: Check[], key: (check: Check) => string): Check[][] {
  const groups = new Map<string, Check[]>();
  for (const check of checks) groups.set(key(check), [...(groups.get(key(check)) ?? []), check]);
  return [...groups.values()];
}

/** Checks of one code: the orders of a limit are named together, and a stress once for all its stages. */
function nameOf(alike: Check[]): Phrase {
  const [{ code, name }] = alike;
  if (alike.length === 1 || (code !== 'currentOrder' && code !== 'voltageOrder')) return name;
  return say(`checkSummary:${code}`, { orders: alike.map(({ order }) => order).join(', ') }).text;
}

function describeGroup(checks: Check[]): Phrase {
  const [{ standard, group, table, place }] = checks;
  const source = standard ? STANDARDS[standard].name : group === 'duty' ? say('checkSummary:duty') : table;
  const what = joined(groupBy(checks, ({ code }) => code).map(nameOf), '; ');
  return say('checkSummary:group', { source, place: describePlace(place), what }).text;
}

function scenarioSummary({ verdict, binding, checks }: Evaluation): Message {
  if (verdict === 'notAssessed') return say('checkSummary:notAssessed');
  if (verdict === 'compliant')
    return binding
      ? say('checkSummary:compliant', { check: describeCheck(binding) })
      : say('checkSummary:compliantAtEase');
  const failing = checks.filter(({ passes }) => !passes);
  const groups = groupBy(failing, ({ group, standard, place }) => JSON.stringify([group, standard, place]));
  const count = groups.slice(MOST_GROUPS).flat().length;
  const sentences = [
    ...groups.slice(0, MOST_GROUPS).map(describeGroup),
    ...(count > 0 ? [say('checkSummary:more', { count }).text] : []),
  ];
  return say('checkSummary:notCompliant', { failures: joined(sentences, ' ') });
}

/** The verdict, with what fails or what comes nearest to failing, and what the logged week says. */
export function verdictSummary(evaluation: Evaluation): Message {
  const summary = scenarioSummary(evaluation);
  const { week } = evaluation;
  return week?.complies ? { ...summary, text: joined([summary.text, week.summary.text], ' ') } : summary;
}
