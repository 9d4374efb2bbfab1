<!-- Every amount of one stepped bank, in one scenario. -->
<script lang="ts">
  import type { BankSteps, Severity, StepState } from '../../../src-core/diagnosis/diagnosis-result';
  import type { Table } from '../../../src-core/results/table';
  import { STEP_GRADES } from '../../../src-core/results/tables/resonance-tables';
  import { Notice, Panel, Plot, Tables } from '../../components';
  import type { Axis } from '../../components/plot-figure';
  import { curve, fromZero, markers, spanning, UNLISTED, type Trace } from '../../components/traces';
  import { t } from '../../language/text';
  import { busName } from '../../results/names';

  const { bank, states, table }: { table: Table; bank: BankSteps; states: StepState[] } = $props();
  const SYMBOLS = { info: 'circle', caution: 'triangle-up', danger: 'x' };

  function tracesOf(valueOf: (state: StepState) => number | null): Trace[] {
    const points = (list: StepState[]) => [list.map(({ kvar }) => kvar), list.map(valueOf)] as const;
    return [
      { ...curve('', ...points(states), { color: 'var(--border-strong)', width: 1 }), ...UNLISTED },
      ...Object.entries(SYMBOLS).map(([severity, symbol]) => {
        const { words, tone } = STEP_GRADES[severity as Severity];
        const graded = states.filter((state) => state.severity === severity);
        return markers(
          t(words),
          ...points(graded),
          { color: `var(--${tone})`, symbol, size: 9 },
          '%{x} kvar: %{y:.2f}',
        );
      }),
    ];
  }
  const excited = $derived([
    ...new Set(states.flatMap((state) => state.resonance?.excited.map(({ order }) => order) ?? [])),
  ]);
  const x = $derived({ title: t('common:switchedInKvar'), zeroline: false });
  const y: Axis = $derived({
    title: t('terms:harmonicOrder'),
    zeroline: false,
    ...(excited.length > 1 && {
      tickvals: excited,
      autorangeoptions: spanning(excited),
      gridcolor: 'var(--border-strong)',
      griddash: 'dot',
    }),
  });
</script>

{#if bank.groupedKvar > 0}<Notice>{t('stepStates:grouped', { kvar: bank.groupedKvar })}</Notice>{/if}
<div class="columns">
  <Panel>
    <Plot
      title={t('stepStates:resonanceTitle')}
      data={tracesOf((state) => state.resonance?.order ?? null)}
      {x}
      {y}
      height={240}
    />
  </Panel>
  <Panel>
    <Plot
      title={t('stepStates:thdTitle', { bus: busName(bank.bus) })}
      data={tracesOf((state) => state.thdVPercent)}
      {x}
      y={fromZero('THD (%)')}
      height={240}
    />
  </Panel>
</div>
<Tables tables={[table]} maxHeight={480} />
