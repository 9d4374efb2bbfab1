<!-- The progress of a live result that takes a while, and the way to start it again once it is cancelled. -->
<script lang="ts">
  import { COMMON } from '../language/common';
  import { phrase, t } from '../language/text';
  import type { Running } from '../tasks/live.svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';

  const {
    result,
    label = t(COMMON.computing),
    quietMs = 1000,
  }: { result: Running; label?: string; quietMs?: number } = $props();
  const CANCELLED = phrase(
    'The calculation was cancelled.',
    'O cálculo foi cancelado.',
    'O cálculo foi cancelado.',
  );
  const START_AGAIN = phrase('Start again', 'Recomeçar', 'Recomeçar');
</script>

{#if result.cancelled}
  <Notice>
    {t(CANCELLED)}
    {#snippet actions()}<Button small onclick={() => result.restart()}>{t(START_AGAIN)}</Button>{/snippet}
  </Notice>
{:else if result.running}
  <Progress {label} share={result.share} {quietMs} oncancel={() => result.cancel()} />
{/if}
