<script lang="ts">
  import { LIBRARY_SPECTRA } from '../../src-core/project/library';
  import { t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import type { Path } from '../state/paths';
  import LibraryField from './LibraryField.svelte';
  import RowsEditor from './RowsEditor.svelte';
  import { CURRENT_ROW, SPECTRUM_ROW } from './specs/shared';
  import type { Entry } from './specs/spec';

  interface Props {
    path: Path;
    title?: string;
    hideTitle?: boolean;
    /** Rms amperes, order 1 included, in place of percentages. */
    amperes?: boolean;
    library?: boolean;
    onpaste?: (rows: Entry[]) => void;
  }

  const { path, title, hideTitle, amperes = false, library = true, onpaste }: Props = $props();
  const name = $derived(title ?? t('common:spectrum'));

  function add(rows: Entry[]): void {
    const highest = Math.max(amperes ? -1 : 3, ...rows.map(({ order }) => Number(order) || 0));
    const order = highest + (highest % 2 === 0 ? 1 : 2);
    doc.set(path, [...rows, { order, [amperes ? 'amps' : 'percent']: 0 }], name);
  }
</script>

{#if library}
  <LibraryField
    items={LIBRARY_SPECTRA}
    matches={({ spectrum }) => JSON.stringify(spectrum) === JSON.stringify(doc.get(path))}
    onpick={({ spectrum }, label) => doc.set(path, spectrum, label)}
  />
{/if}
<RowsEditor
  title={name}
  {hideTitle}
  {path}
  specs={amperes ? CURRENT_ROW : SPECTRUM_ROW}
  onadd={add}
  {onpaste}
/>
