import { priceBookOf } from '../economics/price-book';
import { pricesSavings } from '../economics/tariff';
import { phrase, say, type Message, type Phrase } from '../messages/phrase';
import { money } from '../messages/quantity';
import { sortedBy } from '../numerics/sorted-by';
import { EXISTING, type Project } from '../project/project';
import { optionTitle } from './option-name';
import type { Evaluation, Outcome, Recommendation } from './types';
import { joined, describeCheck } from './wording';

/** With `asBuilt`, an option must pass that way too. */
type Candidate = Evaluation & { asBuilt?: Outcome };
type Objective = Project['search']['objective'];

const OBJECTIVES: Record<Objective, { name: Phrase; of(option: Candidate): number }> = {
  netCost: {
    name: phrase('recommend:netCost'),
    of: (option) => option.netCost,
  },
  lifetimeCost: {
    name: phrase('recommend:lifetimeCost'),
    of: (option) => option.lifetimeCost,
  },
  capitalCost: {
    name: phrase('recommend:capitalCost'),
    of: (option) => option.capitalCost,
  },
  thdV: {
    name: phrase('recommend:worstCaseVoltageThd'),
    of: (option) => option.worstCase.thdVPercent,
  },
  thdI: {
    name: phrase('recommend:worstCaseCurrentThd'),
    of: (option) => option.worstCase.thdIPercent,
  },
};

const nameOf = (option: Candidate): Phrase =>
  option.id === EXISTING.id ? say('recommend:existing').text : optionTitle(option);
const worseOf = (option: Candidate): Outcome =>
  option.asBuilt && option.asBuilt.worstRatio > option.worstRatio ? option.asBuilt : option;
const passes = (option: Candidate): boolean => worseOf(option).compliant;

/** Of an option that has one. A figure that is the built option's says so. */
function describeBinding(option: Candidate): Message {
  const outcome = worseOf(option);
  const check = describeCheck(outcome.binding!);
  return outcome === option ? check : say('recommend:asBuilt', { check });
}

const bindingOf = (option: Candidate): Message | string =>
  worseOf(option).binding ? say('recommend:binding', { check: describeBinding(option) }) : '';

const failure = (option: Candidate) => ({ name: nameOf(option), check: describeBinding(option) });

function whyNone(project: Project, options: Candidate[]): Message {
  const [cheapest] = sortedBy(options.filter(passes), ({ capitalCost }) => capitalCost);
  if (cheapest) {
    const { budget = 0 } = project.search;
    const { currency } = priceBookOf(project);
    const shortfall = money(Math.ceil(cheapest.capitalCost - budget), currency);
    return say('recommend:overBudget', {
      name: nameOf(cheapest),
      budget: money(budget, currency),
      shortfall,
    });
  }
  const proposed = options.filter(({ id }) => id !== EXISTING.id);
  const [nearest] = sortedBy(proposed, (option) => worseOf(option).worstRatio);
  return nearest ? say('recommend:noneComplies', failure(nearest)) : say('recommend:noOptions');
}

export const objectiveValue = ({ search }: Project, option: Candidate): number =>
  OBJECTIVES[search.objective].of(option);

const affordable = <Each extends Candidate>({ search }: Project, options: Each[]): Each[] =>
  options.filter((option) => passes(option) && option.capitalCost <= (search.budget ?? Infinity));

/** Those that can be recommended, the best first. Where any keeps the design margin, only those that do. */
export function ranked<Each extends Candidate>(project: Project, options: Each[]): Each[] {
  const passing = affordable(project, options);
  // A site that complies as it stands needs no filter for the margin's sake.
  const safe = passing.filter(({ id, marginMet }) => marginMet || id === EXISTING.id);
  return (safe.length > 0 ? safe : passing).toSorted(
    (a, b) => objectiveValue(project, a) - objectiveValue(project, b),
  );
}

/** With nothing that prices a saving, the net cost is the lifetime cost, and goes by that name. */
export const objectiveIn = ({ search: { objective }, prices }: Project): Objective =>
  objective === 'netCost' && !(prices && pricesSavings(prices.tariff)) ? 'lifetimeCost' : objective;

/** The project's `chosenOption`, or else the option within budget that passes and best serves `search.objective`. */
export function recommend(project: Project, options: Candidate[]): Recommendation {
  const chosen = options.find(({ id }) => id === project.chosenOption);
  if (chosen) {
    const reason = passes(chosen)
      ? say('recommend:chosen', { name: nameOf(chosen), binding: bindingOf(chosen) })
      : say('recommend:chosenButFails', failure(chosen));
    return { option: chosen.id, reason };
  }
  const { budget } = project.search;
  const objective = objectiveIn(project);
  const { name: objectiveName, of } = OBJECTIVES[objective];
  const order = ranked(project, options);
  const [best, second] = order;
  const isNarrowed = order.length < affordable(project, options).length;
  if (!best) return { option: null, reason: whyNone(project, options) };
  // With no limits the cheapest is always to do nothing, which is no finding.
  if (
    best.verdict === 'notAssessed' &&
    ((objective.endsWith('Cost') && of(best) >= 0) || best.id === EXISTING.id)
  )
    return { option: null, reason: say('recommend:noLimits') };
  const words = {
    name: nameOf(best),
    binding: bindingOf(best),
    within: joined(
      [
        ...(isNarrowed ? [say('recommend:withMargin').text] : []),
        ...(budget === undefined ? [] : [say('recommend:within').text]),
      ],
      '',
    ),
  };
  if (best.id === EXISTING.id)
    return { option: best.id, reason: say('recommend:needsNothing', { binding: words.binding }) };
  if (!second) return { option: best.id, reason: say('recommend:onlyOne', words) };
  if (objective === 'netCost')
    return {
      option: best.id,
      reason: say('recommend:bestNet', {
        ...words,
        amount: money(of(second) - of(best), priceBookOf(project).currency),
        second: nameOf(second),
      }),
    };
  const percent = of(second) > 0 ? 100 * (1 - of(best) / of(second)) : 0;
  return {
    option: best.id,
    reason: say('recommend:best', { ...words, objective: objectiveName, percent, second: nameOf(second) }),
  };
}
