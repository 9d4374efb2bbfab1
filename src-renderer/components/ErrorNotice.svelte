<script lang="ts">
  import { InputError } from '../../src-core/messages/input-error';
  import Notice from '../components/Notice.svelte';
  import ProblemList from '../components/ProblemList.svelte';
  import { describeError } from '../state/notices.svelte';

  const { error }: { error: unknown } = $props();
</script>

{#if error instanceof InputError}
  <ProblemList problems={error.problems} />
{:else}
  <Notice tone="fail">{describeError(error)[0]}</Notice>
{/if}
