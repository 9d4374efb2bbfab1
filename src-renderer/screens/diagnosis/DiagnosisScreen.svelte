<script lang="ts">
  import { inputWarnings } from '../../../src-core/diagnosis/input-warnings';
  import { allOptions } from '../../../src-core/project/project';
  import { scenarioTables } from '../../../src-core/results/tables/diagnosis-tables';
  import { phasesTable } from '../../../src-core/results/tables/place-tables';
  import { Computed, Screen, SelectField, Tables, Tabs, Warnings } from '../../components';
  import { t } from '../../language/text';
  import { names, optionChoices } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { live } from '../../tasks/live.svelte';
  import BankStepsTab from './BankStepsTab.svelte';
  import ComplianceTab from './ComplianceTab.svelte';
  import ContributionsTab from './ContributionsTab.svelte';
  import FindingsTab from './FindingsTab.svelte';
  import ImpedanceTab from './ImpedanceTab.svelte';
  import PlaceBar from './PlaceBar.svelte';
  import PlaceStudy from './PlaceStudy.svelte';
  import Spectra from './Spectra.svelte';
  import Standing from './Standing.svelte';
  import TransmittancesTab from './TransmittancesTab.svelte';
  import { currentView, quickThread, slowThread, TABS } from './view.svelte';
  import WaveformsTab from './WaveformsTab.svelte';

  const view = currentView();
  const quick = live(quickThread, 'nominalOf', () => doc.project && [doc.project, view.option]);
  const nominal = $derived(quick.stale ? undefined : quick.value);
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

  {#if diagnosis.error && doc.project}<Warnings warnings={inputWarnings(doc.project, view.option)} />{/if}
  {#if !diagnosis.value && nominal}<Standing {nominal} />{/if}
  <Computed result={diagnosis}>
    {#snippet children(found)}
      <!-- With nothing to compute on, the tabs would only repeat the problem shown above. -->
      {#if doc.project && !diagnosis.error}
        <Tabs
          label={t('common:diagnosis')}
          tabs={TABS}
          problems={(tab) => (tab === 'compliance' ? failing : 0)}
          bind:selected={view.tab}
        >
          {#if view.tab === 'findings'}
            <FindingsTab {view} diagnosis={found} {evaluation} {nominal} />
          {:else if view.tab === 'impedance'}
            <ImpedanceTab {view} />
          {:else if view.tab === 'steps'}
            <BankStepsTab {view} banks={found.bankSteps} />
          {:else if view.tab === 'indices'}
            {@const shown = found.indices.find(({ scenario }) => scenario === view.place?.scenario)}
            <PlaceBar {view} fields={['scenario']} />
            <Tables tables={scenarioTables(names(), shown ?? found.indices[0])} maxHeight={340} />
          {:else if view.tab === 'compliance'}
            <ComplianceTab {view} {evaluation} {nominal} />
          {:else}
            <PlaceStudy {view}>
              {#snippet children(study)}
                {#if view.tab === 'spectra'}
                  <Spectra {view} place={study.place} {evaluation} height={290} />
                  <p class="muted small">{t('spectraTab:note')}</p>
                  <div class="columns">
                    <Tables
                      tables={[phasesTable(study, 'voltage'), phasesTable(study, 'current')]}
                      maxHeight={360}
                    />
                  </div>
                {:else if view.tab === 'transmittances'}
                  <TransmittancesTab {study} />
                {:else if view.tab === 'contributions'}
                  <ContributionsTab {study} />
                {:else}
                  <WaveformsTab {study} />
                {/if}
              {/snippet}
            </PlaceStudy>
          {/if}
        </Tabs>
      {/if}
    {/snippet}
  </Computed>
</Screen>
