<script lang="ts">
  import { ChoicesField, Panel } from '../../../components';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { GENERATOR_LIMITS, RIPPLE_FIELDS, STATED_FAULT_CURRENT } from '../../../editors/specs/sources';
  import { ALSO_AT, LIMIT_PLACE, OWN_LIMITS, STANDARD_CHOICES } from '../../../editors/specs/study';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import UtilityLimits from './UtilityLimits.svelte';
</script>

<div class="stack" style:--field-width="220px">
  <Panel title={t('common:standards')} subtitle={t('limitsTab:standardsHint')}>
    <ChoicesField
      hideLabel
      label={t('common:standards')}
      path={['limits', 'standards']}
      options={STANDARD_CHOICES}
    />
  </Panel>
  <Panel title={t('limitsTab:own')} subtitle={t('limitsTab:ownHint')}>
    <SpecFields specs={OWN_LIMITS} at={['limits']} />
  </Panel>
  <Panel title={t('limitsTab:where')} subtitle={t('limitsTab:whereHint')}>
    <SpecFields specs={[...LIMIT_PLACE, STATED_FAULT_CURRENT, ALSO_AT]} at={['limits']} />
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
