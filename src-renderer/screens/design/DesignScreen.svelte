<script lang="ts">
  import Stop from '@lucide/svelte/icons/circle-stop';
  import Settings from '@lucide/svelte/icons/settings-2';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { untrack } from 'svelte';
  import { hasRectifiers } from '../../../src-core/project/rectifier';
  import { Button, Screen, Tabs } from '../../components';
  import FormerDefaults from '../../frame/FormerDefaults.svelte';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import TuningBench from './bench/TuningBench.svelte';
  import CureComparison from './CureComparison.svelte';
  import { design, putOnBench } from './design-state.svelte';
  import { search } from './search/search.svelte';
  import SearchResults from './search/SearchResults.svelte';
  import SearchSettings from './search/SearchSettings.svelte';

  const Tab = $derived({ search: SearchResults, cures: CureComparison, bench: TuningBench }[design.view.tab]);
  let settingsOpen = $state(false);
  const offersCures = $derived(design.view.tab === 'cures' || (!!doc.project && hasRectifiers(doc.project)));

  $effect.pre(() => {
    const [part, index] = navigation.target ?? [];
    untrack(() => {
      const option = part === 'options' ? doc.file.options?.[Number(index)] : undefined;
      if (option) putOnBench(option.id);
      settingsOpen = part === 'search';
    });
  });

  function optimise(): void {
    design.view.tab = 'search';
    void search.start();
  }
</script>

<Screen title={t('common:design')} subtitle={t('designScreen:subtitle')}>
  {#snippet actions()}
    <Button icon={Settings} onclick={() => (settingsOpen = true)}>{t('designScreen:settings')}</Button>
    <!-- One button for both, so that the keyboard's focus stays on it. -->
    <Button
      variant={search.running ? 'plain' : 'primary'}
      icon={search.running ? Stop : Sparkles}
      disabled={!search.running && !doc.project}
      onclick={() => (search.running ? search.cancel() : optimise())}
    >
      {t(search.running ? 'common:cancel' : 'designScreen:optimise')}
    </Button>
  {/snippet}
  {#if design.view.tab === 'search'}<FormerDefaults />{/if}
  <Tabs
    fill
    label={t('common:design')}
    tabs={{
      search: t('designScreen:search'),
      cures: offersCures && t('designScreen:cures'),
      bench: t('designScreen:bench'),
    }}
    problems={(tab) => (tab === 'bench' ? doc.problemsUnder(['options']).length : 0)}
    bind:selected={design.view.tab}
  >
    <Tab />
  </Tabs>
</Screen>

{#if settingsOpen}<SearchSettings onclose={() => (settingsOpen = false)} />{/if}
