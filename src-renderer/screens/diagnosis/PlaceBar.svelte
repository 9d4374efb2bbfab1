<!-- Chooses where a tab looks. The choice is shared by all the tabs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Place } from '../../../src-core/diagnosis/study/study-result';
  import { phrase } from '../../../src-core/messages/phrase';
  import SelectField from '../../components/SelectField.svelte';
  import { t } from '../../language/text';
  import { branchName, busName, scenarioName } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { branchIds, type View } from './view.svelte';

  const { view, fields, children }: { view: View; fields: (keyof Place)[]; children?: Snippet } = $props();
  const LABELS = {
    scenario: phrase('terms:scenario'),
    bus: phrase('terms:bus'),
    branch: phrase('placeBar:branch'),
  };

  function optionsOf(key: keyof Place): { value: string; label: string }[] {
    const { project } = doc;
    if (!project) return [];
    if (key === 'scenario')
      return project.scenarios.map(({ id }) => ({ value: id, label: scenarioName(id) }));
    if (key === 'bus') return project.buses.map(({ id }) => ({ value: id, label: busName(id) }));
    return branchIds(project).map((id) => ({
      value: id,
      label: id === project.limits.pcc ? t('placeBar:atPcc', { name: branchName(id) }) : branchName(id),
    }));
  }
  const shown = $derived(
    fields
      .map((key) => ({ key, options: optionsOf(key) }))
      .filter(({ key, options }) => key !== 'scenario' || options.length > 1),
  );
</script>

{#if shown.length > 0 || children}
  <div class="fields" style:--field-width="270px">
    {#each shown as { key, options } (key)}
      <SelectField
        label={t(LABELS[key])}
        {options}
        value={view.place?.[key]}
        onchange={(id) => view.choose({ [key]: id })}
      />
    {/each}
    {@render children?.()}
  </div>
{/if}
