<script lang="ts">
  import type { DroppedRows } from '../../../src-core/project/measurement-schema';
  import DataTable, { type Column } from '../../components/DataTable.svelte';
  import { t } from '../../language/text';

  const { dropped }: { dropped: readonly DroppedRows[] } = $props();
  const columns: Column<DroppedRows>[] = $derived([
    { header: t('droppedRows:why'), value: ({ reason }) => t(`dropReason:${reason}`) },
    { header: t('measurements:rows'), value: ({ count }) => count, decimals: 0 },
    {
      header: t('droppedRows:firstOfThem'),
      value: ({ examples }) =>
        examples
          .slice(0, 3)
          .join(', ')
          .replace(/(?<=\d)T(\d\d:\d\d)[\d:.]*/g, ' $1'),
    },
  ]);
</script>

{#if dropped.length > 0}
  <DataTable title={t('droppedRows:rowsLeftOut')} {columns} rows={dropped} />
{/if}
