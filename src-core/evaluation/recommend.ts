import { priceBookOf } from '../economics/price-book';
import { pricesSavings } from '../economics/tariff';
import { phrasebook, type Message, type Phrase } from '../messages/phrase';
import { money } from '../messages/quantity';
import { EXISTING, type Project } from '../project/project';
import { optionTitle } from './option-name';
import type { Evaluation, Outcome, Recommendation } from './types';
import { joined, describeCheck } from './wording';

/** With `asBuilt`, an option must pass that way too. */
type Candidate = Evaluation & { asBuilt?: Outcome };
type Objective = Project['search']['objective'];

const OBJECTIVES: Record<Objective, { name: Phrase; of(option: Candidate): number }> = {
  netCost: {
    name: { en: 'net cost', 'pt-BR': 'o menor custo líquido', 'pt-PT': 'o menor custo líquido' },
    of: (option) => option.netCost,
  },
  lifetimeCost: {
    name: {
      en: 'lifetime cost',
      'pt-BR': 'o menor custo no ciclo de vida',
      'pt-PT': 'o menor custo no ciclo de vida',
    },
    of: (option) => option.lifetimeCost,
  },
  capitalCost: {
    name: { en: 'capital cost', 'pt-BR': 'o menor investimento', 'pt-PT': 'o menor investimento' },
    of: (option) => option.capitalCost,
  },
  thdV: {
    name: {
      en: 'worst-case voltage THD',
      'pt-BR': 'a menor THD de tensão no pior caso',
      'pt-PT': 'a menor THD de tensão no pior caso',
    },
    of: (option) => option.worstCase.thdVPercent,
  },
  thdI: {
    name: {
      en: 'worst-case current THD',
      'pt-BR': 'a menor THD de corrente no pior caso',
      'pt-PT': 'a menor THD de corrente no pior caso',
    },
    of: (option) => option.worstCase.thdIPercent,
  },
};

const say = phrasebook({
  bestNet: {
    en: 'Of the options that pass every check{within}, “{name}” has the lowest net cost, {amount} below “{second}”.{binding}',
    'pt-BR':
      'Das opções que passam em todas as verificações{within}, “{name}” tem o menor custo líquido, {amount} abaixo de “{second}”.{binding}',
    'pt-PT':
      'Das opções que passam em todas as verificações{within}, «{name}» tem o menor custo líquido, {amount} abaixo de «{second}».{binding}',
  },
  chosen: {
    en: '“{name}” is the consultant’s choice.{binding}',
    'pt-BR': '“{name}” é a escolha do consultor.{binding}',
    'pt-PT': '«{name}» é a escolha do consultor.{binding}',
  },
  chosenButFails: {
    en: '“{name}” is the consultant’s choice, but it does not comply. {check}.',
    'pt-BR': '“{name}” é a escolha do consultor, mas não é conforme. {check}.',
    'pt-PT': '«{name}» é a escolha do consultor, mas não é conforme. {check}.',
  },
  withMargin: {
    en: ' with the design margin',
    'pt-BR': ' com a margem de projeto',
    'pt-PT': ' com a margem de projeto',
  },
  needsNothing: {
    en: 'The site complies as it stands, so it needs no filter.{binding}',
    'pt-BR': 'A instalação já é conforme e não precisa de filtro.{binding}',
    'pt-PT': 'A instalação já é conforme e não precisa de filtro.{binding}',
  },
  onlyOne: {
    en: '“{name}” is the only option that passes every check{within}.{binding}',
    'pt-BR': '“{name}” é a única opção que passa em todas as verificações{within}.{binding}',
    'pt-PT': '«{name}» é a única opção que passa em todas as verificações{within}.{binding}',
  },
  best: {
    en: 'Of the options that pass every check{within}, “{name}” has the lowest {objective}, {percent:1} % below “{second}”.{binding}',
    'pt-BR':
      'Das opções que passam em todas as verificações{within}, “{name}” tem {objective}, {percent:1} % abaixo de “{second}”.{binding}',
    'pt-PT':
      'Das opções que passam em todas as verificações{within}, «{name}» tem {objective}, {percent:1} % abaixo de «{second}».{binding}',
  },
  noLimits: {
    en: 'No option is recommended, as no standard or limit of the project applies to judge them by. Choosing one allows a recommendation.',
    'pt-BR':
      'Nenhuma opção é recomendada, pois nenhuma norma ou limite do projeto se aplica para julgá-las. Escolher um permite recomendar.',
    'pt-PT':
      'Nenhuma opção é recomendada, pois nenhuma norma ou limite do projeto se aplica para as julgar. Escolher um permite recomendar.',
  },
  noOptions: {
    en: 'The site does not comply as it stands, and the project has no option yet. The next step is to search for designs.',
    'pt-BR':
      'A instalação atual não é conforme, e o projeto ainda não tem nenhuma opção. O próximo passo é buscar soluções.',
    'pt-PT':
      'A instalação atual não é conforme, e o projeto ainda não tem nenhuma opção. O passo seguinte é pesquisar soluções.',
  },
  overBudget: {
    en: 'Every option that complies costs more than the budget of {budget}. The cheapest is “{name}”, which needs {shortfall} more.',
    'pt-BR':
      'Todas as opções conformes custam mais do que o orçamento de {budget}. A mais barata é “{name}”, que exige mais {shortfall}.',
    'pt-PT':
      'Todas as opções conformes custam mais do que o orçamento de {budget}. A mais barata é «{name}», que exige mais {shortfall}.',
  },
  noneComplies: {
    en: 'No option complies. The nearest miss is “{name}”. {check}.',
    'pt-BR': 'Nenhuma opção é conforme. A que chega mais perto é “{name}”. {check}.',
    'pt-PT': 'Nenhuma opção é conforme. A que fica mais perto é «{name}». {check}.',
  },
  within: { en: ' within the budget', 'pt-BR': ' dentro do orçamento', 'pt-PT': ' dentro do orçamento' },
  binding: {
    en: ' Nearest to its limit: {check}.',
    'pt-BR': ' Mais perto do limite: {check}.',
    'pt-PT': ' Mais perto do limite: {check}.',
  },
  asBuilt: {
    en: '{check}, as built from catalogue parts',
    'pt-BR': '{check}, com as peças de catálogo',
    'pt-PT': '{check}, com as peças de catálogo',
  },
  existing: { en: 'as it stands', 'pt-BR': 'instalação atual', 'pt-PT': 'instalação atual' },
});

