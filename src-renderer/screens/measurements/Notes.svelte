<script lang="ts">
  import { castsDoubt } from '../../../src-core/measurements/doubts';
  import type { Message } from '../../../src-core/messages/phrase';
  import { Notice } from '../../components';
  import { t } from '../../language/text';

  const { notes }: { notes: readonly Message[] } = $props();
  const groups = $derived([
    { tone: 'caution' as const, own: notes.filter(castsDoubt) },
    { own: notes.filter((note) => !castsDoubt(note)) },
  ]);
</script>

{#each groups as { tone, own } (tone)}
  {#if own.length > 0}
    <Notice {tone}>
      <ul class="stack" style:gap="var(--space-2)">
        {#each own as note, index (index)}<li>{t(note)}</li>{/each}
      </ul>
    </Notice>
  {/if}
{/each}
