<!-- The badge, and the sentence that says what fails or what binds. -->
<script lang="ts">
  import type { OptionResult } from '../../src-core/evaluation/types';
  import { t } from '../language/text';
  import VerdictBadge from './VerdictBadge.svelte';

  const { assessment }: { assessment: OptionResult } = $props();
  const saidByBadge = $derived(`${t(`verdict:${assessment.verdict}`)}.`);
  const summary = $derived(t(assessment.summary));
</script>

<div>
  <span><VerdictBadge {...assessment} /></span>
  <p class="small">{summary.startsWith(saidByBadge) ? summary.slice(saidByBadge.length) : summary}</p>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-2);
    align-items: center;
    overflow-wrap: anywhere;
  }
</style>
