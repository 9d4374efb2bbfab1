<!-- The core's strokes and labels, inside an SVG. Strokes take `--line` where it is set. -->
<script lang="ts">
  import { FONT_SIZES, STROKE_WIDTHS, type Sketch } from '../../src-core/drawing/drawing';

  const { strokes, labels }: Sketch = $props();
</script>

{#each strokes as { d, style }, at (at)}<path {d} class={style} stroke-width={STROKE_WIDTHS[style]} />{/each}
{#each labels as { x, y, text, anchor, role }, at (at)}
  <text {x} {y} class={role} text-anchor={anchor} font-size={FONT_SIZES[role]}>{text}</text>
{/each}

<style>
  path {
    fill: none;
    stroke: var(--line, var(--text));
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .solid {
    fill: var(--line, var(--text));
  }
  /* Its colour must show however far the drawing is shrunk. */
  .bar {
    vector-effect: non-scaling-stroke;
  }
  .dashed {
    stroke-dasharray: 3 3;
  }
  .name {
    fill: var(--text);
    font-weight: 500;
  }
  .detail {
    fill: var(--text-muted);
  }
</style>
