<!-- Each option's harmonics as bars, against the limit on each order. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { Snippet } from 'svelte';
  import type { LimitSpectra, SpectrumLine } from '../../src-core/results/limit-spectrum';
  import EmptyState from '../components/EmptyState.svelte';
  import Plot from '../components/Plot.svelte';
  import { t } from '../language/text';
  import { seriesLook, shortened, type Series } from './series';

  interface Props {
    title: string;
    quantity: keyof LimitSpectra;
    series: readonly (Series & { spectra: LimitSpectra })[];
    /** Adds a whisker up to each line's worst case. Only where the checks were of the worst case. */
    worstCase?: boolean;
    height?: number;
    hideTitle?: boolean;
    actions?: Snippet;
  }

  const { title, quantity, series, worstCase = false, height, hideTitle, actions }: Props = $props();

  const lines = $derived(series.map(({ spectra }) => spectra[quantity]));
  /** An order that only the residue drives is shown once it takes half its limit. */
  const matters = ({ percent, judgedPercent, limitPercent }: SpectrumLine): boolean =>
    percent > 0 || (worstCase && (judgedPercent ?? 0) > (limitPercent ?? Infinity) / 2);
  const orders = $derived(
    [
      ...new Set(
        lines
          .flat()
          .filter(matters)
          .map(({ order }) => order),
      ),
    ].sort((a, b) => a - b),
  );
  const lineAt = (of: SpectrumLine[], order: number): SpectrumLine | undefined =>
    of.find((line) => line.order === order);
  const limited = $derived(lines.flat().filter(({ limitPercent }) => limitPercent !== null));
  const limits = $derived(orders.map((order) => lineAt(limited, order)?.limitPercent ?? null));
  const hasWhiskers = $derived(worstCase && limits.some((limit) => limit !== null));
  const places = $derived(orders.map((_, index) => index));

  function bars(index: number): Data {
    const { colour, hatch } = seriesLook(series, index);
    const own = orders.map((order) => lineAt(lines[index], order));
    const percents = own.map((line) => line?.percent ?? 0);
    const worst = own.map((line, at) => Math.max(percents[at], line?.judgedPercent ?? 0));
    return {
      type: 'bar',
      name: shortened(series[index].name),
      x: places,
      y: percents,
      marker: {
        color: colour,
        pattern: { shape: hatch, size: 5, fillmode: 'overlay', fgcolor: 'var(--surface)' },
      },
      customdata: orders.map((order, at) => [order, worst[at]]),
      error_y: {
        type: 'data',
        visible: hasWhiskers,
        symmetric: false,
        array: worst.map((value, at) => value - percents[at]),
        arrayminus: worst.map(() => 0),
        color: colour,
        thickness: 1.2,
        width: 2,
      },
      hovertemplate: `%{fullData.name}<br>h%{customdata[0]}: %{y:.2f} %${
        hasWhiskers ? `<br>${t('terms:worstCase')}: %{customdata[1]:.2f} %` : ''
      }<extra></extra>`,
    } as Data;
  }

  const limitMarks: Data = $derived({
    type: 'scatter',
    mode: 'lines',
    name: t('terms:limit'),
    x: places.flatMap((place) => [place - 0.45, place + 0.45, null]),
    y: limits.flatMap((limit) => [limit, limit, null]),
    line: { color: 'var(--bad)', width: 2 },
    hovertemplate: '%{fullData.name}: %{y:.2f} %<extra></extra>',
  });
  const whiskerKey: Data = $derived({
    type: 'scatter',
    mode: 'markers',
    name: t('terms:worstCase'),
    x: [null],
    y: [null],
    marker: { symbol: 'line-ns-open', size: 10, color: 'var(--text-muted)' },
  });

  const data = $derived([
    ...series.map((_, index) => bars(index)),
    ...(limits.some((limit) => limit !== null) ? [limitMarks] : []),
    ...(hasWhiskers ? [whiskerKey] : []),
  ]);
  /** Past this many orders, their numbers would run into each other. */
  const MOST_TICKS = 25;
  const ticks = $derived(places.filter((place) => place % Math.ceil(places.length / MOST_TICKS) === 0));
  const layout: Partial<Layout> = $derived({
    showlegend: true,
    bargap: 0.2,
    xaxis: {
      title: { text: t('terms:harmonicOrder') },
      tickvals: ticks,
      ticktext: ticks.map((place) => String(orders[place])),
      tickangle: 0,
      range: [-0.6, orders.length - 0.4],
      zeroline: false,
      showgrid: false,
    },
    yaxis: { title: { text: t(`spectrumPlotAxes:${quantity}`) }, rangemode: 'tozero' },
  });
</script>

{#if orders.length > 0}
  <Plot {title} {data} {layout} {height} {hideTitle} {actions} />
{:else}
  <div class="row"><strong>{title}</strong>{@render actions?.()}</div>
  <EmptyState title={t('common:noHarmonicsHere')} text={t('spectrumPlot:addSource')} />
{/if}
