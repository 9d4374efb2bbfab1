<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Scale from '@lucide/svelte/icons/scale';
  import { Button, Computed, EmptyState, Notice, Screen, Tables } from '../../components';
  import { t } from '../../language/text';
  import { nominalThread } from '../../results/nominal';
  import { siteFile } from '../../results/site-file.svelte';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { live } from '../../tasks/live.svelte';
  import { choose, compareThread } from './compare-state.svelte';
  import ComparisonTabs from './ComparisonTabs.svelte';
  import Decision from './Decision.svelte';

  const site = $derived(siteFile());
  const options = $derived(doc.file.options);
  const nominals = live(nominalThread, 'nominalsOf', () => doc.project && [doc.project]);
  const result = live(
    compareThread,
    'compare',
    () => site && !!options?.length && [site, options, doc.file.measurements],
  );
  const choiceProblem = $derived(doc.problemsAt(['chosenOption']).at(0));
</script>

<Screen title={t('common:compare')} subtitle={t('compareScreen:subtitle')}>
  {#snippet actions()}
    {#if options?.length}
      <Button
        icon={FileText}
        variant={doc.file.chosenOption ? 'primary' : 'plain'}
        onclick={() => navigation.go('proposal')}
      >
        {t('compareScreen:proposal')}
      </Button>
    {/if}
  {/snippet}
  {#if choiceProblem}
    <Notice tone="fail" action={t('compareScreen:clear')} onaction={() => choose(undefined)}>
      {t(choiceProblem.message)}
    </Notice>
  {:else if options?.length}
    <Computed {result} label={t('result:checkingWorstCase')}>
      {#snippet meanwhile()}
        {#if nominals.value && !nominals.stale}<Tables tables={[nominals.value]} />{/if}
      {/snippet}
      {#snippet children(comparison)}
        <Decision {comparison} />
        <ComparisonTabs {comparison} />
      {/snippet}
    </Computed>
  {:else}
    <EmptyState icon={Scale} title={t('compareScreen:none')} text={t('compareScreen:next')}>
      <Button variant="primary" onclick={() => navigation.go('design')}>{t('compareScreen:design')}</Button>
    </EmptyState>
  {/if}
</Screen>
