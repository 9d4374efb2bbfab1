<script lang="ts">
  import ChoicesField from '../components/ChoicesField.svelte';
  import { t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import type { Path } from '../state/paths';
  import { elementChoices } from './specs/spec';

  const { at }: { at: Path } = $props();
  const path = $derived([...at, 'offIn']);
  const options = $derived(elementChoices(doc.file, 'scenarios'));
</script>

{#if options.length > 0 || doc.problemsUnder(path).length > 0}
  <ChoicesField label={t('common:switchedOffIn')} {path} {options} />
{/if}
