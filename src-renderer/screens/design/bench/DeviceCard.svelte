<!-- One device of the option on the bench: its sliders, or all its fields. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import { filterKindName, isPassiveKind, type FilterEntry } from '../../../../src-core/devices/filter';
  import { passiveKind } from '../../../../src-core/devices/passive-kinds';
  import { shortFilterName } from '../../../../src-core/diagnosis/filter-names';
  import { filterExtras } from '../../../../src-core/evaluation/wording';
  import { designRulesSchema } from '../../../../src-core/project/commercial-schema';
  import { dialsOf, dialValue, retuned, type Dial } from '../../../../src-core/tuning/retune';
  import { Button } from '../../../components';
  import { fieldError } from '../../../components/field';
  import FilterEditor from '../../../editors/FilterEditor.svelte';
  import { asText, t } from '../../../language/text';
  import { names, placeOfFilter } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import type { Path } from '../../../state/paths';
  import { scanFor } from '../design-state.svelte';
  import { dialLook } from './dials';
  import DialSlider from './DialSlider.svelte';

  interface Props {
    filter: FilterEntry;
    path: Path;
    onremove: () => void;
    children: Snippet;
  }

  const { filter, path, onremove, children }: Props = $props();

  const name = $derived(
    t(shortFilterName(names(), { filters: doc.file.options?.[Number(path[1])]?.filters }, filter)),
  );
  const about = $derived([
    t(filterKindName(filter.kind)),
    placeOfFilter(filter),
    ...filterExtras(filter, names().scenarios).map(asText),
  ]);
  const dials = $derived(dialsOf(filter));
  const busVoltageV = $derived(
    doc.file.buses.find(({ id }) => 'bus' in filter && id === filter.bus)?.voltageV ?? 0,
  );

  function valueOf(dial: Dial): number | undefined {
    const fallbacks: Partial<Record<Dial, number>> = isPassiveKind(filter.kind)
      ? { q: passiveKind(filter.kind).defaultQ, firstSharePercent: 50 }
      : { kvar: 0 };
    return dialValue(filter, dial) ?? fallbacks[dial];
  }

  const canSlide = (dial: Dial): boolean => {
    const value = valueOf(dial);
    return (
      typeof value === 'number' && value > (dialLook(filter, dial, busVoltageV).rules.above ?? -Infinity)
    );
  };
  /** A problem that no slider shows must be in view, so it opens the fields. */
  const needsFields = $derived(
    dials.length === 0 ||
      !dials.every(canSlide) ||
      doc.problemsUnder(path).some((problem) => !dials.includes(problem.path?.[path.length] as Dial)),
  );
  let fieldsOpen = $state(false);
  $effect.pre(() => {
    if (needsFields) fieldsOpen = true;
  });

  function turn(dial: Dial, value: number, gesture?: string): void {
    scanFor(filter);
    const rules = doc.project?.designRules ?? designRulesSchema.parse({});
    doc.set(path, retuned(filter, dial, value, rules), t('deviceCard:tune', { name }), { coalesce: gesture });
  }
</script>

<div class="device stack card" role="group" aria-label={name}>
  <div class="head">
    <div class="grow">
      <strong>{name}</strong>
      <span class="small muted">
        {about.filter((words) => words !== name).join(' · ')}
      </span>
    </div>
    <Button
      small
      icon={Pencil}
      label={t('deviceCard:edit', { name })}
      aria-pressed={fieldsOpen}
      disabled={needsFields}
      onclick={() => (fieldsOpen = !fieldsOpen)}
    />
    <Button small icon={Trash} removes label={t('deviceCard:remove', { name })} onclick={onremove} />
  </div>
  {#if fieldsOpen || needsFields}
    <FilterEditor {path} />
  {:else}
    {#each dials as dial (`${filter.kind} ${dial}`)}
      <DialSlider
        look={dialLook(filter, dial, busVoltageV)}
        value={valueOf(dial) ?? 0}
        error={fieldError({ path: [...path, dial] })}
        onchange={(value, gesture) => turn(dial, value, gesture)}
      />
    {/each}
  {/if}
  {@render children()}
</div>

<style>
  .device {
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3) var(--space-3);
  }
  .head {
    display: flex;
    align-items: start;
    margin-right: -6px;
  }
  .head div {
    padding-top: 3px;
    overflow-wrap: anywhere;
  }
  strong {
    margin-right: var(--space-1);
  }
</style>
