<!-- Shows a live result: faded while it is stale, with the reason where it cannot be computed. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import { InputError } from '../../src-core/messages/input-error';
  import { phrase, t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import { describeError } from '../state/notices.svelte';
  import type { Live } from '../tasks/live.svelte';
  import Notice from './Notice.svelte';
  import ProblemList from './ProblemList.svelte';
  import Stale from './Stale.svelte';

  const { result, children }: { result: Live<Value>; children: Snippet<[Value]> } = $props();
  const COMPUTING = phrase('Computing…', 'Calculando…', 'A calcular…');
</script>

{#if result.error instanceof InputError}
  <ProblemList problems={result.error.problems} />
{:else if result.error}
  <Notice tone="bad">{describeError(result.error)[0]}</Notice>
{:else if result.stale && !result.running}
  <ProblemList problems={doc.problems} />
{/if}
{#if result.value !== undefined}
  <Stale stale={result.stale} running={result.running}>{@render children(result.value)}</Stale>
{:else if result.running}
  <p class="muted" role="status" aria-busy="true">{t(COMPUTING)}</p>
{/if}

<style>
  p {
    padding: var(--space-6);
    text-align: center;
    animation: pulse 1s infinite alternate;
  }
  @keyframes pulse {
    to {
      color: var(--text);
    }
  }
</style>
