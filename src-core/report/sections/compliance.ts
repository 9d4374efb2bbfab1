import { say } from '../../messages/phrase';
import type { Study } from '../../results/study';
import { complianceTables, RESIDUE_NOTE } from '../../results/tables/check-tables';
import { GROUPS } from '../../results/tables/comparison-tables';
import { weekTables } from '../../results/tables/week-tables';
import { optionName, verdictOf } from '../../results/wording';
import type { Composer } from '../page/composer';

export function writeCompliance(page: Composer, study: Study): void {
  const { featured, today } = study;
  const { evaluation } = featured ?? today;
  page.paragraph(verdictOf(evaluation));
  if (evaluation.checks.length + today.evaluation.checks.length === 0) return;
  page.paragraph(
    say('compliance:lead'),
    featured && say('compliance:withDesign', { name: optionName(featured.option) }),
    say('compliance:omitted'),
    study.project.tolerances.residuePercent > 0 && RESIDUE_NOTE,
  );
  page.tables(...weekTables(study.project, evaluation, evaluation.week));
  for (const group of GROUPS) {
    page.topic(say(`compliance:${group}`));
    page.tables(...complianceTables(study, group));
  }
}
