<!-- What the proposal lacks for want of an earlier step. -->
<script lang="ts">
  import type { Language } from '../../../src-core/messages/phrase';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { COMMON } from '../../language/common';
  import { foreignNames, translateNames } from '../../../src-core/project/stock-names';
  import { phrase, t } from '../../language/text';
  import ErrorNotice from '../../results/ErrorNotice.svelte';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { search } from '../design/search/search.svelte';
  import SearchProgress from '../design/search/SearchProgress.svelte';

  const { hasFront, language }: { hasFront: boolean; language: Language } = $props();
  const WORDS = {
    noOptions: phrase(
      'The project has no options yet, so this is a diagnosis report.',
      'O projeto ainda não tem opções, portanto este é um relatório de diagnóstico.',
      'O projeto ainda não tem opções, pelo que este é um relatório de diagnóstico.',
    ),
    design: phrase('Design a filter', 'Projetar um filtro', 'Projetar um filtro'),
    noFront: phrase(
      'The chart of cost against distortion shows only the project’s options. A full search of the project as it is now adds the best designs for each cost.',
      'O gráfico de custo × distorção mostra apenas as opções do projeto. Uma busca completa do projeto como está agora acrescenta as melhores soluções para cada custo.',
      'O gráfico de custo × distorção mostra apenas as opções do projeto. Uma pesquisa completa do projeto tal como está agora acrescenta as melhores soluções para cada custo.',
    ),
    foreign: phrase(
      'Names such as “{name}” are not in the proposal’s language.',
      'Nomes como “{name}” não estão no idioma da proposta.',
      'Nomes como «{name}» não estão no idioma da proposta.',
    ),
    translate: phrase('Translate the names', 'Traduzir os nomes', 'Traduzir os nomes'),
    search: phrase('Search now', 'Buscar agora', 'Pesquisar agora'),
  };
  const { project } = $derived(doc);
  const foreign = $derived(foreignNames(doc.file, language).at(0)?.element.name);
</script>

{#if foreign}
  <Notice>
    {t(WORDS.foreign, { name: foreign })}
    {#snippet actions()}
      <Button small onclick={() => doc.edit(WORDS.translate, (draft) => translateNames(draft, language))}>
        {t(WORDS.translate)}
      </Button>
    {/snippet}
  </Notice>
{/if}
{#if search.progress}
  <div>
    <SearchProgress progress={search.progress} cancelling={search.cancelling} />
    <Button onclick={() => search.cancel()}>{t(COMMON.cancel)}</Button>
  </div>
{:else if project?.options.length === 0}
  <Notice>
    {t(WORDS.noOptions)}
    {#snippet actions()}<Button small onclick={() => navigation.go('design')}>
        {t(WORDS.design)}
      </Button>{/snippet}
  </Notice>
{:else if project && !hasFront && (project.proposal?.sections.includes('options') ?? true)}
  {#if search.error}<ErrorNotice error={search.error} />{/if}
  <Notice>
    {t(WORDS.noFront)}
    {#snippet actions()}<Button small onclick={() => search.start()}>{t(WORDS.search)}</Button>{/snippet}
  </Notice>
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: var(--space-2);
    align-items: center;
  }
</style>
