<!-- A measurement against what the project gives there, with the reason for each gap. -->
<script lang="ts">
  import type { ModelCheck } from '../../../src-core/measurements/study/studied';
  import { modelCheckTable } from '../../../src-core/results/tables/log-tables';
  import { ResultTable } from '../../components';
  import Notes from './Notes.svelte';

  const { check }: { check: ModelCheck } = $props();
</script>

<ResultTable table={modelCheckTable(check)} />
<Notes notes={check.gaps} />
