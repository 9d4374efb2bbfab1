<script lang="ts">
  import { breakEvenTables } from '../../../src-core/results/tables/confidence-tables';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import { phrase, say, type Phrase } from '../../../src-core/messages/phrase';
  import { EXISTING } from '../../../src-core/project/project';
  import { billTable } from '../../../src-core/results/tables/cost-tables';
  import { weekTables } from '../../../src-core/results/tables/week-tables';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { t } from '../../language/text';
  import ChecksTable from '../../results/ChecksTable.svelte';
  import { optionName } from '../../results/names';
  import ResultTable from '../../results/ResultTable.svelte';
  import VerdictLine from '../../results/VerdictLine.svelte';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { putOnBench } from '../design/design-state.svelte';
  import CashDetails from './CashDetails.svelte';
  import { compare, type CompareTab } from './compare-state.svelte';
  import type { Comparison } from './compare.tasks';
  import EquipmentDetails from './EquipmentDetails.svelte';
  import Overview from './Overview.svelte';
  import RectifierDetails from './RectifierDetails.svelte';
  import RobustnessDetails from './RobustnessDetails.svelte';

  const { comparison }: { comparison: Comparison } = $props();
  const TABS: Record<CompareTab, Phrase> = {
    overview: phrase('common:sideBySide'),
    checks: phrase('result:checks'),
    equipment: phrase('common:equipment'),
    rectifiers: say('rectifierTables:rectifiers').text,
    robustness: phrase('comparisonTabs:robustness'),
    bill: phrase('common:billOfMaterials'),
    cash: phrase('comparisonTabs:cash'),
  };

  const { all, project, recommendation } = $derived(comparison);
  const detailed = $derived(
    [compare.view.detailed, doc.file.chosenOption, recommendation.option]
      .map((id) => all.find(({ option }) => option.id === id))
      .find(Boolean) ?? all[all.length - 1],
  );
  const { evaluation } = $derived(detailed);
  const { tab } = $derived(compare.view);
  const hasRectifiers = $derived(all.some(({ rectifiers }) => rectifiers.length > 0));

  function tune(): void {
    putOnBench(evaluation.id);
    navigation.go('design');
  }
</script>

<Tabs
  label={t('comparisonTabs:views')}
  tabs={Object.entries(TABS)
    .filter(([id]) => id !== 'rectifiers' || hasRectifiers || tab === id)
    .map(([id, name]) => ({ id: id as CompareTab, label: t(name) }))}
  bind:selected={compare.view.tab}
>
  {#if tab === 'overview'}
    <Overview {comparison} />
    {#each breakEvenTables( comparison.project, all.map((each) => each.evaluation) ) as table, at (at)}
      <Panel><ResultTable {table} /></Panel>
    {/each}
  {:else}
    <div class="which">
      <SelectField
        label={t('terms:option')}
        hideLabel
        options={all.map(({ option }) => ({ value: option.id, label: optionName(option) }))}
        value={evaluation.id}
        onchange={(id) => (compare.view.detailed = id)}
      />
      <VerdictLine {evaluation} />
      {#if evaluation.id !== EXISTING.id}<Button icon={Sliders} onclick={tune}>
          {t('result:tune')}
        </Button>{/if}
    </div>
    {#if tab === 'checks'}
      {#each weekTables(project, evaluation, evaluation.week) as table, at (at)}<Panel>
          <ResultTable {table} />
        </Panel>{/each}
      <Panel>
        <ChecksTable
          title={t(TABS.checks)}
          checks={evaluation.checks}
          filters={evaluation.filters}
          maxHeight={620}
        />
      </Panel>
      {#each evaluation.warnings as warning, index (index)}<Notice tone="warning">{t(warning)}</Notice>{/each}
    {:else if tab === 'equipment'}
      <EquipmentDetails {project} {...detailed} />
    {:else if tab === 'rectifiers'}
      {#if detailed.rectifiers.length > 0}<RectifierDetails {project} {...detailed} />{:else}<Notice>
          {t('comparisonTabs:unchanged')}
        </Notice>{/if}
    {:else if tab === 'robustness'}
      {#key evaluation.id}<RobustnessDetails {project} {...detailed} />{/key}
    {:else if evaluation.bill.lines.length === 0}
      <Notice>{t('comparisonTabs:free')}</Notice>
    {:else if tab === 'bill'}
      <Panel><ResultTable table={billTable(project, evaluation)} /></Panel>
    {:else}
      <CashDetails {evaluation} />
    {/if}
  {/if}
</Tabs>

<style>
  .which {
    display: grid;
    grid-template-columns: 240px minmax(0, 1fr) auto;
    gap: var(--space-3);
    align-items: center;
  }
</style>
