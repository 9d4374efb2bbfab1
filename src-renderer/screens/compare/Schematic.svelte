<script lang="ts">
  import type { Filter } from '../../../src-core/devices/filter';
  import type { Project } from '../../../src-core/project/project';
  import { filterSchematic } from '../../../src-core/report/diagram/schematic';
  import Sketch from '../../components/Sketch.svelte';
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
  <Sketch {strokes} {labels} />
</svg>

<style>
  svg {
    max-width: 100%;
    margin-top: var(--space-2);
    overflow: visible;
  }
</style>
