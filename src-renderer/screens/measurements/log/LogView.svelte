<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { forgetLog } from '../../../../src-core/measurements/make/file-edits';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { Button, Computed, SelectField, Tabs } from '../../../components';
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

  const logs = $derived(doc.file.measurements?.logs ?? []);
  const log = $derived(logs.find(({ id }) => id === logId));
  const checked = $derived(doc.project?.measurements?.logs.find(({ id }) => id === logId));
  const trends = live(logThread, 'logTrends', () => checked && [checked]);
  const isOfSite = $derived(log?.after === undefined);
  const tabs: Record<TabId, string | false> = $derived({
    acceptance: !isOfSite && t('logView:acceptance'),
    trends: t('logView:trends'),
    statistics: t('logView:statistics'),
    verdict: (isOfSite || log?.filter === undefined) && t('result:verdict'),
    resonance: isOfSite && t('logView:resonance'),
    comparison: isOfSite && t('logView:comparison'),
    sources: isOfSite && t('logView:sources'),
    replay: isOfSite && t('logView:replay'),
  });
  $effect.pre(() => {
    if (!tabs[view.tab]) view.tab = isOfSite ? 'trends' : 'acceptance';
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
    <p class="muted grow">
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
  {#if isOfSite}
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
