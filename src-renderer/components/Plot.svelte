<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Maximize from '@lucide/svelte/icons/maximize';
  import type { Config, Data, Layout, PlotlyHTMLElement } from 'plotly.js';
  import { onMount, type Snippet } from 'svelte';
  import type { Language } from '../../src-core/messages/phrase';
  import { exportFile } from '../files/exports';
  import { t } from '../language/text';
  import { preferences } from '../state/preferences.svelte';
  import Button from './Button.svelte';
  import {
    forPlotly,
    plotlyLocale,
    themedLayout,
    TITLE_HEIGHT,
    titled,
    withTitle,
    type Axis,
  } from './plot-figure';
  import type { Trace } from './traces';

  interface Props {
    /** Heads the plot and names its exported file. */
    title: string;
    hideTitle?: boolean;
    /** Text is shown as typed, never as markup. Colours may be `var(--passive)` and the like. */
    data: (Trace | false | null | undefined)[];
    x: Axis;
    y: Axis;
    layout?: Partial<Layout>;
    height?: number;
    /** Stays zoomed when the data change, as while a slider moves. */
    keepZoom?: boolean;
    /** With the indices of the trace in `data`, and of the point in the trace. */
    onclick?: (point: { trace: number; index: number }) => void;
    actions?: Snippet;
  }

  const { title, hideTitle, data, x, y, layout, height = 280, keepZoom, onclick, actions }: Props = $props();

  const colours = new Map<string, string>();
  let lastDrawn = '';
  let element: HTMLElement;
  let plotly = $state.raw<(typeof import('plotly.js-cartesian-dist-min'))['default']>();
  let width = $state(0);
  let zoomed = $state(false);
  let resets = $state(0);
  let drawn = $state(false);

  const configIn = (language: Language) =>
    ({
      displayModeBar: false,
      showTips: false,
      showAxisRangeEntryBoxes: false,
      typesetMath: false,
      locale: language,
      locales: { [language]: plotlyLocale(language) },
    }) as Partial<Config>;

  function colourOf(variable: string): string {
    const key = `${preferences.theme} ${variable}`;
    if (!colours.has(key)) {
      // The variable holds both themes' colours, and only using it picks one.
      element.style.color = `var(${variable})`;
      colours.set(key, getComputedStyle(element).color);
    }
    return colours.get(key)!;
  }

  function listen(plot: PlotlyHTMLElement): void {
    if (drawn) return;
    drawn = true;
    plot.on('plotly_click', ({ points: [point] }) =>
      onclick?.({ trace: point.curveNumber, index: point.pointNumber }),
    );
    plot.on(
      'plotly_relayout',
      (change) => (zoomed = Object.keys(change).some((key) => key.includes('range['))),
    );
  }

  onMount(() => {
    const plot = element;
    // Loaded with the first plot, so that the window opens without waiting for it.
    void import('plotly.js-cartesian-dist-min').then((loaded) => (plotly = loaded.default));
    return () => plotly?.purge(plot);
  });

  $effect(() => {
    if (!plotly || width === 0) return;
    const { language } = preferences;

    const whole = { showlegend: true, xaxis: titled(x), yaxis: titled(y), ...layout };
    const uirevision = keepZoom ? resets + 1 : undefined;
    const figure = {
      data: data.filter(Boolean) as Data[],
      layout: { ...themedLayout(whole, language), width, height, uirevision },
    };

    const safe = forPlotly(figure, colourOf);
    // Most edits make the figure again just as it was, and drawing it would hold up their results.
    const wanted = JSON.stringify([safe, language, resets]);
    if (wanted === lastDrawn) return;
    lastDrawn = wanted;
    if (!keepZoom) zoomed = false;
    void plotly.react(element, safe.data, safe.layout, configIn(language)).then(listen);
  });

  function resetZoom(): void {
    zoomed = false;
    resets++;
  }

  async function exportImage(format: 'png' | 'svg'): Promise<void> {
    if (!plotly) return;
    // On screen the title stands outside the plot, and a file would go without it.
    const { data: traces, layout: shown } = element as PlotlyHTMLElement;
    const figure = { data: traces, layout: withTitle(shown, title), config: configIn(preferences.language) };
    const url = await plotly.toImage(figure, {
      format,
      width,
      height: height + TITLE_HEIGHT,
      scale: format === 'png' ? 3 : 1,
    });
    const body = url.slice(url.indexOf(',') + 1);
    const bytes =
      format === 'svg'
        ? new TextEncoder().encode(decodeURIComponent(body))
        : Uint8Array.from(atob(body), (character) => character.charCodeAt(0));
    await exportFile(`${title}.${format}`, bytes);
  }
</script>

<figure aria-label={title} aria-busy={!drawn && width > 0}>
  <div class="row">
    <strong class="grow">{hideTitle ? '' : title}</strong>
    {@render actions?.()}
    {#if zoomed}<Button variant="quiet" small icon={Maximize} onclick={resetZoom}>
        {t('plot:reset')}
      </Button>{/if}
    {#each ['png', 'svg'] as const as format (format)}
      <Button
        variant="quiet"
        small
        icon={format === 'png' ? Download : undefined}
        label={t('plot:export', { format: format.toUpperCase(), title })}
        onclick={() => exportImage(format)}
      >
        {format.toUpperCase()}
      </Button>
    {/each}
  </div>
  <div class="area" role="img" aria-label={title} style:height="{height}px" bind:clientWidth={width}>
    <div bind:this={element}></div>
  </div>
</figure>

<style>
  figure {
    min-width: 0;
  }
  .row {
    gap: 2px;
  }

  /* The plot follows the box's width, and never holds it open. */
  .area {
    contain: strict;
  }
</style>
