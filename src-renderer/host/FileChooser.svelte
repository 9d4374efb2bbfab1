<!-- The browser host's Open and Save dialog: a page's own file pickers never give a path. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import FileIcon from '@lucide/svelte/icons/file';
  import FolderIcon from '@lucide/svelte/icons/folder';
  import { onMount, tick, untrack } from 'svelte';
  import { PROJECT_EXTENSION } from '../../src-core/project/write';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { t } from '../language/text';
  import { describeError } from '../state/notices.svelte';
  import type { BrowserCalls, Folder, Purpose, Remote } from './calls';

  interface Props {
    calls: Remote<BrowserCalls>;
    purpose: Purpose;
    suggestedName: string;
    onchosen: (path: string | null) => void;
  }

  const { calls, purpose, suggestedName, onchosen }: Props = $props();
  const id = $props.id();
  const extension = $derived(
    purpose === 'export' ? suggestedName.slice(suggestedName.lastIndexOf('.') + 1) : PROJECT_EXTENSION,
  );

  let folder = $state.raw<Folder>();
  let name = $state(untrack(() => suggestedName));
  let existing = $state<string>();
  let error = $state('');
  let input: HTMLInputElement;
  let queue = Promise.resolve();

  /** In turn, so that a name typed ahead is taken in the folder that is about to show. */
  function attempt(action: () => Promise<void>): void {
    queue = queue.then(async () => {
      error = '';
      existing = undefined;
      await action().catch((reason: unknown) => (error = describeError(reason).join(' ')));
    });
  }

  async function list(path: string | null): Promise<void> {
    folder = await calls.listFolder(path, extension);
    input?.focus();
  }

  function confirm(replace = false): void {
    attempt(async () => {
      if (!name.trim()) return;
      const choice = await calls.choose(purpose, folder?.path ?? '', name, extension, replace);
      if (choice.status === 'chosen') onchosen(choice.path);
      else if (choice.status === 'exists') existing = choice.path;
      else {
        name = suggestedName;
        await list(choice.path);
      }
    });
  }

  function pick(entry: Folder['entries'][number], { detail }: MouseEvent): void {
    // The second half of a double click would land on an entry of the folder that the first one opened.
    if (detail > 1) return;
    if (entry.isFolder) return attempt(() => list(entry.path));
    name = entry.name;
    confirm();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    confirm();
  }

  onMount(() => {
    attempt(() => list(null));
    void tick().then(() => {
      input.focus();
      input.setSelectionRange(0, name.lastIndexOf('.'));
    });
  });
</script>

<Dialog title={t(`chooserTitles:${purpose}`)} width={680} onclose={() => onchosen(null)}>
  <div class="row">
    <Button
      icon={ArrowUp}
      label={t('chooser:up')}
      disabled={!folder?.parent}
      onclick={() => attempt(() => list(folder?.parent ?? null))}
    />
    <strong class="grow" aria-live="polite">{folder?.path}</strong>
  </div>
  <div class="panes">
    <ul aria-label={t('chooser:places')}>
      {#each folder?.places ?? [] as place (place.path)}
        <li>
          <button
            type="button"
            class="item"
            title={place.path}
            onclick={() => attempt(() => list(place.path))}
          >
            <span class="truncate">{place.name}</span>
          </button>
        </li>
      {/each}
    </ul>
    <ul aria-label={t('chooser:contents')}>
      {#each folder?.entries ?? [] as entry (entry.path)}
        {@const Icon = entry.isFolder ? FolderIcon : FileIcon}
        <li>
          <button type="button" class="item" onclick={(event) => pick(entry, event)}>
            <Icon size={16} /><span class="truncate">{entry.name}</span>
          </button>
        </li>
      {:else}
        {#if folder}<li class="empty muted">{t('chooser:empty', { extension })}</li>{/if}
      {/each}
    </ul>
  </div>
  <form class="row" {id} onsubmit={submit}>
    <label for="{id}-name">{t('chooser:fileName')}</label>
    <input
      id="{id}-name"
      bind:this={input}
      bind:value={name}
      oninput={() => (existing = undefined)}
      placeholder={t('chooser:nameHint')}
      autocomplete="off"
      spellcheck="false"
    />
  </form>
  {#if error}<Notice tone="fail">{error}</Notice>{/if}
  {#if existing}
    <Notice tone="caution">
      <span role="alert">{t('chooser:exists', { path: existing })}</span>
      {#snippet actions()}
        <Button variant="danger" small onclick={() => confirm(true)}>{t('common:replace')}</Button>
      {/snippet}
    </Notice>
  {/if}
  {#snippet actions()}
    <Button onclick={() => onchosen(null)}>{t('common:cancel')}</Button>
    <Button variant="primary" type="submit" form={id} disabled={!name.trim()}>
      {t(`chooserActions:${purpose}`)}
    </Button>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    flex: none;
    grid-template: 280px / 160px minmax(0, 1fr);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  ul {
    padding: var(--space-1);
    overflow-y: auto;
  }
  ul:first-child {
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
  }

  .empty {
    padding: var(--space-2);
  }
  input {
    flex: 1;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
