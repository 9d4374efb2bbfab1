<!-- Every amount of one stepped bank, in one scenario. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { BankSteps, StepState } from '../../../src-core/diagnosis/diagnosis-result';
  import { type Table } from '../../../src-core/results/table';
  import { STEP_GRADES } from '../../../src-core/results/tables/resonance-tables';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { phrase, t } from '../../language/text';
  import ResultTable from '../../results/ResultTable.svelte';
  import { busName } from '../../results/names';
  import { RESULT_WORDS } from '../../results/words';
  import { spanning } from './traces';

  const { bank, states, table }: { table: Table; bank: BankSteps; states: StepState[] } = $props();
  const OWN = {
    resonanceTitle: phrase(
      'Resonance, against the orders it acts on',
      'Ressonância e as ordens que ela afeta',
      'Ressonância e as ordens que afeta',
    ),
    thdTitle: phrase('Voltage THD at {bus}', 'THD de tensão em {bus}', 'THD de tensão em {bus}'),
    kvarIn: phrase('Switched in (kvar)', 'Ligado (kvar)', 'Ligado (kvar)'),
    grouped: phrase(
      'These steps make too many totals to list, so those within {kvar:1} kvar of each other are solved as one.',
      'Estes estágios formam totais demais para listar; os que distam menos de {kvar:1} kvar são calculados como um só.',
      'Estes escalões formam demasiados totais para listar; os que distam menos de {kvar:1} kvar são calculados como um só.',
    ),
  };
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
  const xaxis = $derived({ title: { text: t(OWN.kvarIn) }, zeroline: false });
  const resonanceLayout: Partial<Layout> = $derived({
    showlegend: true,
    xaxis,
    yaxis: {
      title: { text: t(RESULT_WORDS.harmonicOrder) },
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

{#if bank.groupedKvar > 0}<Notice>{t(OWN.grouped, { kvar: bank.groupedKvar })}</Notice>{/if}
<div class="columns">
  <Panel>
    <Plot
      title={t(OWN.resonanceTitle)}
      data={tracesOf((state) => state.resonance?.order ?? null)}
      layout={resonanceLayout}
      height={240}
    />
  </Panel>
  <Panel>
    <Plot
      title={t(OWN.thdTitle, { bus: busName(bank.bus) })}
      data={tracesOf((state) => state.thdVPercent)}
      layout={{ showlegend: true, xaxis, yaxis: { title: { text: 'THD (%)' }, rangemode: 'tozero' } }}
      height={240}
    />
  </Panel>
</div>
<Panel><ResultTable {table} maxHeight={480} /></Panel>
