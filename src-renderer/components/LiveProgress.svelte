<!-- The progress of a live result that takes a while, and the way to start it again once it is cancelled. -->
<script lang="ts">
  import { t } from '../language/text';
  import type { Running } from '../tasks/live.svelte';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';

  const { result, label, quietMs = 1000 }: { result: Running; label?: string; quietMs?: number } = $props();
</script>

{#if result.cancelled}
  <Notice action={t('liveProgress:startAgain')} onaction={result.restart}>
    {t('liveProgress:cancelled')}
  </Notice>
{:else if result.running}
  <Progress label={label ?? t('common:computing')} share={result.share} {quietMs} oncancel={result.cancel} />
{/if}
