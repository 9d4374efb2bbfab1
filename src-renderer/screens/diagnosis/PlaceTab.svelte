<!-- The tabs that show the chosen place's study, under the fields that choose it. -->
<script lang="ts">
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import { phasesTable } from '../../../src-core/results/tables/place-tables';
  import { Computed, EmptyState, Tables } from '../../components';
  import { t } from '../../language/text';
  import { live, type Live } from '../../tasks/live.svelte';
  import ContributionsTab from './ContributionsTab.svelte';
  import PlaceBar from './PlaceBar.svelte';
  import Spectra from './Spectra.svelte';
  import TransmittancesTab from './TransmittancesTab.svelte';
  import { quickThread, type View } from './view.svelte';
  import WaveformsTab from './WaveformsTab.svelte';

  const { view, evaluation }: { view: View; evaluation: Live<Evaluation> } = $props();
  const result = live(quickThread, 'studyAt', () => view.at());
</script>

<PlaceBar {view} fields={['scenario', 'bus', 'branch']} />
<Computed {result}>
  {#snippet children(study)}
    {#if !study.live}
      <EmptyState title={t('diagnosis:dead')} text={t('diagnosis:chooseAnother')} />
    {:else if view.tab === 'spectra'}
      <Spectra {view} place={study.place} {evaluation} height={290} />
      <p class="muted small">{t('spectraTab:note')}</p>
      <div class="columns">
        <Tables tables={[phasesTable(study, 'voltage'), phasesTable(study, 'current')]} maxHeight={360} />
      </div>
    {:else if view.tab === 'transmittances'}
      <TransmittancesTab {study} />
    {:else if view.tab === 'contributions'}
      <ContributionsTab {study} />
    {:else}
      <WaveformsTab {study} />
    {/if}
  {/snippet}
</Computed>
