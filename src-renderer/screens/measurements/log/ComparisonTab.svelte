<script lang="ts">
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import { Button, Computed, EmptyState, Facts, Panel, Plot } from '../../../components';
  import { fromZero } from '../../../components/traces';
  import { quantity, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { live } from '../../../tasks/live.svelte';
  import ModelCheck from '../ModelCheck.svelte';
  import Notes from '../Notes.svelte';
  import { orderAxes, orderBars, overTime, TIME_AXIS } from '../plots';
  import { logThread } from '../view.svelte';
  import FaultLevelButton from './FaultLevelButton.svelte';

  const { logId }: { logId: string } = $props();
  const MEASURED_COLOUR = 'var(--series-4)';
  const MODELLED_COLOUR = 'var(--existing)';

  const comparison = live(logThread, 'compareDistortion', () => doc.project && [doc.project, logId]);
  const check = live(logThread, 'checkAgainstLog', () => doc.project && [doc.project, logId]);
</script>

<Computed result={check}>
  {#snippet children(found)}
    {#if found.gaps.length > 0}<Panel><ModelCheck check={found} /></Panel>{/if}
  {/snippet}
</Computed>
<Computed result={comparison}>
  {#snippet children(found)}
    {#if found}
      {@const { timesMs, orders, findings, shortCircuitMva } = found}
      {@const { modelled, implied } = shortCircuitMva}
      <Panel>
        <div class="row spread">
          <Facts
            facts={[
              { name: t('comparisonTab:inModel'), value: quantity(modelled, 'MVA') },
              {
                name: t('comparisonTab:implied'),
                value: implied === null ? t('comparisonTab:unknown') : quantity(implied, 'MVA'),
              },
            ]}
          />
          <Button small onclick={() => navigation.reveal(['supply', 'shortCircuitMva'])}>
            {t('comparisonTab:edit')}
          </Button>
        </div>
        <Notes notes={findings} />
        <FaultLevelButton {logId} level={shortCircuitMva} />
      </Panel>
      <div class="columns">
        <Panel>
          <Plot
            title={t('terms:thdV')}
            data={[
              overTime(t('common:measured'), timesMs, found.measuredThdPercent, { color: MEASURED_COLOUR }),
              overTime(t('comparisonTab:modelled'), timesMs, found.modelledThdPercent, {
                color: MODELLED_COLOUR,
                dash: 'dot',
              }),
            ]}
            x={TIME_AXIS}
            y={fromZero('%')}
            height={260}
          />
        </Panel>
        {#if orders.length > 0}
          <Panel>
            <Plot
              title={t('comparisonTab:orders')}
              data={[
                orderBars(t('common:measured'), MEASURED_COLOUR, orders, (each) => each.measuredPercent),
                orderBars(
                  t('comparisonTab:modelled'),
                  MODELLED_COLOUR,
                  orders,
                  (each) => each.modelledPercent,
                ),
              ]}
              {...orderAxes(t('measurements:ofFundamental'))}
              height={260}
            />
          </Panel>
        {/if}
      </div>
    {:else}
      <EmptyState icon={GitCompare} title={t('comparisonTab:none')} text={t('comparisonTab:next')} />
    {/if}
  {/snippet}
</Computed>
