<!-- Chooses where a tab looks. The choice is shared by all the tabs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Place } from '../../../src-core/diagnosis/study/study-result';
  import { phrase } from '../../../src-core/messages/phrase';
  import { SelectField } from '../../components';
  import { t } from '../../language/text';
  import { branchName, busName, scenarioName } from '../../results/names';
  import { doc } from '../../state/document.svelte';
  import { placeIds, type View } from './view.svelte';

  const { view, fields, children }: { view: View; fields: (keyof Place)[]; children?: Snippet } = $props();
  const LABELS = {
    scenario: phrase('terms:scenario'),
    bus: phrase('terms:bus'),
    branch: phrase('placeBar:branch'),
  };

  const NAMES = {
    scenario: scenarioName,
    bus: busName,
    branch: (id: string) =>
      id === doc.project?.limits.pcc ? t('placeBar:atPcc', { name: branchName(id) }) : branchName(id),
  };
  const optionsOf = (key: keyof Place) =>
    doc.project ? placeIds(doc.project)[key].map((id) => ({ value: id, label: NAMES[key](id) })) : [];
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
