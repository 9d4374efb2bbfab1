<script lang="ts">
  import { dutySummaryTable } from '../../../../src-core/results/tables/duty-summary-table';
  import {
    Computed,
    EmptyState,
    ErrorNotice,
    LiveProgress,
    Panel,
    SelectField,
    Stale,
    Tables,
    Warnings,
  } from '../../../components';
  import { t } from '../../../language/text';
  import ChecksTable from '../../../results/ChecksTable.svelte';
  import { busName, names, scenarioName } from '../../../results/names';
  import ScanPlot from '../../../results/ScanPlot.svelte';
  import { seriesOf, shortened, standing } from '../../../results/series';
  import SpectraAtLimits from '../../../results/SpectraAtLimits.svelte';
  import { doc } from '../../../state/document.svelte';
  import { SEQUENCE_NAMES } from '../../diagnosis/words';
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
<BenchFigures {results} />
<Computed result={quick}>
  {#snippet children(view)}
    {@const { evaluation, spectra, existing } = settled ?? view}
    {@const series = seriesOf(evaluation)}

    <div class="columns" style:--column-width="380px" style:align-items="stretch">
      <Panel>
        {#if view.scan}
          <ScanPlot
            keepZoom
            title={t('common:impedanceAtBus', { bus: shortened(busName(view.scan.bus)) })}
            height={plotHeight - 34}
            drivenOrders={view.scan.drivenOrders}
            curves={[
              ...(view.existingScan ? [{ ...standing(), scan: view.existingScan }] : []),
              { ...series, scan: view.scan, band: results.band },
            ]}
          />
        {:else}
          <EmptyState title={t('benchPanels:noScan')} text={t('benchPanels:whyNoScan')} />
        {/if}
        <LiveProgress result={results.banded} label={t('common:tolerances')} />
        <div class="scan-choices split compact">
          <SelectField
            label={t('terms:scenario')}
            hideLabel
            options={scenarios.map(({ id }) => ({
              value: id,
              label: `${t('terms:scenario')}: ${scenarioName(id)}`,
            }))}
            value={scenario}
            onchange={(id) => (design.view.scenario = id)}
          />
          <SelectField
            label={t('terms:sequence')}
            hideLabel
            options={([1, 0] as const).map((value) => ({ value, label: SEQUENCE_NAMES[value] }))}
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
            { ...standing(), spectra: existing.spectra },
            { ...series, spectra },
          ]}
        />
      </Panel>
    </div>
    <Tables tables={[dutySummaryTable(names(), evaluation, !!settled)]} />
    {#if worst.value}
      {@const { checks, filters, warnings } = worst.value.evaluation}
      <Stale stale={worst.stale && !quick.stale} running={worst.running}>
        <Warnings {warnings} />
        <Panel><ChecksTable title={t('result:checks')} {checks} {filters} /></Panel>
      </Stale>
    {/if}
  {/snippet}
</Computed>

<style>
  .scan-choices {
    grid-template-columns: repeat(2, minmax(0, 200px));
    margin-top: auto;
  }
</style>
