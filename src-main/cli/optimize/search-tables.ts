import { evaluate } from '../../../src-core/evaluation/evaluate';
import { describeFilter, VERDICT_NAMES } from '../../../src-core/evaluation/wording';
import { priceBookOf } from '../../../src-core/economics/price-book';
import {
  FAMILIES,
  FAMILY_NAMES,
  filterSchema,
  type Family,
  type Filter,
} from '../../../src-core/devices/filter';
import { createSite } from '../../../src-core/solver/site';
import type { Design, OptimiseResult } from '../../../src-core/search/result';
import { EXISTING, type Project } from '../../../src-core/project/project';
import { formatTable, type Cell, type Column } from '../table';

type Figures = Pick<Design, 'verdict' | 'worstRatio' | 'worstCase' | 'capitalCost' | 'lifetimeCost'>;

const columns = (currency: string): Column[] => [
  'Design',
  'Verdict',
  { title: 'Worst ratio', decimals: 3 },
  { title: 'THD V %', decimals: 2 },
  { title: 'THD I %', decimals: 2 },
  { title: 'TDD %', decimals: 2 },
  { title: `Capital ${currency}`, decimals: 0 },
  { title: `Lifetime ${currency}`, decimals: 0 },
];

const row = (
  name: string,
  { verdict, worstRatio, worstCase, capitalCost, lifetimeCost }: Figures,
): Cell[] => [
  name,
  VERDICT_NAMES[verdict].en,
  worstRatio,
  worstCase.thdVPercent,
  worstCase.thdIPercent,
  worstCase.tddPercent,
  capitalCost,
  lifetimeCost,
];

function describeFamily({ recommended, familyNotes, winner }: OptimiseResult, family: Family): string[] {
  const design = recommended[family];
  const filters = (design?.filters ?? []).map((entry) => filterSchema.parse(entry) as Filter);
  return [
    `${FAMILY_NAMES[family].en}${family === winner ? ' (recommended)' : ''}`,
    ...(design?.remove ?? []).map((id) => `  Remove ${id}`),
    ...filters.map(
      (filter) =>
        `  On ${filter.kind === 'blocker' ? filter.branch : filter.bus}: ${describeFilter(filter).en}`,
    ),
    `  ${familyNotes[family].text.en}`,
    '',
  ];
}

export function describeSearch(project: Project, result: OptimiseResult): string[] {
  const { currency, indicative } = priceBookOf(project);
  const designs = FAMILIES.flatMap((family) => result.recommended[family] ?? []);
  const rowOf = (design: Design): Cell[] => row(FAMILY_NAMES[design.family].en, design);
  const standing = row('As it stands', evaluate(createSite(project), EXISTING));
  return [
    result.summary.text.en,
    ...result.notes.map(({ text }) => text.en),
    '',
    ...formatTable(columns(currency), [standing, ...designs.map(rowOf)]),
    `Distortion is the worst case at the PCC.${indicative ? ' Prices are indicative.' : ''}`,
    '',
    ...(result.evaluations > 0 ? FAMILIES.flatMap((family) => describeFamily(result, family)) : []),
    ...(result.front.length > designs.length
      ? ['Cost against distortion', ...formatTable(columns(currency), result.front.map(rowOf))]
      : []),
  ];
}
