import { drivesOf } from '../../equipment/standard-cures';
import { compareCures } from '../../evaluation/cure-comparison';
import { cureTable } from '../../results/tables/cure-table';
import { FAMILIES } from '../../devices/filter';
import { inEveryLanguage, phrase, say } from '../../messages/phrase';
import { part } from '../../messages/progress';
import type { OptimiseResult } from '../../search/result';
import { breakEvenTables } from '../../results/tables/confidence-tables';
import { paretoFigure } from '../figures/pareto-figure';
import type { Composer } from '../page/composer';
import type { Study } from '../../results/study';
import { contentsTable, moneyTable, performanceTable } from '../../results/tables/option-tables';

export function writeOptions(page: Composer, study: Study): void {
  const { search } = study;
  page.topic(say('common:sideBySide'), say('options:lead'), study.analysis.recommendation.reason);
  page.table(performanceTable(study.analysis));
  page.table(moneyTable(study.analysis));
  for (const table of breakEvenTables(study.project, Object.values(study.analysis.options)))
    page.table(table);

  if (drivesOf(study.site).length > 0) {
    page.topic(say('options:atTheDrives'), say('cureTable:lead'));
    page.table(
      cureTable(
        study.project,
        part(0.5, () => compareCures(study.site)),
      ),
    );
  }

  page.topic(
    say('options:tradeOff'),
    ...(search?.front.length ? [say('options:searchLead', { count: search.evaluations })] : []),
    ...(search?.cancelled ? [say('options:cancelled')] : []),
    say('options:tradeOffLead'),
  );
  paretoFigure(page, study);
  if (search) writeSearch(page, search);

  page.topic(say('options:inDetail'));
  page.table(contentsTable(study));
}

function writeSearch(page: Composer, search: OptimiseResult): void {
  page.subheading(say('options:found'));
  page.list(
    FAMILIES.map((family) => ({
      words: inEveryLanguage((language) => search.familyNotes[family].text[language].replace(/\.?$/, '.')),
      tag: { words: phrase(`family:${family}`) },
    })),
  );
  if (search.notes.length > 0) page.paragraph(...search.notes);
}
