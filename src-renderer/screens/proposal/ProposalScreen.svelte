<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import FileDown from '@lucide/svelte/icons/file-down';
  import Sheet from '@lucide/svelte/icons/sheet';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Project } from '../../../src-core/project/project';
  import Button from '../../components/Button.svelte';
  import Computed from '../../components/Computed.svelte';
  import Notice from '../../components/Notice.svelte';
  import Progress from '../../components/Progress.svelte';
  import Screen from '../../components/Screen.svelte';
  import { exportFile } from '../../files/exports';
  import { projectFiles } from '../../files/project-files.svelte';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { notifyError } from '../../state/notices.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import { live } from '../../tasks/live.svelte';
  import { search } from '../design/search/search.svelte';
  import { pdfThread, sideThread } from './threads';
  import PdfPreview from './PdfPreview.svelte';
  import ProposalAdvice from './ProposalAdvice.svelte';
  import ProposalForm from './ProposalForm.svelte';

  // Swedish writes a local date as YYYY-MM-DD.
  const today = new Date().toLocaleDateString('sv');
  const language = $derived(doc.project?.proposal?.language ?? preferences.language);
  const front = $derived(
    search.result && !search.stale && !search.result.cancelled ? search.result : ('skip' as const),
  );
  const written = live(pdfThread, 'proposal', () => doc.project && [doc.project, language, today, front], {
    delayMs: 400,
  });

  const WRITERS = {
    pdf: async (project: Project) => (await pdfThread.run('proposal', project, language, today, front)).pdf,
    specification: (project: Project) => sideThread.run('specification', project, language, today),
    xlsx: (project: Project) => sideThread.run('workbook', project, language),
  };
  const TASKS = {
    pdf: {
      share: () => pdfThread.shareOf('proposal'),
      stop: () => (written.running ? written.cancel() : pdfThread.stop()),
    },
    specification: { share: () => sideThread.shareOf('specification'), stop: () => sideThread.stop() },
    xlsx: { share: () => sideThread.shareOf('workbook'), stop: () => sideThread.stop() },
  };
  let exporting = $state<keyof typeof WRITERS>();
  let wholePages = $state(true);

  async function exportAs(format: keyof typeof WRITERS): Promise<void> {
    const { project } = doc;
    if (!project || exporting) return;
    const name = [project.proposal?.reference, project.proposal?.title || projectFiles.title]
      .filter(Boolean)
      .join(' ');
    exporting = format;
    const bytes = await WRITERS[format](project).catch(notifyError);
    exporting = undefined;
    if (bytes)
      await exportFile(
        format === 'specification'
          ? `${t('proposalScreen:specificationFile', { name })}.pdf`
          : `${name}.${format}`,
        bytes,
      );
  }
</script>

<Screen title={t('common:proposal')} subtitle={t('proposalScreen:subtitle')}>
  {#snippet actions()}
    <Button variant="quiet" icon={wholePages ? ZoomIn : ZoomOut} onclick={() => (wholePages = !wholePages)}>
      {t(wholePages ? 'proposalScreen:pageWidth' : 'proposalScreen:wholePages')}
    </Button>
    <Button icon={Sheet} disabled={!doc.project} onclick={() => exportAs('xlsx')}>
      {t('proposalScreen:xlsx')}
    </Button>
    <Button
      icon={ClipboardList}
      disabled={!doc.project?.options.length}
      onclick={() => exportAs('specification')}
    >
      {t('proposalScreen:specification')}
    </Button>
    <Button icon={FileDown} variant="primary" disabled={!doc.project} onclick={() => exportAs('pdf')}>
      {t('proposalScreen:pdf')}
    </Button>
  {/snippet}
  <div class="sides">
    <div class="scroll stack"><ProposalForm /></div>
    <div class="stack">
      {#if exporting}
        <Progress
          label={t('proposalScreen:writing')}
          share={TASKS[exporting].share()}
          oncancel={TASKS[exporting].stop}
        />
      {/if}
      <ProposalAdvice hasFront={front !== 'skip'} {language} />
      {#each (!written.stale && written.value?.warnings) || [] as warning, index (index)}<Notice
          tone="warning"
        >
          {t(warning)}
        </Notice>{/each}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
      <div class="scroll stack desk" role="group" aria-label={t('proposalScreen:preview')} tabindex="0">
        <Computed result={written}>
          {#snippet children({ pdf })}<PdfPreview {pdf} {wholePages} />{/snippet}
        </Computed>
      </div>
    </div>
  </div>
</Screen>

<style>
  .sides {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(400px, 28%, 520px) minmax(0, 1fr);
    gap: var(--space-3);
    min-height: 0;
  }
  .scroll {
    position: relative;
    min-height: 0;
    overflow: auto;
  }
  .desk {
    container-type: size;
    flex: 1;
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface-hover);
    outline-offset: -2px;
  }
</style>
