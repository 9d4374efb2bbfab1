import { phrase, say } from '../../messages/phrase';
import { amount, money } from '../../messages/quantity';
import { groupBy } from '../../numerics/lists';
import type { Study } from '../../results/study';
import type { Words } from '../../results/table';
import { familiesTable } from '../../results/tables/families-table';
import { lowestPowerFactor } from '../../results/tables/figures';
import { currentChangeFigure, waveformFigure } from '../figures/harmonic-figures';
import type { Composer, Tile } from '../page/composer';
import { SIZES } from '../page/theme';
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

    const checks: Tile = {
      label: say('summary:checksFailed'),
      value: `${failed}`,
      note: say('summary:ofChecks', { count: before.checks.length }),
    };
    return [
      ...distortions,
      {
        label: phrase('terms:powerFactor'),
        value: amount(lowestPowerFactor(before), '', 'powerFactor'),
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
  page.paragraph(say('summary:harmonics'), standing, findings.length > 0 && say('summary:findingsLead'));
  page.bullets(findings);

  if (conclusion !== 'diagnosisOnly') {
    page.subheading(say('summary:choices'));
    page.table(
      familiesTable(study, (name) => page.printer.clipped(name, SIZES.table, 110)),
      false,
    );
  }
  if (!length.chart) return;
  if (conclusion === 'recommended' && featured) currentChangeFigure(page, study, featured);
  else waveformFigure(page, study, today);
}
