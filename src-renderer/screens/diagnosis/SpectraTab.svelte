<script lang="ts">
  import type { Spectrum3 } from '../../../src-core/solver/spectrum';
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import { PHASES, type Triple } from '../../../src-core/numerics/sequence';
  import DataTable, { type Column } from '../../components/DataTable.svelte';
  import Panel from '../../components/Panel.svelte';
  import { t } from '../../language/text';
  import type { Live } from '../../tasks/live.svelte';
  import PlaceStudy from './PlaceStudy.svelte';
  import Spectra from './Spectra.svelte';
  import type { View } from './view.svelte';

  const { view, evaluation }: { view: View; evaluation: Live<Evaluation> } = $props();

  type Row = [label: string, phases: Triple<number>];
  const rowsOf = ({ rms, thdPercent, orders }: Spectrum3): Row[] => [
    [t('spectraTab:rms'), rms],
    ['THD (%)', thdPercent],
    ...Object.entries(orders),
  ];
  const columns: Column<Row>[] = $derived([
    { header: t('terms:order'), value: ([label]) => label },
    ...PHASES.map((phase, at) => ({
      header: t('common:phasePhase', { phase }),
      value: (row: Row) => row[1][at],
      decimals: 2,
    })),
  ]);
</script>

<PlaceStudy {view}>
  {#snippet children({ place, voltage, current })}
    <div class="stack">
      <Spectra {view} {place} {evaluation} height={290} />
      <p class="muted small">{t('spectraTab:note')}</p>
      <div class="columns">
        <Panel>
          <DataTable title={t('spectraTab:voltage')} {columns} rows={rowsOf(voltage)} maxHeight={360} />
        </Panel>
        <Panel>
          <DataTable title={t('spectraTab:current')} {columns} rows={rowsOf(current)} maxHeight={360} />
        </Panel>
      </div>
    </div>
  {/snippet}
</PlaceStudy>
