<script lang="ts">
  import type { OptimiseProgress } from '../../../../src-core/search/result';
  import { num, phrase, t, withUnit } from '../../../language/text';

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

<div class="row">
  <strong role="status">{t(cancelling ? WORDS.stopping : WORDS.searching)}</strong>
  <progress aria-label={t(WORDS.searching)} value={progress.fraction}></progress>
  <span class="muted numeric">
    {withUnit(100 * progress.fraction, '%', 0)} · {t(WORDS.tried, { count: num(progress.evaluations, 0) })}
  </span>
</div>

<style>
  div {
    gap: var(--space-3);
    padding: 9px var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  progress {
    flex: 1;
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    background: var(--surface);
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--surface);
  }
  progress::-webkit-progress-value {
    background: var(--accent);
    transition: width 0.15s;
  }
  progress::-moz-progress-bar {
    background: var(--accent);
  }
  span {
    min-width: 250px;
    text-align: right;
  }
</style>
