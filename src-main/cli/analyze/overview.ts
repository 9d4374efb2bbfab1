import type { ProjectAnalysis } from '../../../src-core/evaluation/types';
import { VERDICT_NAMES } from '../../../src-core/evaluation/wording';
import { figure, heading, section } from './layout';

/** Printed last, so that it is what stays on the screen. */
export function describeOverview(analysis: ProjectAnalysis, withRecommendation: boolean): string[] {
  const { name, currency, points, priceBook, recommendation } = analysis;
  const options = analysis.optionIds.map((id) => analysis.options[id]);
  return [
    ...heading(name || 'Summary'),
    ...section(
      'Where the limits apply',
      ['Branch', 'Bus', figure('V', 0), figure('Demand A', 1), figure('Fault A', 0), figure('Isc/IL', 1)],
      points.map(({ branch, bus, voltageV, demandCurrentA, faultCurrentA }) => [
        branch,
        bus,
        voltageV,
        demandCurrentA,
        faultCurrentA,
        demandCurrentA > 0 ? faultCurrentA / demandCurrentA : null,
      ]),
    ),
    ...section(
      `Distortion at the PCC with exact parts and in the worst case; costs in ${currency}`,
      [
        'Option',
        'Verdict',
        figure('Worst ratio', 3),
        ...['THD V %', 'worst', 'THD I %', 'worst', 'TDD %', 'worst'].map((title) => figure(title, 2)),
        figure('Capital', 0),
        figure('Lifetime', 0),
      ],
      options.map(
        ({ id, verdict, restsOnUnconfirmed, worstRatio, nominal, worstCase, capitalCost, lifetimeCost }) => [
          id,
          `${VERDICT_NAMES[verdict].en}${restsOnUnconfirmed ? ' *' : ''}`,
          worstRatio,
          ...(['thdVPercent', 'thdIPercent', 'tddPercent'] as const).flatMap((key) => [
            nominal[key],
            worstCase[key],
          ]),
          capitalCost,
          lifetimeCost,
        ],
      ),
    ),
    ...(options.some((option) => option.restsOnUnconfirmed)
      ? ['* Rests on a limit that is unconfirmed.']
      : []),
    'Worst ratio: the largest value over its limit; above 1 fails.',
    `Prices: ${priceBook.name.en}.`,
    ...(withRecommendation ? [recommendation.reason.text.en] : []),
  ];
}
