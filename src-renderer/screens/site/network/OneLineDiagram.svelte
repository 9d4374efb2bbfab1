<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import type { Label } from '../../../../src-core/drawing/drawing';
  import { SUPPLY } from '../../../../src-core/project/project';
  import { switchedOffIn } from '../../../../src-core/project/switched-off';
  import { layOutOneLine, type DiagramElement } from '../../../../src-core/report/diagram/one-line';
  import type { SiteReadings } from '../../../../src-core/results/readings';
  import Sketch from '../../../components/Sketch.svelte';
  import { quantity, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { startsWith } from '../../../state/paths';
  import { preferences } from '../../../state/preferences.svelte';
  import { steadyItems } from '../../../state/steady.svelte';
  import { siteView } from '../site-view.svelte';
  import { distortionColour } from './distortion-bands';
  import Viewport from './Viewport.svelte';

  interface Props {
    readings: SiteReadings | undefined;
    stale: boolean;
    /** The readings have been stale for long enough to show it. */
    faded: boolean;
    /** The one scenario shown, if not all. */
    scenario: string | undefined;
    ondelete: () => void;
    footer: Snippet;
  }

  const { readings, stale, faded, scenario, ondelete, footer }: Props = $props();

  const buses = $derived(doc.file.buses ?? []);
  const deadIds = $derived(
    JSON.stringify(buses.flatMap(({ id }) => (readings && !stale && !readings.buses.has(id) ? id : []))),
  );
  const dead = $derived(new Set<string>(JSON.parse(deadIds)));
  const thdNote = (percent?: number): string => `THD ${quantity(percent, '%', 'percent')}`;
  // Room is left for any figure, so that new readings move nothing.
  const busNote = (id: string): string => (dead.has(id) ? t('oneLineDiagram:dead') : thdNote(100));
  const switchedOff = $derived(doc.project && scenario ? switchedOffIn(doc.project, scenario) : new Set());
  const drawing = $derived(layOutOneLine(doc.file, { language: preferences.language, busNote }));
  const steady = steadyItems(() => drawing.elements);
  const selected = $derived(
    drawing.elements.findIndex(
      ({ path }) => siteView.selected.length > 0 && startsWith(path, siteView.selected),
    ),
  );
  const groups: SVGGElement[] = $state([]);
  let scrolledOnce = false;

  function isOff({ path: [list, index], id }: DiagramElement): boolean {
    // A generator stands in the diagram for the scenario that has it.
    if (list === 'scenarios') return !!scenario && doc.get([list, index, 'id']) !== scenario;
    return list !== 'buses' && switchedOff.has(list === 'supply' ? SUPPLY : id);
  }

  const withLast = (labels: Label[], text?: string): Label[] =>
    text && labels.length > 0 ? labels.with(-1, { ...labels[labels.length - 1], text }) : labels;

  function onkeydown(event: KeyboardEvent, index: number): void {
    const moves = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
    const next = groups[index + (moves[event.key as keyof typeof moves] ?? NaN)];
    if (next) next.focus();
    else if (event.key === 'Enter' || event.key === ' ') siteView.show(drawing.elements[index].path);
    else if (event.key === 'Delete' && index === selected) ondelete();
    else return;
    event.preventDefault();
  }

  // The first element is the supply, which a wide site has far from the left edge.
  $effect(() => {
    const index = Math.max(0, selected);
    const where = scrolledOnce ? 'nearest' : 'center';
    if (selected >= 0 || !scrolledOnce)
      void tick().then(() => groups[index]?.scrollIntoView({ block: 'nearest', inline: where }));
    scrolledOnce = true;
  });
</script>

<Viewport label={t('common:oneLineDiagram')} width={drawing.width} height={drawing.height} {footer}>
  {#each steady.items as element, index (index)}
    {@const { id, box, strokes, path } = element}
    {@const isBus = path[0] === 'buses'}
    {@const thd = isBus ? readings?.buses.get(id)?.thdPercent : undefined}
    {@const off = isOff(element)}
    {@const labels = withLast(element.labels, isBus && !dead.has(id) ? thdNote(thd) : undefined)}
    <g
      bind:this={groups[index]}
      class:marked={off}
      role="button"
      aria-label={[...labels.map(({ text }) => text), ...(off ? [t('oneLineDiagram:off')] : [])].join(', ') ||
        id}
      class:off={off || (isBus && dead.has(id))}
      aria-pressed={index === selected}
      tabindex={index === Math.max(0, selected) ? 0 : -1}
      class:faulty={doc.problemsUnder(path).length > 0}
      class:stale={isBus && faded}
      style:--line={thd === undefined ? undefined : distortionColour(thd)}
      onclick={() => siteView.show(path)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      <rect {...box} rx="5" />
      <path class="reach" d={strokes.map(({ d }) => d).join(' ')} />
      <Sketch {strokes} labels={withLast(labels, off ? t('oneLineDiagram:off') : undefined)} />
    </g>
  {/each}
</Viewport>

<style>
  g {
    outline: 0;
    cursor: pointer;
    scroll-margin: 60px;
  }
  rect {
    fill: transparent;
  }
  g:hover rect {
    fill: var(--existing-soft);
  }
  .faulty rect {
    stroke: var(--fail);
    stroke-dasharray: 4 3;
  }
  g[aria-pressed='true'] rect {
    fill: var(--passive-soft);
  }
  g[aria-pressed='true']:not(.faulty) rect,
  g:focus-visible rect {
    stroke: var(--accent);
  }
  g:focus-visible rect {
    stroke-width: 2;
  }
  /* A thin wire is hard to hit. */
  .reach {
    fill: none;
    stroke: transparent;
    stroke-width: 10;
  }
  .off :global(path:not(.reach)) {
    stroke-dasharray: 2 4;
    opacity: 0.45;
  }
  .off :global(.name) {
    fill: var(--text-muted);
  }
  .marked :global(text:last-child) {
    fill: var(--caution);
    font-weight: 600;
  }
  .stale :global(:is(path, text:last-child)) {
    stroke-opacity: 0.4;
    fill-opacity: 0.4;
    filter: grayscale(1);
  }
</style>
