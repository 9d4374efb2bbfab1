<!-- Every amount of one stepped bank, in one scenario. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { BankSteps, StepState } from '../../../src-core/diagnosis/diagnosis-result';
  import { type Table } from '../../../src-core/results/table';
  import { STEP_GRADES } from '../../../src-core/results/tables/resonance-tables';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { t } from '../../language/text';
  import ResultTable from '../../results/ResultTable.svelte';
  import { busName } from '../../results/names';
  import { spanning } from './traces';

  const { bank, states, table }: { table: Table; bank: BankSteps; states: StepState[] } = $props();
  const GRADES = [
    {
      severity: 'info',
      color: 'var(--good)',
      symbol: 'circle',
    },
    {
      severity: 'caution',
      color: 'var(--warning)',
      symbol: 'triangle-up',
    },
    {
      severity: 'danger',
      color: 'var(--bad)',
      symbol: 'x',
    },
  ] as const;

  function tracesOf(valueOf: (state: StepState) => number | null): Data[] {
    const points = (list: StepState[]) => ({ x: list.map(({ kvar }) => kvar), y: list.map(valueOf) });
    return [
      {
        type: 'scatter',
        mode: 'lines',
        ...points(states),
        line: { color: 'var(--border-strong)', width: 1 },
        showlegend: false,
        hoverinfo: 'skip',
      },
      ...GRADES.map(({ severity, color, symbol }): Data => ({
        type: 'scatter',
        mode: 'markers',
        name: t(STEP_GRADES[severity].words),
        ...points(states.filter((state) => state.severity === severity)),
        marker: { color, symbol, size: 9 },
        hovertemplate: '%{x} kvar: %{y:.2f}<extra></extra>',
      })),
    ];
  }

  const excited = $derived([
    ...new Set(states.flatMap((state) => state.resonance?.excited.map(({ order }) => order) ?? [])),
  ]);
  const xaxis = $derived({ title: { text: t('common:switchedInKvar') }, zeroline: false });
  const resonanceLayout: Partial<Layout> = $derived({
    showlegend: true,
    xaxis,
    yaxis: {
      title: { text: t('terms:harmonicOrder') },
      zeroline: false,
      ...(excited.length > 1 && {
        tickvals: excited,
        autorangeoptions: spanning(excited),
        gridcolor: 'var(--border-strong)',
        griddash: 'dot',
      }),
    },
  });
</script>

{#if bank.groupedKvar > 0}<Notice>{t('stepStates:grouped', { kvar: bank.groupedKvar })}</Notice>{/if}
<div class="columns">
  <Panel>
    <Plot
      title={t('stepStates:resonanceTitle')}
      data={tracesOf((state) => state.resonance?.order ?? null)}
      layout={resonanceLayout}
      height={240}
    />
  </Panel>
  <Panel>
    <Plot
      title={t('stepStates:thdTitle', { bus: busName(bank.bus) })}
      data={tracesOf((state) => state.thdVPercent)}
      layout={{ showlegend: true, xaxis, yaxis: { title: { text: 'THD (%)' }, rangemode: 'tozero' } }}
      height={240}
    />
  </Panel>
</div>
<Panel><ResultTable {table} maxHeight={480} /></Panel>
