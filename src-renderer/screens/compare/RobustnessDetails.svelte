<!-- Where the worst case lies, how the figures spread, and what happens when a filter trips. -->
<script lang="ts">
  import type { OptionResult } from '../../../src-core/evaluation/types';
  import { describeCheck, describeDeviation } from '../../../src-core/evaluation/wording';
  import type { Option, Project } from '../../../src-core/project/project';
  import { headroomTable } from '../../../src-core/results/tables/confidence-tables';
  import { spreadTable, tripsTable } from '../../../src-core/results/tables/design-tables';
  import { Computed, Panel, Tables } from '../../components';
  import { t } from '../../language/text';
  import { scenarioName } from '../../results/names';
  import { siteFile } from '../../results/site-file.svelte';
  import { live } from '../../tasks/live.svelte';
  import { headroomThread, robustnessThread } from './compare-state.svelte';

  const { project, option, evaluation }: { project: Project; option: Option; evaluation: OptionResult } =
    $props();

  const site = $derived(siteFile());
  const result = live(
    robustnessThread,
    'robustnessOf',
    () => site && [site, option, evaluation.ratedVoltagesV],
    { interrupt: true },
  );
  const reaches = live(
    headroomThread,
    'headroomOf',
    () => site && evaluation.compliant && [site, option, evaluation.asBuilt.filters],
    { interrupt: true },
  );
  const { binding } = $derived(evaluation);
</script>

{#if binding?.deviation}
  {@const scenario = binding.scenario && `${t('terms:scenario')} ${scenarioName(binding.scenario)}: `}
  <Panel>
    <div>
      <strong>{t('result:where')}</strong>
      <p>{t(describeCheck(binding))}</p>
      <p class="muted">{scenario}{t(describeDeviation(project, evaluation, binding.deviation))}</p>
    </div>
  </Panel>
{/if}
<Computed {result}>
  {#snippet children(robustness)}
    {@const tested = { ...evaluation, robustness }}
    <Tables tables={[spreadTable(tested), tripsTable(project, tested)]} />
  {/snippet}
</Computed>
{#if evaluation.compliant}
  <Computed result={reaches}>
    {#snippet children(all)}<Tables tables={[headroomTable(all)]} />{/snippet}
  </Computed>
{/if}
