<!-- Problems of an entry or a list as a whole, which no one field can show. -->
<script lang="ts">
  import { Notice } from '../components';
  import { problemDetail } from '../components/field';
  import { doc } from '../state/document.svelte';
  import type { Path } from '../state/paths';

  const { path }: { path: Path } = $props();
</script>

{#each doc.problemsAt(path) as problem, index (index)}<Notice tone="fail">
    {problemDetail(problem)}
  </Notice>{/each}
