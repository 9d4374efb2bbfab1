<!-- Impedance against order on log scales, with the band that the tolerances sweep. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { Snippet } from 'svelte';
  import type { ImpedanceScan, ScanBand } from '../../src-core/diagnosis/study/study-result';
  import Plot from '../components/Plot.svelte';
  import { logAxis } from '../components/plot-figure';
  import { num, t } from '../language/text';
  import { familyColour, seriesLook, shortened, type Series } from './series';

  type Curve = Series & { scan: ImpedanceScan; band?: ScanBand | null };

  interface Props {
    title: string;
    /** The last one's peaks are labelled. */
    curves: readonly Curve[];
    /** The orders that sources drive, marked by upright lines. */
    drivenOrders?: readonly number[];
    /** Adds the last curve's network with no capacitance in it. */
    bare?: boolean;
    /** A zoom outlasts new curves, as while a slider moves. */
    keepZoom?: boolean;
    height?: number;
    actions?: Snippet;
  }

  const { title, curves, drivenOrders = [], bare = false, keepZoom, height, actions }: Props = $props();
  const ORDER_TICKS = [1, 2, 3, 5, 7, 11, 17, 25, 35, 50, 70, 100];
  const HOVER = '%{fullData.name}<br>h%{x:.2f}: %{y:.3r} Ω<extra></extra>';

  function bandArea({ band, family }: Curve): Data[] {
    if (!band) return [];
    return [
      {
        type: 'scatter',
        mode: 'lines',
        name: t('common:tolerances'),
        x: [...band.orders, ...[...band.orders].reverse()],
        y: [...band.highOhm, ...[...band.lowOhm].reverse()],
        fill: 'toself',
        fillcolor: familyColour(family),
        opacity: 0.28,
        line: { width: 0 },
        hoverinfo: 'skip',
        legendrank: 2000,
      } as Data,
    ];
  }

  function line(name: string, x: number[], y: number[], look: object): Data {
    return { type: 'scatter', mode: 'lines', name, x, y, line: look, hovertemplate: HOVER };
  }

  type Peak = { order: number; ohm: number };
  /** Of two peaks this close, only the higher has room for a label. */
  const overshadows = (other: Peak, peak: Peak): boolean =>
    other.ohm > peak.ohm && Math.abs(Math.log(other.order / peak.order)) < 0.12;

  function peakLabels({ scan, name }: Curve): Data {
    const peaks = scan.resonances.filter(({ kind }) => kind === 'parallel');
    const { colour } = seriesLook(curves, curves.length - 1);
    return {
      type: 'scatter',
      mode: 'text+markers',
      name: shortened(name),
      showlegend: false,
      cliponaxis: false,
      x: peaks.map(({ order }) => order),
      y: peaks.map(({ ohm }) => ohm),
      text: peaks.map((peak) => (peaks.some((other) => overshadows(other, peak)) ? '' : num(peak.order, 1))),
      textposition: 'top center',
      textfont: { size: 11 },
      marker: { size: 5, color: colour },
      hovertemplate: HOVER,
    };
  }

  const last = $derived(curves.at(-1));
  const data = $derived([
    ...curves.flatMap(bandArea),
    ...(bare && last
      ? [
          line(t('scanPlot:bare'), last.scan.orders, last.scan.bareOhm, {
            color: 'var(--text-muted)',
            width: 1,
            dash: 'dot',
          }),
        ]
      : []),
    ...curves.map(({ name, scan }, index) => {
      const { colour, dash } = seriesLook(curves, index);
      return line(shortened(name), scan.orders, scan.ohm, {
        color: colour,
        dash,
        width: scan === last?.scan ? 2 : 1.3,
      });
    }),
    ...(last ? [peakLabels(last)] : []),
  ]);
  // Little happens below the 2nd, and a log scale would give it much room.
  const lowestOrder = $derived(
    curves.some(({ scan }) => scan.resonances.some(({ order }) => order < 2.2)) ? 1 : 1.8,
  );
  const ohmsInView = $derived.by(() => {
    const inView = (orders: number[], ohms: number[]): number[] =>
      ohms.filter((_, at) => orders[at] >= lowestOrder);
    return curves.flatMap(({ scan, band }) => [
      ...inView(scan.orders, scan.ohm),
      ...(bare ? inView(scan.orders, scan.bareOhm) : []),
      ...(band ? [...inView(band.orders, band.lowOhm), ...inView(band.orders, band.highOhm)] : []),
    ]);
  });
  const layout: Partial<Layout> = $derived({
    showlegend: true,
    xaxis: {
      type: 'log',
      title: { text: t('terms:harmonicOrder') },
      tickvals: ORDER_TICKS,
      tickangle: 0,
      range: [Math.log10(lowestOrder), Math.log10(last?.scan.orders.at(-1) ?? 50)],
      showgrid: drivenOrders.length === 0,
    },
    // The room above is for the highest peak's label.
    yaxis: { title: { text: t('scanPlot:impedance') }, ...logAxis(ohmsInView, 0.12) },
    shapes: drivenOrders.map((order) => ({
      type: 'line',
      layer: 'below',
      yref: 'paper',
      x0: order,
      x1: order,
      y0: 0,
      y1: 1,
      line: { color: 'var(--border-strong)', width: 1, dash: 'dot' },
    })),
  });
</script>

<Plot {title} {data} {layout} {height} {actions} {keepZoom} />
