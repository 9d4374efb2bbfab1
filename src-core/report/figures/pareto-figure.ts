import { FAMILIES, FAMILY_NAMES, type Family } from '../../devices/filter';
import { phrasebook } from '../../messages/phrase';
import type { Design, OptimiseResult } from '../../search/result';
import { scatterChart, type Point, type PointSet } from '../charts/scatter';
import type { Composer } from '../page/composer';
import { COLOURS, FAMILY_COLOURS } from '../page/theme';
import type { Assessed, Study } from '../../results/study';
import { TERMS } from '../../results/terms';
import { joined, optionName } from '../../results/wording';

const say = phrasebook({
  title: { en: 'Cost against distortion', 'pt-BR': 'Custo e distorção', 'pt-PT': 'Custo e distorção' },
  distortion: {
    en: '{figure} in the worst case (%)',
    'pt-BR': '{figure} no pior caso (%)',
    'pt-PT': '{figure} no pior caso (%)',
  },
  others: { en: 'With no new filter', 'pt-BR': 'Sem filtros novos', 'pt-PT': 'Sem filtros novos' },
  hollow: { en: 'Does not comply', 'pt-BR': 'Não atende', 'pt-PT': 'Não cumpre' },
  front: {
    en: 'Named points are the options of this proposal. Small points are the best designs that the search found for each cost.',
    'pt-BR':
      'Os pontos com nome são as opções desta proposta. Os pontos pequenos são as melhores soluções que a busca encontrou para cada custo.',
    'pt-PT':
      'Os pontos com nome são as opções desta proposta. Os pontos pequenos são as melhores soluções que a pesquisa encontrou para cada custo.',
  },
});

const SHAPES: Record<Family, PointSet['shape']> = { passive: 'circle', hybrid: 'square', active: 'triangle' };
const DISTORTIONS = { thdVPercent: TERMS.thdV, thdIPercent: TERMS.thdI, tddPercent: TERMS.tdd };
const OWN_AXES: OptimiseResult['axes'] = { cost: 'lifetimeCost', distortion: 'tddPercent' };

/** The project's options, over the Pareto front where there was a search. */
export function paretoFigure(page: Composer, study: Study): void {
  const { cost, distortion } = study.search?.axes ?? OWN_AXES;
  const front = study.search?.front ?? [];
  const options = [study.today.assessment, ...study.options];
  const distortions = [...options, ...front].map((design) => design.worstCase[distortion]);
  const point = (design: Design | Assessed): Point => ({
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
        label: option === options[0] ? TERMS.today : optionName(option),
      })),
  ];
  const chart = scatterChart(
    page.printer,
    { width: page.width, height: 230 },
    {
      xTitle: joined([TERMS[cost], `(${study.analysis.currency})`], ' '),
      yTitle: say('distortion', { figure: DISTORTIONS[distortion] }),
      hollowName: say('hollow'),
      // An option that resonates would flatten all the others.
      log: distortions.every((value) => value > 0) && Math.max(...distortions) > 2 * distortions[0],
      sets: [
        { name: say('others'), colour: COLOURS.muted, shape: 'diamond', points: pointsOf(null) },
        ...FAMILIES.map((family) => ({
          name: FAMILY_NAMES[family],
          colour: FAMILY_COLOURS[family],
          shape: SHAPES[family],
          points: pointsOf(family),
        })),
      ],
    },
  );
  page.figure(say('title'), [chart], front.length > 0 ? [say('front')] : []);
}
