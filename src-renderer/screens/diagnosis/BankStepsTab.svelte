<script lang="ts">
  import type { BankSteps } from '../../../src-core/diagnosis/diagnosis-result';
  import { stepWarnings } from '../../../src-core/diagnosis/plausibility';
  import { stepsTable } from '../../../src-core/results/tables/resonance-tables';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { phrase, t } from '../../language/text';
  import { names, filterName } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import PlaceBar from './PlaceBar.svelte';
  import StepStates from './StepStates.svelte';
  import type { View } from './view.svelte';
  import { WORDS } from './words';

  const { view, banks }: { view: View; banks: BankSteps[] } = $props();
  const OWN = {
    bank: phrase('Bank', 'Banco', 'Bateria'),
    none: phrase('No bank has steps', 'Nenhum banco tem estágios', 'Nenhuma bateria tem escalões'),
    enterSteps: phrase(
      'Give a capacitor bank its steps in the Site step, to see the resonance and distortion of every combination.',
      'Informe os estágios de um banco de capacitores na etapa Instalação para ver a ressonância e a distorção de cada combinação.',
      'Indique os escalões de uma bateria de condensadores no passo Instalação para ver a ressonância e a distorção de cada combinação.',
    ),
    off: phrase(
      'This bank is off in this scenario',
      'Este banco está desligado neste cenário',
      'Esta bateria está desligada neste cenário',
    ),
    chooseScenario: phrase(
      'Choose another scenario above.',
      'Escolha outro cenário acima.',
      'Escolha outro cenário acima.',
    ),
  };

  let chosenId = $state<string>();
  const bank = $derived(
    banks.find(({ filter }) => filter === chosenId) ??
      banks.find(({ bus }) => bus === view.place?.bus) ??
      banks.at(0),
  );
  const states = $derived(bank?.scenarios.find(({ scenario }) => scenario === view.place?.scenario)?.states);

  function enterSteps(): void {
    const index = doc.project?.equipment.findIndex(
      (filter) => filter.kind === 'capacitor' || filter.kind === 'tuned',
    );
    navigation.reveal(index === undefined || index < 0 ? ['equipment'] : ['equipment', index, 'stepsKvar']);
  }
</script>

{#if bank}
  <PlaceBar {view} fields={['scenario']}>
    <SelectField
      label={t(OWN.bank)}
      options={banks.map(({ filter }) => ({ value: filter, label: filterName(filter, view.option.filters) }))}
      value={bank.filter}
      onchange={(id) => (chosenId = id)}
    />
  </PlaceBar>
  {#if states}
    {#each stepWarnings(filterName(bank.filter, view.option.filters), bank) as warning (warning.code)}
      <Notice tone="warning">{t(warning)}</Notice>
    {/each}
    <StepStates {bank} {states} table={stepsTable(names(), view.option, bank, view.place?.scenario)} />
  {:else}
    <EmptyState title={t(OWN.off)} text={t(OWN.chooseScenario)} />
  {/if}
{:else}
  <EmptyState title={t(OWN.none)} text={t(OWN.enterSteps)}>
    <Button onclick={enterSteps}>{t(WORDS.openSite)}</Button>
  </EmptyState>
{/if}
