<!-- Every field of one filter, in `equipment` or in an option. -->
<script lang="ts">
  import { isPassiveKind, type FilterEntry } from '../../src-core/devices/filter';
  import { passiveKind } from '../../src-core/devices/passive-kinds';
  import Fold from '../components/Fold.svelte';
  import NumberField from '../components/NumberField.svelte';
  import { t } from '../language/text';
  import { doc } from '../state/document.svelte';
  import type { Path } from '../state/paths';
  import OffInField from './OffInField.svelte';
  import OwnProblems from './OwnProblems.svelte';
  import SpecFields from './SpecFields.svelte';
  import { FILTER_FIELDS } from './specs/filters';
  import { elementChoices } from './specs/spec';

  /** `omit` names fields that are edited elsewhere, as by a slider. */
  const { path, omit = [] }: { path: Path; omit?: readonly string[] } = $props();

  const filter = $derived(doc.get(path) as FilterEntry | undefined);
  /** Only an option can re-equip a bank on site. */
  const canReuse = $derived(path[0] === 'options' && !!doc.file.equipment?.length);
  const specs = $derived(
    FILTER_FIELDS.filter(({ key }) => !omit.includes(key) && (canReuse || key !== 'reuses')),
  );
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
    <SpecFields {specs} at={path} {inherits}>
      {#if !omit.includes('offIn')}<OffInField at={path} />{/if}
    </SpecFields>
    {#if filter.kind === 'active' && scenarios.length > 1}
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
