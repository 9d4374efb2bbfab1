<script lang="ts">
  import { phrase } from '../../../src-core/messages/phrase';
  import { takenIds } from '../../../src-core/project/edits/new-elements';
  import { elementsOf, renameElement, type ElementList } from '../../../src-core/project/edits/references';
  import { TextField } from '../../components';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';

  const { list, index }: { list: ElementList; index: number } = $props();

  const path = $derived([list, index, 'id']);
  const takenByOthers = (): Set<string> =>
    takenIds({ ...doc.file, [list]: elementsOf(doc.file, list).toSpliced(index, 1) });
</script>

<TextField
  {path}
  label={t('idField:label')}
  term={phrase('idField:term')}
  refuse={(id) => (id === '' || takenByOthers().has(id) ? t('idField:refusal') : undefined)}
  onchange={(id) => doc.edit(phrase('idField:label'), (draft) => renameElement(draft, list, index, id))}
/>
