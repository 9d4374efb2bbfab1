<!-- The badge, and the sentence that says what fails or what binds. -->
<script lang="ts">
  import type { OptionResult } from '../../src-core/evaluation/types';
  import { t } from '../language/text';
  import VerdictBadge from './VerdictBadge.svelte';

  const { evaluation }: { evaluation: OptionResult } = $props();
  const saidByBadge = $derived(`${t(`verdict:${evaluation.verdict}`)}.`);
  const summary = $derived(t(evaluation.summary));
</script>

<div class="split middle" style:grid-template-columns="auto minmax(0, 1fr)">
  <span><VerdictBadge {...evaluation} /></span>
  <p class="small">{summary.startsWith(saidByBadge) ? summary.slice(saidByBadge.length) : summary}</p>
</div>
