<!-- What can be imported, for a project with no log yet. Its children are the buttons. -->
<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { Snippet } from 'svelte';
  import { phrase } from '../../../src-core/messages/phrase';
  import { EmptyState, Panel } from '../../components';
  import { t } from '../../language/text';

  const { children }: { children: Snippet } = $props();
  const KINDS = [
    { Icon: ChartLine, name: phrase('welcome:logs'), text: phrase('welcome:logsText') },
    { Icon: ChartColumn, name: phrase('common:spectra'), text: phrase('welcome:spectraText') },
    { Icon: AudioWaveform, name: phrase('common:waveforms'), text: phrase('welcome:waveformsText') },
  ];
</script>

<div class="zone">
  <EmptyState title={t('welcome:title')} text={t('welcome:text')} icon={FileUp}>
    {@render children()}
  </EmptyState>
</div>
<div class="columns">
  {#each KINDS as { Icon, name, text }, index (index)}
    <Panel>
      <h2 class="row"><Icon size={16} />{t(name)}</h2>
      <p class="muted">{t(text)}</p>
    </Panel>
  {/each}
</div>

<style>
  .zone {
    display: grid;
    flex: 1;
    max-height: 480px;
    place-content: center;
    border: 2px dashed var(--border-strong);
    border-radius: var(--radius-lg);
  }
  .columns {
    --column-width: 260px;
    align-items: stretch;
  }
</style>
