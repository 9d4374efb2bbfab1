<!-- Impedance against order on log scales, with the band that the tolerances sweep. -->
<script lang="ts">
  import type { Layout } from 'plotly.js';
  import type { Snippet } from 'svelte';
  import type { ImpedanceScan, ScanBand } from '../../src-core/diagnosis/study/study-result';
  import { Plot } from '../components';
  import { logAxis } from '../components/plot-figure';
  import { curve, markers, orderAxis, type Trace } from '../components/traces';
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
  const BARE = { color: 'var(--text-muted)', width: 1, dash: 'dot' };
  const HOVER = 'h%{x:.2f}: %{y:.3r} Ω';

  function bandArea({ orders, lowOhm, highOhm }: ScanBand, { family }: Series): Trace {
    const outline = curve(
      t('common:tolerances'),
      [...orders, ...orders.toReversed()],
      [...highOhm, ...lowOhm.toReversed()],
      { width: 0 },
    );
    const fill = { fill: 'toself', fillcolor: familyColour(family), opacity: 0.28 } as const;
    return { ...outline, ...fill, hoverinfo: 'skip', hovertemplate: undefined, legendrank: 2000 };
  }

  type Peak = { order: number; ohm: number };
  /** Of two peaks this close, only the higher has room for a label. */
  const overshadows = (other: Peak, peak: Peak): boolean =>
    other.ohm > peak.ohm && Math.abs(Math.log(other.order / peak.order)) < 0.12;

  function peakLabels({ scan, name }: Curve): Trace {
    const peaks = scan.resonances.filter(({ kind }) => kind === 'parallel');
    const { color } = seriesLook(curves, curves.length - 1);
    const [orders, ohms] = [peaks.map(({ order }) => order), peaks.map(({ ohm }) => ohm)];
    return {
      ...markers(shortened(name), orders, ohms, { size: 5, color }, HOVER),
      mode: 'text+markers',
      showlegend: false,
      cliponaxis: false,
      text: peaks.map((peak) => (peaks.some((other) => overshadows(other, peak)) ? '' : num(peak.order, 1))),
      textposition: 'top center',
      textfont: { size: 11 },
    };
  }

  const last = $derived(curves[curves.length - 1]);
  const data = $derived([
    ...curves.map((each) => each.band && bandArea(each.band, each)),
    bare && curve(t('scanPlot:bare'), last.scan.orders, last.scan.bareOhm, BARE, HOVER),
    ...curves.map(({ name, scan }, index) => {
      const { color, dash } = seriesLook(curves, index);
      const width = scan === last.scan ? 2 : 1.3;
      return curve(shortened(name), scan.orders, scan.ohm, { color, dash, width }, HOVER);
    }),
    peakLabels(last),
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
  const x = $derived(
    orderAxis({
      type: 'log',
      tickvals: ORDER_TICKS,
      range: [Math.log10(lowestOrder), Math.log10(last.scan.orders.at(-1) ?? 50)],
      showgrid: drivenOrders.length === 0,
    }),
  );
  // The room above is for the highest peak's label.
  const y = $derived({ ...logAxis(ohmsInView, 0.12), title: t('scanPlot:impedance') });
  const layout: Partial<Layout> = $derived({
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

<Plot {title} {data} {x} {y} {layout} {height} {actions} {keepZoom} />
