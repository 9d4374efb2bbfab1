<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { LoadEntry } from '../../../../src-core/project/project';
  import Fold from '../../../components/Fold.svelte';
  import Tabs from '../../../components/Tabs.svelte';
  import OffInField from '../../../editors/OffInField.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { HARMONIC_MODEL_FIELDS, LOAD_FIELDS, REACTS } from '../../../editors/specs/loads';
  import { FITTED_FIELDS, RECTIFIER_FIELDS } from '../../../editors/specs/rectifier';
  import SpectrumEditor from '../../../editors/SpectrumEditor.svelte';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';

  const { path }: { path: Path } = $props();

  let phase = $state('a');
  const load = $derived(doc.get(path) as LoadEntry);
  const tabs = $derived(
    ['a', 'b', 'c'].map((id) => ({
      id,
      label: t('common:phasePhase', { phase: id.toUpperCase() }),
      problems: doc.problemsUnder([...path, 'phases', id]).length,
    })),
  );
</script>

<SpecFields specs={LOAD_FIELDS} at={path}>
  <OffInField at={path} />
</SpecFields>
{#if REACTS.when?.(load)}<SpecFields specs={[REACTS]} at={path} />{/if}
{#if 'rectifier' in load}
  <Fold title={t('loadEditor:fitted')} open={doc.problemsUnder([...path, 'rectifier']).length > 0}>
    <SpecFields specs={FITTED_FIELDS} at={[...path, 'rectifier']} />
  </Fold>
{/if}
{#if load.kind === 'linear'}
  <SpecFields specs={HARMONIC_MODEL_FIELDS} at={path} />
{:else if load.kind === 'rectifier'}
  <SpecFields specs={RECTIFIER_FIELDS} at={path} />
{:else if load.kind === 'nonlinear'}
  <SpectrumEditor
    path={[...path, 'spectrum']}
    library={false}
    onpaste={(spectrum) =>
      doc.set(path, { ...load, spectrum, source: undefined, typical: false }, phrase('loadEditor:pasted'))}
  />
{:else if load.kind === 'measured'}
  <Tabs label={t('loadEditor:currents')} {tabs} bind:selected={phase}>
    {#key phase}
      <SpectrumEditor
        amperes
        library={false}
        title={t('loadEditor:currents')}
        path={[...path, 'phases', phase]}
      />
    {/key}
  </Tabs>
  <p class="muted small">{t('loadEditor:angles')}</p>
{/if}
