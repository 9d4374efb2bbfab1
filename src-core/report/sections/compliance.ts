import { phrasebook } from '../../messages/phrase';

import { weekTables } from '../../results/tables/week-tables';
import type { Composer } from '../page/composer';
import type { Study } from '../../results/study';
import { RESIDUE_NOTE, complianceTables } from '../../results/tables/check-tables';
import { optionName, verdictOf } from '../../results/wording';

const say = phrasebook({
  lead: {
    en: 'Each value is the worst over all phases, scenarios and tolerances.',
    'pt-BR': 'Cada valor é o pior entre todas as fases, cenários e tolerâncias.',
    'pt-PT': 'Cada valor é o pior entre todas as fases, cenários e tolerâncias.',
  },
  withDesign: {
    en: '“With the design” is the option “{name}”, to which the margin and the worst scenario and phase refer.',
    'pt-BR': '“Com a solução” é a opção “{name}”, à qual se referem a margem e o pior cenário e fase.',
    'pt-PT': '«Com a solução» é a opção «{name}», à qual se referem a margem e o pior cenário e fase.',
  },
  omitted: {
    en: 'An order that no source produces is not listed.',
    'pt-BR': 'As ordens que nenhuma fonte produz não são listadas.',
    'pt-PT': 'As ordens que nenhuma fonte produz não são listadas.',
  },
  standard: { en: 'Standards', 'pt-BR': 'Normas', 'pt-PT': 'Normas' },
  user: { en: 'Limits of this project', 'pt-BR': 'Limites deste projeto', 'pt-PT': 'Limites deste projeto' },
  generator: { en: 'On the generator', 'pt-BR': 'No gerador', 'pt-PT': 'No gerador' },
  duty: {
    en: 'Equipment duty',
    'pt-BR': 'Solicitação dos equipamentos',
    'pt-PT': 'Solicitação dos equipamentos',
  },
  practice: {
    en: 'Rules of good practice',
    'pt-BR': 'Regras de boa prática',
    'pt-PT': 'Regras de boa prática',
  },
});

export function writeCompliance(page: Composer, study: Study): void {
  const { featured, today } = study;
  const { assessment } = featured ?? today;
  page.paragraph(verdictOf(assessment));
  if (assessment.checks.length + today.assessment.checks.length === 0) return;
  page.paragraph(
    say('lead'),
    ...(featured ? [say('withDesign', { name: optionName(featured.option) })] : []),
    say('omitted'),
    ...(study.project.tolerances.residuePercent > 0 ? [RESIDUE_NOTE] : []),
  );
  for (const table of weekTables(study.project, assessment, assessment.week)) page.table(table);
  for (const group of ['standard', 'user', 'generator', 'duty', 'practice'] as const) {
    page.topic(say(group));
    for (const table of complianceTables(study, group)) page.table(table);
  }
}