const nameOf = (option: Candidate): Phrase =>
  option.id === EXISTING.id ? say('existing').text : optionTitle(option);
const worseOf = (option: Candidate): Outcome =>
  option.asBuilt && option.asBuilt.worstRatio > option.worstRatio ? option.asBuilt : option;
const passes = (option: Candidate): boolean => worseOf(option).compliant;
const sortedBy = (options: Candidate[], key: (option: Candidate) => number): Candidate[] =>
  options.toSorted((a, b) => key(a) - key(b));

/** Of an option that has one. A figure that is the built option's says so. */
function describeBinding(option: Candidate): Message {
  const outcome = worseOf(option);
  const check = describeCheck(outcome.binding!);
  return outcome === option ? check : say('asBuilt', { check });
}

const bindingOf = (option: Candidate): Message | string =>
  worseOf(option).binding ? say('binding', { check: describeBinding(option) }) : '';

const failure = (option: Candidate) => ({ name: nameOf(option), check: describeBinding(option) });

function whyNone(project: Project, options: Candidate[]): Message {
  const [cheapest] = sortedBy(options.filter(passes), ({ capitalCost }) => capitalCost);
  if (cheapest) {
    const { budget = 0 } = project.search;
    const { currency } = priceBookOf(project);
    const shortfall = money(Math.ceil(cheapest.capitalCost - budget), currency);
    return say('overBudget', { name: nameOf(cheapest), budget: money(budget, currency), shortfall });
  }
  const proposed = options.filter(({ id }) => id !== EXISTING.id);
  const [nearest] = sortedBy(proposed, (option) => worseOf(option).worstRatio);
  return nearest ? say('noneComplies', failure(nearest)) : say('noOptions');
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
      ? say('chosen', { name: nameOf(chosen), binding: bindingOf(chosen) })
      : say('chosenButFails', failure(chosen));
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
    return { option: null, reason: say('noLimits') };
  const words = {
    name: nameOf(best),
    binding: bindingOf(best),
    within: joined(
      [
        ...(isNarrowed ? [say('withMargin').text] : []),
        ...(budget === undefined ? [] : [say('within').text]),
      ],
      '',
    ),
  };
  if (best.id === EXISTING.id)
    return { option: best.id, reason: say('needsNothing', { binding: words.binding }) };
  if (!second) return { option: best.id, reason: say('onlyOne', words) };
  if (objective === 'netCost')
    return {
      option: best.id,
      reason: say('bestNet', {
        ...words,
        amount: money(of(second) - of(best), priceBookOf(project).currency),
        second: nameOf(second),
      }),
    };
  const percent = of(second) > 0 ? 100 * (1 - of(best) / of(second)) : 0;
  return {
    option: best.id,
    reason: say('best', { ...words, objective: objectiveName, percent, second: nameOf(second) }),
  };
}
