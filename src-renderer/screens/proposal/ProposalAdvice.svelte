<!-- What the proposal lacks for want of an earlier step. -->
<script lang="ts">
  import { phrase, type Language } from '../../../src-core/messages/phrase';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { foreignNames, translateNames } from '../../../src-core/project/stock-names';
  import { t } from '../../language/text';
  import ErrorNotice from '../../results/ErrorNotice.svelte';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { search } from '../design/search/search.svelte';
  import SearchProgress from '../design/search/SearchProgress.svelte';

  const { hasFront, language }: { hasFront: boolean; language: Language } = $props();
  const { project } = $derived(doc);
  const foreign = $derived(foreignNames(doc.file, language).at(0)?.element.name);
</script>

{#if foreign}
  <Notice>
    {t('proposalAdvice:foreign', { name: foreign })}
    {#snippet actions()}
      <Button
        small
        onclick={() =>
          doc.edit(phrase('proposalAdvice:translate'), (draft) => translateNames(draft, language))}
      >
        {t('proposalAdvice:translate')}
      </Button>
    {/snippet}
  </Notice>
{/if}
{#if search.progress}
  <div>
    <SearchProgress progress={search.progress} cancelling={search.cancelling} />
    <Button onclick={() => search.cancel()}>{t('common:cancel')}</Button>
  </div>
{:else if project?.options.length === 0}
  <Notice>
    {t('proposalAdvice:noOptions')}
    {#snippet actions()}<Button small onclick={() => navigation.go('design')}>
        {t('proposalAdvice:design')}
      </Button>{/snippet}
  </Notice>
{:else if project && !hasFront && (project.proposal?.sections.includes('options') ?? true)}
  {#if search.error}<ErrorNotice error={search.error} />{/if}
  <Notice>
    {t('proposalAdvice:noFront')}
    {#snippet actions()}<Button small onclick={() => search.start()}>
        {t('proposalAdvice:search')}
      </Button>{/snippet}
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
