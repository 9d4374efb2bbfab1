import { filterKindName, kindOf, sizeOf, type Filter } from '../../devices/filter';
import { filterName } from '../../diagnosis/filter-names';
import { inEveryLanguage, say } from '../../messages/phrase';
import { money, rating } from '../../messages/quantity';
import { groupBy } from '../../numerics/lists';
import { isAutomatic } from '../../operation/controller';
import type { Option } from '../../project/project';
import type { Case, Evaluated, Study } from '../../results/study';
import { wordsIn, type Optional, type Words } from '../../results/table';
import { authoritiesOf } from '../../results/tables/check-tables';
import { hasSavings } from '../../results/tables/figures';
import { goesByFamily, listed, optionName, VERDICT_TONES } from '../../results/wording';
import type { Design } from '../../search/result';
import type { Composer } from '../page/composer';

export function searchWinner({ search }: Study): Design | null {
  const design = search?.winner ? search.recommended[search.winner] : null;
  return design?.compliant ? design : null;
}

/** What is installed and taken out, in the totals that a manager compares. */
function scope({ project }: Study, { filters, remove }: Option): Optional[] {
  const detuningOf = (filter: Filter): number | undefined =>
    isAutomatic(filter) ? filter.detuningPercent : undefined;
  const parts = groupBy(filters, (filter) => `${filter.kind} ${detuningOf(filter)}`)
    .map((alike) => {
      const size = rating(
        alike.reduce((sum, filter) => sum + sizeOf(filter), 0),
        kindOf(alike[0]).size.unit,
      );
      const percent = detuningOf(alike[0]);
      const count = alike.filter(isAutomatic).flatMap(({ stepsKvar }) => stepsKvar).length;
      return percent
        ? say('summary:sizedBank', { size, percent, count })
        : say('summary:sized', { kind: filterKindName(alike[0].kind), size });
    })
    .map(({ text }) =>
      inEveryLanguage((language) => text[language].replace(/^\p{L}(?!-)/u, (first) => first.toLowerCase())),
    );
  const removed = remove.map((id) => say('common:name', { name: filterName(project, {}, id) }));
  return [
    parts.length > 0 && say('summary:installs', { equipment: listed(parts) }),
    removed.length > 0 && say('summary:removes', { equipment: listed(removed) }),
  ];
}

/** The reason without its last sentence on the binding limit, which is for the engineer's pages. */
function plainReason({ analysis }: Study): Words {
  const { text, params } = analysis.recommendation.reason;
  const binding = typeof params.binding === 'object' ? params.binding : '';
  return inEveryLanguage((language) => text[language].replace(wordsIn(binding, language), ''));
}

function recommendation(page: Composer, study: Study, { evaluation, option }: Case): void {
  const price = money(evaluation.capitalCost, study.analysis.currency);
  const name = optionName(evaluation);
  const family = goesByFamily(evaluation) && evaluation.family;
  const title = family
    ? say('summary:recommendFamily', { family: say(`summary:${family}`), price })
    : say('summary:recommend', { name, price });
  const holds = evaluation.verdict === 'compliant';
  const sentences = [
    ...scope(study, option),
    holds && say('summary:worstCaseHolds'),
    plainReason(study),
    hasSavings(evaluation) && evaluation.economics.payback,
    evaluation.restsOnUnconfirmed && say('summary:unconfirmed'),
    evaluation.compliant && !evaluation.asBuilt.compliant && say('summary:failsAsBuilt'),
  ];
  page.callout(title, sentences, holds ? undefined : VERDICT_TONES[evaluation.verdict]);
}

/** The box that a reader looks at first: what to do, or why there is nothing to do. */
export function writeConclusion(page: Composer, study: Study): void {
  const { conclusion, featured, analysis } = study;
  const today = study.today.evaluation;
  const { reason } = analysis.recommendation;
  const doubt = today.restsOnUnconfirmed && say('summary:unconfirmed');
  const tone = VERDICT_TONES[today.verdict];
  if (conclusion === 'recommended' && featured) return recommendation(page, study, featured);
  if (featured) {
    const priced = ({ capitalCost }: Design | Evaluated) => ({
      price: money(capitalCost, analysis.currency),
    });
    const winner = searchWinner(study);
    return page.callout(
      say(conclusion === 'overBudget' ? `summary:${conclusion}` : 'summary:nothingComplies'),
      [
        reason,
        say('summary:closest', priced(featured.evaluation)),
        winner && say('summary:searchComplies', priced(winner)),
      ],
      'fail',
    );
  }
  if (conclusion === 'needsNothing') return page.callout(say('summary:needsNothing'), [reason, doubt], tone);
  if (conclusion === 'notAssessed') return page.callout(say('summary:notAssessed'), [reason], 'caution');
  const titles = {
    compliant: 'todayComplies',
    notCompliant: 'todayFails',
    notAssessed: 'notAssessed',
  } as const;
  const failed = today.checks.filter((check) => !check.passes);
  const standing =
    failed.length > 0 ? say('summary:notMet', { tables: authoritiesOf(failed) }) : today.summary;
  page.callout(say(`summary:${titles[today.verdict]}`), [standing, doubt, say('summary:noDesign')], tone);
}
