<script lang="ts">
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import Button from '../../../components/Button.svelte';
  import Computed from '../../../components/Computed.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Plot from '../../../components/Plot.svelte';
  import { t, withUnit } from '../../../language/text';
  import { FIGURE_NAMES } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Facts from '../Facts.svelte';
  import ModelCheck from '../ModelCheck.svelte';
  import Notes from '../Notes.svelte';
  import { orderBars, orderLayout, overTime, timeLayout } from '../plots';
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
      <Panel>
        <div class="row top">
          <Facts
            facts={[
              { name: t('comparisonTab:inModel'), value: withUnit(shortCircuitMva.modelled, 'MVA', 1) },
              {
                name: t('comparisonTab:implied'),
                value:
                  shortCircuitMva.implied === null
                    ? t('comparisonTab:unknown')
                    : withUnit(shortCircuitMva.implied, 'MVA', 1),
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
            title={t(FIGURE_NAMES.thdVPercent)}
            data={[
              overTime(t('common:measured'), timesMs, found.measuredThdPercent, { color: MEASURED_COLOUR }),
              overTime(t('comparisonTab:modelled'), timesMs, found.modelledThdPercent, {
                color: MODELLED_COLOUR,
                dash: 'dot',
              }),
            ]}
            layout={timeLayout('%', { yaxis: { title: { text: '%' }, rangemode: 'tozero' } })}
            height={260}
          />
        </Panel>
        {#if orders.length > 0}
          <Panel>
            <Plot
              title={t('comparisonTab:orders')}
              data={[
                orderBars(
                  t('common:measured'),
                  MEASURED_COLOUR,
                  orders.map(({ order, measuredPercent: value }) => ({ order, value })),
                ),
                orderBars(
                  t('comparisonTab:modelled'),
                  MODELLED_COLOUR,
                  orders.map(({ order, modelledPercent: value }) => ({ order, value })),
                ),
              ]}
              layout={orderLayout(t('measurements:ofFundamental'))}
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

<style>
  .top {
    justify-content: space-between;
  }
</style>
