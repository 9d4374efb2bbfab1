<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import { NumberField, Panel } from '../../../components';
  import OwnProblems from '../../../editors/OwnProblems.svelte';
  import { schemaDefault } from '../../../editors/schema-default';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { AGEING, RESIDUE, TOLERANCE_RANGES } from '../../../editors/specs/study';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';

  const ENDS = [phrase('tolerancesTab:lowest'), phrase('tolerancesTab:highest')];

  const usual = (key: string): number[] => schemaDefault(doc.file, ['tolerances', key]) as number[];
  const range = (key: string): number[] =>
    (doc.get(['tolerances', key]) as number[] | undefined) ?? usual(key);
</script>

<div class="columns" style:--field-width="220px">
  <Panel title={t('tolerancesTab:drift')} subtitle={t('tolerancesTab:driftHint')}>
    {#each Object.entries(TOLERANCE_RANGES) as [key, name] (key)}
      <div class="split" style:grid-template-columns="1fr 1fr">
        {#each ENDS as endName, end (end)}
          {@const label = `${t(name)}, ${t(endName)}`}
          <NumberField
            {label}
            unit="%"
            path={['tolerances', key, end]}
            value={range(key)[end]}
            onchange={(value) =>
              doc.set(['tolerances', key], range(key).with(end, value ?? usual(key)[end]), label)}
          />
        {/each}
      </div>
      <OwnProblems path={['tolerances', key]} />
    {/each}
    <SpecFields specs={[AGEING]} at={['tolerances']} />
  </Panel>
  <Panel title={t('tolerancesTab:residue')} subtitle={t('tolerancesTab:residueHint')}>
    <SpecFields specs={[RESIDUE]} at={['tolerances']} />
  </Panel>
</div>
