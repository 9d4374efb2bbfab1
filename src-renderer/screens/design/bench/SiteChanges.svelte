<!-- What an option does besides adding filters: banks taken out, other drives, other windings. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { currencyOf } from '../../../../src-core/project/edits/currency';
  import type { OptionEntry } from '../../../../src-core/project/project';
  import { RECTIFIER_DEFAULTS } from '../../../../src-core/project/rectifier-schema';
  import { ChoicesField, Menu, Panel, RemoveButton } from '../../../components';
  import type { MenuItem } from '../../../components/Menu.svelte';
  import OwnProblems from '../../../editors/OwnProblems.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { VECTOR_GROUP } from '../../../editors/specs/network';
  import {
    ACTIVE_FRONT_END,
    CURABLE_FIELDS,
    DC_CHOKE,
    LINE_REACTANCE,
  } from '../../../editors/specs/rectifier';
  import { elementChoices, numberSpec, textSpec, type Entry } from '../../../editors/specs/spec';
  import SpectrumEditor from '../../../editors/SpectrumEditor.svelte';
  import { t } from '../../../language/text';
  import { branchName, loadName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';

  const { option, index }: { option: OptionEntry; index: number } = $props();

  type List = 'spectrumSwaps' | 'vectorGroupSwaps' | 'retrofits';
  const retrofits = $derived(option.retrofits ?? []);
  const spectrumSwaps = $derived(option.spectrumSwaps ?? []);
  const vectorGroupSwaps = $derived(option.vectorGroupSwaps ?? []);

  const TITLES: Record<List, (id: string) => string> = {
    retrofits: (id) => t('siteChanges:retrofit', { name: loadName(id) }),
    spectrumSwaps: (id) => t('siteChanges:spectrum', { name: loadName(id) }),
    vectorGroupSwaps: (id) => t('siteChanges:windings', { name: branchName(id) }),
  };
  const about = $derived([
    numberSpec('price', phrase('siteChanges:price'), currencyOf(doc.file), {
      rules: { min: 0, required: true },
    }),
    textSpec('name', phrase('siteChanges:description')),
  ]);

  function setList(list: List, swaps: object[], label: string): void {
    doc.set(['options', index, list], swaps.length > 0 ? swaps : undefined, label);
  }
  function adding(list: List, id: string, swap: object): MenuItem {
    const label = TITLES[list](id);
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

  const unchanged = $derived((doc.file.loads ?? []).filter(({ id }) => !isChanged(id)));
  const items = $derived([
    ...unchanged.flatMap(({ id }) => (rectifierIn(id) ? adding('retrofits', id, firstCure(id)) : [])),
    ...unchanged
      .filter((load) => load.kind === 'nonlinear')
      .map(({ id, spectrum }) => adding('spectrumSwaps', id, { load: id, spectrum, price: 0 })),
    ...(doc.file.transformers ?? [])
      .filter(({ id }) => !vectorGroupSwaps.some((swap) => swap.transformer === id))
      .map(({ id, vectorGroup }) =>
        adding('vectorGroupSwaps', id, { transformer: id, vectorGroup, price: 0 }),
      ),
  ]);
</script>

{#snippet swap(list: List, at: number, id: string)}
  {@const path = ['options', index, list, at]}
  {@const title = TITLES[list](id)}
  <Panel>
    <div class="split middle">
      <strong>{title}</strong>
      <RemoveButton
        small
        name={title}
        onclick={() => setList(list, option[list]!.toSpliced(at, 1), t('common:remove'))}
      />
    </div>
    {#if list === 'retrofits'}
      {@const { load, activeFrontEnd } = retrofits[at]}
      {@const inherits = rectifierIn(load)}
      <OwnProblems {path} />
      {@const cures = [...(activeFrontEnd ? [] : CURABLE_FIELDS), ACTIVE_FRONT_END]}
      <SpecFields
        specs={inherits?.phaseCount === 1 ? [LINE_REACTANCE, DC_CHOKE] : cures}
        at={path}
        inherits={{ ...inherits, inputFilter: undefined }}
      />
    {:else}
      <SpecFields specs={list === 'vectorGroupSwaps' ? [VECTOR_GROUP, ...about] : about} at={path} />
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
{#each retrofits as { load }, at (at)}{@render swap('retrofits', at, load)}{/each}
{#each spectrumSwaps as { load }, at (at)}{@render swap('spectrumSwaps', at, load)}{/each}
{#each vectorGroupSwaps as { transformer }, at (at)}{@render swap('vectorGroupSwaps', at, transformer)}{/each}
{#if items.length > 0}<div>
    <Menu variant="quiet" icon={Plus} label={t('siteChanges:add')} {items} />
  </div>{/if}
