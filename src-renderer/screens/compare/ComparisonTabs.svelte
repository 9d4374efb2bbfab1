<script lang="ts">
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import { EXISTING } from '../../../src-core/project/project';
  import { breakEvenTables } from '../../../src-core/results/tables/confidence-tables';
  import { billTable } from '../../../src-core/results/tables/cost-tables';
  import { weekTables } from '../../../src-core/results/tables/week-tables';
  import { Button, Notice, Panel, SelectField, Tables, Tabs, Warnings } from '../../components';
  import { t } from '../../language/text';
  import ChecksTable from '../../results/ChecksTable.svelte';
  import { optionChoices } from '../../results/names';
  import VerdictLine from '../../results/VerdictLine.svelte';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { putOnBench } from '../design/design-state.svelte';
  import CashDetails from './CashDetails.svelte';
  import { compare } from './compare-state.svelte';
  import type { Comparison } from './compare.tasks';
  import EquipmentDetails from './EquipmentDetails.svelte';
  import Overview from './Overview.svelte';
  import RectifierDetails from './RectifierDetails.svelte';
  import RobustnessDetails from './RobustnessDetails.svelte';

  const { comparison }: { comparison: Comparison } = $props();

  const { all, project, recommendation } = $derived(comparison);
  const detailed = $derived(
    [compare.view.detailed, doc.file.chosenOption, recommendation.option]
      .map((id) => all.find(({ option }) => option.id === id))
      .find(Boolean) ?? all[all.length - 1],
  );
  const { evaluation } = $derived(detailed);
  const { tab } = $derived(compare.view);
  const tabs = $derived({
    overview: t('common:sideBySide'),
    checks: t('result:checks'),
    equipment: t('common:equipment'),
    rectifiers:
      (tab === 'rectifiers' || all.some(({ rectifiers }) => rectifiers.length > 0)) &&
      t('rectifierTables:rectifiers'),
    robustness: t('comparisonTabs:robustness'),
    bill: t('common:billOfMaterials'),
    cash: t('comparisonTabs:cash'),
  });

  function tune(): void {
    putOnBench(evaluation.id);
    navigation.go('design');
  }
</script>

<Tabs label={t('comparisonTabs:views')} {tabs} bind:selected={compare.view.tab}>
  {#if tab === 'overview'}
    <Overview {comparison} />
    {@const evaluations = all.map((each) => each.evaluation)}
    <Tables tables={breakEvenTables(project, evaluations)} />
  {:else}
    <div class="split middle" style:grid-template-columns="240px minmax(0, 1fr) auto">
      <SelectField
        label={t('terms:option')}
        hideLabel
        options={optionChoices(all.map(({ option }) => option))}
        value={evaluation.id}
        onchange={(id) => (compare.view.detailed = id)}
      />
      <VerdictLine {evaluation} />
      {#if evaluation.id !== EXISTING.id}<Button icon={Sliders} onclick={tune}>
          {t('result:tune')}
        </Button>{/if}
    </div>
    {#if tab === 'checks'}
      <Tables tables={weekTables(project, evaluation, evaluation.week)} />
      {@const { checks, filters, warnings } = evaluation}
      <Panel><ChecksTable title={tabs.checks} {checks} {filters} maxHeight={620} /></Panel>
      <Warnings {warnings} />
    {:else if tab === 'equipment'}
      <EquipmentDetails {project} {...detailed} />
    {:else if tab === 'rectifiers'}
      {#if detailed.rectifiers.length > 0}
        <RectifierDetails {project} {...detailed} />
      {:else}
        <Notice>{t('comparisonTabs:unchanged')}</Notice>
      {/if}
    {:else if tab === 'robustness'}
      {#key evaluation.id}<RobustnessDetails {project} {...detailed} />{/key}
    {:else if evaluation.bill.lines.length === 0}
      <Notice>{t('comparisonTabs:free')}</Notice>
    {:else if tab === 'bill'}
      <Tables tables={[billTable(project, evaluation)]} />
    {:else}
      <CashDetails {evaluation} />
    {/if}
  {/if}
</Tabs>
