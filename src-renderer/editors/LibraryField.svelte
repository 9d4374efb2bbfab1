<!-- Copies an entry of the library into the project. -->
<script lang="ts" generics="Item extends { id: string; name: Phrase }">
  import type { Phrase } from '../../src-core/messages/phrase';
  import { SelectField } from '../components';
  import { t } from '../language/text';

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
  label={t('common:fromLibrary')}
  placeholder={t('common:ownFigures')}
  value={chosen < 0 ? undefined : chosen}
  options={items.map((item, value) => ({ value, label: t(item.name) }))}
  onchange={(index) => onpick(items[index], t(items[index].name))}
/>
