<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import { Button, EmptyState } from '../../../components';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { design, startOption } from '../design-state.svelte';
  import Bench from './Bench.svelte';
  import OptionBar from './OptionBar.svelte';

  const options = $derived(doc.file.options ?? []);
  const indexOf = (optionId?: string): number => options.findIndex(({ id }) => id === optionId);
  const index = $derived(
    [indexOf(design.view.optionId), indexOf(doc.file.chosenOption)].find((at) => at >= 0) ?? 0,
  );
  const option = $derived(options.at(index));
  const optionId = $derived(option?.id);
</script>

{#if option}
  <OptionBar {option} {index} />
  {#key optionId}
    <Bench {option} {index} />
  {/key}
{:else}
  <EmptyState icon={Sliders} title={t('tuningBench:none')} text={t('tuningBench:next')}>
    <Button icon={Plus} onclick={startOption}>{t('designState:newOption')}</Button>
  </EmptyState>
{/if}
