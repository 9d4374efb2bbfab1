<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import FileDown from '@lucide/svelte/icons/file-down';
  import Sheet from '@lucide/svelte/icons/sheet';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Project } from '../../../src-core/project/project';
  import { joined } from '../../../src-core/results/wording';
  import { Button, Computed, Progress, Screen, Warnings } from '../../components';
  import { documentLanguage, exportFile } from '../../files/exports';
  import { projectFiles } from '../../files/project-files.svelte';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { notifyError } from '../../state/notices.svelte';
  import { live } from '../../tasks/live.svelte';
  import { search } from '../design/search/search.svelte';
  import PdfPreview from './PdfPreview.svelte';
  import ProposalAdvice from './ProposalAdvice.svelte';
  import ProposalForm from './ProposalForm.svelte';
  import { pdfThread, sideThread } from './threads';

  const language = $derived(documentLanguage());
  const front = $derived(
    search.result && !search.stale && !search.result.cancelled ? search.result : ('skip' as const),
  );
  const written = live(pdfThread, 'proposal', () => doc.project && [doc.project, language, front], {
    delayMs: 400,
  });

  type Export = 'proposal' | 'specification' | 'workbook';
  let exporting = $state<Export>();
  let wholePages = $state(true);
  const thread = $derived(exporting === 'proposal' ? pdfThread : sideThread);

  async function write(kind: Export, project: Project): Promise<Uint8Array> {
    if (kind !== 'proposal') return sideThread.run(kind, project, language);
    return (await pdfThread.run(kind, project, language, front)).pdf;
  }

  async function exportAs(kind: Export): Promise<void> {
    const { project } = doc;
    if (!project || exporting) return;
    const name = t(joined([project.proposal?.reference, project.proposal?.title || projectFiles.title], ' '));
    const stem = kind === 'specification' ? t('proposalScreen:specificationFile', { name }) : name;
    exporting = kind;
    const bytes = await write(kind, project).catch(notifyError);
    exporting = undefined;
    if (bytes) await exportFile(`${stem}.${kind === 'workbook' ? 'xlsx' : 'pdf'}`, bytes);
  }

  const cancel = (): void => (exporting === 'proposal' && written.running ? written.cancel() : thread.stop());
</script>

<Screen title={t('common:proposal')} subtitle={t('proposalScreen:subtitle')}>
  {#snippet actions()}
    <Button variant="quiet" icon={wholePages ? ZoomIn : ZoomOut} onclick={() => (wholePages = !wholePages)}>
      {t(wholePages ? 'proposalScreen:pageWidth' : 'proposalScreen:wholePages')}
    </Button>
    <Button icon={Sheet} disabled={!doc.project} onclick={() => exportAs('workbook')}>
      {t('proposalScreen:xlsx')}
    </Button>
    <Button
      icon={ClipboardList}
      disabled={!doc.project?.options.length}
      onclick={() => exportAs('specification')}
    >
      {t('proposalScreen:specification')}
    </Button>
    <Button icon={FileDown} variant="primary" disabled={!doc.project} onclick={() => exportAs('proposal')}>
      {t('proposalScreen:pdf')}
    </Button>
  {/snippet}
  <div class="split fill" style:grid-template-columns="clamp(400px, 28%, 520px) minmax(0, 1fr)">
    <div class="scroll stack"><ProposalForm /></div>
    <div class="stack">
      {#if exporting}
        <Progress label={t('proposalScreen:writing')} share={thread.shareOf(exporting)} oncancel={cancel} />
      {/if}
      <ProposalAdvice hasFront={front !== 'skip'} {language} />
      <Warnings warnings={(!written.stale && written.value?.warnings) || []} />
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
      <div
        class="scroll stack card fill desk"
        role="group"
        aria-label={t('proposalScreen:preview')}
        tabindex="0"
      >
        <Computed result={written}>
          {#snippet children({ pdf })}<PdfPreview {pdf} {wholePages} />{/snippet}
        </Computed>
      </div>
    </div>
  </div>
</Screen>

<style>
  .desk {
    container-type: size;
    padding: var(--space-4);
    background: var(--surface-hover);
  }
</style>
