<!-- A drawing to pan by dragging or scrolling, and to zoom with Ctrl and the wheel. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { tick, type Snippet } from 'svelte';
  import { Button } from '../../../components';
  import { t } from '../../../language/text';

  interface Props {
    label: string;
    width: number;
    height: number;
    children: Snippet;
    footer: Snippet;
  }

  const { label, width, height, children, footer }: Props = $props();
  const MARGIN_PX = 16;
  const ZOOM_STEP = 1.25;
  /** Unasked, a drawing is not shrunk past reading, nor blown up. */
  const [LEAST_READABLE, MOST_UNASKED, MOST] = [0.85, 1.5, 3];
  const DRAG_PX = 4;

  let pane: HTMLElement;
  let paneWidth = $state(0);
  let paneHeight = $state(0);
  let chosenScale = $state<number | 'fit'>();
  let dragged = false;
  const fitScale = $derived(
    Math.max(
      0.02,
      Math.min((paneWidth - 3 * MARGIN_PX) / width, (paneHeight - 3 * MARGIN_PX) / height, MOST_UNASKED),
    ),
  );
  const scale = $derived(
    chosenScale === 'fit' ? fitScale : (chosenScale ?? Math.max(fitScale, LEAST_READABLE)),
  );

  /** The point of the drawing that is at (x, y) in the pane stays there. */
  async function zoom(factor: number, x = paneWidth / 2, y = paneHeight / 2): Promise<void> {
    const drawing = pane.children[0];
    const frame = pane.getBoundingClientRect();
    const before = drawing.getBoundingClientRect();
    const share = [(frame.x + x - before.x) / before.width, (frame.y + y - before.y) / before.height];
    chosenScale = Math.min(MOST, Math.max(Math.min(fitScale, 0.5), scale * factor));
    await tick();
    const after = drawing.getBoundingClientRect();
    pane.scrollBy(
      after.x + share[0] * after.width - frame.x - x,
      after.y + share[1] * after.height - frame.y - y,
    );
  }

  function zoomAt({ x, y }: MouseEvent, factor: number): void {
    const frame = pane.getBoundingClientRect();
    void zoom(factor, x - frame.x, y - frame.y);
  }

  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomAt(event, Math.exp(-event.deltaY / 400));
  }

  let grip: { x: number; y: number; left: number; top: number } | undefined;

  function onpointerdown(event: PointerEvent): void {
    dragged = false;
    const onScrollbar =
      event.target === pane && (event.offsetX > pane.clientWidth || event.offsetY > pane.clientHeight);
    grip = onScrollbar ? undefined : { x: event.x, y: event.y, left: pane.scrollLeft, top: pane.scrollTop };
  }

  function onpointermove({ x, y, buttons }: PointerEvent): void {
    if (!grip || buttons === 0) return void (grip = undefined);
    dragged ||= Math.hypot(x - grip.x, y - grip.y) > DRAG_PX;
    if (dragged) pane.scrollTo(grip.left + grip.x - x, grip.top + grip.y - y);
  }
</script>

<div
  class="pane"
  role="presentation"
  bind:this={pane}
  bind:offsetWidth={paneWidth}
  bind:offsetHeight={paneHeight}
  {onwheel}
  ondblclick={(event) => scale < LEAST_READABLE && zoomAt(event, 1 / scale)}
  {onpointerdown}
  {onpointermove}
  onclickcapture={(event) => dragged && event.stopPropagation()}
>
  <svg
    role="group"
    aria-label={label}
    viewBox="0 0 {width} {height}"
    width={width * scale}
    height={height * scale}
  >
    {@render children()}
  </svg>
</div>
<div class="footer row">
  {@render footer()}
  <span>
    <Button small icon={ZoomOut} label={t('viewport:out')} onclick={() => zoom(1 / ZOOM_STEP)} />
    <Button small icon={ZoomIn} label={t('viewport:in')} onclick={() => zoom(ZOOM_STEP)} />
    <Button small icon={Maximize} label={t('viewport:fit')} onclick={() => (chosenScale = 'fit')} />
  </span>
</div>

<style>
  .pane {
    display: flex;
    flex: 1;
    min-height: 120px;
    padding: var(--space-4);
    overflow: auto;
    contain: strict;
    cursor: grab;
    user-select: none;
  }
  svg {
    flex: none;
    margin: auto;
    overflow: visible;
  }
  .footer {
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
    border-top: 1px solid var(--border);
  }
  span {
    display: flex;
    margin-left: auto;
  }
</style>
