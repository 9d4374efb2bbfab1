<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Zap from '@lucide/svelte/icons/zap';
  import { onMount } from 'svelte';
  import { Button, Notice } from '../../components';
  import { describeRecovery, projectFiles } from '../../files/project-files.svelte';
  import { dateTime, t } from '../../language/text';
  import { preferences } from '../../state/preferences.svelte';
  import { EXAMPLES, readExample } from './examples';
  import QuickStartDialog from './QuickStartDialog.svelte';
  import StartCard from './StartCard.svelte';

  let asking = $state(false);

  // Files are moved, and other windows end, while this one is elsewhere. A stopped host is reported on saving.
  const refresh = (): void => void projectFiles.refresh().catch(() => undefined);
  onMount(refresh);
</script>

<svelte:window onfocus={refresh} />

<div class="start stack">
  <div>
    <h1>{t('startScreen:title')}</h1>
    <p class="muted lead">{t('startScreen:lead')}</p>
  </div>

  {#each projectFiles.recoveries as recovery (recovery.id)}
    <Notice tone="caution">
      {describeRecovery(recovery)}
      {#snippet actions()}
        <Button variant="primary" onclick={() => projectFiles.recover(recovery)}>
          {t('file:recover')}
        </Button>
        <Button onclick={() => projectFiles.discard(recovery)}>{t('common:discard')}</Button>
      {/snippet}
    </Notice>
  {/each}

  <div class="columns" style:--column-width="30%">
    <StartCard
      primary
      icon={Zap}
      title={t('quickStartDialog:quickStart')}
      text={t('startScreen:quick')}
      onclick={() => (asking = true)}
    />
    <StartCard
      icon={FilePlus}
      title={t('file:new')}
      text={t('startScreen:empty')}
      onclick={() => projectFiles.beginEmpty()}
    />
    <StartCard
      icon={FolderOpen}
      title={t('file:open')}
      text={t('startScreen:open')}
      onclick={() => projectFiles.open()}
    />
  </div>

  <section class="stack">
    <h2>{t('startScreen:examples')}</h2>
    <div class="columns" style:--column-width="40%">
      {#each EXAMPLES as { text, icon, title, about } (title)}
        <StartCard
          {icon}
          title={t(title)}
          text={t(about)}
          onclick={() => projectFiles.begin(readExample(text, preferences.language))}
        />
      {/each}
    </div>
  </section>

  <section class="stack">
    <h2>{t('startScreen:recent')}</h2>
    {#if projectFiles.recent.length === 0}
      <p class="muted">{t('startScreen:noRecent')}</p>
    {:else}
      <ul class="card">
        {#each projectFiles.recent as { path, name, usedAt } (path)}
          <li>
            <button type="button" class="item" onclick={() => projectFiles.open(path)}>
              <strong class="truncate">{name}</strong>
              <span class="muted truncate" title={path}>{path}</span>
              <span class="muted">{dateTime(Date.parse(usedAt))}</span>
            </button>
          </li>
        {/each}
      </ul>
    {/if}
  </section>
</div>

{#if asking}<QuickStartDialog onclose={() => (asking = false)} />{/if}

<style>
  .start {
    gap: var(--space-5);
    width: min(100%, 1100px);
    margin: 0 auto;
    padding: clamp(var(--space-5), 6vh, 80px) var(--space-5) var(--space-6);
  }
  h1 {
    font-size: var(--text-2xl);
  }
  .lead {
    font-size: var(--text-lg);
  }
  .columns {
    align-items: stretch;
  }
  ul {
    padding: var(--space-1);
  }
  button {
    display: grid;
    grid-template-columns: 1fr 2fr auto;
    gap: var(--space-4);
    padding: var(--space-2) var(--space-3);
  }
</style>
