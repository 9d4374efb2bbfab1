<!-- Every amount of one stepped bank, in one scenario. -->
<script lang="ts">
  import type { Data, Layout } from 'plotly.js';
  import type { BankSteps, StepState } from '../../../src-core/diagnosis/diagnosis-result';
  import DataTable, { type Column } from '../../components/DataTable.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import Plot from '../../components/Plot.svelte';
  import { num, phrase, t } from '../../language/text';
  import { busName } from '../../results/names';
  import { FIGURE_NAMES, RESULT_WORDS } from '../../results/words';
  import { spanning } from './traces';
  import { SEVERITY_TONES } from './words';

  const { bank, states }: { bank: BankSteps; states: StepState[] } = $props();
  const OWN = {
    resonance: phrase('Resonance', 'Ressonância', 'Ressonância'),
    resonanceTitle: phrase(
      'Resonance, against the orders it acts on',
      'Ressonância e as ordens que ela afeta',
      'Ressonância e as ordens que afeta',
    ),
    thdTitle: phrase('Voltage THD at {bus}', 'THD de tensão em {bus}', 'THD de tensão em {bus}'),
    kvarIn: phrase('Switched in (kvar)', 'Ligado (kvar)', 'Ligado (kvar)'),
    table: phrase(
      'Every combination of steps',
      'Todas as combinações de estágios',
      'Todas as combinações de escalões',
    ),
    steps: phrase('Steps', 'Estágios', 'Escalões'),
    ways: phrase('Ways', 'Modos', 'Modos'),
    waysMeans: phrase(
      'How many combinations give this kvar. They are all the same circuit.',
      'Quantas combinações dão estes kvar. Todas são o mesmo circuito.',
      'Quantas combinações dão estes kvar. São todas o mesmo circuito.',
    ),
    pccThd: phrase('Current THD at the PCC', 'THD de corrente no PAC', 'THD de corrente no ponto de ligação'),
    current: phrase('Bank current', 'Corrente do banco', 'Corrente da bateria'),
    leading: phrase('leading', 'capacitivo', 'capacitivo'),
    why: phrase('Why', 'Motivo', 'Motivo'),
    grouped: phrase(
      'These steps make too many totals to list, so those within {kvar:1} kvar of each other are solved as one.',
      'Estes estágios formam totais demais para listar; os que distam menos de {kvar:1} kvar são calculados como um só.',
      'Estes escalões formam demasiados totais para listar; os que distam menos de {kvar:1} kvar são calculados como um só.',
    ),
  };
  const GRADES = [
    {
      severity: 'info',
      name: phrase('Clear', 'Segura', 'Segura'),
      color: 'var(--good)',
      symbol: 'circle',
    },
    {
      severity: 'caution',
      name: phrase('Doubtful', 'Duvidosa', 'Duvidosa'),
      color: 'var(--warning)',
      symbol: 'triangle-up',
    },
    {
      severity: 'danger',
      name: phrase('Dangerous', 'Perigosa', 'Perigosa'),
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
      ...GRADES.map(({ severity, name, color, symbol }): Data => ({
        type: 'scatter',
        mode: 'markers',
        name: t(name),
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

  /** As "2×50 + 100", on one line. */
  function stepsOf({ steps }: StepState): string | null {
    const sizes = steps.map((step) => bank.stepsKvar[step]);
    const terms = [...new Set(sizes)].map((kvar) => {
      const count = sizes.filter((other) => other === kvar).length;
      return count > 1 ? `${count}×${num(kvar)}` : num(kvar);
    });
    return terms.join('\u00a0+\u00a0') || null;
  }

  const gradeOf = (state: StepState): string =>
    t(GRADES.find(({ severity }) => severity === state.severity)!.name);
  const columns: Column<StepState>[] = $derived([
    { header: 'kvar', value: ({ kvar }) => kvar },
    { header: t(OWN.steps), value: stepsOf },
    { header: t(OWN.ways), term: OWN.waysMeans, value: ({ combinations }) => combinations },
    { header: t(OWN.resonance), term: 'resonance', value: ({ resonance }) => resonance?.order, decimals: 2 },
    { header: t(FIGURE_NAMES.thdVPercent), unit: '%', value: ({ thdVPercent }) => thdVPercent, decimals: 1 },
    { header: t(OWN.pccThd), unit: '%', value: ({ thdIPercent }) => thdIPercent, decimals: 1 },
    {
      header: t(RESULT_WORDS.powerFactor),
      term: 'powerFactor',
      alignRight: true,
      value: (state) =>
        `${num(state.displacementPowerFactor, 3)}${state.leading ? ` ${t(OWN.leading)}` : ''}`,
    },
    {
      header: t(OWN.current),
      unit: '%',
      value: (state) => (state.kvar > 0 ? state.bankCurrentPercent : null),
      decimals: 0,
    },
    { header: t(RESULT_WORDS.verdict), value: gradeOf, tone: ({ severity }) => SEVERITY_TONES[severity] },
    { header: t(OWN.why), value: ({ reasons }) => reasons.map((reason) => t(reason)).join('; ') },
  ]);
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
<Panel><DataTable title={t(OWN.table)} {columns} rows={states} maxHeight={480} /></Panel>
