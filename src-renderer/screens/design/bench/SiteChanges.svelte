<!-- What an option does besides adding filters: banks taken out, other drives, other windings. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { OptionEntry } from '../../../../src-core/project/project';
  import { RECTIFIER_DEFAULTS } from '../../../../src-core/project/rectifier-schema';
  import Button from '../../../components/Button.svelte';
  import ChoicesField from '../../../components/ChoicesField.svelte';
  import Menu, { type MenuItem } from '../../../components/Menu.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import Panel from '../../../components/Panel.svelte';
  import TextField from '../../../components/TextField.svelte';
  import OwnProblems from '../../../editors/OwnProblems.svelte';
  import SpecField from '../../../editors/SpecField.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { VECTOR_GROUP } from '../../../editors/specs/network';
  import {
    ACTIVE_FRONT_END,
    CURABLE_FIELDS,
    DC_CHOKE,
    LINE_REACTANCE,
  } from '../../../editors/specs/rectifier';
  import { elementChoices, type Entry } from '../../../editors/specs/spec';
  import SpectrumEditor from '../../../editors/SpectrumEditor.svelte';
  import { t } from '../../../language/text';
  import { currency } from '../../../results/currency';
  import { branchName, loadName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';

  const { option, index }: { option: OptionEntry; index: number } = $props();

  type List = 'spectrumSwaps' | 'vectorGroupSwaps' | 'retrofits';
  const retrofits = $derived(option.retrofits ?? []);
  const spectrumSwaps = $derived(option.spectrumSwaps ?? []);
  const vectorGroupSwaps = $derived(option.vectorGroupSwaps ?? []);

  function setList(list: List, swaps: object[], label: string): void {
    doc.set(['options', index, list], swaps.length > 0 ? swaps : undefined, label);
  }
  function adding(list: List, label: string, swap: object): MenuItem {
    return { label, run: () => setList(list, [...(option[list] ?? []), structuredClone(swap)], label) };
  }

  /** The rectifier's own fields, where the load is or holds one. */
  function rectifierIn(id: string): Entry | undefined {
    const load = doc.file.loads?.find((one) => one.id === id);
    return load?.kind === 'rectifier' ? load : load?.kind === 'linear' ? undefined : load?.rectifier;
  }
  const isChanged = (id: string): boolean => [...spectrumSwaps, ...retrofits].some(({ load }) => load === id);
  /** A 3 % reactor on top of what is there, which is the cure that is tried first. */
  const firstCure = (load: string): object => ({
    load,
    acReactorPercent: Number(rectifierIn(load)?.acReactorPercent ?? RECTIFIER_DEFAULTS.acReactorPercent) + 3,
  });

  const items = $derived([
    ...(doc.file.loads ?? [])
      .filter(({ id }) => rectifierIn(id) && !isChanged(id))
      .map(({ id }) => adding('retrofits', t('siteChanges:retrofit', { name: loadName(id) }), firstCure(id))),
    ...(doc.file.loads ?? []).flatMap((load) =>
      load.kind !== 'nonlinear' || isChanged(load.id)
        ? []
        : adding('spectrumSwaps', t('siteChanges:spectrum', { name: loadName(load.id) }), {
            load: load.id,
            spectrum: load.spectrum,
            price: 0,
          }),
    ),
    ...(doc.file.transformers ?? [])
      .filter(({ id }) => !vectorGroupSwaps.some((swap) => swap.transformer === id))
      .map(({ id, vectorGroup }) =>
        adding('vectorGroupSwaps', t('siteChanges:windings', { name: branchName(id) }), {
          transformer: id,
          vectorGroup,
          price: 0,
        }),
      ),
  ]);
</script>

{#snippet swap(list: List, at: number, title: string)}
  {@const path = ['options', index, list, at]}
  <Panel>
    <div class="head">
      <strong>{title}</strong>
      <Button
        variant="quiet"
        small
        icon={Trash}
        removes
        label="{t('common:remove')}: {title}"
        onclick={() =>
          setList(
            list,
            (option[list] ?? []).filter((_, other) => other !== at),
            t('common:remove'),
          )}
      />
    </div>
    {#if list === 'retrofits'}
      {@const { load, activeFrontEnd } = retrofits[at]}
      {@const inherits = rectifierIn(load)}
      <OwnProblems {path} />
      <div style:--field-width="140px">
        <SpecFields
          specs={inherits?.phaseCount === 1
            ? [LINE_REACTANCE, DC_CHOKE]
            : [...(activeFrontEnd ? [] : CURABLE_FIELDS), ACTIVE_FRONT_END]}
          at={path}
          inherits={{ ...inherits, inputFilter: undefined }}
        />
      </div>
    {:else}
      <div class="fields" style:--field-width="140px">
        {#if list === 'vectorGroupSwaps'}<SpecField spec={VECTOR_GROUP} at={path} />{/if}
        <NumberField
          label={t('siteChanges:price')}
          path={[...path, 'price']}
          unit={currency()}
          min={0}
          required
        />
        <TextField label={t('siteChanges:description')} path={[...path, 'name']} />
      </div>
    {/if}
    {#if list === 'spectrumSwaps'}
      <p class="small muted">{t('siteChanges:spectrumHint')}</p>
      <SpectrumEditor path={[...path, 'spectrum']} />
    {/if}
  </Panel>
{/snippet}

{#if doc.file.equipment?.length || option.remove?.length}
  <Panel>
    <ChoicesField
      label={t('siteChanges:remove')}
      path={['options', index, 'remove']}
      options={elementChoices(doc.file, 'equipment')}
    />
  </Panel>
{/if}
{#each retrofits as { load }, at (at)}
  {@render swap('retrofits', at, t('siteChanges:retrofit', { name: loadName(load) }))}
{/each}
{#each spectrumSwaps as { load }, at (at)}
  {@render swap('spectrumSwaps', at, t('siteChanges:spectrum', { name: loadName(load) }))}
{/each}
{#each vectorGroupSwaps as { transformer }, at (at)}
  {@render swap('vectorGroupSwaps', at, t('siteChanges:windings', { name: branchName(transformer) }))}
{/each}
{#if items.length > 0}<div>
    <Menu variant="quiet" icon={Plus} label={t('siteChanges:add')} {items} />
  </div>{/if}

<style>
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    overflow-wrap: anywhere;
  }
</style>
