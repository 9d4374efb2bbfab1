<script lang="ts">
  import NumberField from '../../../components/NumberField.svelte';
  import Panel from '../../../components/Panel.svelte';
  import OwnProblems from '../../../editors/OwnProblems.svelte';
  import { schemaDefault } from '../../../editors/schema-default';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { AGEING, RESIDUE, TOLERANCE_RANGES } from '../../../editors/specs/study';
  import { phrase, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';

  const ENDS = [phrase('lowest', 'mínimo', 'mínimo'), phrase('highest', 'máximo', 'máximo')];
  const WORDS = {
    drift: phrase('How far things drift', 'Quanto os valores variam', 'Quanto os valores variam'),
    driftHint: phrase(
      'Every verdict holds over all of these ranges at once, for the banks on site as for new ones.',
      'Todo veredito vale em todas estas faixas ao mesmo tempo, para os bancos existentes e os novos.',
      'Cada veredicto vale em todas estas gamas em simultâneo, para as baterias existentes e as novas.',
    ),
    residue: phrase('Harmonics that nobody listed', 'Harmônicas não listadas', 'Harmónicas não listadas'),
    residueHint: phrase(
      'For duty and voltage limits, each distorting load also draws this share of its current at every order from 2 to 13 that its spectrum lacks.',
      'Para as solicitações e os limites de tensão, cada carga distorcida também consome esta parcela da sua corrente em cada ordem de 2 a 13 ausente do seu espectro.',
      'Para as solicitações e os limites de tensão, cada carga poluidora absorve também esta parcela da sua corrente em cada ordem de 2 a 13 ausente do seu espetro.',
    ),
  };

  const usual = (key: string): number[] => schemaDefault(doc.file, ['tolerances', key]) as number[];
  const range = (key: string): number[] =>
    (doc.get(['tolerances', key]) as number[] | undefined) ?? usual(key);
</script>

<div class="columns" style:--field-width="220px">
  <Panel title={t(WORDS.drift)} subtitle={t(WORDS.driftHint)}>
    {#each Object.entries(TOLERANCE_RANGES) as [key, name] (key)}
      <div class="range">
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
  <Panel title={t(WORDS.residue)} subtitle={t(WORDS.residueHint)}>
    <SpecFields specs={[RESIDUE]} at={['tolerances']} />
  </Panel>
</div>

<style>
  .range {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
