<!-- What was recorded of single loads, and who causes the distortion. -->
<script lang="ts">
  import { recordedLoads } from '../../../src-core/measurements/make/log-choices';
  import { recordingsTable } from '../../../src-core/results/tables/load-tables';
  import { sharesTable } from '../../../src-core/results/tables/log-tables';
  import { Computed, Panel, ResultTable, SelectField, Tables } from '../../components';
  import { elementChoices } from '../../editors/specs/spec';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { live } from '../../tasks/live.svelte';
  import { logThread } from './view.svelte';

  let chosenBus = $state<string>();
  const bus = $derived(doc.file.buses.find(({ id }) => id === chosenBus)?.id);
  const shares = live(logThread, 'siteShares', () => doc.project && [doc.project, bus]);
</script>

{#if doc.project}<Tables tables={[recordingsTable(doc.project, recordedLoads(doc.project))]} />{/if}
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
