<script lang="ts">
  import { phrase } from '../../../src-core/messages/phrase';
  import type { ElementPath } from '../../../src-core/project/edits/new-elements';
  import type { ElementList } from '../../../src-core/project/edits/references';
  import type { ProjectFile } from '../../../src-core/project/project';
  import { describeLosses } from '../../editors/careful-edit';
  import type { PasteOutlook } from '../../editors/pasted-table';
  import RowsEditor from '../../editors/RowsEditor.svelte';
  import type { Entry, FieldSpec } from '../../editors/specs/spec';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { add, remove } from './element-actions';
  import { mergeRows } from './merge-rows';
  import { ELEMENT_NAMES } from './site-words';

  interface Props {
    list: ElementList;
    specs: readonly FieldSpec[];
    make: (file: ProjectFile) => ElementPath;
  }

  const { list, specs, make }: Props = $props();

  function foresee(rows: Entry[]): PasteOutlook {
    const draft = structuredClone(doc.file);
    const { clashes, unused, ownLost, losses } = mergeRows(draft, list, specs, rows, true);
    return {
      clashes,
      notes: [...unused].map(({ label }) => t('elementRows:unused', { field: label })),
      lost: [...[...ownLost].map((lost) => t(lost)), ...describeLosses(losses)],
    };
  }
</script>

<RowsEditor
  title={t(`list:${list}`)}
  path={[list]}
  {specs}
  onadd={() => add(t(ELEMENT_NAMES[list]), make)}
  onremove={(index) => remove(list, index)}
  {foresee}
  onpaste={(rows, update) =>
    doc.edit(phrase(`list:${list}`), (draft) => mergeRows(draft, list, specs, rows, update))}
/>
