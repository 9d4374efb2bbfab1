<script lang="ts">
  import { SUPPLY } from '../../../../src-core/project/project';
  import ChoicesField from '../../../components/ChoicesField.svelte';
  import Panel from '../../../components/Panel.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { branchChoices } from '../../../editors/specs/spec';
  import { GENERATOR_LIMITS, RIPPLE_FIELDS, STATED_FAULT_CURRENT } from '../../../editors/specs/sources';
  import { LIMIT_PLACE, OWN_LIMITS, STANDARD_CHOICES } from '../../../editors/specs/study';
  import { asText, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import UtilityLimits from './UtilityLimits.svelte';

  const otherBranches = $derived(
    branchChoices(doc.file)
      .filter(({ value }) => value !== (doc.file.limits?.pcc ?? SUPPLY))
      .map(({ value, label }) => ({ value, label: asText(label) })),
  );
</script>

<div class="stack" style:--field-width="220px">
  <Panel title={t('common:standards')} subtitle={t('limitsTab:standardsHint')}>
    <ChoicesField
      hideLabel
      label={t('common:standards')}
      path={['limits', 'standards']}
      options={STANDARD_CHOICES.map(({ value, label }) => ({ value, label: t(label) }))}
    />
  </Panel>
  <Panel title={t('limitsTab:own')} subtitle={t('limitsTab:ownHint')}>
    <SpecFields specs={OWN_LIMITS} at={['limits']} />
  </Panel>
  <Panel title={t('limitsTab:where')} subtitle={t('limitsTab:whereHint')}>
    <SpecFields specs={[...LIMIT_PLACE, STATED_FAULT_CURRENT]} at={['limits']}>
      {#if otherBranches.length > 0}
        <ChoicesField label={t('limitsTab:alsoAt')} path={['limits', 'alsoAt']} options={otherBranches} />
      {/if}
    </SpecFields>
  </Panel>
  {#if doc.file.scenarios?.some(({ generator, supply }) => generator ?? supply?.bus)}
    <Panel title={t('limitsTab:onGenerator')} subtitle={t('limitsTab:onGeneratorHint')}>
      <SpecFields specs={GENERATOR_LIMITS} at={['limits']} />
    </Panel>
  {/if}
  <Panel title={t('limitsTab:rippleControl')} subtitle={t('limitsTab:rippleControlHint')}>
    <SpecFields specs={RIPPLE_FIELDS} at={['limits']} />
  </Panel>
  <UtilityLimits />
</div>
