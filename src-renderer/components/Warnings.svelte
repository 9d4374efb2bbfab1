<script lang="ts">
  import type { Message } from '../../src-core/messages/phrase';
  import { t } from '../language/text';
  import Notice from './Notice.svelte';

  const { warnings }: { warnings: readonly Message[] } = $props();
</script>

{#each warnings as warning, index (index)}<Notice tone="caution">{t(warning)}</Notice>{/each}
