<script lang="ts">
  import { dutySummaryTable } from '../../../../src-core/results/tables/duty-summary-table';
  import Computed from '../../../components/Computed.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import Stale from '../../../components/Stale.svelte';
  import { t } from '../../../language/text';
  import ChecksTable from '../../../results/ChecksTable.svelte';
  import ResultTable from '../../../results/ResultTable.svelte';
  import ErrorNotice from '../../../results/ErrorNotice.svelte';
  import { names, busName, optionName } from '../../../results/names';
  import ScanPlot from '../../../results/ScanPlot.svelte';

  import { shortened } from '../../../results/series';
  import SpectraAtLimits from '../../../results/SpectraAtLimits.svelte';
  import { doc } from '../../../state/document.svelte';

  import { design } from '../design-state.svelte';
  import type { BenchResults } from './bench-results.svelte';
  import BenchFigures from './BenchFigures.svelte';

  const { results }: { results: BenchResults } = $props();

  const scenarios = $derived(doc.project?.scenarios ?? []);
  const { quick, worst, settled, scenario } = $derived(results);
  const sequence = $derived(design.view.sequence ?? 1);

  let windowHeight = $state(0);
  const plotHeight = $derived(Math.max(260, Math.min(440, windowHeight - 440)));
</script>

<svelte:window bind:innerHeight={windowHeight} />

{#if worst.error && !quick.error}<ErrorNotice error={worst.error} />{/if}
<Computed result={quick}>
  {#snippet children(view)}
    {@const { evaluation, spectra, existing } = settled ?? view}
    {@const series = { name: optionName(evaluation), family: evaluation.family }}
    {@const before = { name: t('resultsNames:asItStands'), family: null }}
    <Panel>
      <BenchFigures
        nominal={view.evaluation}
        worst={worst.value?.evaluation}
        settled={!!settled}
        checking={worst}
      />
    </Panel>
    <div class="plots">
      <Panel>
        {#if view.scan}
          <ScanPlot
            keepZoom
            title={t('common:impedanceAtBus', { bus: shortened(busName(view.scan.bus)) })}
            height={plotHeight - 34}
            drivenOrders={view.scan.drivenOrders}
            curves={[
              ...(view.existingScan ? [{ ...before, scan: view.existingScan }] : []),
              { ...series, scan: view.scan, band: results.band },
            ]}
          />
        {:else}
          <EmptyState title={t('benchPanels:noScan')} text={t('benchPanels:whyNoScan')} />
        {/if}
        <div class="scan-choices">
          <SelectField
            label={t('terms:scenario')}
            hideLabel
            options={scenarios.map(({ id, name }) => ({
              value: id,
              label: `${t('terms:scenario')}: ${name || id}`,
            }))}
            value={scenario}
            onchange={(id) => (design.view.scenario = id)}
          />
          <SelectField
            label={t('terms:sequence')}
            hideLabel
            options={[
              { value: 1, label: t('common:positiveSequence') },
              { value: 0, label: t('common:zeroSequence') },
            ] as const}
            value={sequence}
            onchange={(next) => (design.view.sequence = next)}
          />
        </div>
      </Panel>
      <Panel>
        <SpectraAtLimits
          hideTitle
          worstCase={!!settled}
          height={plotHeight}
          series={[
            { ...before, spectra: existing.spectra },
            { ...series, spectra },
          ]}
        />
      </Panel>
    </div>
    {#if evaluation.duty.length > 0}<Panel>
        <ResultTable table={dutySummaryTable(names(), evaluation, !!settled)} />
      </Panel>{/if}
    {#if worst.value}
      {@const { checks, filters, warnings } = worst.value.evaluation}
      <Stale stale={worst.stale && !quick.stale} running={worst.running}>
        {#each warnings as warning, index (index)}<Notice tone="warning">{t(warning)}</Notice>{/each}
        <Panel><ChecksTable title={t('result:checks')} {checks} {filters} /></Panel>
      </Stale>
    {/if}
  {/snippet}
</Computed>

<style>
  .plots {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 380px), 1fr));
    gap: var(--space-3);
  }
  .scan-choices {
    --control-height: 26px;
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 200px));
    gap: var(--space-2);
    margin-top: auto;
  }
</style>
