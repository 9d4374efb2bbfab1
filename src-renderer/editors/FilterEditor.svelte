<!-- Every field of one filter, in `equipment` or in an option. -->
<script lang="ts">
  import { isActiveEntry, isPassiveKind, type FilterEntry } from '../../src-core/devices/filter';
  import { passiveKind } from '../../src-core/devices/passive-kinds';
  import { Fold, NumberField } from '../components';
  import { t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import type { Path } from '../state/paths';
  import OwnProblems from './OwnProblems.svelte';
  import SpecFields from './SpecFields.svelte';
  import { FILTER_FIELDS } from './specs/filters';
  import { OFF_IN } from './specs/shared';
  import { elementChoices } from './specs/spec';

  const { path }: { path: Path } = $props();

  const filter = $derived(doc.get(path) as FilterEntry | undefined);
  /** Only an option can re-equip a bank on site. */
  const canReuse = $derived(path[0] === 'options' && !!doc.file.equipment?.length);
  const specs = $derived([...FILTER_FIELDS.filter(({ key }) => canReuse || key !== 'reuses'), OFF_IN]);
  const scenarios = $derived(elementChoices(doc.file, 'scenarios'));
  const inherits = $derived.by(() => {
    if (!filter || !isPassiveKind(filter.kind) || !('bus' in filter)) return undefined;
    const bus = doc.file.buses.find(({ id }) => id === filter.bus);
    return {
      q: passiveKind(filter.kind).defaultQ,
      ratedVoltageV: path[0] === 'equipment' ? bus?.voltageV : undefined,
    };
  });
</script>

{#if filter}
  <div class="stack">
    <OwnProblems {path} />
    <SpecFields {specs} at={path} {inherits} />
    {#if isActiveEntry(filter) && scenarios.length > 1}
      <Fold title={t('filterEditor:byScenario')} open={Object.keys(filter.kvarIn ?? {}).length > 0}>
        <div class="fields">
          {#each scenarios as { value, label }, index (index)}
            <NumberField
              {label}
              unit="kvar"
              path={[...path, 'kvarIn', value]}
              placeholder={filter.kvar ?? 0}
            />
          {/each}
        </div>
      </Fold>
    {/if}
  </div>
{/if}
