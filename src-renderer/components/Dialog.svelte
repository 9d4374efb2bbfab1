<!-- Modal for as long as it is mounted: put it in an {#if}. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onMount, type Snippet } from 'svelte';
  import { t } from '../language/text';
  import { confirm } from '../state/question.svelte';
  import Button from './Button.svelte';
  import { markInsideDialog } from './refused-fields';

  interface Props {
    title: string;
    onclose: () => void;
    width?: number;
    /** It holds what was typed and is not yet in the project, so Escape and the cross ask first. */
    unsent?: boolean;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, onclose, width = 520, unsent = false, children, actions }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;

  markInsideDialog();

  async function leave(): Promise<void> {
    if (!unsent || (await confirm({ title: t('dialog:title'), text: t('dialog:text') }, t('common:discard'))))
      onclose();
  }

  /** The key itself is taken, as a browser lets a second Escape through whatever `cancel` says. */
  function guard(event: Event): void {
    if (!unsent || event.defaultPrevented || (event instanceof KeyboardEvent && event.key !== 'Escape'))
      return;
    event.preventDefault();
    void leave();
  }

  onMount(() => {
    const opener = document.activeElement;
    dialog.showModal();
    return () => opener instanceof HTMLElement && opener.focus();
  });
</script>

<dialog
  class="card"
  bind:this={dialog}
  aria-labelledby={id}
  style:width="{width}px"
  {onclose}
  oncancel={guard}
  onkeydown={guard}
>
  <h2 {id}>{title}</h2>
  <div class="body stack scroll">{@render children()}</div>
  {#if actions}<div class="actions row">{@render actions()}</div>{/if}
  <div class="close">
    <Button icon={X} label={t('common:close')} onclick={leave} />
  </div>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;

    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: rgba(10, 15, 25, 0.5);
  }
  h2 {
    padding: var(--space-4) 56px var(--space-2) var(--space-5);
  }
  .body {
    padding: var(--space-2) var(--space-5) var(--space-5);
  }
  .actions {
    justify-content: flex-end;
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
