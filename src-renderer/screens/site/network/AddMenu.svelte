<!-- Adds an element at the bus in hand. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Phrase } from '../../../../src-core/messages/phrase';
  import type { LoadEntry } from '../../../../src-core/project/edits/load-kind';
  import {
    addBank,
    addBranch,
    addBus,
    addLoad,
    type ElementPath,
  } from '../../../../src-core/project/edits/new-elements';
  import { displayName } from '../../../../src-core/project/edits/references';
  import type { ProjectFile } from '../../../../src-core/project/project';
  import Menu, { type MenuItem } from '../../../components/Menu.svelte';
  import { LOAD_KIND_NAMES } from '../../../editors/specs/loads';
  import { phrase, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { add } from '../element-actions';
  import { siteView } from '../site-view.svelte';
  import { ELEMENT_NAMES } from '../site-words';

  const WORDS = {
    addAt: phrase('Add at {bus}', 'Adicionar em {bus}', 'Adicionar em {bus}'),
    transformer: phrase(
      'Transformer to a new bus',
      'Transformador para uma nova barra',
      'Transformador para um novo barramento',
    ),
    cable: phrase('Cable to a new bus', 'Cabo para uma nova barra', 'Cabo para um novo barramento'),
    transformerTie: phrase(
      'Transformer to an existing bus',
      'Transformador para uma barra existente',
      'Transformador para um barramento existente',
    ),
    cableTie: phrase(
      'Cable to an existing bus',
      'Cabo para uma barra existente',
      'Cabo para um barramento existente',
    ),
    bus: phrase('Bus on its own', 'Barra avulsa', 'Barramento isolado'),
  };
  const LONGEST_NAME = 24;

  const bus = $derived.by(() => {
    const [list] = siteView.selected;
    const id =
      doc.get([...siteView.selected, list === 'buses' ? 'id' : 'bus']) ??
      doc.get([...siteView.selected, 'to']);
    const buses = doc.file.buses ?? [];
    return buses.find((one) => one.id === id) ?? buses.at(-1) ?? { id: '' };
  });
  const name = $derived(displayName(bus));

  const item = (label: Phrase, make: (draft: ProjectFile) => ElementPath, startsGroup = false): MenuItem => ({
    label: t(label),
    run: () => siteView.show(add(t(label), make)),
    startsGroup,
  });

  const items = $derived([
    item(WORDS.transformer, (draft) => addBranch(draft, 'transformers', bus.id)),
    item(WORDS.cable, (draft) => addBranch(draft, 'cables', bus.id)),
    ...Object.entries(LOAD_KIND_NAMES).map(([kind, label], index) =>
      item(label, (draft) => addLoad(draft, bus.id, kind as LoadEntry['kind']), index === 0),
    ),
    item(ELEMENT_NAMES.equipment, (draft) => addBank(draft, bus.id)),
    item(WORDS.transformerTie, (draft) => addBranch(draft, 'transformers', bus.id, null), true),
    item(WORDS.cableTie, (draft) => addBranch(draft, 'cables', bus.id, null)),
    item(WORDS.bus, (draft) => addBus(draft)),
  ]);
</script>

<Menu
  variant="primary"
  icon={Plus}
  label={t(WORDS.addAt, { bus: name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name })}
  {items}
/>
