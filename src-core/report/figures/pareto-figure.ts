import { FAMILIES, type Family } from '../../devices/filter';
import { phrase, say } from '../../messages/phrase';
import type { Evaluated, Study } from '../../results/study';
import { DISTORTIONS } from '../../results/tables/figures';
import { joined, optionName, TODAY } from '../../results/wording';
import type { Design, OptimiseResult } from '../../search/result';
import { scatterChart, type Point, type PointSet } from '../charts/scatter';
import type { Composer } from '../page/composer';
import { COLOURS, FAMILY_COLOURS } from '../page/theme';

const SHAPES: Record<Family, PointSet['shape']> = { passive: 'circle', hybrid: 'square', active: 'triangle' };

const OWN_AXES: OptimiseResult['axes'] = { cost: 'lifetimeCost', distortion: 'tddPercent' };

/** The project's options, over the Pareto front where there was a search. */
export function paretoFigure(page: Composer, study: Study): void {
  const { cost, distortion } = study.search?.axes ?? OWN_AXES;
  const front = study.search?.front ?? [];
  const options = [study.today.evaluation, ...study.options];
  const distortions = [...options, ...front].map((design) => design.worstCase[distortion]);
  const point = (design: Design | Evaluated): Point => ({
    x: design[cost],
    y: design.worstCase[distortion],
    hollow: !design.compliant,
  });
  const pointsOf = (family: Family | null): Point[] => [
    ...front.filter((design) => design.family === family).map(point),
    ...options
      .filter((option) => option.family === family)
      .map((option) => ({
        ...point(option),
        label: option === options[0] ? TODAY : optionName(option),
      })),
  ];
  const chart = scatterChart(page, {
    height: 230,
    xTitle: joined([phrase(`terms:${cost}`), `(${study.analysis.currency})`], ' '),
    yTitle: say('paretoFigure:distortion', { figure: DISTORTIONS[distortion].head }),
    hollowName: say('paretoFigure:hollow'),
    // An option that resonates would flatten all the others.
    log: distortions.every((value) => value > 0) && Math.max(...distortions) > 2 * distortions[0],
    sets: [
      { name: say('paretoFigure:others'), colour: COLOURS.muted, shape: 'diamond', points: pointsOf(null) },
      ...FAMILIES.map((family) => ({
        name: phrase(`family:${family}`),
        colour: FAMILY_COLOURS[family],
        shape: SHAPES[family],
        points: pointsOf(family),
      })),
    ],
  });
  page.figure(say('paretoFigure:title'), [chart], [front.length > 0 && say('paretoFigure:front')]);
}
