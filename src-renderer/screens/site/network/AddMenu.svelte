<!-- Adds an element at the bus in hand. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { phrase, type Phrase } from '../../../../src-core/messages/phrase';
  import {
    addBank,
    addBranch,
    addBus,
    addLoad,
    type ElementPath,
  } from '../../../../src-core/project/edits/new-elements';
  import { nameOf } from '../../../../src-core/project/names';
  import type { LoadEntry, ProjectFile } from '../../../../src-core/project/project';
  import { Menu } from '../../../components';
  import type { MenuItem } from '../../../components/Menu.svelte';
  import { LOAD_KIND_NAMES } from '../../../editors/specs/loads';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { add } from '../element-actions';
  import { siteView } from '../site-view.svelte';
  import { ELEMENT_NAMES } from '../site-words';

  const LONGEST_NAME = 24;

  const bus = $derived.by(() => {
    const [list] = siteView.selected;
    const id =
      doc.get([...siteView.selected, list === 'buses' ? 'id' : 'bus']) ??
      doc.get([...siteView.selected, 'to']);
    const buses = doc.file.buses ?? [];
    return buses.find((one) => one.id === id) ?? buses.at(-1) ?? { id: '' };
  });
  const name = $derived(nameOf(bus));

  const item = (label: Phrase, make: (draft: ProjectFile) => ElementPath, startsGroup = false): MenuItem => ({
    label: t(label),
    run: () => siteView.show(add(t(label), make)),
    startsGroup,
  });

  const items = $derived([
    item(phrase('addMenu:transformer'), (draft) => addBranch(draft, 'transformers', bus.id)),
    item(phrase('addMenu:cable'), (draft) => addBranch(draft, 'cables', bus.id)),
    ...Object.entries(LOAD_KIND_NAMES).map(([kind, label], index) =>
      item(label, (draft) => addLoad(draft, bus.id, kind as LoadEntry['kind']), index === 0),
    ),
    item(ELEMENT_NAMES.equipment, (draft) => addBank(draft, bus.id)),
    item(phrase('addMenu:transformerTie'), (draft) => addBranch(draft, 'transformers', bus.id, null), true),
    item(phrase('addMenu:cableTie'), (draft) => addBranch(draft, 'cables', bus.id, null)),
    item(phrase('addMenu:bus'), (draft) => addBus(draft)),
  ]);
</script>

<Menu
  variant="primary"
  icon={Plus}
  label={t('addMenu:addAt', { bus: name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name })}
  {items}
/>
