<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import { CheckboxField } from '../../../components';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';

  const { id }: { id: string } = $props();
  const removable = $derived(doc.file.search?.mayRemove ?? []);

  function onchange(allowed: boolean): void {
    const others = removable.filter((other) => other !== id);
    doc.set(['search', 'mayRemove'], allowed ? [...others, id] : others, phrase('mayRemoveField:label'));
  }
</script>

<CheckboxField label={t('mayRemoveField:label')} value={removable.includes(id)} {onchange} />
