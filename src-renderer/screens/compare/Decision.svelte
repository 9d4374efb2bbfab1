<!-- Which option the program recommends and why, and the user's own choice where it is another. -->
<script lang="ts">
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { phrase, t } from '../../language/text';
  import { optionName } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { choose } from './compare-state.svelte';
  import type { Comparison } from './compare.tasks';

  const { comparison }: { comparison: Comparison } = $props();
  const WORDS = {
    chosen: phrase(
      'You chose “{name}”, so the proposal sets out that one.',
      'Você escolheu “{name}”, portanto é essa que a proposta apresenta.',
      'Escolheu «{name}», pelo que é essa que a proposta apresenta.',
    ),
    failed: phrase(
      '“{name}” could not be assessed, and is left out.',
      'Não foi possível avaliar “{name}”, que fica de fora.',
      'Não foi possível avaliar «{name}», que fica de fora.',
    ),
    follow: phrase('Undo this choice', 'Desfazer a escolha', 'Anular a escolha'),
  };

  const { recommendation, all, failed } = $derived(comparison);
  const chosen = $derived(all.find(({ option }) => option.id === doc.file.chosenOption)?.assessment);
</script>

{#each failed as { entry, reasons } (entry.id)}
  <Notice tone="bad">
    {t(WORDS.failed, { name: optionName(entry) })}
    {reasons.map((reason) => t(reason)).join(' ')}
  </Notice>
{/each}
<Notice tone={recommendation.option === null ? 'warning' : 'good'}>{t(recommendation.reason)}</Notice>
{#if chosen && chosen.id !== recommendation.option}
  <Notice tone={chosen.compliant ? 'info' : 'warning'}>
    {t(WORDS.chosen, { name: optionName(chosen) })}
    {chosen.compliant ? '' : t(chosen.summary)}
    {#snippet actions()}<Button small onclick={() => choose(undefined)}>{t(WORDS.follow)}</Button>{/snippet}
  </Notice>
{/if}
