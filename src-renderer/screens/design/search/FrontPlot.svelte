<!-- Cost against distortion: each family's designs that no other beats on both. -->
<script lang="ts">
  import type { Layout } from 'plotly.js';
  import { FAMILIES } from '../../../../src-core/devices/filter';
  import type { Check } from '../../../../src-core/requirements/check';
  import { tightestFirst } from '../../../../src-core/results/tables/check-tables';
  import { COSTS, DISTORTIONS } from '../../../../src-core/results/tables/figures';
  import type { Design, OptimiseResult } from '../../../../src-core/search/result';
  import { Plot } from '../../../components';
  import { headWithUnit } from '../../../components/cells';
  import type { Axis } from '../../../components/plot-figure';
  import { fromZero, legendKey, levelLine, markers, UNLISTED, type Trace } from '../../../components/traces';
  import { money, t } from '../../../language/text';
  import { familyColour, standing } from '../../../results/series';
  import type { Baseline } from '../design.tasks';
  import { isSameDesign } from './designs';
  import { search } from './search.svelte';

  interface Props {
    designs: Design[];
    recommended: Design[];

    axes: OptimiseResult['axes'];
    baseline: Baseline;
  }
  const { designs, recommended, axes, baseline }: Props = $props();
  const today = $derived(baseline.evaluation.worstCase[axes.distortion]);
  const SYMBOLS = { passive: 'circle', hybrid: 'diamond', active: 'square' };
  const LIMIT_CODES = { tddPercent: 'tdd', thdVPercent: 'thdV', thdIPercent: undefined };
  const HOVER = '%{text}<br>%{y:.2f} %';

  const families = $derived(
    FAMILIES.map((family) => ({ family, members: designs.filter((one) => one.family === family) })).filter(
      ({ members }) => members.length > 0,
    ),
  );
  const isBest = (design: Design): boolean => recommended.some((best) => isSameDesign(best, design));
  /** The best are drawn once more on top, where no neighbour can hide them. */
  const traces = $derived([
    ...families,
    ...recommended.map((best) => ({ family: best.family, members: [best] })),
  ]);
  const points = (name: string, members: Design[], marker: object): Trace => ({
    ...markers(
      name,
      members.map((design) => design[axes.cost]),
      members.map((design) => design.worstCase[axes.distortion]),
      marker,
      HOVER,
    ),
    text: members.map((design) => money(design[axes.cost], baseline.currency)),
    showlegend: false,
  });
  const data = $derived([
    ...traces.map(({ family, members }): Trace => ({
      ...points(t(`family:${family}`), members, {
        color: familyColour(family),
        opacity: 1,
        size: members.map((design) => (isBest(design) ? 18 : 11)),
        line: { width: 1.5, color: 'var(--surface)' },
        symbol: members.map(
          (design) => (isBest(design) ? 'star' : SYMBOLS[family]) + (design.compliant ? '' : '-open'),
        ),
      }),
      mode: 'lines+markers',
      line: { color: familyColour(family), width: 1 },
    })),
    {
      ...markers(standing().name, [0], [today], { color: familyColour(null), size: 10, symbol: 'x' }, HOVER),
      text: [money(0, baseline.currency)],
    },
    // Entries of their own, as a trace's would take the symbol of its first point.
    ...families.map(({ family }) =>
      legendKey(t(`family:${family}`), SYMBOLS[family], 9, familyColour(family)),
    ),
    recommended.length > 0 && legendKey(t('frontPlot:best'), 'star', 11),
    designs.some(({ compliant }) => !compliant) && legendKey(t('frontPlot:misses'), 'circle-open', 8),
    {
      ...points('', search.inspected ? [search.inspected] : [], {
        symbol: 'circle-open',
        size: 26,
        color: 'var(--text)',
      }),
      ...UNLISTED,
    },
  ]);
  /** On a plain scale, a badly distorted site would flatten the front. */
  const least = $derived(Math.min(...designs.map(({ worstCase }) => worstCase[axes.distortion])));
  const isWide = $derived(least > 0 && today > 4 * least);
  /** The limit on the figure that is plotted, at the PCC, where there is one. */
  const limit = $derived.by(() => {
    const id = baseline.pcc[axes.distortion === 'thdVPercent' ? 'bus' : 'branch'];
    const isOnIt = ({ code, place }: Check): boolean =>
      code === LIMIT_CODES[axes.distortion] && place.id === id;
    return tightestFirst(baseline.evaluation.checks.filter(isOnIt)).at(0)?.limit;
  });
  const x = $derived({
    title: headWithUnit({ ...COSTS[axes.cost], unit: baseline.currency }),
    nticks: 6,
    // Until the first design comes, there is no scale of cost.
    ...(designs.length === 0 && { range: [-0.05, 1], tickvals: [0] }),
    tickangle: 0,
  });
  const yTitle = $derived(
    `${t(DISTORTIONS[axes.distortion].head)}, ${t('terms:worstCase').toLowerCase()} (%)`,
  );
  const y: Axis = $derived(isWide ? { title: yTitle, type: 'log', dtick: 'D2' } : fromZero(yTitle));
  const layout: Partial<Layout> = $derived({
    legend: { itemclick: false, itemdoubleclick: false },
    shapes: limit
      ? [{ ...levelLine(limit, 'var(--fail)'), layer: 'below', name: t('terms:limit'), showlegend: true }]
      : [],
  });

  function onclick({ trace, index }: { trace: number; index: number }): void {
    const design = traces[trace]?.members[index];
    if (design) search.inspected = design;
  }
</script>

<Plot title={t('frontPlot:title')} {data} {x} {y} {layout} height={390} {onclick} />
