<!-- The parts that a design may be built from: the built-in ones, until the project has its own. -->
<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import Button from '../../../components/Button.svelte';
  import DataTable from '../../../components/DataTable.svelte';
  import RowsEditor from '../../../editors/RowsEditor.svelte';
  import type { Entry, FieldSpec } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';
  import { confirm } from '../../../state/question.svelte';

  const {
    title,
    path,
    specs,
    builtIn = [],
  }: { title: string; path: Path; specs: FieldSpec[]; builtIn?: Entry[] } = $props();

  const columns = $derived(
    specs.map(({ key, label, unit }) => ({
      header: t(label),
      unit,
      decimals: key === 'price' ? 2 : undefined,
      value: (row: Entry) => row[key] as string | number,
    })),
  );

  async function revert(): Promise<void> {
    if (
      await confirm(
        { title: t('catalogueEditor:revert'), text: t('catalogueEditor:lost') },
        t('common:remove'),
      )
    )
      doc.set(path, undefined, phrase('catalogueEditor:revert'));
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
  <div><Button small onclick={revert}>{t('catalogueEditor:revert')}</Button></div>
{:else}
  <DataTable title={t('catalogueEditor:builtIn')} {columns} rows={builtIn} maxHeight={460}>
    {#snippet actions()}
      <Button
        small
        disabled={builtIn.length === 0}
        onclick={() => doc.set(path, builtIn, phrase('catalogueEditor:copy'))}
      >
        {t('catalogueEditor:copy')}
      </Button>
    {/snippet}
  </DataTable>
{/if}
