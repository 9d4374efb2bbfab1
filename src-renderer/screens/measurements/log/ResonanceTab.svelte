<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import { SERIES_NAMES } from '../../../../src-core/measurements/log/series';
  import { loggedStepsTable } from '../../../../src-core/results/tables/log-tables';
  import { Computed, EmptyState, Panel, Plot, Tables } from '../../../components';
  import { across, fromZero, type Shape } from '../../../components/traces';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Notes from '../Notes.svelte';
  import { namedLevel, oneCurve, overTime, TIME_AXIS } from '../plots';
  import { logThread } from '../view.svelte';
  import FaultLevelButton from './FaultLevelButton.svelte';

  const { logId }: { logId: string } = $props();

  const resonance = live(logThread, 'resonanceTrend', () => doc.project && [doc.project, logId]);
  const STEPPED = { color: 'var(--existing)', shape: 'hv' };
  /** An order, with a tenth of it either side. */
  const marked = ({ order }: { order: number }): Shape[] => [
    across(0.9 * order, 1.1 * order, {
      type: 'rect',
      fillcolor: 'var(--caution)',
      opacity: 0.08,
      line: { width: 0 },
      layer: 'below',
    }),
    namedLevel(order, `h${order}`, 'var(--caution)'),
  ];
</script>

<Computed result={resonance}>
  {#snippet children(found)}
    {#if found}
      {@const { timesMs, order, bankKvar, near, notes } = found}
      {@const bank = t(SERIES_NAMES.bankKvar.name)}
      <Notes notes={found.findings} />
      <FaultLevelButton {logId} level={found.shortCircuitMva} />
      {#if found.steps.length > 1}<Tables tables={[loggedStepsTable(found)]} />{/if}
      <div class="columns">
        <Panel>
          <Plot
            title={t('resonanceTab:title')}
            data={[overTime(t('terms:harmonicOrder'), timesMs, order, STEPPED)]}
            x={TIME_AXIS}
            y={t('terms:harmonicOrder')}
            layout={oneCurve(near.flatMap(marked))}
          />
        </Panel>
        <Panel>
          {@const data = [overTime(bank, timesMs, bankKvar, STEPPED)]}
          <Plot title={bank} {data} x={TIME_AXIS} y={fromZero('kvar')} layout={oneCurve()} />
        </Panel>
      </div>
      <Notes {notes} />
    {:else}
      <EmptyState icon={Activity} title={t('resonanceTab:none')} text={t('resonanceTab:next')} />
    {/if}
  {/snippet}
</Computed>
