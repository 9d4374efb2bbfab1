<!-- What was recorded of single loads, and who causes the distortion. -->
<script lang="ts">
  import { recordedLoads } from '../../../src-core/measurements/make/log-choices';
  import { recordingsTable, sharesTable } from '../../../src-core/results/tables/log-tables';
  import Computed from '../../components/Computed.svelte';
  import Panel from '../../components/Panel.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { elementChoices } from '../../editors/specs/spec';
  import { t } from '../../language/text';
  import ResultTable from '../../results/ResultTable.svelte';
  import { doc } from '../../state/document.svelte';
  import { live } from '../../tasks/live.svelte';
  import { logThread } from './view.svelte';

  let chosenBus = $state<string>();
  const bus = $derived(doc.file.buses.find(({ id }) => id === chosenBus)?.id);
  const shares = live(logThread, 'siteShares', () => doc.project && [doc.project, bus]);
  const recorded = $derived(doc.project ? recordedLoads(doc.project) : []);
</script>

{#if doc.project && recorded.length > 0}
  <Panel><ResultTable table={recordingsTable(doc.project, recorded)} /></Panel>
{/if}
<Computed result={shares}>
  {#snippet children(found)}
    {#if doc.project && found.shares.length > 0}
      <Panel>
        <ResultTable table={sharesTable(doc.project, found)} maxHeight={360}>
          {#snippet actions()}
            <SelectField
              label={t('terms:bus')}
              hideLabel
              options={elementChoices(doc.file, 'buses')}
              value={found.bus}
              onchange={(id) => (chosenBus = id)}
            />
          {/snippet}
        </ResultTable>
      </Panel>
    {/if}
  {/snippet}
</Computed>
