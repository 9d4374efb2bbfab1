<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import { SERIES_NAMES } from '../../../../src-core/measurements/log/series';
  import { loggedStepsTable } from '../../../../src-core/results/tables/log-tables';
  import Computed from '../../../components/Computed.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Plot from '../../../components/Plot.svelte';
  import { t } from '../../../language/text';
  import ResultTable from '../../../results/ResultTable.svelte';
  import { doc } from '../../../state/document.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Notes from '../Notes.svelte';
  import { levelLine, nearBand, overTime, timeLayout } from '../plots';
  import { logThread } from '../view.svelte';
  import FaultLevelButton from './FaultLevelButton.svelte';

  const { logId }: { logId: string } = $props();

  const resonance = live(logThread, 'resonanceTrend', () => doc.project && [doc.project, logId]);
</script>

<Computed result={resonance}>
  {#snippet children(found)}
    {#if found}
      {@const { timesMs, order, bankKvar, near, notes } = found}
      {@const bank = t(SERIES_NAMES.bankKvar.name)}
      <Notes notes={found.findings} />
      <FaultLevelButton {logId} level={found.shortCircuitMva} />
      {#if found.steps.length > 1}<Panel><ResultTable table={loggedStepsTable(found)} /></Panel>{/if}
      <div class="columns">
        <Panel>
          <Plot
            title={t('resonanceTab:title')}
            data={[
              overTime(t('terms:harmonicOrder'), timesMs, order, {
                color: 'var(--existing)',
                shape: 'hv',
              }),
            ]}
            layout={timeLayout(t('terms:harmonicOrder'), {
              showlegend: false,
              shapes: near.flatMap((close) => [
                nearBand(close.order),
                levelLine(close.order, `h${close.order}`, 'var(--warning)'),
              ]),
            })}
          />
        </Panel>
        <Panel>
          <Plot
            title={bank}
            data={[overTime(bank, timesMs, bankKvar, { color: 'var(--existing)', shape: 'hv' })]}
            layout={timeLayout('kvar', {
              showlegend: false,
              yaxis: { title: { text: 'kvar' }, rangemode: 'tozero' },
            })}
          />
        </Panel>
      </div>
      <Notes {notes} />
    {:else}
      <EmptyState icon={Activity} title={t('resonanceTab:none')} text={t('resonanceTab:next')} />
    {/if}
  {/snippet}
</Computed>
