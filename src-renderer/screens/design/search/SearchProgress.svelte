<script lang="ts">
  import type { OptimiseProgress } from '../../../../src-core/search/result';
  import Progress from '../../../components/Progress.svelte';
  import { t } from '../../../language/text';

  const {
    progress,
    cancelling,
  }: { progress: Pick<OptimiseProgress, 'fraction' | 'evaluations'>; cancelling: boolean } = $props();
</script>

<Progress
  label={t(cancelling ? 'searchProgress:stopping' : 'searchProgress:searching')}
  share={progress.fraction}
  detail={progress.evaluations > 0 ? t('searchProgress:tried', { count: progress.evaluations }) : undefined}
/>
