<script lang="ts">
  import { dutySummaryTable } from '../../../../src-core/results/tables/duty-summary-table';
  import Computed from '../../../components/Computed.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Notice from '../../../components/Notice.svelte';
  import Panel from '../../../components/Panel.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import Stale from '../../../components/Stale.svelte';
  import { COMMON } from '../../../language/common';
  import { phrase, t } from '../../../language/text';
  import ChecksTable from '../../../results/ChecksTable.svelte';
  import ResultTable from '../../../results/ResultTable.svelte';
  import ErrorNotice from '../../../results/ErrorNotice.svelte';
  import { names, AS_IT_STANDS, busName, optionName } from '../../../results/names';
  import ScanPlot from '../../../results/ScanPlot.svelte';

  import { shortened } from '../../../results/series';
  import SpectraAtLimits from '../../../results/SpectraAtLimits.svelte';
  import { RESULT_WORDS } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';

  import { design } from '../design-state.svelte';
  import type { BenchResults } from './bench-results.svelte';
  import BenchFigures from './BenchFigures.svelte';

  const { results }: { results: BenchResults } = $props();
  const WORDS = {
    scan: phrase('Impedance at {bus}', 'Impedância em {bus}', 'Impedância em {bus}'),
    sequence: phrase('Sequence', 'Sequência', 'Sequência'),
    positive: phrase('Positive sequence', 'Sequência positiva', 'Sequência direta'),
    zero: phrase('Zero sequence', 'Sequência zero', 'Sequência homopolar'),
    noScan: phrase('Nothing to scan here', 'Nada a varrer aqui', 'Nada a varrer aqui'),
    whyNoScan: phrase(
      'This bus is dead in this scenario, or has no neutral. Choose another bus, scenario or sequence.',
      'Esta barra está desenergizada neste cenário, ou não tem neutro. Escolha outra barra, cenário ou sequência.',
      'Este barramento está sem tensão neste cenário, ou não tem neutro. Escolha outro barramento, cenário ou sequência.',
    ),
  };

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
    {@const { assessment, spectra, existing } = settled ?? view}
    {@const series = { name: optionName(assessment), family: assessment.family }}
    {@const before = { name: t(AS_IT_STANDS), family: null }}
    <Panel>
      <BenchFigures
        nominal={view.assessment}
        worst={worst.value?.assessment}
        settled={!!settled}
        checking={worst}
      />
    </Panel>
    <div class="plots">
      <Panel>
        {#if view.scan}
          <ScanPlot
            keepZoom
            title={t(WORDS.scan, { bus: shortened(busName(view.scan.bus)) })}
            height={plotHeight - 34}
            drivenOrders={view.scan.drivenOrders}
            curves={[
              ...(view.existingScan ? [{ ...before, scan: view.existingScan }] : []),
              { ...series, scan: view.scan, band: results.band },
            ]}
          />
        {:else}
          <EmptyState title={t(WORDS.noScan)} text={t(WORDS.whyNoScan)} />
        {/if}
        <div class="scan-choices">
          <SelectField
            label={t(COMMON.scenario)}
            hideLabel
            options={scenarios.map(({ id, name }) => ({
              value: id,
              label: `${t(COMMON.scenario)}: ${name || id}`,
            }))}
            value={scenario}
            onchange={(id) => (design.view.scenario = id)}
          />
          <SelectField
            label={t(WORDS.sequence)}
            hideLabel
            options={[
              { value: 1, label: t(WORDS.positive) },
              { value: 0, label: t(WORDS.zero) },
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
    {#if assessment.duty.length > 0}<Panel>
        <ResultTable table={dutySummaryTable(names(), assessment, !!settled)} />
      </Panel>{/if}
    {#if worst.value}
      {@const { checks, filters, warnings } = worst.value.assessment}
      <Stale stale={worst.stale && !quick.stale} running={worst.running}>
        {#each warnings as warning, index (index)}<Notice tone="warning">{t(warning)}</Notice>{/each}
        <Panel><ChecksTable title={t(RESULT_WORDS.checks)} {checks} {filters} /></Panel>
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
