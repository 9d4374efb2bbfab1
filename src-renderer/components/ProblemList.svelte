<!-- Problems of the project, each with a way to the field that mends it. -->
<script lang="ts">
  import type { Problem } from '../../src-core/messages/input-error';
  import { problemText } from '../editors/problem-text';
  import { phrase, t } from '../language/text';
  import { navigation } from '../state/navigation.svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';

  const { problems, onreveal }: { problems: readonly Problem[]; onreveal?: () => void } = $props();
  const MOST_SHOWN = 20;
  const MORE = phrase('And {count} more.', 'E mais {count}.', 'E mais {count}.');

  function reveal(problem: Problem): void {
    onreveal?.();
    navigation.reveal(problem.path);
  }
</script>

{#each problems.slice(0, MOST_SHOWN) as problem, index (index)}
  <Notice tone="bad">
    {problemText(problem)}
    {#snippet actions()}
      {#if problem.path}
        <Button small onclick={() => reveal(problem)}>{t(phrase('Show', 'Mostrar', 'Mostrar'))}</Button>
      {/if}
    {/snippet}
  </Notice>
{/each}
{#if problems.length > MOST_SHOWN}<p class="muted">{t(MORE, { count: problems.length - MOST_SHOWN })}</p>{/if}
