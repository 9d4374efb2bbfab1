<!-- The parts that a design may be built from: the built-in ones, until the project has its own. -->
<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import { tableOf, type Field } from '../../../../src-core/results/table';
  import { Button, ResultTable } from '../../../components';
  import RowsEditor from '../../../editors/RowsEditor.svelte';
  import type { Entry, FieldSpec } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';
  import { confirm } from '../../../state/question.svelte';

  interface Props {
    title: string;
    path: Path;
    specs: FieldSpec[];
    builtIn?: Entry[];
  }
  const { title, path, specs, builtIn = [] }: Props = $props();
  const fields = $derived(
    specs.map(({ key, label, unit }): Field<Entry> => [
      { head: label, unit },
      (row) => row[key] as string | number,
      key === 'price' ? 'price' : 'rating',
    ]),
  );
  const withIds = (rows: Entry[]): Entry[] => rows.map((row) => ({ id: '', ...row }));

  async function revert(): Promise<void> {
    const question = { title: t('catalogueEditor:revert'), text: t('catalogueEditor:lost') };
    if (await confirm(question, t('common:remove')))
      doc.set(path, undefined, phrase('catalogueEditor:revert'));
  }
</script>

{#if doc.get(path)}
  <RowsEditor
    {title}
    {path}
    {specs}
    onadd={(rows) => doc.set(path, [...rows, { ...rows.at(-1), id: '' }], title)}
    onpaste={(rows) => doc.set(path, withIds(rows), title)}
  />
  <div><Button small onclick={revert}>{t('catalogueEditor:revert')}</Button></div>
{:else}
  <ResultTable table={tableOf(t('catalogueEditor:builtIn'), builtIn, fields)} maxHeight={460}>
    {#snippet actions()}
      <Button
        small
        disabled={builtIn.length === 0}
        onclick={() => doc.set(path, builtIn, phrase('catalogueEditor:copy'))}
      >
        {t('catalogueEditor:copy')}
      </Button>
    {/snippet}
  </ResultTable>
{/if}
