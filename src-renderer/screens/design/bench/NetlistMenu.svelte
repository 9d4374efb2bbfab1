<!-- Exports the option as a SPICE netlist, in the scenario that is picked. -->
<script lang="ts">
  import type { OptionEntry } from '../../../../src-core/project/project';
  import Menu from '../../../components/Menu.svelte';
  import { exportFile } from '../../../files/exports';
  import { t } from '../../../language/text';
  import { optionName, scenarioName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import { notifyError } from '../../../state/notices.svelte';
  import { quickThread } from '../design-state.svelte';

  const { option }: { option: OptionEntry } = $props();

  async function exportIn(scenarioId: string): Promise<void> {
    const { text } = await quickThread.run('netlist', doc.file, option, scenarioId);
    await exportFile(`${optionName(option)}, ${scenarioName(scenarioId)}.cir`, text);
  }
</script>

{#if doc.project}
  <Menu
    variant="quiet"
    label={t('netlistMenu:netlist')}
    items={doc.project.scenarios.map(({ id }) => ({
      label: scenarioName(id),
      run: () => exportIn(id).catch(notifyError),
    }))}
  />
{/if}
