<!-- Problems of the project, each with a way to the field that mends it. -->
<script lang="ts">
  import type { Problem } from '../../src-core/messages/input-error';
  import { problemText } from '../editors/problem-text';
  import { t } from '../language/text';
  import { navigation } from '../state/navigation.svelte';
  import Notice from './Notice.svelte';

  const { problems, onreveal }: { problems: readonly Problem[]; onreveal?: () => void } = $props();
  const MOST_SHOWN = 20;

  function reveal(problem: Problem): void {
    onreveal?.();
    navigation.reveal(problem.path);
  }
</script>

{#each problems.slice(0, MOST_SHOWN) as problem, index (index)}
  <Notice tone="fail" action={!!problem.path && t('common:show')} onaction={() => reveal(problem)}>
    {problemText(problem)}
  </Notice>
{/each}
{#if problems.length > MOST_SHOWN}<p class="muted">
    {t('problemList:more', { count: problems.length - MOST_SHOWN })}
  </p>{/if}
