import type { Verdict } from '../../evaluation/types';
import { FAMILIES, type Family } from '../../devices/filter';
import { phrase, say } from '../../messages/phrase';
import { amount, money } from '../../messages/quantity';
import { largestBy } from '../../numerics/lists';
import type { Design } from '../../search/result';

import { currentChangeFigure, waveformFigure } from '../figures/harmonic-figures';
import type { Composer, Tile } from '../page/composer';
import { SIZES } from '../page/theme';
import type { Evaluated, Study } from '../../results/study';
import {
  column,
  figure,
  row,
  withoutEmptyColumns,
  type Row,
  type Table,
  type Words,
} from '../../results/table';
import { groupBy } from '../../results/tables/check-tables';
import { goesByFamily, optionName, verdictCell } from '../../results/wording';
import { writeConclusion } from './conclusion';

/** How much the summary holds, from the fullest: the first that fits on one page is printed. */
export const SUMMARY_LENGTHS = [
  { findings: 3, chart: true },
  { findings: 1, chart: true },
  { findings: 2, chart: false },
  { findings: 0, chart: false },
];
type SummaryLength = (typeof SUMMARY_LENGTHS)[number];

function tiles({ today, featured, conclusion, analysis }: Study): Tile[] {
  const before = today.evaluation;
  const after = conclusion === 'recommended' ? featured?.evaluation : undefined;
  const distortion = (label: Words, name: string, key: 'thdVPercent' | 'tddPercent'): Tile => ({
    label,
    value: amount((after ?? before).worstCase[key], '%', 'distortion'),
    note: after
      ? say('summary:wasToday', { figure: name, value: before.worstCase[key] })
      : say('summary:worstCase', { figure: name }),
  });
  const distortions = [
    distortion(say('summary:voltageDistortion'), 'THD', 'thdVPercent'),
    distortion(say('summary:currentDistortion'), 'TDD', 'tddPercent'),
  ];
  if (!after) {
    const failed = before.checks.filter((check) => !check.passes).length;
    const powerFactor = Math.min(1, ...before.powerFactor.map((each) => each.powerFactor));
    const checks: Tile = {
      label: say('summary:checksFailed'),
      value: `${failed}`,
      note: say('summary:ofChecks', { count: before.checks.length }),
    };
    return [
      ...distortions,
      {
        label: phrase('terms:powerFactor'),
        value: amount(powerFactor, '', 'powerFactor'),
        note: say('summary:lowest'),
      },
      ...(before.verdict === 'notAssessed'
        ? []
        : [{ ...checks, tone: failed > 0 ? 'fail' : 'pass' } as const]),
    ];
  }
  const { economics } = after;
  const cost = (value: number) => money(value, analysis.currency);
  return [
    {
      label: phrase('terms:capitalCost'),
      value: cost(after.capitalCost),
      note: say(after.bill.indicative ? 'summary:indicative' : 'summary:installed'),
    },
    economics.paybackYears === null
      ? {
          label: phrase('terms:lifetimeCost'),
          value: cost(after.lifetimeCost),
          note: say('summary:overYears', { years: economics.years }),
        }
      : {
          label: phrase('terms:payback'),
          value: say('summary:inYears', { years: economics.paybackYears }),
          note: say('summary:savedEachYear', {
            amount: cost(economics.savings.total - economics.lossCostPerYear - economics.maintenancePerYear),
          }),
        },
    ...distortions,
  ];
}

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

function familiesTable(page: Composer, study: Study): Table {
  const today = study.today.evaluation;
  const line = (solution: Words, name: Words | null, verdict: Verdict, design: Design | Evaluated): Row => ({
    cells: [
      solution,
      name,
      verdictCell(verdict),
      figure(design.worstCase.thdVPercent, 'distortion'),
      figure(design.worstCase.tddPercent, 'distortion'),
      ...[design.capitalCost, design.lifetimeCost].map((cost) =>
        design === today ? null : figure(cost, 'whole'),
      ),
    ],
    look: 'id' in design && design.id === study.analysis.recommendation.option ? 'strong' : undefined,
  });
  const judged =
    study.options.every((option) => option.verdict !== 'notAssessed') && today.verdict !== 'notAssessed';
  const borrowed = FAMILIES.some((family) => !bestOf(study, family) && study.search?.recommended[family]);
  const rows = [...FAMILIES, null].flatMap((family): Row | Row[] => {
    const solution = say(`summary:${family ?? 'other'}Is`);
    const own = bestOf(study, family);
    if (own)
      return line(
        solution,
        goesByFamily(own) ? null : page.printer.clipped(optionName(own), SIZES.table, 110),
        own.verdict,
        own,
      );
    if (!family) return [];
    const found = study.search?.recommended[family];
    if (!found)
      return row(
        solution,
        null,
        say(study.search ? 'summary:noneFound' : 'summary:notStudied'),
        null,
        null,
        null,
        null,
      );
    return line(
      solution,
      say('summary:fromSearch'),
      !found.compliant ? 'notCompliant' : judged ? 'compliant' : 'notAssessed',
      found,
    );
  });
  return withoutEmptyColumns({
    title: say('summary:choices'),
    columns: [
      ...[say('summary:solution'), phrase('terms:option'), phrase('terms:result')].map((head) =>
        column(head),
      ),
      ...[phrase('terms:thdV'), phrase('terms:tdd')].map((head) => column(head, '%')),
      ...[phrase('terms:capitalCost'), phrase('terms:lifetimeCost')].map((head) =>
        column(head, study.analysis.currency),
      ),
    ],
    rows: [line(phrase('terms:asItStands'), null, today.verdict, today), ...rows],
    notes: [say('summary:choicesNote'), ...(borrowed ? [say('summary:searchNote')] : [])],
  });
}

export function writeSummary(page: Composer, study: Study, length: SummaryLength): void {
  const { today, featured, conclusion } = study;
  const { checks, verdict } = today.evaluation;
  const failed = checks.filter((check) => !check.passes).length;
  writeConclusion(page, study);
  page.tiles(tiles(study));
  if (featured?.evaluation.week) page.paragraph(featured.evaluation.week.summary);

  page.subheading(say(failed > 0 ? 'summary:problem' : 'summary:situation'));
  const standing =
    failed > 0
      ? say('summary:failing', { failed, count: checks.length })
      : say(verdict === 'compliant' ? 'summary:passing' : 'summary:noLimits');
  // The worst of each kind: a manager needs no second transformer to see the point.
  const kinds = groupBy(today.diagnosis.findings, ({ message }) => message.code);
  const findings = kinds.slice(0, length.findings).map(([{ message }]) => message);
  page.paragraph(
    say('summary:harmonics'),
    standing,
    ...(findings.length > 0 ? [say('summary:findingsLead')] : []),
  );
  page.bullets(findings);

  if (conclusion !== 'diagnosisOnly') {
    page.subheading(say('summary:choices'));
    page.table(familiesTable(page, study), false);
  }
  if (!length.chart) return;
  if (conclusion === 'recommended' && featured) currentChangeFigure(page, study, featured);
  else waveformFigure(page, study, today);
}
