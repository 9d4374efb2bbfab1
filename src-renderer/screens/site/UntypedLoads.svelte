<!-- One choice for all the nonlinear loads that were pasted with no spectrum. -->
<script lang="ts">
  import { Notice, SelectField } from '../../components';
  import { setField } from '../../editors/set-field';
  import { LOAD_TYPE } from '../../editors/specs/loads';
  import { offeredChoices } from '../../editors/specs/spec';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';

  const untyped = $derived(
    (doc.file.loads ?? []).flatMap((load, index) =>
      load.kind === 'nonlinear' && !load.spectrum ? [index] : [],
    ),
  );

  function fill(type: unknown): void {
    doc.edit(LOAD_TYPE.label, (draft) =>
      untyped.forEach((index) => setField(draft, ['loads', index], LOAD_TYPE, type)),
    );
  }
</script>

{#if untyped.length > 0}
  <Notice tone="caution">
    {t('untypedLoads:untyped', { count: untyped.length })}
    {#snippet actions()}
      <SelectField
        hideLabel
        label={t('untypedLoads:all')}
        placeholder={t('untypedLoads:all')}
        options={offeredChoices(LOAD_TYPE, doc.file)}
        onchange={fill}
      />
    {/snippet}
  </Notice>
{/if}
