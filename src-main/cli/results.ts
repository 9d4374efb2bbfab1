import { FAMILIES } from '../../src-core/devices/filter';
import { priceBookOf } from '../../src-core/economics/price-book';
import { evaluate } from '../../src-core/evaluation/evaluate';
import type { ProjectAnalysis, WeekVerdict } from '../../src-core/evaluation/types';
import { describeDeviation } from '../../src-core/evaluation/wording';
import { phrase } from '../../src-core/messages/phrase';
import { EXISTING, type Option, type Project } from '../../src-core/project/project';
import { optionSchema } from '../../src-core/project/schema';
import { rectifierChanges } from '../../src-core/results/rectifier-changes';
import type { Evaluated } from '../../src-core/results/study';
import { wordsIn } from '../../src-core/results/table';
import { checksTable, tightestFirst } from '../../src-core/results/tables/check-tables';
import { circuitsTable } from '../../src-core/results/tables/circuit-table';
import { billTable, economicsTable } from '../../src-core/results/tables/cost-tables';
import { equipmentTables, spreadTable, tripsTable } from '../../src-core/results/tables/design-tables';
import { indicesTable } from '../../src-core/results/tables/diagnosis-tables';
import {
  designsTable,
  overviewTables,
  recommendedDesigns,
  works,
} from '../../src-core/results/tables/option-tables';
import { rectifierSentences, rectifiersTable } from '../../src-core/results/tables/rectifier-tables';
import { pointsTable } from '../../src-core/results/tables/site-tables';
import { weekTables } from '../../src-core/results/tables/week-tables';
import { optionName } from '../../src-core/results/wording';
import type { OptimiseResult } from '../../src-core/search/result';
import { createSite } from '../../src-core/solver/site';
import { heading, tableLines } from './table';

/** Of the checks that pass, this many are listed. */
const NEAREST = 6;

const workLines = (project: Project, option: Option): string[] =>
  works(project, option).map((work) => `  ${wordsIn(work, 'en')}`);

function describeChecks(project: Project, option: Evaluated, all: boolean): string[] {
  const { checks } = option;
  const ranked = tightestFirst(checks);
  const nearest = ranked.filter(({ passes, ratio }) => passes && ratio > 0).slice(0, NEAREST);
  const shown = all ? checks : [...ranked.filter(({ passes }) => !passes), ...nearest];
  const table = checksTable(project, option, shown);
  const [worst] = ranked;
  if (shown.length < checks.length)
    table.notes?.push(
      `These ${shown.length} of ${checks.length} fail or come nearest; --all-checks lists them all.`,
    );
  if (worst?.deviation && worst.ratio > 0) {
    const where = describeDeviation(project, option, worst.deviation);
    table.notes?.push(`The worst case of “${worst.name.en}” lies at: ${where.en}.`);
  }
  return tableLines(table);
}

export function describeOption(project: Project, option: Evaluated, allChecks: boolean): string[] {
  const typed = project.options.find(({ id }) => id === option.id) ?? EXISTING;
  const findings = option.diagnosis.findings.filter(({ severity }) => severity !== 'info');
  const rectifiers = rectifierChanges(createSite(project), typed);
  const priced = option.bill.lines.length > 0;
  return [
    ...heading(`${wordsIn(optionName(option), 'en')} (--option ${option.id})`),
    ...workLines(project, { ...typed, filters: option.filters }),
    option.summary.text.en,
    ...findings.map(({ message }) => `- ${message.text.en}`),
    '',
    ...tableLines(
      indicesTable(project, option.diagnosis.indices, option.powerFactor),
      circuitsTable(project, option),
      { ...rectifiersTable(project, rectifiers), notes: rectifiers.flatMap(rectifierSentences) },
    ),
    ...describeChecks(project, option, allChecks),
    ...tableLines(
      ...weekTables(project, option, option.week),
      ...equipmentTables(project, option),
      spreadTable(option),
      tripsTable(project, option),
      ...(priced ? [billTable(project, option), economicsTable(option)] : []),
    ),
    ...(priced ? [option.economics.payback.text.en, ''] : []),
  ];
}

/** Printed last, so that it is what stays on the screen. */
export const describeOverview = (
  project: Project,
  analysis: ProjectAnalysis,
  recommend: boolean,
): string[] => [
  ...heading(analysis.name || 'Summary'),
  ...tableLines(pointsTable(project, analysis.points), ...overviewTables(project, analysis)),
  `Prices: ${analysis.priceBook.name.en}.`,
  ...(recommend ? [analysis.recommendation.reason.text.en] : []),
];

const weekLines = (week?: WeekVerdict): string[] => [
  ...(week ? [`  ${week.summary.text.en}`] : []),
  ...(week?.switchings.length
    ? [`  Switching operations a year: ${week.switchings.reduce((sum, { perYear }) => sum + perYear, 0)}.`]
    : []),
];

export function describeSearch(project: Project, result: OptimiseResult): string[] {
  const { recommended, familyNotes, winner, front } = result;
  const { currency, indicative } = priceBookOf(project);
  const designs = recommendedDesigns(result);
  // Whoever has cancelled does not wait for another verdict.
  const standing = result.standing
    ? [{ ...result.standing, family: null }]
    : result.cancelled
      ? []
      : [evaluate(createSite(project), EXISTING)];
  const families = FAMILIES.flatMap((family) => [
    `${phrase(`family:${family}`).en}${family === winner ? ' (recommended)' : ''}`,
    ...workLines(project, optionSchema.parse({ id: family, ...recommended[family] }) as Option),
    `  ${familyNotes[family].text.en}`,
    ...weekLines(recommended[family]?.week),
    '',
  ]);
  return [
    result.summary.text.en,
    ...result.notes.map(({ text }) => text.en),
    '',
    ...tableLines({
      ...designsTable('Distortion at the PCC, and costs', currency, [...standing, ...designs]),
      notes: indicative ? ['Prices are indicative.'] : [],
    }),
    ...(result.evaluations > 0 ? families : []),
    ...(front.length > designs.length
      ? tableLines(designsTable('Cost against distortion', currency, front))
      : []),
  ];
}
