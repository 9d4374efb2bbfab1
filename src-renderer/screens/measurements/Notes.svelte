<script lang="ts">
  import type { Message } from '../../../src-core/messages/phrase';
  import { castsDoubt } from '../../../src-core/measurements/doubts';
  import Notice from '../../components/Notice.svelte';
  import { t } from '../../language/text';

  const { notes }: { notes: readonly Message[] } = $props();
  const groups = $derived(
    (['warning', 'info'] as const)
      .map((tone) => ({ tone, own: notes.filter((note) => castsDoubt(note) === (tone === 'warning')) }))
      .filter(({ own }) => own.length > 0),
  );
</script>

{#each groups as { tone, own } (tone)}
  <Notice {tone}>
    <ul>
      {#each own as note, index (index)}<li>{t(note)}</li>{/each}
    </ul>
  </Notice>
{/each}

<style>
  ul {
    display: grid;
    gap: var(--space-2);
    margin: 0;
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
</style>
