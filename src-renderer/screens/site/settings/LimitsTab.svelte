<script lang="ts">
  import { SUPPLY } from '../../../../src-core/project/project';
  import ChoicesField from '../../../components/ChoicesField.svelte';
  import Panel from '../../../components/Panel.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { branchChoices } from '../../../editors/specs/spec';
  import { GENERATOR_LIMITS, RIPPLE_FIELDS, STATED_FAULT_CURRENT } from '../../../editors/specs/sources';
  import { LIMIT_PLACE, OWN_LIMITS, STANDARD_CHOICES } from '../../../editors/specs/study';
  import { phrase, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import UtilityLimits from './UtilityLimits.svelte';

  const WORDS = {
    standards: phrase('Standards', 'Normas', 'Normas'),
    standardsHint: phrase(
      'A design must meet every one that is ticked. With no limits at all, nothing is assessed.',
      'A solução deve atender a todas as marcadas. Sem limite algum, nada é avaliado.',
      'A solução tem de cumprir todas as assinaladas. Sem qualquer limite, nada é avaliado.',
    ),
    where: phrase('Where they apply', 'Onde se aplicam', 'Onde se aplicam'),
    whereHint: phrase(
      'To the current of a branch, and the voltage at its far end. IEC 61000-2-4 applies at every bus.',
      'À corrente de um ramo e à tensão na sua saída. A IEC 61000-2-4 vale em todas as barras.',
      'À corrente de um ramo e à tensão à sua saída. A IEC 61000-2-4 aplica-se a todos os barramentos.',
    ),
    onGenerator: phrase('On a generator', 'No gerador', 'No gerador'),
    onGeneratorHint: phrase(
      'These and its rated current hold in place of the limits above.',
      'Estes limites e a sua corrente nominal valem no lugar dos limites acima.',
      'Estes limites e a sua corrente estipulada valem em vez dos limites acima.',
    ),
    rippleControl: phrase('Ripple control', 'Telecomando por onda portadora', 'Telecomando centralizado'),
    rippleControlHint: phrase(
      'Where the utility switches tariffs or lighting by a signal on the mains, no bank may absorb or amplify it.',
      'Onde a concessionária comanda tarifas ou iluminação por um sinal na rede, nenhum banco pode absorvê-lo ou amplificá-lo.',
      'Onde o distribuidor comanda tarifas ou iluminação por um sinal na rede, nenhuma bateria o pode absorver ou amplificar.',
    ),
    alsoAt: phrase('Also at', 'Também em', 'Também em'),
    own: phrase('Your own limits', 'Limites próprios', 'Limites próprios'),
    ownHint: phrase(
      'On top of the standards, in every scenario.',
      'Além das normas, em todos os cenários.',
      'Além das normas, em todos os cenários.',
    ),
  };

  const otherBranches = $derived(
    branchChoices(doc.file)
      .filter(({ value }) => value !== (doc.file.limits?.pcc ?? SUPPLY))
      .map(({ value, label }) => ({ value, label: t(label) })),
  );
</script>

<div class="stack" style:--field-width="220px">
  <Panel title={t(WORDS.standards)} subtitle={t(WORDS.standardsHint)}>
    <ChoicesField
      hideLabel
      label={t(WORDS.standards)}
      path={['limits', 'standards']}
      options={STANDARD_CHOICES.map(({ value, label }) => ({ value, label: t(label) }))}
    />
  </Panel>
  <Panel title={t(WORDS.own)} subtitle={t(WORDS.ownHint)}>
    <SpecFields specs={OWN_LIMITS} at={['limits']} />
  </Panel>
  <Panel title={t(WORDS.where)} subtitle={t(WORDS.whereHint)}>
    <SpecFields specs={[...LIMIT_PLACE, STATED_FAULT_CURRENT]} at={['limits']}>
      {#if otherBranches.length > 0}
        <ChoicesField label={t(WORDS.alsoAt)} path={['limits', 'alsoAt']} options={otherBranches} />
      {/if}
    </SpecFields>
  </Panel>
  {#if doc.file.scenarios?.some(({ generator, supply }) => generator ?? supply?.bus)}
    <Panel title={t(WORDS.onGenerator)} subtitle={t(WORDS.onGeneratorHint)}>
      <SpecFields specs={GENERATOR_LIMITS} at={['limits']} />
    </Panel>
  {/if}
  <Panel title={t(WORDS.rippleControl)} subtitle={t(WORDS.rippleControlHint)}>
    <SpecFields specs={RIPPLE_FIELDS} at={['limits']} />
  </Panel>
  <UtilityLimits />
</div>
