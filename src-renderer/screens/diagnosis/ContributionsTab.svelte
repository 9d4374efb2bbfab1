<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { Contribution, PlaceStudy } from '../../../src-core/diagnosis/study/study-result';
  import { say } from '../../../src-core/messages/phrase';
  import { contributionsTable } from '../../../src-core/results/tables/place-tables';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { t } from '../../language/text';
  import ResultTable from '../../results/ResultTable.svelte';
  import { names } from '../../results/names';
  import { currentTitle, voltageTitle } from './words';

  const { study }: { study: PlaceStudy } = $props();

  const sides = $derived([
    {
      title: voltageTitle(study.place.bus),
      unit: 'V',
      side: 'voltage' as const,
    },
    {
      title: currentTitle(study.place.branch),
      unit: 'A',
      side: 'current' as const,
    },
  ]);

  function tracesOf(rows: Contribution[], unit: string): Data[] {
    const x = rows.map(({ order }) => String(order));
    const hovertemplate = `%{fullData.name}<br>h%{x}: %{y:.3r} ${unit}<extra></extra>`;
    const bars = (name: string, key: keyof Contribution, color: string): Data => ({
      type: 'bar',
      name,
      x,
      y: rows.map((row) => row[key]),
      marker: { color },
      hovertemplate,
    });
    return [
      bars(t(say('placeTables:loads')), 'loadsProjected', 'var(--series-1)'),
      bars(t(say('placeTables:supply')), 'supplyProjected', 'var(--series-2)'),
      {
        type: 'scatter',
        mode: 'markers',
        name: t('terms:total'),
        x,
        y: rows.map(({ total }) => total),
        marker: { symbol: 'diamond', size: 7, color: 'var(--text)' },
        hovertemplate,
      },
    ];
  }

  const layoutOf = (unit: string): Partial<Layout> => ({
    barmode: 'relative',
    xaxis: {
      type: 'category',
      title: { text: t('terms:harmonicOrder') },
      tickangle: 0,
      showgrid: false,
    },
    yaxis: { title: { text: unit } },
  });
</script>

<div class="columns">
  {#each sides as { title, unit, side } (unit)}
    {@const rows = study.contributions[side]}
    <Panel>
      {#if rows.length > 0}
        <Plot {title} data={tracesOf(rows, unit)} layout={layoutOf(unit)} height={260} />
        <ResultTable table={contributionsTable(names(), study, side)} maxHeight={360} />
      {:else}
        <strong>{title}</strong>
        <EmptyState title={t('common:noHarmonicsHere')} text={t('diagnosis:chooseAnother')} />
      {/if}
    </Panel>
  {/each}
</div>
