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
  import { COMMON } from '../../language/common';
  import { phrase, t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import TuningBench from './bench/TuningBench.svelte';
  import CureComparison from './cures/CureComparison.svelte';
  import { design, putOnBench } from './design-state.svelte';
  import { search } from './search/search.svelte';
  import SearchResults from './search/SearchResults.svelte';
  import SearchSettings from './search/SearchSettings.svelte';

  const WORDS = {
    title: phrase('Design', 'Solução', 'Solução'),
    subtitle: phrase(
      'Let the optimiser find the best design of each family, or tune one by hand.',
      'Deixe o otimizador achar a melhor solução de cada família, ou ajuste uma à mão.',
      'Deixe o otimizador encontrar a melhor solução de cada família, ou afine uma à mão.',
    ),
    search: phrase('Optimiser', 'Otimizador', 'Otimizador'),
    cures: phrase('Cures at the drives', 'Correções nos inversores', 'Correções nos variadores'),
    bench: phrase('Tuning bench', 'Bancada de ajuste', 'Bancada de afinação'),
    settings: phrase('Search settings', 'Opções de busca', 'Definições da pesquisa'),
    optimise: phrase('Optimise', 'Otimizar', 'Otimizar'),
  };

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

<Screen title={t(WORDS.title)} subtitle={t(WORDS.subtitle)}>
  {#snippet actions()}
    <Button icon={Settings} onclick={() => (settingsOpen = true)}>{t(WORDS.settings)}</Button>
    <!-- One button for both, so that the keyboard's focus stays on it. -->
    <Button
      variant={search.running ? 'plain' : 'primary'}
      icon={search.running ? Stop : Sparkles}
      disabled={!search.running && !doc.project}
      onclick={() => (search.running ? search.cancel() : optimise())}
    >
      {t(search.running ? COMMON.cancel : WORDS.optimise)}
    </Button>
  {/snippet}
  {#if design.view.tab === 'search'}<FormerDefaults />{/if}
  <Tabs
    fill
    label={t(WORDS.title)}
    tabs={[
      { id: 'search', label: t(WORDS.search) },
      ...(offersCures ? [{ id: 'cures' as const, label: t(WORDS.cures) }] : []),
      { id: 'bench', label: t(WORDS.bench), problems: doc.problemsUnder(['options']).length },
    ]}
    bind:selected={design.view.tab}
  >
    {#if design.view.tab === 'search'}<SearchResults />{:else if design.view.tab === 'cures'}<CureComparison
      />{:else}<TuningBench />{/if}
  </Tabs>
</Screen>

{#if settingsOpen}<SearchSettings title={t(WORDS.settings)} onclose={() => (settingsOpen = false)} />{/if}
