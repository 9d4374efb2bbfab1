<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Zap from '@lucide/svelte/icons/zap';
  import { onMount } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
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

<div class="start">
  <div>
    <h1>{t('startScreen:title')}</h1>
    <p class="muted lead">{t('startScreen:lead')}</p>
  </div>

  {#each projectFiles.recoveries as recovery (recovery.id)}
    <Notice tone="warning">
      {describeRecovery(recovery)}
      {#snippet actions()}
        <Button variant="primary" onclick={() => projectFiles.recover(recovery)}>
          {t('file:recover')}
        </Button>
        <Button onclick={() => projectFiles.discard(recovery)}>{t('common:discard')}</Button>
      {/snippet}
    </Notice>
  {/each}

  <div class="cards">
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
    <div class="cards examples">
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
      <ul>
        {#each projectFiles.recent as { path, name, usedAt } (path)}
          <li>
            <button type="button" onclick={() => projectFiles.open(path)}>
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
    display: flex;
    flex-direction: column;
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
  .cards {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-3);
  }
  .examples {
    grid-template-columns: repeat(2, 1fr);
  }
  ul {
    margin: 0;
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    list-style: none;
  }
  button {
    display: grid;
    grid-template-columns: 1fr 2fr auto;
    gap: var(--space-4);
    width: 100%;
    padding: var(--space-2) var(--space-3);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
  }
  button:hover {
    background: var(--surface-hover);
  }
</style>
