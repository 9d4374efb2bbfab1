<!-- How one scenario departs from the site: single loads, what is switched off, and the supply. -->
<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import { nameOf } from '../../../../src-core/project/names';
  import type { ProjectFile } from '../../../../src-core/project/project';
  import { CheckboxField, Fold, NumberField } from '../../../components';
  import OwnProblems from '../../../editors/OwnProblems.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { SUPPLY_DETAILS, SUPPLY_FIELDS } from '../../../editors/specs/network';
  import { GENERATOR_FIELDS } from '../../../editors/specs/sources';
  import SpectrumEditor from '../../../editors/SpectrumEditor.svelte';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import IdField from '../IdField.svelte';

  const { index, scenario }: { index: number; scenario: NonNullable<ProjectFile['scenarios']>[number] } =
    $props();

  const path = $derived(['scenarios', index]);
  const faulty = (key: string): boolean => doc.problemsUnder([...path, key]).length > 0;
  const loadIds = $derived([
    ...new Set([...(doc.file.loads ?? []).map(({ id }) => id), ...Object.keys(scenario.loadScales ?? {})]),
  ]);
  const switchable = $derived(
    (['transformers', 'cables', 'loads', 'equipment'] as const).flatMap((list) =>
      (doc.file[list] ?? []).map((element, at) => ({
        name: nameOf(element),
        offIn: element.offIn ?? [],
        path: [list, at, 'offIn'],
      })),
    ),
  );
  const offCount = $derived(switchable.filter(({ offIn }) => offIn.includes(scenario.id)).length);
  const backgroundPath = $derived([...path, 'supply', 'background']);
</script>

<Fold
  title={t('scenarioDetails:loads', { count: Object.keys(scenario.loadScales ?? {}).length })}
  open={faulty('loadScales')}
>
  <div class="fields">
    {#each loadIds as id (id)}
      <NumberField
        label={nameOf(doc.file.loads?.find((load) => load.id === id) ?? { id })}
        path={[...path, 'loadScales', id]}
        unit="%"
        scale={100}
        placeholder={scenario.loadScale ?? 1}
      />
    {/each}
  </div>
</Fold>
<Fold title={t('scenarioDetails:off', { count: offCount })}>
  <div class="fields" style:row-gap="0">
    {#each switchable as { name, offIn, path }, at (at)}
      <CheckboxField
        label={name}
        value={offIn.includes(scenario.id)}
        onchange={(off) =>
          doc.set(path, off ? [...offIn, scenario.id] : offIn.filter((id) => id !== scenario.id), name)}
      />
    {/each}
  </div>
</Fold>
<Fold title={t('scenarioDetails:standby')} open={!!scenario.generator}>
  <OwnProblems path={[...path, 'generator']} />
  <SpecFields specs={GENERATOR_FIELDS} at={path} />
</Fold>
<Fold
  title={t('scenarioDetails:supply', { count: Object.keys(scenario.supply ?? {}).length })}
  open={faulty('supply')}
>
  <OwnProblems path={[...path, 'supply']} />
  <SpecFields
    specs={[...SUPPLY_FIELDS, ...SUPPLY_DETAILS]}
    at={[...path, 'supply']}
    inherits={doc.project?.supply ?? doc.file.supply}
  />
  <CheckboxField
    label={t('scenarioDetails:ownBackground')}
    value={!!scenario.supply?.background}
    onchange={(own) => doc.set(backgroundPath, own ? [] : undefined, phrase('common:backgroundDistortion'))}
  />
  {#if scenario.supply?.background}<SpectrumEditor
      title={t('common:backgroundDistortion')}
      path={backgroundPath}
      library={false}
    />{/if}
</Fold>
<Fold title={t('site:more')} open={faulty('id')}>
  <div class="fields"><IdField list="scenarios" {index} /></div>
</Fold>
