<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings-2';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import Stop from '@lucide/svelte/icons/circle-stop';
  import { untrack } from 'svelte';
  import { hasRectifiers } from '../../../src-core/project/rectifier';
  import Button from '../../components/Button.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import FormerDefaults from '../../frame/FormerDefaults.svelte';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import TuningBench from './bench/TuningBench.svelte';
  import CureComparison from './cures/CureComparison.svelte';
  import { design, putOnBench } from './design-state.svelte';
  import { search } from './search/search.svelte';
  import SearchResults from './search/SearchResults.svelte';
  import SearchSettings from './search/SearchSettings.svelte';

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
    tabs={[
      { id: 'search', label: t('designScreen:search') },
      ...(offersCures ? [{ id: 'cures' as const, label: t('designScreen:cures') }] : []),
      { id: 'bench', label: t('designScreen:bench'), problems: doc.problemsUnder(['options']).length },
    ]}
    bind:selected={design.view.tab}
  >
    {#if design.view.tab === 'search'}<SearchResults />{:else if design.view.tab === 'cures'}<CureComparison
      />{:else}<TuningBench />{/if}
  </Tabs>
</Screen>

{#if settingsOpen}<SearchSettings
    title={t('designScreen:settings')}
    onclose={() => (settingsOpen = false)}
  />{/if}
