<script lang="ts">
  import type { Filter } from '../../../src-core/devices/filter';
  import type { Project } from '../../../src-core/project/project';
  import { FONT_SIZES, STROKE_WIDTHS } from '../../../src-core/drawing/drawing';
  import { filterSchematic } from '../../../src-core/report/diagram/schematic';
  import { t } from '../../language/text';
  import { preferences } from '../../state/preferences.svelte';

  const { name, filter, project }: { name: string; filter: Filter; project: Project } = $props();
  const SCALE = 1.15;
  const MARGIN = 4;

  const { width, height, strokes, labels } = $derived(filterSchematic(project, filter, preferences.language));
</script>

<svg
  role="img"
  aria-label={t('schematic:circuit', { name })}
  viewBox="{-MARGIN} {-MARGIN} {width + 2 * MARGIN} {height + 2 * MARGIN}"
  width={SCALE * width}
>
  {#each strokes as { d, style }, index (index)}
    <path {d} class={style} stroke-width={STROKE_WIDTHS[style]} />
  {/each}
  {#each labels as { x, y, text, anchor, role }, index (index)}
    <text {x} {y} class={role} text-anchor={anchor} font-size={FONT_SIZES[role]}>{text}</text>
  {/each}
</svg>

<style>
  svg {
    max-width: 100%;
    margin-top: var(--space-2);
    overflow: visible;
  }
  path {
    fill: none;
    stroke: var(--text);
  }
  .dashed {
    stroke-dasharray: 4 3;
  }
  .solid,
  .name {
    fill: var(--text);
    font-weight: 500;
  }
  .detail {
    fill: var(--text-muted);
  }
</style>
