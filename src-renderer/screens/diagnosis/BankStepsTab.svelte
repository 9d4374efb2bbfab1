<script lang="ts">
  import { isPlainBank, isSingleTuned } from '../../../src-core/devices/filter';
  import type { BankSteps } from '../../../src-core/diagnosis/diagnosis-result';
  import { stepWarnings } from '../../../src-core/diagnosis/plausibility';
  import { stepsTable } from '../../../src-core/results/tables/resonance-tables';
  import { Button, EmptyState, SelectField, Warnings } from '../../components';
  import { t } from '../../language/text';
  import { filterName, names } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import PlaceBar from './PlaceBar.svelte';
  import StepStates from './StepStates.svelte';
  import type { View } from './view.svelte';

  const { view, banks }: { view: View; banks: BankSteps[] } = $props();

  let chosenId = $state<string>();
  const bank = $derived(
    banks.find(({ filter }) => filter === chosenId) ??
      banks.find(({ bus }) => bus === view.place?.bus) ??
      banks.at(0),
  );
  const states = $derived(bank?.scenarios.find(({ scenario }) => scenario === view.place?.scenario)?.states);

  function enterSteps(): void {
    const index = doc.project?.equipment.findIndex((filter) => isPlainBank(filter) || isSingleTuned(filter));
    navigation.reveal(index === undefined || index < 0 ? ['equipment'] : ['equipment', index, 'stepsKvar']);
  }
</script>

{#if bank}
  <PlaceBar {view} fields={['scenario']}>
    <SelectField
      label={t('common:bank')}
      options={banks.map(({ filter }) => ({ value: filter, label: filterName(filter, view.option.filters) }))}
      value={bank.filter}
      onchange={(id) => (chosenId = id)}
    />
  </PlaceBar>
  {#if states}
    <Warnings warnings={stepWarnings(filterName(bank.filter, view.option.filters), bank)} />
    <StepStates {bank} {states} table={stepsTable(names(), view.option, bank, view.place?.scenario)} />
  {:else}
    <EmptyState title={t('bankStepsTab:off')} text={t('bankStepsTab:chooseScenario')} />
  {/if}
{:else}
  <EmptyState title={t('bankStepsTab:none')} text={t('bankStepsTab:enterSteps')}>
    <Button onclick={enterSteps}>{t('diagnosis:openSite')}</Button>
  </EmptyState>
{/if}
