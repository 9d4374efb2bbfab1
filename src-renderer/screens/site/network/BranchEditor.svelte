<script lang="ts">
  import type { Phrase } from '../../../../src-core/messages/phrase';
  import {
    cableFields,
    LIBRARY_CABLES,
    LIBRARY_TRANSFORMERS,
    transformerFields,
  } from '../../../../src-core/project/library';
  import LibraryField from '../../../editors/LibraryField.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { CABLE_FIELDS, TRANSFORMER_FIELDS } from '../../../editors/specs/network';
  import { OFF_IN } from '../../../editors/specs/shared';
  import type { Entry } from '../../../editors/specs/spec';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';

  const { path }: { path: Path } = $props();
  const branch = $derived(doc.get(path) as Entry);
  const isCable = $derived(path[0] === 'cables');
  // How a transformer is connected is the site's, not the catalogue's: a pick leaves it as it is.
  const items: { id: string; name: Phrase; fields: object }[] = $derived(
    isCable
      ? LIBRARY_CABLES.map((entry) => ({ ...entry, fields: cableFields(entry, doc.file.frequencyHz) }))
      : LIBRARY_TRANSFORMERS.map((entry) => ({
          ...entry,
          fields: { ...transformerFields(entry), vectorGroup: branch.vectorGroup ?? entry.vectorGroup },
        })),
  );
</script>

<LibraryField
  {items}
  matches={({ fields }) => Object.entries(fields).every(([key, value]) => branch[key] === value)}
  onpick={({ fields }, label) => doc.set(path, { ...branch, ...fields }, label)}
/>
<SpecFields specs={[...(isCable ? CABLE_FIELDS : TRANSFORMER_FIELDS), OFF_IN]} at={path} />
