<!-- Which option the program recommends and why, and the user's own choice where it is another. -->
<script lang="ts">
  import { Notice } from '../../components';
  import { t } from '../../language/text';
  import { optionName } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { choose } from './compare-state.svelte';
  import type { Comparison } from './compare.tasks';

  const { comparison }: { comparison: Comparison } = $props();

  const { recommendation, all, failed } = $derived(comparison);
  const chosen = $derived(all.find(({ option }) => option.id === doc.file.chosenOption)?.evaluation);
</script>

{#each failed as { entry, reasons } (entry.id)}
  <Notice tone="fail">
    {t('decision:failed', { name: optionName(entry) })}
    {reasons.map((reason) => t(reason)).join(' ')}
  </Notice>
{/each}
<Notice tone={recommendation.option === null ? 'caution' : 'pass'}>{t(recommendation.reason)}</Notice>
{#if chosen && chosen.id !== recommendation.option}
  <Notice
    tone={chosen.compliant ? undefined : 'caution'}
    action={t('decision:follow')}
    onaction={() => choose(undefined)}
  >
    {t('decision:chosen', { name: optionName(chosen) })}
    {chosen.compliant ? '' : t(chosen.summary)}
  </Notice>
{/if}
