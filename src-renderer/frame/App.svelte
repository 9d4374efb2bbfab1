<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { Button, EmptyState } from '../components';
  import { projectFiles } from '../files/project-files.svelte';
  import { t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import { host } from '../state/host';
  import { navigation } from '../state/navigation.svelte';
  import { describeError, notifyError } from '../state/notices.svelte';
  import { preferences } from '../state/preferences.svelte';
  import { onShortcut } from './commands';
  import Overlays from './Overlays.svelte';
  import StepRail from './StepRail.svelte';
  import { STEPS } from './steps';
  import TopBar from './TopBar.svelte';

  const AUTOSAVE_MS = 1000;

  const step = $derived(STEPS.find(({ id }) => id === navigation.step) ?? STEPS[0]);

  // Derived, as setting the page's language again would restyle all of it after every edit.
  const title = $derived(doc.isOpen ? `${projectFiles.title} – Sintonia` : 'Sintonia');
  const dirty = $derived(doc.dirty);

  $effect(() => {
    const { language } = preferences;
    document.documentElement.lang = language;
    document.title = title;
    host.setWindowState({ title, dirty, language });
  });

  $effect(() => {
    if (doc.revision === 0) return;
    const timer = setTimeout(() => projectFiles.autosave().catch(notifyError), AUTOSAVE_MS);
    return () => clearTimeout(timer);
  });
</script>

<svelte:window onkeydown={onShortcut} />

<div class="app">
  <TopBar />
  <StepRail />
  <main class="scroll">
    {#key `${doc.session} ${step.id}`}
      <svelte:boundary onerror={(error) => console.error(error)}>
        {#if doc.isOpen || step.id === 'start'}
          <step.screen />
        {:else}
          <EmptyState icon={FolderOpen} title={t('app:none')} text={t('app:next')}>
            <Button variant="primary" onclick={() => navigation.go('start')}>{t('app:start')}</Button>
            <Button onclick={() => projectFiles.beginEmpty(step.id)}>{t('file:new')}</Button>
          </EmptyState>
        {/if}
        {#snippet failed(error, reset)}
          <EmptyState title={t('app:broken')} text={describeError(error)[0]}>
            <Button onclick={reset}>{t('app:retry')}</Button>
          </EmptyState>
        {/snippet}
      </svelte:boundary>
    {/key}
  </main>
</div>
<Overlays />

<style>
  .app {
    position: fixed;
    inset: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
  }
  main {
    display: flex;
    flex-direction: column;
  }
</style>
