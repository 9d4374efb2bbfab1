<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { ComponentProps } from 'svelte';
  import { t } from '../language/text';
  import Button from './Button.svelte';

  const { name, ...rest }: ComponentProps<typeof Button> & { name: string } = $props();
</script>

<Button icon={Trash} removes label="{t('common:remove')}: {name}" {...rest} />
