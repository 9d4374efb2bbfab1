import type { Check, Robustness } from '../../../src-core/evaluation/types';
import { describeCheck, describeDeviation, describePlace } from '../../../src-core/evaluation/wording';
import { figure, fourFigures, section } from './layout';

/** Of the checks that pass, this many are listed. */
const NEAREST = 6;

export function describeChecks(checks: Check[], all: boolean): string[] {
  const ranked = checks.toSorted((a, b) => b.ratio - a.ratio);
  const nearest = ranked.filter(({ passes, ratio }) => passes && ratio > 0).slice(0, NEAREST);
  const shown = all ? checks : [...ranked.filter(({ passes }) => !passes), ...nearest];
  const [worst] = ranked;
  const table = section(
    shown.length < checks.length
      ? `Checks, judged in the worst case: the ${shown.length} of ${checks.length} that fail or come nearest (--all-checks lists them all)`
      : 'Checks, judged in the worst case',
    [
      '',
      'Check',
      'Place',
      figure('Exact parts', 0),
      figure('Worst case', 0),
      figure('Limit', 0),
      '',
      figure('Margin %', 1),
      'Ph.',
      'Scenario',
      'Table',
    ],
    shown.map((check) => [
      check.passes ? 'ok' : 'FAIL',
      check.filtersOut ? `${check.name.en}, with ${check.filtersOut.join(', ')} out` : check.name.en,
      describePlace(check.place).en,
      ...[check.nominal, check.value, check.limit].map((value) =>
        value === null ? null : fourFigures(value),
      ),
      check.unit,
      check.marginPercent,
      check.phase,
      check.scenario,
      `${check.table.en}${check.unconfirmed ? ', unconfirmed' : ''}`,
    ]),
  );
  if (!worst?.deviation || worst.ratio === 0) return table;
  return [
    ...table,
    `The worst case of “${worst.name.en}” lies at: ${describeDeviation(worst.deviation).en}.`,
    '',
  ];
}

const FIGURE_NAMES = { thdVPercent: 'THD V %', thdIPercent: 'THD I %', tddPercent: 'TDD %' } as const;

export function describeRobustness({ seed, samples, spread, trips }: Robustness): string[] {
  return [
    ...section(
      `Spread over ${samples} random draws of the tolerances, unknown angles adding (seed ${seed})`,
      [
        'At the PCC',
        ...['5th percentile', 'Median', '95th percentile', 'Largest'].map((title) => figure(title, 2)),
      ],
      (Object.keys(FIGURE_NAMES) as (keyof typeof FIGURE_NAMES)[]).map((key) => {
        const { p5, p50, p95, max } = spread[key];
        return [FIGURE_NAMES[key], p5, p50, p95, max];
      }),
    ),
    ...section(
      'Worst case after a trip',
      [
        'Trips',
        'Out',
        figure('THD V %', 2),
        figure('TDD %', 2),
        figure('Capacitor duty/limit', 2),
        'Worst limit that then fails',
      ],
      trips.map(({ filter, filtersOut, worstCase, dutyRatio, binding }) => [
        filter,
        filtersOut.join(', '),
        worstCase.thdVPercent,
        worstCase.tddPercent,
        dutyRatio || null,
        binding && !binding.passes ? describeCheck(binding).text.en : null,
      ]),
    ),
  ];
}
