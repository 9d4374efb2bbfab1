<!-- Cost against distortion: each family's designs that no other beats on both. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import { FAMILIES } from '../../../../src-core/devices/filter';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { Design, OptimiseResult } from '../../../../src-core/search/result';
  import type { Check } from '../../../../src-core/requirements/check';
  import { tightestFirst } from '../../../../src-core/results/tables/check-tables';
  import Plot from '../../../components/Plot.svelte';
  import { money, t } from '../../../language/text';
  import { familyColour } from '../../../results/series';
  import { FIGURE_NAMES } from '../../../results/words';
  import type { Baseline } from '../design.tasks';
  import { isSameDesign } from './designs';

  interface Props {
    designs: Design[];
    recommended: Design[];
    inspected?: Design;
    axes: OptimiseResult['axes'];
    baseline: Baseline;
    height: number;
    oninspect: (design: Design) => void;
  }

  const COST_NAMES = {
    capitalCost: phrase('result:capitalCost'),
    lifetimeCost: phrase('terms:lifetimeCost'),
    netCost: phrase('terms:netCost'),
  };
  const { designs, recommended, inspected, axes, baseline, height, oninspect }: Props = $props();
  const SYMBOLS = { passive: 'circle', hybrid: 'diamond', active: 'square' };
  const LIMIT_CODES = { tddPercent: 'tdd', thdVPercent: 'thdV', thdIPercent: undefined };
  const HOVER = '%{fullData.name}<br>%{text}<br>%{y:.2f} %<extra></extra>';

  const families = $derived(
    FAMILIES.map((family) => ({ family, members: designs.filter((one) => one.family === family) })).filter(
      ({ members }) => members.length > 0,
    ),
  );
  const isBest = (design: Design): boolean => recommended.some((best) => isSameDesign(best, design));
  /** The best are drawn once more on top, where no neighbour can hide them. */
  const traces = $derived([
    ...families.map((each) => ({ ...each, mode: 'lines+markers' })),
    ...recommended.map((best) => ({ family: best.family, members: [best], mode: 'markers' })),
  ]);
  const at = (members: Design[]): { x: number[]; y: number[] } => ({
    x: members.map((design) => design[axes.cost]),
    y: members.map((design) => design.worstCase[axes.distortion]),
  });
  /** A legend entry of its own, as a trace's would take the symbol of its first point. */
  const key = (name: string, symbol: string, size: number, color = 'var(--text-muted)'): Data =>
    ({
      type: 'scatter',
      mode: 'markers',
      name,
      x: [null],
      y: [null],
      marker: { symbol, size, color },
    }) as Data;

  const data: Data[] = $derived([
    ...traces.map(
      ({ family, members, mode }): Data =>
        ({
          type: 'scatter',
          mode,
          name: t(`family:${family}`),
          showlegend: false,
          ...at(members),
          text: members.map((design) => money(design[axes.cost], baseline.currency)),
          line: { color: familyColour(family), width: 1 },
          marker: {
            color: familyColour(family),
            opacity: 1,
            size: members.map((design) => (isBest(design) ? 18 : 11)),
            line: { width: 1.5, color: 'var(--surface)' },
            symbol: members.map(
              (design) => (isBest(design) ? 'star' : SYMBOLS[family]) + (design.compliant ? '' : '-open'),
            ),
          },
          hovertemplate: HOVER,
        }) as Data,
    ),
    {
      type: 'scatter',
      mode: 'markers',
      name: t('resultsNames:asItStands'),
      x: [0],
      y: [baseline.evaluation.worstCase[axes.distortion]],
      text: [money(0, baseline.currency)],
      marker: { color: familyColour(null), size: 10, symbol: 'x' },
      hovertemplate: HOVER,
    },
    ...families.map(({ family }) => key(t(`family:${family}`), SYMBOLS[family], 9, familyColour(family))),
    ...(recommended.length > 0 ? [key(t('frontPlot:best'), 'star', 11)] : []),
    ...(designs.some(({ compliant }) => !compliant) ? [key(t('frontPlot:misses'), 'circle-open', 8)] : []),
    {
      type: 'scatter',
      mode: 'markers',
      ...at(inspected ? [inspected] : []),
      marker: { symbol: 'circle-open', size: 26, color: 'var(--text)' },
      showlegend: false,
      hoverinfo: 'skip',
    },
  ]);
  /** On a plain scale, a badly distorted site would flatten the front. */
  const isWide = $derived.by(() => {
    const least = Math.min(...at(designs).y);
    return least > 0 && baseline.evaluation.worstCase[axes.distortion] > 4 * least;
  });
  /** The limit on the figure that is plotted, at the PCC, where there is one. */
  const limit = $derived.by(() => {
    const id = baseline.pcc[axes.distortion === 'thdVPercent' ? 'bus' : 'branch'];
    const isOnIt = ({ code, place }: Check): boolean =>
      code === LIMIT_CODES[axes.distortion] && place.id === id;
    return tightestFirst(baseline.evaluation.checks.filter(isOnIt)).at(0)?.limit;
  });
  const layout: Partial<Layout> = $derived({
    showlegend: true,
    legend: { itemclick: false, itemdoubleclick: false },
    xaxis: {
      title: { text: `${t(COST_NAMES[axes.cost])} (${baseline.currency})` },
      nticks: 6,
      // Until the first design comes, there is no scale of cost.
      ...(designs.length === 0 && { range: [-0.05, 1], tickvals: [0] }),
      tickangle: 0,
    },
    yaxis: {
      title: { text: `${t(FIGURE_NAMES[axes.distortion])}, ${t('terms:worstCase').toLowerCase()} (%)` },
      ...(isWide ? { type: 'log', dtick: 'D2' } : { rangemode: 'tozero' }),
    },
    shapes: limit
      ? [
          {
            type: 'line',
            layer: 'below',
            xref: 'paper',
            x0: 0,
            x1: 1,
            y0: limit,
            y1: limit,
            line: { color: 'var(--bad)', width: 1, dash: 'dash' },
            name: t('terms:limit'),
            showlegend: true,
          },
        ]
      : [],
  });

  function onclick({ trace, index }: { trace: number; index: number }): void {
    const design = traces[trace]?.members[index];
    if (design) oninspect(design);
  }
</script>

<Plot title={t('frontPlot:title')} {data} {layout} {height} {onclick} />
