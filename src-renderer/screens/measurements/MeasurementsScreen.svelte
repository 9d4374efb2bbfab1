<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import { recordedLoads } from '../../../src-core/measurements/make/log-choices';
  import { Button, FileButton, Notice, Screen } from '../../components';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import LogView from './log/LogView.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import SiteSources from './SiteSources.svelte';
  import { currentView } from './view.svelte';
  import Welcome from './Welcome.svelte';
  import { ImportJob } from './wizard/import-job.svelte';
  import Wizard from './wizard/Wizard.svelte';

  const view = currentView();
  const logs = $derived(doc.file.measurements?.logs ?? []);
  const log = $derived(logs.find(({ id }) => id === view.logId) ?? logs.at(-1));
  const hasRecordings = $derived(!!doc.project && recordedLoads(doc.project).length > 0);
  let pasting = $state(false);
  let dragging = $state(false);
  let hadWizard = false;

  // The wizard's buttons go with it, and would take the keyboard's place with them.
  $effect(() => {
    if (hadWizard && !view.job) document.querySelector<HTMLElement>('main [role=group]')?.focus();
    hadWizard = !!view.job;
  });

  $effect.pre(() => {
    const [part, , index] = navigation.target ?? [];
    if (part === 'measurements')
      view.logId = doc.get(['measurements', 'logs', index, 'id']) as string | undefined;
  });

  function importFiles(files: File[]): void {
    if (view.job?.lacksItsPair) view.job.setFiles([...view.job.files, ...files]);
    else view.job = new ImportJob({ files });
  }

  function importText(text: string): void {
    pasting = false;
    view.job = new ImportJob({ text });
  }

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dragging = true;
  }

  function ondrop(event: DragEvent): void {
    dragging = false;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    importFiles([...event.dataTransfer.files]);
  }

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    // A stray Ctrl+V must not throw away an import that is under way.
    if (
      view.job ||
      !clipboardData ||
      (target instanceof Element && target.closest('input, textarea, dialog'))
    )
      return;
    const text = clipboardData.getData('text/plain');
    // A spreadsheet offers a picture of its cells too.
    if (text.trim().includes('\n')) importText(text);
    else if (clipboardData.files.length > 0) importFiles([...clipboardData.files]);
  }
</script>

<svelte:window
  {ondragover}
  {ondrop}
  {onpaste}
  ondragleave={({ relatedTarget }) => (dragging &&= !!relatedTarget)}
/>

{#snippet ways()}
  <FileButton multiple variant={log ? 'plain' : 'primary'} onfiles={importFiles}>
    {t('measurementsScreen:choose')}
  </FileButton>
  <Button icon={ClipboardPaste} onclick={() => (pasting = true)}>{t('measurementsScreen:paste')}</Button>
{/snippet}

{#if view.job}
  {#key view.job}<Wizard {view} job={view.job} />{/key}
{:else}
  <Screen
    title={t('common:measurements')}
    subtitle={t('measurementsScreen:subtitle')}
    actions={log || hasRecordings ? ways : undefined}
  >
    {#if view.importedAt === doc.revision}
      <Notice tone="pass">
        <span role="status">{t('measurementsScreen:added')}</span>
        {#snippet actions()}
          <Button small onclick={() => navigation.go('site')}>{t('measurementsScreen:site')}</Button>
          <Button small variant="primary" onclick={() => navigation.go('diagnosis')}>
            {t('measurementsScreen:diagnose')}
          </Button>
        {/snippet}
      </Notice>
    {/if}
    {#if log}
      <LogView {view} logId={log.id} />
    {:else if hasRecordings}
      <SiteSources />
    {:else}
      <Welcome>{@render ways()}</Welcome>
    {/if}
  </Screen>
{/if}
{#if pasting}
  <PasteDialog
    title={t('measurementsScreen:paste').replace('…', '')}
    onclose={() => (pasting = false)}
    ontext={importText}
  />
{/if}
{#if dragging}<div class="drop"><strong>{t('measurementsScreen:drop')}</strong></div>{/if}

<style>
  .drop {
    position: fixed;
    z-index: 10;
    inset: var(--space-3);
    display: grid;
    place-content: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-lg);
    background: color-mix(in srgb, var(--surface) 85%, transparent);
    font-size: var(--text-xl);
    pointer-events: none;
  }
</style>
