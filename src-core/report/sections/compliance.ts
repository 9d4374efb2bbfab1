import { say } from '../../messages/phrase';

import { weekTables } from '../../results/tables/week-tables';
import type { Composer } from '../page/composer';
import type { Study } from '../../results/study';
import { RESIDUE_NOTE, complianceTables } from '../../results/tables/check-tables';
import { optionName, verdictOf } from '../../results/wording';

export function writeCompliance(page: Composer, study: Study): void {
  const { featured, today } = study;
  const { evaluation } = featured ?? today;
  page.paragraph(verdictOf(evaluation));
  if (evaluation.checks.length + today.evaluation.checks.length === 0) return;
  page.paragraph(
    say('compliance:lead'),
    ...(featured ? [say('compliance:withDesign', { name: optionName(featured.option) })] : []),
    say('compliance:omitted'),
    ...(study.project.tolerances.residuePercent > 0 ? [RESIDUE_NOTE] : []),
  );
  for (const table of weekTables(study.project, evaluation, evaluation.week)) page.table(table);
  for (const group of ['standard', 'user', 'generator', 'duty', 'practice'] as const) {
    page.topic(say(`compliance:${group}`));
    for (const table of complianceTables(study, group)) page.table(table);
  }
}
