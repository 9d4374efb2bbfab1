<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { SUPPLY } from '../../../../src-core/project/project';
  import { switchedOffIn } from '../../../../src-core/project/switched-off';
  import { layOutOneLine, type DiagramElement } from '../../../../src-core/report/diagram/one-line';
  import Sketch from '../../../components/Sketch.svelte';
  import { t, withUnit } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { startsWith } from '../../../state/paths';
  import { preferences } from '../../../state/preferences.svelte';
  import { siteView } from '../site-view.svelte';
  import type { SiteReadings } from '../site.tasks';
  import { distortionColour } from './distortion-bands';
  import Viewport from './Viewport.svelte';

  interface Props {
    readings: SiteReadings | undefined;
    stale: boolean;
    /** The one scenario shown, if not all. */
    scenario: string | undefined;
    ondelete: () => void;
    footer: Snippet;
  }

  const { readings, stale, scenario, ondelete, footer }: Props = $props();

  const isDead = (bus: unknown): boolean => !!readings && !stale && !readings.buses.has(String(bus));
  const busNote = (id: string): string =>
    isDead(id) ? t('oneLineDiagram:dead') : `THD ${withUnit(readings?.buses.get(id)?.thdPercent, '%', 1)}`;
  const switchedOff = $derived(doc.project && scenario ? switchedOffIn(doc.project, scenario) : new Set());
  const drawing = $derived(layOutOneLine(doc.file, { language: preferences.language, busNote }));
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

  function colourOf({ path, id }: DiagramElement): string | undefined {
    const reading = path[0] === 'buses' ? readings?.buses.get(id) : undefined;
    return reading && distortionColour(reading.thdPercent);
  }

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
  {#each drawing.elements as element, index (index)}
    {@const { box, strokes, labels, path } = element}
    {@const colour = colourOf(element)}
    {@const off = isOff(element)}
    <g
      bind:this={groups[index]}
      class:marked={off}
      role="button"
      aria-label={[...labels.map(({ text }) => text), ...(off ? [t('oneLineDiagram:off')] : [])].join(', ') ||
        element.id}
      class:off={off || (path[0] === 'buses' && isDead(element.id))}
      aria-pressed={index === selected}
      tabindex={index === Math.max(0, selected) ? 0 : -1}
      class:faulty={doc.problemsUnder(path).length > 0}
      class:stale={stale && path[0] === 'buses'}
      style:--line={colour}
      onclick={() => siteView.show(path)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      <rect {...box} rx="5" />
      <path class="reach" d={strokes.map(({ d }) => d).join(' ')} />
      <Sketch
        {strokes}
        labels={off
          ? labels.map((label, at) =>
              at < labels.length - 1 ? label : { ...label, text: t('oneLineDiagram:off') },
            )
          : labels}
      />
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
    transition: 0.15s 0.2s;
  }
</style>
