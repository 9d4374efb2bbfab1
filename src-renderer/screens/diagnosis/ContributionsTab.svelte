<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { Contribution, PlaceStudy } from '../../../src-core/diagnosis/study/study-result';
  import DataTable, { type Column } from '../../components/DataTable.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { COMMON } from '../../language/common';
  import { phrase, t } from '../../language/text';
  import { RESULT_WORDS } from '../../results/words';
  import { currentTitle, voltageTitle, WORDS } from './words';

  const { study }: { study: PlaceStudy } = $props();
  const OWN = {
    loads: phrase('From the loads', 'Das cargas', 'Das cargas'),
    supply: phrase('From the supply', 'Da rede', 'Da rede'),
    total: phrase('Total', 'Total', 'Total'),
    loadsAlone: phrase('Loads alone', 'Só as cargas', 'Só as cargas'),
    supplyAlone: phrase('Supply alone', 'Só a rede', 'Só a rede'),
    byOrder: phrase(
      '{title}, by order ({unit})',
      '{title}, por ordem ({unit})',
      '{title}, por ordem ({unit})',
    ),
    means: phrase(
      'The two shares add up to the total. One that is negative cancels part of the other.',
      'As duas parcelas somam o total. A que for negativa cancela parte da outra.',
      'As duas parcelas somam o total. A que for negativa cancela parte da outra.',
    ),
  };

  const sides = $derived([
    {
      title: voltageTitle(study.place.bus),
      unit: 'V',
      rows: study.contributions.voltage,
    },
    {
      title: currentTitle(study.place.branch),
      unit: 'A',
      rows: study.contributions.current,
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
      bars(t(OWN.loads), 'loadsProjected', 'var(--series-1)'),
      bars(t(OWN.supply), 'supplyProjected', 'var(--series-2)'),
      {
        type: 'scatter',
        mode: 'markers',
        name: t(OWN.total),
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
      title: { text: t(RESULT_WORDS.harmonicOrder) },
      tickangle: 0,
      showgrid: false,
    },
    yaxis: { title: { text: unit } },
  });

  const columns: Column<Contribution>[] = $derived([
    { header: t(COMMON.order), value: (row) => row.order },
    { header: t(OWN.total), value: (row) => row.total, decimals: 2 },
    { header: t(OWN.loads), term: OWN.means, value: (row) => row.loadsProjected, decimals: 2 },
    { header: t(OWN.supply), term: OWN.means, value: (row) => row.supplyProjected, decimals: 2 },
    { header: t(OWN.loadsAlone), value: (row) => row.loads, decimals: 2 },
    { header: t(OWN.supplyAlone), value: (row) => row.supply, decimals: 2 },
  ]);
</script>

<div class="columns">
  {#each sides as { title, unit, rows } (unit)}
    <Panel>
      {#if rows.length > 0}
        <Plot {title} data={tracesOf(rows, unit)} layout={layoutOf(unit)} height={260} />
        <DataTable title={t(OWN.byOrder, { title, unit })} {columns} {rows} maxHeight={360} />
      {:else}
        <strong>{title}</strong>
        <EmptyState title={t(WORDS.noHarmonics)} text={t(WORDS.chooseAnother)} />
      {/if}
    </Panel>
  {/each}
</div>
