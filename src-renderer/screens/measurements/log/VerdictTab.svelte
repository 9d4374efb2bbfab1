<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import type { LogCheck } from '../../../../src-core/measurements/study/studied';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { STANDARDS } from '../../../../src-core/standards/limit-curves';
  import Button from '../../../components/Button.svelte';
  import Computed from '../../../components/Computed.svelte';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Panel from '../../../components/Panel.svelte';
  import Term from '../../../components/Term.svelte';
  import { t, withUnit } from '../../../language/text';
  import RatioBar from '../../../results/RatioBar.svelte';
  import VerdictBadge from '../../../results/VerdictBadge.svelte';
  import { doc } from '../../../state/document.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Notes from '../Notes.svelte';
  import { logThread } from '../view.svelte';
  import { phaseName } from '../words';

  const { logId }: { logId: string } = $props();

  const verdicts = live(logThread, 'judgeLog', () => doc.project && [doc.project, logId]);
  const columns: Column<LogCheck>[] = $derived([
    { header: t('measurements:check'), value: ({ name }) => t(name) },
    { header: t('verdictTab:rule'), value: ({ rule }) => t(rule) },
    { header: t('measurements:phase'), value: ({ phase }) => phaseName(phase) },
    { header: t('common:measured'), unit: '%', value: ({ value }) => value, decimals: 2 },
    { header: t('terms:limit'), unit: '%', value: ({ limit }) => limit, decimals: 2 },
    {
      header: t('verdictTab:used'),
      value: ({ ratio }) => 100 * ratio,
      cell: ratioCell,
      tone: ({ ratio }) => (ratio > 1 ? 'bad' : undefined),
    },
  ]);
</script>

{#snippet ratioCell({ ratio }: LogCheck)}
  <span class="ratio">{withUnit(100 * ratio, '%', 0)}<RatioBar {ratio} /></span>
{/snippet}

<Computed result={verdicts}>
  {#snippet children(found)}
    {#each found as { standard, compliant, indicative, checks, notes } (standard)}
      <Panel>
        <div class="row">
          <h3>{t(STANDARDS[standard].name)}</h3>
          <VerdictBadge
            verdict={compliant === null ? 'notAssessed' : compliant ? 'compliant' : 'notCompliant'}
          />
          {#if indicative}<Term term={phrase('verdictTab:indicativeMeans')}>
              {t('verdictTab:indicative')}
            </Term>{/if}
        </div>
        <Notes {notes} />
        {#if checks.length > 0}
          <DataTable
            title={t(STANDARDS[standard].name)}
            hideTitle
            {columns}
            rows={checks}
            maxHeight={found.length > 1 ? 230 : Math.max(300, innerHeight - 440)}
          />
        {/if}
      </Panel>
    {:else}
      <EmptyState icon={Scale} title={t('verdictTab:none')} text={t('verdictTab:next')}>
        <Button variant="primary" onclick={() => navigation.reveal(['limits', 'standards'])}>
          {t('common:chooseLimits')}
        </Button>
      </EmptyState>
    {/each}
  {/snippet}
</Computed>

<style>
  .ratio {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
  }
</style>
