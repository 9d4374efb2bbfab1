import { FAMILIES } from '../../devices/filter';
import { drivesOf } from '../../equipment/standard-cures';
import { compareCures } from '../../evaluation/cure-comparison';
import { inEveryLanguage, phrase, say } from '../../messages/phrase';
import { part } from '../../messages/progress';
import type { Study } from '../../results/study';
import { cureTable } from '../../results/tables/cure-table';
import { contentsTable, overviewTables } from '../../results/tables/option-tables';
import type { OptimiseResult } from '../../search/result';
import { paretoFigure } from '../figures/pareto-figure';
import type { Composer } from '../page/composer';

export function writeOptions(page: Composer, study: Study): void {
  const { search } = study;
  page.topic(say('common:sideBySide'), say('options:lead'), study.analysis.recommendation.reason);
  page.tables(...overviewTables(study.project, study.analysis));

  if (drivesOf(study.site).length > 0) {
    page.topic(say('options:atTheDrives'), say('cureTable:lead'));
    const cures = part(0.5, () => compareCures(study.site));
    page.table(cureTable(study.project, cures));
  }

  page.topic(
    say('options:tradeOff'),
    !!search?.front.length && say('options:searchLead', { count: search.evaluations }),
    search?.cancelled && say('options:cancelled'),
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
