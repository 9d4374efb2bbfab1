<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { logChecksTable } from '../../../../src-core/results/tables/log-tables';
  import { STANDARDS } from '../../../../src-core/standards/limit-curves';
  import { Button, Computed, EmptyState, Panel, ResultTable, Term } from '../../../components';
  import { t } from '../../../language/text';
  import VerdictBadge from '../../../results/VerdictBadge.svelte';
  import { doc } from '../../../state/document.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Notes from '../Notes.svelte';
  import { logThread } from '../view.svelte';

  const { logId }: { logId: string } = $props();

  const verdicts = live(logThread, 'judgeLog', () => doc.project && [doc.project, logId]);
</script>

<Computed result={verdicts}>
  {#snippet children(found)}
    {#each found as verdict (verdict.standard)}
      {@const { standard, compliant, indicative, notes } = verdict}
      {@const maxHeight = found.length > 1 ? 230 : Math.max(300, innerHeight - 440)}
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
        <ResultTable table={logChecksTable(verdict)} hideTitle {maxHeight} />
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
