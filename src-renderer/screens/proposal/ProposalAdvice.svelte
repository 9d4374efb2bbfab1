<!-- What the proposal lacks for want of an earlier step. -->
<script lang="ts">
  import { phrase, type Language } from '../../../src-core/messages/phrase';
  import { foreignNames, translateNames } from '../../../src-core/project/stock-names';
  import { ErrorNotice, Notice } from '../../components';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { search } from '../design/search/search.svelte';
  import SearchProgress from '../design/search/SearchProgress.svelte';

  const { hasFront, language }: { hasFront: boolean; language: Language } = $props();
  const { project } = $derived(doc);
  const foreign = $derived(foreignNames(doc.file, language).at(0)?.element.name);
  const translate = (): void =>
    doc.edit(phrase('proposalAdvice:translate'), (draft) => translateNames(draft, language));
</script>

{#if foreign}
  <Notice action={t('proposalAdvice:translate')} onaction={translate}>
    {t('proposalAdvice:foreign', { name: foreign })}
  </Notice>
{/if}
{#if search.progress}
  <SearchProgress cancellable />
{:else if project?.options.length === 0}
  <Notice action={t('proposalAdvice:design')} onaction={() => navigation.go('design')}>
    {t('proposalAdvice:noOptions')}
  </Notice>
{:else if project && !hasFront && (project.proposal?.sections.includes('options') ?? true)}
  {#if search.error}<ErrorNotice error={search.error} />{/if}
  <Notice action={t('proposalAdvice:search')} onaction={() => search.start()}>
    {t('proposalAdvice:noFront')}
  </Notice>
{/if}
