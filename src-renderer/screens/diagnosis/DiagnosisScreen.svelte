<script lang="ts">
  import { inputWarnings } from '../../../src-core/diagnosis/input-warnings';
  import { phrase, type Phrase } from '../../../src-core/messages/phrase';
  import { allOptions } from '../../../src-core/project/project';
  import Computed from '../../components/Computed.svelte';
  import Notice from '../../components/Notice.svelte';
  import Screen from '../../components/Screen.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { t } from '../../language/text';
  import { optionName } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { live } from '../../tasks/live.svelte';
  import BankStepsTab from './BankStepsTab.svelte';
  import ComplianceTab from './ComplianceTab.svelte';
  import ContributionsTab from './ContributionsTab.svelte';
  import FindingsTab from './FindingsTab.svelte';
  import ImpedanceTab from './ImpedanceTab.svelte';
  import IndicesTab from './IndicesTab.svelte';
  import PlaceStudy from './PlaceStudy.svelte';
  import SpectraTab from './SpectraTab.svelte';
  import Standing from './Standing.svelte';
  import TransmittancesTab from './TransmittancesTab.svelte';
  import { currentView, quickThread, slowThread, type TabId } from './view.svelte';
  import WaveformsTab from './WaveformsTab.svelte';
  const TABS: Record<TabId, Phrase> = {
    findings: phrase('diagnosisScreen:findings'),
    spectra: phrase('common:spectra'),
    impedance: phrase('common:impedance'),
    transmittances: phrase('diagnosisScreen:transmittances'),
    contributions: phrase('diagnosisScreen:contributions'),
    waveforms: phrase('common:waveforms'),
    steps: phrase('diagnosisScreen:steps'),
    indices: phrase('diagnosisScreen:indices'),
    compliance: phrase('common:compliance'),
  };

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

  const options = $derived(
    (doc.project ? allOptions(doc.project) : []).map((option) => ({
      value: option.id,
      label: optionName(option),
    })),
  );
  const failing = $derived(
    evaluation.stale ? 0 : evaluation.value?.checks.filter(({ passes }) => !passes).length,
  );
  const tabs = $derived(
    (Object.keys(TABS) as TabId[]).map((id) => ({
      id,
      label: t(TABS[id]),
      problems: id === 'compliance' ? failing : 0,
    })),
  );
</script>

<Screen title={t('common:diagnosis')} subtitle={t('diagnosisScreen:subtitle')}>
  {#snippet actions()}
    {#if options.length > 1}
      <span class="muted" aria-hidden="true">{t('terms:option')}</span>
      <div class="option">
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

  {#if diagnosis.error && doc.project}
    {#each inputWarnings(doc.project, view.option) as warning, index (index)}
      <Notice tone="warning">{t(warning)}</Notice>
    {/each}
  {/if}
  {#if !diagnosis.value && nominal}<Standing {nominal} />{/if}
  <Computed result={diagnosis}>
    {#snippet children(found)}
      <!-- With nothing to compute on, the tabs would only repeat the problem shown above. -->
      {#if doc.project && !diagnosis.error}
        <Tabs label={t('common:diagnosis')} {tabs} bind:selected={view.tab}>
          {#if view.tab === 'findings'}
            <FindingsTab {view} diagnosis={found} {evaluation} {nominal} />
          {:else if view.tab === 'spectra'}
            <SpectraTab {view} {evaluation} />
          {:else if view.tab === 'impedance'}
            <ImpedanceTab {view} />
          {:else if view.tab === 'steps'}
            <BankStepsTab {view} banks={found.bankSteps} />
          {:else if view.tab === 'indices'}
            <IndicesTab {view} indices={found.indices} />
          {:else if view.tab === 'compliance'}
            <ComplianceTab {view} {evaluation} {nominal} />
          {:else}
            <PlaceStudy {view}>
              {#snippet children(study)}
                {#if view.tab === 'transmittances'}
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

<style>
  .option {
    width: 240px;
  }
</style>
