<script lang="ts">
  import type { OptimiseProgress } from '../../../../src-core/search/result';
  import Progress from '../../../components/Progress.svelte';
  import { num, phrase, t } from '../../../language/text';

  const {
    progress,
    cancelling,
  }: { progress: Pick<OptimiseProgress, 'fraction' | 'evaluations'>; cancelling: boolean } = $props();
  const WORDS = {
    searching: phrase('Searching…', 'Buscando…', 'A pesquisar…'),
    stopping: phrase(
      'Stopping, and keeping the best so far…',
      'Parando, e mantendo o melhor até aqui…',
      'A parar, mantendo o melhor até agora…',
    ),
    tried: phrase('{count} candidates tried', '{count} candidatas avaliadas', '{count} candidatas avaliadas'),
  };
</script>

<Progress
  label={t(cancelling ? WORDS.stopping : WORDS.searching)}
  share={progress.fraction}
  detail={progress.evaluations > 0 ? t(WORDS.tried, { count: num(progress.evaluations, 0) }) : undefined}
/>
