import { drivesOf } from '../../equipment/standard-cures';
import { compareCures } from '../../evaluation/cure-comparison';
import { cureTable, sayOfCures } from '../../results/tables/cure-table';
import { FAMILIES, FAMILY_NAMES } from '../../devices/filter';
import { inEveryLanguage, phrasebook } from '../../messages/phrase';
import { part } from '../../messages/progress';
import type { OptimiseResult } from '../../search/result';
import { breakEvenTables } from '../../results/tables/confidence-tables';
import { paretoFigure } from '../figures/pareto-figure';
import type { Composer } from '../page/composer';
import type { Study } from '../../results/study';
import { contentsTable, moneyTable, performanceTable } from '../../results/tables/option-tables';

const say = phrasebook({
  sideBySide: { en: 'Side by side', 'pt-BR': 'Lado a lado', 'pt-PT': 'Lado a lado' },
  lead: {
    en: 'Each option was solved in every scenario, first with nominal values and then over the tolerances of its components and of the supply.',
    'pt-BR':
      'Cada opção foi calculada em todos os cenários, primeiro com valores nominais e depois nas tolerâncias dos componentes e da rede.',
    'pt-PT':
      'Cada opção foi calculada em todos os cenários, primeiro com valores nominais e depois nas tolerâncias dos componentes e da rede.',
  },
  tradeOff: {
    en: 'What more money buys',
    'pt-BR': 'O que se ganha ao investir mais',
    'pt-PT': 'O que se ganha ao investir mais',
  },
  tradeOffLead: {
    en: 'Lower and further to the left is better.',
    'pt-BR': 'Quanto mais abaixo e à esquerda, melhor.',
    'pt-PT': 'Quanto mais abaixo e à esquerda, melhor.',
  },
  searchLead: {
    en: 'A search tried {count} designs. Those that no other beats on both cost and distortion form the Pareto front.',
    'pt-BR':
      'Uma busca avaliou {count} soluções. As que nenhuma outra supera em custo e em distorção formam a fronteira de Pareto.',
    'pt-PT':
      'Uma pesquisa avaliou {count} soluções. As que nenhuma outra supera em custo e em distorção formam a frente de Pareto.',
  },
  cancelled: {
    en: 'The search was stopped early, so better designs may exist.',
    'pt-BR': 'A busca foi interrompida; podem existir soluções melhores.',
    'pt-PT': 'A pesquisa foi interrompida; podem existir soluções melhores.',
  },
  atTheDrives: {
    en: 'Reactors, drive filters or an active filter?',
    'pt-BR': 'Reatores, filtros nos inversores ou filtro ativo?',
    'pt-PT': 'Bobinas, filtros nos variadores ou filtro ativo?',
  },
  inDetail: { en: 'Option by option', 'pt-BR': 'Opção a opção', 'pt-PT': 'Opção a opção' },
  found: {
    en: 'What the search found',
    'pt-BR': 'O que a busca encontrou',
    'pt-PT': 'O que a pesquisa encontrou',
  },
});

export function writeOptions(page: Composer, study: Study): void {
  const { search } = study;
  page.topic(say('sideBySide'), say('lead'), study.analysis.recommendation.reason);
  page.table(performanceTable(study.analysis));
  page.table(moneyTable(study.analysis));
  for (const table of breakEvenTables(study.project, Object.values(study.analysis.options)))
    page.table(table);

  if (drivesOf(study.site).length > 0) {
    page.topic(say('atTheDrives'), sayOfCures('lead'));
    page.table(
      cureTable(
        study.project,
        part(0.5, () => compareCures(study.site)),
      ),
    );
  }

  page.topic(
    say('tradeOff'),
    ...(search?.front.length ? [say('searchLead', { count: search.evaluations })] : []),
    ...(search?.cancelled ? [say('cancelled')] : []),
    say('tradeOffLead'),
  );
  paretoFigure(page, study);
  if (search) writeSearch(page, search);

  page.topic(say('inDetail'));
  page.table(contentsTable(study));
}

function writeSearch(page: Composer, search: OptimiseResult): void {
  page.subheading(say('found'));
  page.list(
    FAMILIES.map((family) => ({
      words: inEveryLanguage((language) => search.familyNotes[family].text[language].replace(/\.?$/, '.')),
      tag: { words: FAMILY_NAMES[family] },
    })),
  );
  if (search.notes.length > 0) page.paragraph(...search.notes);
}
