<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Zap from '@lucide/svelte/icons/zap';
  import { onMount } from 'svelte';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { FILE_WORDS } from '../../files/file-words';
  import { describeRecovery, projectFiles } from '../../files/project-files.svelte';
  import { COMMON } from '../../language/common';
  import { dateTime, phrase, t } from '../../language/text';
  import { preferences } from '../../state/preferences.svelte';
  import { EXAMPLES, readExample } from './examples';
  import QuickStartDialog, { QUICK_START } from './QuickStartDialog.svelte';
  import StartCard from './StartCard.svelte';

  const WORDS = {
    title: phrase(
      'Design a harmonic filter bank',
      'Projete um banco de filtros harmônicos',
      'Dimensione um banco de filtros de harmónicas',
    ),
    lead: phrase(
      'Describe the site, see why it is distorted, and compare passive, hybrid and active cures, priced and checked.',
      'Descreva a instalação, veja por que há distorção e compare soluções passivas, híbridas e ativas, orçadas e verificadas.',
      'Descreva a instalação, veja porque há distorção e compare soluções passivas, híbridas e ativas, orçamentadas e verificadas.',
    ),
    quick: phrase(
      'From the transformer’s nameplate, the load and its type.',
      'A partir da placa do transformador, da carga e do seu tipo.',
      'A partir da chapa do transformador, da carga e do seu tipo.',
    ),
    empty: phrase(
      'Draw the site bus by bus, or paste its tables.',
      'Desenhe a instalação barra a barra ou cole as tabelas.',
      'Desenhe a instalação passo a passo ou cole as tabelas.',
    ),
    open: phrase(
      'A .sintonia file on this computer.',
      'Um arquivo .sintonia neste computador.',
      'Um ficheiro .sintonia neste computador.',
    ),
    examples: phrase('Worked examples', 'Exemplos resolvidos', 'Exemplos resolvidos'),
    recent: phrase('Recent projects', 'Projetos recentes', 'Projetos recentes'),
    noRecent: phrase(
      'Projects that you open or save will be listed here.',
      'Os projetos que você abrir ou salvar aparecerão aqui.',
      'Os projetos que abrir ou guardar aparecem aqui.',
    ),
  };

  let asking = $state(false);

  // Files are moved, and other windows end, while this one is elsewhere. A stopped host is reported on saving.
  const refresh = (): void => void projectFiles.refresh().catch(() => undefined);
  onMount(refresh);
</script>

<svelte:window onfocus={refresh} />

<div class="start">
  <div>
    <h1>{t(WORDS.title)}</h1>
    <p class="muted lead">{t(WORDS.lead)}</p>
  </div>

  {#each projectFiles.recoveries as recovery (recovery.id)}
    <Notice tone="warning">
      {describeRecovery(recovery)}
      {#snippet actions()}
        <Button variant="primary" onclick={() => projectFiles.recover(recovery)}>
          {t(FILE_WORDS.recover)}
        </Button>
        <Button onclick={() => projectFiles.discard(recovery)}>{t(COMMON.discard)}</Button>
      {/snippet}
    </Notice>
  {/each}

  <div class="cards">
    <StartCard
      primary
      icon={Zap}
      title={t(QUICK_START)}
      text={t(WORDS.quick)}
      onclick={() => (asking = true)}
    />
    <StartCard
      icon={FilePlus}
      title={t(FILE_WORDS.new)}
      text={t(WORDS.empty)}
      onclick={() => projectFiles.beginEmpty()}
    />
    <StartCard
      icon={FolderOpen}
      title={t(FILE_WORDS.open)}
      text={t(WORDS.open)}
      onclick={() => projectFiles.open()}
    />
  </div>

  <section class="stack">
    <h2>{t(WORDS.examples)}</h2>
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
    <h2>{t(WORDS.recent)}</h2>
    {#if projectFiles.recent.length === 0}
      <p class="muted">{t(WORDS.noRecent)}</p>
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
