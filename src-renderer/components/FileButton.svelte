<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';

  interface Props extends ComponentProps<typeof Button> {
    accept?: string;
    multiple?: boolean;
    onfiles: (files: File[]) => void;
  }
  const { accept, multiple, onfiles, ...look }: Props = $props();
  let input: HTMLInputElement;

  function onchange(): void {
    const files = [...(input.files ?? [])];
    // So that choosing the same file again is a change too.
    input.value = '';
    if (files.length > 0) onfiles(files);
  }
</script>

<Button icon={FileUp} {...look} onclick={() => input.click()} />
<input bind:this={input} type="file" {accept} {multiple} hidden {onchange} />
