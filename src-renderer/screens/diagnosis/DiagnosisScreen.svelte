<script lang="ts">
  import type { Diagnosis } from '../../../src-core/diagnosis/diagnosis-result';
  import { inputWarnings } from '../../../src-core/diagnosis/input-warnings';
  import type { Evaluation } from '../../../src-core/evaluation/types';
  import { allOptions } from '../../../src-core/project/project';
  import { scenarioTables } from '../../../src-core/results/tables/diagnosis-tables';
  import { Button, Computed, Panel, Screen, SelectField, Tables, Tabs, Warnings } from '../../components';
  import { t } from '../../language/text';
  import ChecksTable from '../../results/ChecksTable.svelte';
  import { names, optionChoices } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { live } from '../../tasks/live.svelte';
  import BankStepsTab from './BankStepsTab.svelte';
  import FindingsTab from './FindingsTab.svelte';
  import ImpedanceTab from './ImpedanceTab.svelte';
  import PlaceBar from './PlaceBar.svelte';
  import PlaceTab from './PlaceTab.svelte';
  import Standing from './Standing.svelte';
  import { currentView, isClean, quickThread, slowThread, TABS } from './view.svelte';

  const view = currentView();

  const diagnosis = live(quickThread, 'diagnosisOf', () => doc.project && [doc.project, view.option]);
  const evaluation = live(slowThread, 'evaluationOf', () => doc.project && [doc.project, view.option], {
    interrupt: true,
  });
  $effect(() => {
    if (diagnosis.value) view.focus = diagnosis.value.focus;
  });

  const options = $derived(optionChoices(doc.project ? allOptions(doc.project) : []));
  const failing = $derived(
    evaluation.stale ? 0 : evaluation.value?.checks.filter(({ passes }) => !passes).length,
  );
</script>

<Screen title={t('common:diagnosis')} subtitle={t('diagnosisScreen:subtitle')}>
  {#snippet actions()}
    {#if options.length > 1}
      <span class="muted" aria-hidden="true">{t('terms:option')}</span>
      <div style:width="240px">
        <SelectField
          label={t('terms:option')}
          hideLabel
          {options}
          value={view.option.id}
          onchange={(id) => (view.optionId = id)}
        />
      </div>
    {/if}
  {/snippet}

  {#if !doc.project || diagnosis.error}
    <!-- With nothing to compute on, the tabs would only repeat the problem. -->
    {#if doc.project}<Warnings warnings={inputWarnings(doc.project, view.option)} />{/if}
    <Computed result={diagnosis} />
  {:else}
    <Tabs
      label={t('common:diagnosis')}
      tabs={TABS}
      problems={(tab) => (tab === 'compliance' ? failing : 0)}
      bind:selected={view.tab}
    >
      {#if view.tab === 'findings' || view.tab === 'compliance'}
        <Standing option={view.option} {evaluation} children={next} />
      {/if}
      {#if view.tab !== 'compliance'}
        <Computed result={diagnosis} children={tab} />
      {:else if evaluation.value && !evaluation.stale}
        {@const { checks } = evaluation.value}
        <Panel>
          <ChecksTable
            title={t('complianceTab:title')}
            {checks}
            filters={view.option.filters}
            maxHeight={640}
          />
        </Panel>
      {/if}
    </Tabs>
  {/if}
</Screen>

{#snippet next({ verdict, compliant }: Evaluation)}
  {@const clean = !!diagnosis.value && isClean(diagnosis.value)}
  {#if view.tab === 'compliance'}
    <Button onclick={() => navigation.reveal(['limits'])}>{t('common:chooseLimits')}</Button>
  {:else if verdict === 'notAssessed' || clean}
    <Button onclick={() => navigation.reveal([clean ? 'loads' : 'limits'])}>{t('diagnosis:openSite')}</Button>
  {:else}
    <Button variant={compliant ? 'plain' : 'primary'} onclick={() => navigation.go('design')}>
      {t('findingsTab:design')}
    </Button>
  {/if}
{/snippet}

{#snippet tab(found: Diagnosis)}
  {#if view.tab === 'findings'}
    <FindingsTab {view} diagnosis={found} {evaluation} />
  {:else if view.tab === 'impedance'}
    <ImpedanceTab {view} />
  {:else if view.tab === 'steps'}
    <BankStepsTab {view} banks={found.bankSteps} />
  {:else if view.tab === 'indices'}
    {@const shown = found.indices.find(({ scenario }) => scenario === view.place?.scenario)}
    <PlaceBar {view} fields={['scenario']} />
    <Tables tables={scenarioTables(names(), shown ?? found.indices[0])} maxHeight={340} />
  {:else}
    <PlaceTab {view} {evaluation} />
  {/if}
{/snippet}
