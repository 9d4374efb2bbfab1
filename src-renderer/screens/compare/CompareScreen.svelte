<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Scale from '@lucide/svelte/icons/scale';
  import Button from '../../components/Button.svelte';
  import Computed from '../../components/Computed.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import Screen from '../../components/Screen.svelte';
  import { phrase, t } from '../../language/text';
  import { siteFile } from '../../results/site-file.svelte';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { live } from '../../tasks/live.svelte';
  import { choose, compareThread } from './compare-state.svelte';
  import ComparisonTabs from './ComparisonTabs.svelte';
  import Decision from './Decision.svelte';
  import NominalTable from './NominalTable.svelte';
  import { RESULT_WORDS } from '../../results/words';

  const WORDS = {
    title: phrase('Compare', 'Comparar', 'Comparar'),
    subtitle: phrase(
      'Set options beside the site as it stands, and choose the one to propose.',
      'Ponha as opções ao lado da instalação atual e escolha a que será proposta.',
      'Ponha as opções ao lado da instalação atual e escolha a que vai propor.',
    ),
    proposal: phrase('Write the proposal', 'Preparar a proposta', 'Preparar a proposta'),
    none: phrase(
      'No options to compare yet',
      'Ainda não há opções para comparar',
      'Ainda não há opções para comparar',
    ),
    next: phrase(
      'In the Design step, press Optimise and keep its designs, or build one on the tuning bench.',
      'Na etapa Solução, clique em Otimizar e mantenha as soluções, ou monte uma na bancada de ajuste.',
      'No passo Solução, carregue em Otimizar e mantenha as soluções, ou construa uma na bancada de afinação.',
    ),
    design: phrase('Go to Design', 'Ir para Solução', 'Ir para Solução'),
    clear: phrase('Clear the choice', 'Limpar a escolha', 'Limpar a escolha'),
  };

  const site = $derived(siteFile());
  const options = $derived(doc.file.options);
  const nominals = live(compareThread, 'nominalsOf', () => site && !!options?.length && [site, options]);
  const result = live(
    compareThread,
    'compare',
    () => site && !!options?.length && [site, options, doc.file.measurements],
  );
  const choiceProblem = $derived(doc.problemsAt(['chosenOption']).at(0));
</script>

<Screen title={t(WORDS.title)} subtitle={t(WORDS.subtitle)}>
  {#snippet actions()}
    {#if options?.length}
      <Button
        icon={FileText}
        variant={doc.file.chosenOption ? 'primary' : 'plain'}
        onclick={() => navigation.go('proposal')}
      >
        {t(WORDS.proposal)}
      </Button>
    {/if}
  {/snippet}
  {#if choiceProblem}
    <Notice tone="bad">
      {t(choiceProblem.message)}
      {#snippet actions()}<Button small onclick={() => choose(undefined)}>{t(WORDS.clear)}</Button>{/snippet}
    </Notice>
  {:else if options?.length}
    <Computed {result} label={t(RESULT_WORDS.checkingWorstCase)}>
      {#snippet meanwhile()}{#if nominals.value && !nominals.stale}<NominalTable
            rows={nominals.value}
          />{/if}{/snippet}
      {#snippet children(comparison)}
        <Decision {comparison} />
        <ComparisonTabs {comparison} />
      {/snippet}
    </Computed>
  {:else}
    <EmptyState icon={Scale} title={t(WORDS.none)} text={t(WORDS.next)}>
      <Button variant="primary" onclick={() => navigation.go('design')}>{t(WORDS.design)}</Button>
    </EmptyState>
  {/if}
</Screen>
