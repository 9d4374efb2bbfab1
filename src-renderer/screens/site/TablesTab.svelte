<script lang="ts">
  import {
    addBank,
    addBranch,
    addBus,
    addLoad,
    type ElementPath,
  } from '../../../src-core/project/edits/new-elements';
  import type { ProjectFile } from '../../../src-core/project/project';
  import { Panel, Tabs } from '../../components';
  import { FILTER_COLUMNS } from '../../editors/specs/filters';
  import { LOAD_COLUMNS } from '../../editors/specs/loads';
  import { BUS_FIELDS, CABLE_COLUMNS, TRANSFORMER_FIELDS } from '../../editors/specs/network';
  import { namedBy, type FieldSpec } from '../../editors/specs/spec';
  import { num, t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import ElementRows from './ElementRows.svelte';
  import UntypedLoads from './UntypedLoads.svelte';

  const lastBus = (file: ProjectFile): string => file.buses.at(-1)?.id ?? '';
  const TABLES = {
    buses: [BUS_FIELDS, (file) => addBus(file)],
    transformers: [TRANSFORMER_FIELDS, (file) => addBranch(file, 'transformers', file.supply.bus, null)],
    cables: [CABLE_COLUMNS, (file) => addBranch(file, 'cables', lastBus(file), null)],
    loads: [LOAD_COLUMNS, (file) => addLoad(file, lastBus(file), 'linear')],
    equipment: [FILTER_COLUMNS, (file) => addBank(file, lastBus(file))],
  } satisfies Record<string, [FieldSpec[], (file: ProjectFile) => ElementPath]>;

  let list = $state<keyof typeof TABLES>('buses');
  const lists = Object.keys(TABLES) as (typeof list)[];
  const tabs = $derived(namedBy(lists, (id) => `${t(`list:${id}`)} (${num(doc.file[id]?.length ?? 0)})`));
</script>

<Panel>
  <Tabs
    label={t('tablesTab:label')}
    {tabs}
    problems={(id) => doc.problemsUnder([id]).length}
    bind:selected={list}
  >
    {#if list === 'loads'}<UntypedLoads />{/if}
    {#key list}<ElementRows {list} specs={TABLES[list][0]} make={TABLES[list][1]} />{/key}
    <p class="muted small">{t('tablesTab:rest')}</p>
  </Tabs>
</Panel>
