<!-- The progress of a live result that takes a while, and the way to start it again once it is cancelled. -->
<script lang="ts">
  import { t } from '../language/text';
  import type { Running } from '../tasks/live.svelte';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';

  const {
    result,
    label = t('common:computing'),
    quietMs = 1000,
  }: { result: Running; label?: string; quietMs?: number } = $props();
</script>

{#if result.cancelled}
  <Notice>
    {t('liveProgress:cancelled')}
    {#snippet actions()}<Button small onclick={() => result.restart()}>
        {t('liveProgress:startAgain')}
      </Button>{/snippet}
  </Notice>
{:else if result.running}
  <Progress {label} share={result.share} {quietMs} oncancel={() => result.cancel()} />
{/if}
