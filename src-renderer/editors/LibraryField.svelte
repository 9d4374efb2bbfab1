<!-- Copies an entry of the library into the project. -->
<script lang="ts" generics="Item extends { id: string; name: Phrase }">
  import type { Phrase } from '../../src-core/messages/phrase';
  import SelectField from '../components/SelectField.svelte';
  import { t } from '../language/text';
  import { FROM_LIBRARY, OWN_FIGURES } from './specs/shared';

  interface Props {
    items: readonly Item[];
    /** Whether the project holds this item's figures, so that it is shown as chosen. */
    matches: (item: Item) => boolean;
    onpick: (item: Item, editLabel: string) => void;
  }

  const { items, matches, onpick }: Props = $props();
  const chosen = $derived(items.findIndex(matches));
</script>

<SelectField
  wide
  label={t(FROM_LIBRARY)}
  placeholder={t(OWN_FIGURES)}
  value={chosen < 0 ? undefined : chosen}
  options={items.map((item, value) => ({ value, label: t(item.name) }))}
  onchange={(index) => onpick(items[index], t(items[index].name))}
/>
