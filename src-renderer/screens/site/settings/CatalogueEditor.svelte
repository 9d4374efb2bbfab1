<!-- The parts that a design may be built from: the built-in ones, until the project has its own. -->
<script lang="ts">
  import Button from '../../../components/Button.svelte';
  import DataTable from '../../../components/DataTable.svelte';
  import RowsEditor from '../../../editors/RowsEditor.svelte';
  import type { Entry, FieldSpec } from '../../../editors/specs/spec';
  import { COMMON } from '../../../language/common';
  import { phrase, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';
  import { confirm } from '../../../state/question.svelte';

  const {
    title,
    path,
    specs,
    builtIn = [],
  }: { title: string; path: Path; specs: FieldSpec[]; builtIn?: Entry[] } = $props();
  const WORDS = {
    builtIn: phrase('Built-in catalogue', 'Catálogo embutido', 'Catálogo incorporado'),
    copy: phrase('Edit a copy', 'Editar uma cópia', 'Editar uma cópia'),
    lost: phrase(
      'The project’s own parts and their prices are removed. You can undo this.',
      'Os componentes próprios do projeto e os seus preços são removidos. É possível desfazer.',
      'Os componentes próprios do projeto e os seus preços são removidos. Pode anular depois.',
    ),
    revert: phrase(
      'Go back to the built-in catalogue',
      'Voltar ao catálogo embutido',
      'Voltar ao catálogo incorporado',
    ),
  };

  const columns = $derived(
    specs.map(({ key, label, unit }) => ({
      header: t(label),
      unit,
      decimals: key === 'price' ? 2 : undefined,
      value: (row: Entry) => row[key] as string | number,
    })),
  );

  async function revert(): Promise<void> {
    if (await confirm({ title: t(WORDS.revert), text: t(WORDS.lost) }, t(COMMON.remove)))
      doc.set(path, undefined, WORDS.revert);
  }
</script>

{#if doc.get(path)}
  <RowsEditor
    {title}
    {path}
    {specs}
    onadd={(rows) => doc.set(path, [...rows, { ...rows.at(-1), id: '' }], title)}
    onpaste={(rows) =>
      doc.set(
        path,
        rows.map((row) => ({ id: '', ...row })),
        title,
      )}
  />
  <div><Button small onclick={revert}>{t(WORDS.revert)}</Button></div>
{:else}
  <DataTable title={t(WORDS.builtIn)} {columns} rows={builtIn} maxHeight={460}>
    {#snippet actions()}
      <Button small disabled={builtIn.length === 0} onclick={() => doc.set(path, builtIn, WORDS.copy)}>
        {t(WORDS.copy)}
      </Button>
    {/snippet}
  </DataTable>
{/if}
