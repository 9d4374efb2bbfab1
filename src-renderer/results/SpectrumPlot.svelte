<!-- Each option's harmonics as bars, against the limit on each order. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { LimitSpectra, SpectrumLine } from '../../src-core/results/limit-spectrum';
  import { EmptyState, Plot } from '../components';
  import { bars, curve, fromZero, legendKey, orderAxis, type Trace } from '../components/traces';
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
  const mattering = $derived(lines.flat().filter(matters));
  const orders = $derived([...new Set(mattering.map(({ order }) => order))].sort((a, b) => a - b));
  const lineAt = (of: SpectrumLine[], order: number): SpectrumLine | undefined =>
    of.find((line) => line.order === order);
  const limited = $derived(lines.flat().filter(({ limitPercent }) => limitPercent !== null));
  const limits = $derived(orders.map((order) => lineAt(limited, order)?.limitPercent ?? null));
  const hasWhiskers = $derived(worstCase && limits.some((limit) => limit !== null));
  const places = $derived(orders.map((_, index) => index));

  function barsOf({ name }: Series, index: number): Trace {
    const { color, hatch } = seriesLook(series, index);
    const own = orders.map((order) => lineAt(lines[index], order));
    const percents = own.map((line) => line?.percent ?? 0);
    const worst = own.map((line, at) => Math.max(percents[at], line?.judgedPercent ?? 0));
    const pattern = { shape: hatch, size: 5, fillmode: 'overlay', fgcolor: 'var(--surface)' };
    const atWorst = hasWhiskers ? `<br>${t('terms:worstCase')}: %{customdata[1]:.2f} %` : '';
    return {
      ...bars(
        shortened(name),
        places,
        percents,
        { color, pattern },
        `h%{customdata[0]}: %{y:.2f} %${atWorst}`,
      ),
      customdata: orders.map((order, at) => [order, worst[at]]),
      error_y: {
        type: 'data',
        visible: hasWhiskers,
        symmetric: false,
        array: worst.map((value, at) => value - percents[at]),
        arrayminus: worst.map(() => 0),
        color,
        thickness: 1.2,
        width: 2,
      },
    };
  }
  const data = $derived([
    ...series.map(barsOf),
    limits.some((limit) => limit !== null) &&
      curve(
        t('terms:limit'),
        places.flatMap((place) => [place - 0.45, place + 0.45, null]),
        limits.flatMap((limit) => [limit, limit, null]),
        { color: 'var(--fail)', width: 2 },
        '%{y:.2f} %',
      ),
    hasWhiskers && legendKey(t('terms:worstCase'), 'line-ns-open', 10),
  ]);
  /** Past this many orders, their numbers would run into each other. */
  const MOST_TICKS = 25;
  const ticks = $derived(places.filter((place) => place % Math.ceil(places.length / MOST_TICKS) === 0));
  const x = $derived(
    orderAxis({
      tickvals: ticks,
      ticktext: ticks.map((place) => String(orders[place])),
      range: [-0.6, orders.length - 0.4],
      zeroline: false,
    }),
  );
  const y = $derived(fromZero(t(`spectrumPlotAxes:${quantity}`)));
</script>

{#if orders.length > 0}
  <Plot {title} {data} {x} {y} {height} {hideTitle} {actions} />
{:else}
  <div class="row"><strong>{title}</strong>{@render actions?.()}</div>
  <EmptyState title={t('common:noHarmonicsHere')} text={t('spectrumPlot:addSource')} />
{/if}
