<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import type { Acceptance } from '../../../../src-core/measurements/commissioning/accepted';
  import { acceptanceTables, acceptanceVerdict } from '../../../../src-core/results/tables/acceptance-tables';
  import { Button, Computed, Notice, Tables } from '../../../components';
  import { documentLanguage, exportFile } from '../../../files/exports';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { notify, notifyError } from '../../../state/notices.svelte';
  import { runAwaited } from '../../../tasks/awaited.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Notes from '../Notes.svelte';
  import { logThread } from '../view.svelte';

  const { logId }: { logId: string } = $props();

  const accepted = live(logThread, 'acceptance', () => doc.project && [doc.project, logId]);
  let writing = $state(false);

  async function exportReport(found: Acceptance): Promise<void> {
    const { project } = doc;
    if (!project) return;
    writing = true;
    try {
      const { pdf, warnings } = await runAwaited(
        logThread,
        'acceptanceReport',
        project,
        found,
        documentLanguage(),
      );

      await exportFile(`${t('acceptanceTab:fileName', { name: project.name || 'Sintonia' })}.pdf`, pdf);
      for (const warning of warnings) notify(t(warning), 'fail');
    } catch (error) {
      notifyError(error);
    }
    writing = false;
  }
</script>

<Computed result={accepted}>
  {#snippet children(found)}
    {@const { words, tone } = acceptanceVerdict(found)}
    <Notice {tone}>
      <p><strong>{t(words)}.</strong> {t(found.summary)}</p>
      {#each found.findings as finding, index (index)}<p>{t(finding)}</p>{/each}
      {#snippet actions()}
        <Button
          variant="primary"
          icon={FileDown}
          disabled={writing || accepted.stale}
          onclick={() => exportReport(found)}
        >
          {t('acceptanceTab:export')}
        </Button>
      {/snippet}
    </Notice>
    <Notes notes={found.notes} />
    {#if doc.project?.measurements?.logs.some(({ id }) => id === found.log)}
      {@const { branches, standards, compared } = acceptanceTables(doc.project, found)}
      <Tables tables={[branches, standards, compared]} />
    {/if}
  {/snippet}
</Computed>
