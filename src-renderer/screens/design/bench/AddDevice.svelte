<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import {
    FILTER_KIND_NAMES,
    filterKindName,
    kindOf,
    type FilterKindName,
  } from '../../../../src-core/devices/filter';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { withFilter } from '../../../../src-core/tuning/option-edits';
  import { startingBank } from '../../../../src-core/tuning/starting-bank';
  import { startingFilter } from '../../../../src-core/tuning/starting-filter';
  import { Menu, SelectField } from '../../../components';
  import { elementChoices } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { design, scanFor } from '../design-state.svelte';

  const { index, bus }: { index: number; bus?: string } = $props();

  function add(kind: FilterKindName | 'automaticBank'): void {
    const { project, file } = doc;
    if (!project || !file.options || bus === undefined) return;
    const option = project.options[index];
    const filter =
      kind === 'automaticBank'
        ? startingBank(project, option, bus)
        : startingFilter(project, option, kind, bus);
    doc.replace(phrase('addDevice:add'), withFilter(file, file.options[index], filter));
    design.view.filterId = undefined;
    scanFor(filter);
  }
</script>

<div class="split" style:align-items="end">
  <SelectField
    label={t('addDevice:bus')}
    options={elementChoices(doc.file, 'buses')}
    value={bus}
    onchange={(id) => (design.view.bus = id)}
  />
  <Menu
    label={t('addDevice:add')}
    icon={Plus}
    disabled={!doc.project}
    items={[
      { label: t('addDevice:automaticBank'), run: () => add('automaticBank') },
      ...FILTER_KIND_NAMES.map((kind) => ({
        label: t(filterKindName(kind)),
        startsGroup: kindOf({ kind }).family !== 'passive',
        run: () => add(kind),
      })),
    ]}
  />
</div>
