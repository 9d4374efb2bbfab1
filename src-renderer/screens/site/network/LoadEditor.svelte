<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import { PHASES } from '../../../../src-core/numerics/sequence';
  import type { LoadEntry } from '../../../../src-core/project/project';
  import { Fold, Tabs } from '../../../components';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { HARMONIC_MODEL_FIELDS, LOAD_FIELDS, REACTS } from '../../../editors/specs/loads';
  import { FITTED_FIELDS, RECTIFIER_FIELDS } from '../../../editors/specs/rectifier';
  import { OFF_IN } from '../../../editors/specs/shared';
  import { namedBy } from '../../../editors/specs/spec';
  import SpectrumEditor from '../../../editors/SpectrumEditor.svelte';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';

  const { path }: { path: Path } = $props();

  let phase = $state('a');
  const load = $derived(doc.get(path) as LoadEntry);
  const tabs = $derived(namedBy(PHASES, (id) => t('common:phasePhase', { phase: id.toUpperCase() })));
  const problems = (id: string): number => doc.problemsUnder([...path, 'phases', id]).length;
</script>

<SpecFields specs={[...LOAD_FIELDS, OFF_IN, REACTS]} at={path} />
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
  <Tabs label={t('loadEditor:currents')} {tabs} {problems} bind:selected={phase}>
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
