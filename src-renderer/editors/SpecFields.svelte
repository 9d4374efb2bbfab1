<script lang="ts">
  import type { Snippet } from 'svelte';
  import { doc } from '../state/document.svelte';
  import { valueAt, type Path } from '../state/paths';
  import SpecField from './SpecField.svelte';
  import { keyPath, type Entry, type FieldSpec } from './specs/spec';

  interface Props {
    specs: readonly FieldSpec[];
    at: Path;
    /** An entry whose values hold where this one has none. */
    inherits?: unknown;
    children?: Snippet;
  }

  const { specs, at, inherits, children }: Props = $props();
  const entry = $derived((doc.get(at) ?? {}) as Entry);
</script>

<div class="fields">
  {#each specs.filter((spec) => spec.when?.(entry) ?? true) as spec (spec.key)}
    <SpecField {spec} {at} inherited={valueAt(inherits, keyPath(spec))} />
  {/each}
  {@render children?.()}
</div>
