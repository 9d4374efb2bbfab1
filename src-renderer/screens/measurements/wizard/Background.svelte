<!-- The supply's background in a project that is about to replace the open one, where it changes. -->
<script lang="ts">
  import type { ProjectFile } from '../../../../src-core/project/project';
  import { Plot } from '../../../components';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { orderAxes, orderBars } from '../plots';

  const { file }: { file: ProjectFile } = $props();
  const background = $derived(file.supply.background ?? []);
  const changes = $derived(JSON.stringify(background) !== JSON.stringify(doc.file.supply.background ?? []));
  const title = $derived(t('common:backgroundDistortion'));
</script>

{#if changes && background.length > 0}
  {@const data = [orderBars(title, 'var(--existing)', background, ({ percent }) => percent)]}
  <Plot
    {title}
    {data}
    {...orderAxes(t('measurements:ofFundamental'))}
    layout={{ showlegend: false }}
    height={170}
  />
{/if}
