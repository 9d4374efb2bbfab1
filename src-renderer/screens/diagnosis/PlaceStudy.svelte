<!-- The chosen place's study, under the fields that choose it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { PlaceStudy } from '../../../src-core/diagnosis/study/study-result';
  import { Computed, EmptyState } from '../../components';
  import { t } from '../../language/text';
  import { live } from '../../tasks/live.svelte';
  import PlaceBar from './PlaceBar.svelte';
  import { quickThread, type View } from './view.svelte';

  const { view, children: content }: { view: View; children: Snippet<[PlaceStudy]> } = $props();
  const result = live(quickThread, 'studyAt', () => view.at());
</script>

<PlaceBar {view} fields={['scenario', 'bus', 'branch']} />
<Computed {result}>
  {#snippet children(study)}
    {#if study.live}
      {@render content(study)}
    {:else}
      <EmptyState title={t('diagnosis:dead')} text={t('diagnosis:chooseAnother')} />
    {/if}
  {/snippet}
</Computed>
