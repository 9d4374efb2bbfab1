<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { forgetLog } from '../../../../src-core/measurements/make/file-edits';
  import { phrase, type Phrase } from '../../../../src-core/messages/phrase';
  import Button from '../../../components/Button.svelte';
  import Computed from '../../../components/Computed.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import Tabs from '../../../components/Tabs.svelte';
  import { t } from '../../../language/text';
  import { branchName, busName, filterName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import { notify } from '../../../state/notices.svelte';
  import { live } from '../../../tasks/live.svelte';
  import SiteSources from '../SiteSources.svelte';
  import { logThread, type TabId, type View } from '../view.svelte';
  import { ImportJob } from '../wizard/import-job.svelte';
  import AcceptanceTab from './AcceptanceTab.svelte';
  import ComparisonTab from './ComparisonTab.svelte';
  import ReplayTab from './ReplayTab.svelte';
  import ResonanceTab from './ResonanceTab.svelte';
  import StatisticsTab from './StatisticsTab.svelte';
  import TrendsTab from './TrendsTab.svelte';
  import VerdictTab from './VerdictTab.svelte';

  const { view, logId }: { view: View; logId: string } = $props();
  const TABS: Record<TabId, Phrase> = {
    acceptance: phrase('logView:acceptance'),
    trends: phrase('logView:trends'),
    statistics: phrase('logView:statistics'),
    verdict: phrase('result:verdict'),
    resonance: phrase('logView:resonance'),
    comparison: phrase('logView:comparison'),
    sources: phrase('logView:sources'),
    replay: phrase('logView:replay'),
  };

  const logs = $derived(doc.file.measurements?.logs ?? []);
  const log = $derived(logs.find(({ id }) => id === logId));
  const checked = $derived(doc.project?.measurements?.logs.find(({ id }) => id === logId));
  const trends = live(logThread, 'logTrends', () => checked && [checked]);
  const shown: TabId[] = $derived(
    log?.after === undefined
      ? ['trends', 'statistics', 'verdict', 'resonance', 'comparison', 'sources', 'replay']
      : ['acceptance', 'trends', 'statistics', ...(log.filter === undefined ? (['verdict'] as const) : [])],
  );
  const tabs = $derived(shown.map((id) => ({ id, label: t(TABS[id]) })));
  $effect.pre(() => {
    if (!shown.includes(view.tab)) view.tab = shown[0];
  });

  function remove(): void {
    doc.replace(phrase('logView:remove'), forgetLog(doc.file, logId));
    notify(t('logView:removed'));
  }
</script>

<div class="row">
  {#if logs.length > 1}
    <SelectField
      label={t('logView:log')}
      hideLabel
      options={logs.map(({ id, name }) => ({ value: id, label: name ?? id }))}
      value={logId}
      onchange={(id) => (view.logId = id)}
    />
  {:else}
    <h2 class="truncate">{log?.name ?? logId}</h2>
  {/if}
  {#if log}
    <p class="muted">
      {t('logView:at', {
        place:
          log.filter !== undefined
            ? filterName(log.filter, doc.file.options?.find(({ id }) => id === log.after)?.filters)
            : log.branch === undefined
              ? busName(log.bus)
              : `${branchName(log.branch)} → ${busName(log.bus)}`,
      })}
    </p>
  {/if}
  {#if log?.after === undefined}
    <Button
      variant="quiet"
      small
      icon={RefreshCw}
      onclick={() => (view.job = new ImportJob({ keptLogId: logId }))}
    >
      {t('logView:again')}
    </Button>
  {/if}
  <Button variant="quiet" small icon={Trash} removes onclick={remove}>{t('logView:remove')}</Button>
</div>
<Tabs label={t('logView:log')} {tabs} bind:selected={view.tab}>
  {#if view.tab === 'verdict'}
    <VerdictTab {logId} />
  {:else if view.tab === 'resonance'}
    <ResonanceTab {logId} />
  {:else if view.tab === 'comparison'}
    <ComparisonTab {logId} />
  {:else if view.tab === 'sources'}
    <SiteSources />
  {:else if view.tab === 'acceptance'}
    <AcceptanceTab {logId} />
  {:else if view.tab === 'replay'}
    <ReplayTab {view} {logId} />
  {:else}
    <Computed result={trends}>
      {#snippet children(value)}
        {#if view.tab === 'trends'}
          <TrendsTab {view} trends={value} />
        {:else if checked}
          <StatisticsTab log={checked} trends={value} />
        {/if}
      {/snippet}
    </Computed>
  {/if}
</Tabs>

<style>
  p {
    flex: 1;
  }
</style>
