<script lang="ts">
  import type { Spectrum3 } from '../../../src-core/solver/spectrum';
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import { PHASES, type Triple } from '../../../src-core/numerics/sequence';
  import DataTable, { type Column } from '../../components/DataTable.svelte';
  import Panel from '../../components/Panel.svelte';
  import { COMMON } from '../../language/common';
  import { phrase, t } from '../../language/text';
  import type { Live } from '../../tasks/live.svelte';
  import PlaceStudy from './PlaceStudy.svelte';
  import Spectra from './Spectra.svelte';
  import type { View } from './view.svelte';
  import { WORDS } from './words';

  const { view, evaluation }: { view: View; evaluation: Live<Evaluation> } = $props();
  const NOTE = phrase(
    'Bars are the worst phase of this scenario. Whiskers reach the worst case of all scenarios and tolerances; one with no bar is a resonance of the residue allowed under Tolerances. Limits show where they apply.',
    'As barras são a pior fase deste cenário. As hastes vão até o pior caso de todos os cenários e tolerâncias; uma haste sem barra é uma ressonância do resíduo definido em Tolerâncias. Os limites aparecem onde se aplicam.',
    'As barras são a pior fase deste cenário. As hastes vão até ao pior caso de todos os cenários e tolerâncias; uma haste sem barra é uma ressonância do resíduo definido em Tolerâncias. Os limites aparecem onde se aplicam.',
  );
  const RMS = phrase('Rms', 'Eficaz', 'Eficaz');
  const VOLTAGE = phrase(
    'Voltage by phase, to neutral (V)',
    'Tensão por fase, ao neutro (V)',
    'Tensão simples por fase (V)',
  );
  const CURRENT = phrase('Current by phase (A)', 'Corrente por fase (A)', 'Corrente por fase (A)');

  type Row = [label: string, phases: Triple<number>];
  const rowsOf = ({ rms, thdPercent, orders }: Spectrum3): Row[] => [
    [t(RMS), rms],
    ['THD (%)', thdPercent],
    ...Object.entries(orders),
  ];
  const columns: Column<Row>[] = $derived([
    { header: t(COMMON.order), value: ([label]) => label },
    ...PHASES.map((phase, at) => ({
      header: t(WORDS.phase, { phase }),
      value: (row: Row) => row[1][at],
      decimals: 2,
    })),
  ]);
</script>

<PlaceStudy {view}>
  {#snippet children({ place, voltage, current })}
    <div class="stack">
      <Spectra {view} {place} {evaluation} height={290} />
      <p class="muted small">{t(NOTE)}</p>
      <div class="columns">
        <Panel><DataTable title={t(VOLTAGE)} {columns} rows={rowsOf(voltage)} maxHeight={360} /></Panel>
        <Panel><DataTable title={t(CURRENT)} {columns} rows={rowsOf(current)} maxHeight={360} /></Panel>
      </div>
    </div>
  {/snippet}
</PlaceStudy>
