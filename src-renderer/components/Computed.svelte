<!-- Shows a live result: faded while it is stale, with the reason where it cannot be computed. -->
<script lang="ts" generics="Value">
  import type { Snippet } from 'svelte';
  import { t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import type { Live } from '../tasks/live.svelte';
  import ErrorNotice from './ErrorNotice.svelte';
  import LiveProgress from './LiveProgress.svelte';
  import ProblemList from './ProblemList.svelte';
  import Stale from './Stale.svelte';

  interface Props {
    result: Live<Value>;
    /** Of the progress bar. */
    label?: string;
    children?: Snippet<[Value]>;
    /** Shown in place of a result that is not yet there, or is stale. */
    meanwhile?: Snippet;
  }

  const { result, label, children, meanwhile }: Props = $props();
</script>

{#if result.error}<ErrorNotice error={result.error} />
{:else if result.stale && !result.running}
  <ProblemList problems={doc.problems} />
{/if}
<LiveProgress {result} {label} />
{#if meanwhile && (result.running || result.cancelled)}
  <div class="stack" aria-busy={result.running}>{@render meanwhile()}</div>
{:else if result.value !== undefined}
  <Stale stale={result.stale} running={result.running}>{@render children?.(result.value)}</Stale>
{:else if result.running}
  <p class="muted" role="status" aria-busy="true">{t('common:computing')}</p>
{/if}

<style>
  p {
    padding: var(--space-6);
    text-align: center;
    animation: pulse 1s infinite alternate;
  }
  /* The progress bar says the same. */
  :global([aria-busy]:has(> progress)) + p {
    display: none;
  }
  @keyframes pulse {
    to {
      color: var(--text);
    }
  }
</style>
