<!-- What can be said of each option before its worst case is known. -->
<script lang="ts">
  import DataTable, { type Column } from '../../components/DataTable.svelte';
  import Panel from '../../components/Panel.svelte';
  import { t } from '../../language/text';
  import { optionName } from '../../results/names';
  import { FIGURE_NAMES, FIGURES } from '../../results/words';
  import type { Nominal } from './compare.tasks';

  const { rows }: { rows: Nominal[] } = $props();
  const columns: Column<Nominal>[] = $derived([
    { header: t('terms:option'), value: ({ option }) => optionName(option) },
    ...FIGURES.map((figure) => ({
      header: t(FIGURE_NAMES[figure]),
      unit: '%',
      decimals: 2,
      value: ({ figures }: Nominal) => figures?.[figure],
    })),
  ]);
</script>

<Panel><DataTable title={t('result:noVerdictYet')} {columns} {rows} /></Panel>
