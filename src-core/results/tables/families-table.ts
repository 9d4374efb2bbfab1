import { FAMILIES, type Family } from '../../devices/filter';
import { phrase, say } from '../../messages/phrase';
import { largestBy } from '../../numerics/lists';
import type { Design } from '../../search/result';
import type { Evaluated, Study } from '../study';
import { tableOf, type Cell, type Optional, type Table, type Words } from '../table';
import { goesByFamily, optionName, verdictCell } from '../wording';
import { costFields, distortionFields } from './figures';

/** The featured option; else the cheapest over its life that complies; else the nearest miss. */
function bestOf(study: Study, family: Family | null): Evaluated | undefined {
  const members = study.options.filter((option) => option.family === family);
  const compliant = members.filter((option) => option.compliant && option.asBuilt.compliant);
  return (
    members.find((option) => option === study.featured?.evaluation) ??
    largestBy(compliant, (option) => -option.lifetimeCost) ??
    largestBy(members, (option) => -option.worstRatio)
  );
}

interface Choice {
  solution: Words;
  name?: Optional;
  result: Cell;
  design?: Design | Evaluated;
}

/** The site as it stands and the best of each family, from the search where no option is of it. `clip` shortens a name. */
export function familiesTable(study: Study, clip: (name: Words) => Words): Table {
  const { search, analysis } = study;
  const today = study.today.evaluation;
  const judged = [today, ...study.options].every((option) => option.verdict !== 'notAssessed');
  const borrowed = FAMILIES.some((family) => !bestOf(study, family) && search?.recommended[family]);
  const choices = [...FAMILIES, null].flatMap((family): Choice | [] => {
    const solution = say(`summary:${family ?? 'other'}Is`);
    const own = bestOf(study, family);
    if (own)
      return {
        solution,
        name: !goesByFamily(own) && clip(optionName(own)),
        result: verdictCell(own.verdict),
        design: own,
      };
    if (!family) return [];
    const design = search?.recommended[family];
    if (!design) return { solution, result: say(search ? 'summary:noneFound' : 'summary:notStudied') };
    const verdict = !design.compliant ? 'notCompliant' : judged ? 'compliant' : 'notAssessed';
    return { solution, name: say('summary:fromSearch'), result: verdictCell(verdict), design };
  });
  return tableOf<Choice>(
    say('summary:choices'),
    [{ solution: phrase('terms:asItStands'), result: verdictCell(today.verdict), design: today }, ...choices],
    [
      [say('summary:solution'), ({ solution }) => solution],
      [phrase('terms:option'), ({ name }) => name],
      [phrase('terms:result'), ({ result }) => result],
      ...distortionFields<Choice>(({ design }) => design?.worstCase, ['thdVPercent', 'tddPercent']),
      ...costFields<Choice>(analysis.currency, ({ design }) => (design === today ? null : design)),
    ],
    {
      look: ({ design }) =>
        !!design && 'id' in design && design.id === analysis.recommendation.option && 'strong',
      notes: [say('summary:choicesNote'), borrowed && say('summary:searchNote')],
    },
  );
}
