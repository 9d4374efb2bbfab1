<!-- Every field of the element that is selected in the diagram. -->
<script lang="ts">
  import type { ElementList, Named } from '../../../../src-core/project/edits/references';
  import { nameOf } from '../../../../src-core/project/names';
  import type { SiteReadings } from '../../../../src-core/results/readings';
  import { Fold, RemoveButton } from '../../../components';
  import FilterEditor from '../../../editors/FilterEditor.svelte';
  import OwnProblems from '../../../editors/OwnProblems.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { LOAD_DETAILS } from '../../../editors/specs/loads';
  import {
    BUS_FIELDS,
    CABLE_DETAILS,
    PROJECT_FIELDS,
    SUPPLY_DETAILS,
    SUPPLY_FIELDS,
    TRANSFORMER_DETAILS,
  } from '../../../editors/specs/network';
  import { keyPath, type FieldSpec } from '../../../editors/specs/spec';
  import SpectrumEditor from '../../../editors/SpectrumEditor.svelte';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';
  import IdField from '../IdField.svelte';
  import { ELEMENT_NAMES } from '../site-words';
  import BranchEditor from './BranchEditor.svelte';
  import LoadEditor from './LoadEditor.svelte';
  import MayRemoveField from './MayRemoveField.svelte';
  import Readings from './Readings.svelte';
  import WorstBuses from './WorstBuses.svelte';

  const { path, readings, onremove }: { path: Path; readings?: SiteReadings; onremove: () => void } =
    $props();
  const DETAILS: Record<string, FieldSpec[] | undefined> = {
    supply: SUPPLY_DETAILS,
    transformers: TRANSFORMER_DETAILS,
    cables: CABLE_DETAILS,
    loads: LOAD_DETAILS,
  };

  const list = $derived(path[0] as ElementList | 'supply' | undefined);
  const element = $derived(path.length === 2 ? (doc.get(path) as Named) : undefined);
  const details = $derived(DETAILS[list ?? ''] ?? []);
  const detailsFaulty = $derived(
    [['id'], ...details.map(keyPath)].some((keys) => doc.problemsUnder([...path, ...keys]).length > 0),
  );
  const kindName = $derived(t(list ? ELEMENT_NAMES[list] : 'common:project'));
</script>

<section class="stack card" aria-label={kindName}>
  <div class="head">
    <h2 class="truncate">{element ? nameOf(element) : kindName}</h2>
    {#if element}
      <span class="muted small">{kindName}</span>
      <RemoveButton name={nameOf(element)} onclick={onremove} />
    {/if}
  </div>
  <div class="body stack scroll fill">
    {#if !list}
      <SpecFields specs={PROJECT_FIELDS} at={path} />
      <p class="muted">{t('inspector:how')}</p>
      {#if readings}<WorstBuses {readings} />{/if}
    {:else}
      <Readings {list} id={element?.id} {readings} />
      {#if list !== 'equipment'}<OwnProblems {path} />{/if}
      {#if list === 'supply'}
        <SpecFields specs={SUPPLY_FIELDS} at={path} />
        <SpectrumEditor
          title={t('common:backgroundDistortion')}
          path={[...path, 'background']}
          library={false}
        />
      {:else if list === 'buses'}
        <SpecFields specs={BUS_FIELDS} at={path} />
      {:else if list === 'loads'}
        <LoadEditor {path} />
      {:else if list === 'equipment'}
        <FilterEditor {path} />
        {#if element}<MayRemoveField id={element.id} />{/if}
      {:else}
        <BranchEditor {path} />
      {/if}
      <Fold title={t('site:more')} open={detailsFaulty}>
        <SpecFields specs={details} at={path}>
          {#if list !== 'supply'}<IdField {list} index={Number(path[1])} />{/if}
        </SpecFields>
      </Fold>
    {/if}
  </div>
</section>

<style>
  section {
    gap: 0;
  }
  .head {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 47px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  span {
    flex: 1 0 auto;
    padding-top: 2px;
  }
  .body {
    padding: var(--space-3) var(--space-4) var(--space-4);
  }
</style>
