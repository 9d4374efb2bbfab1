<!-- Takes over the short-circuit level that a log implies, where it differs from the project's. -->
<script lang="ts">
  import type { FaultLevel } from '../../../../src-core/measurements/study/studied';
  import Button from '../../../components/Button.svelte';
  import { phrase, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { notify, notifyError } from '../../../state/notices.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { logThread } from '../view.svelte';

  const { logId, level }: { logId: string; level: FaultLevel } = $props();
  const TEXT = {
    adopt: phrase(
      'Set the supply to {mva} MVA, as the log implies',
      'Ajustar a rede para {mva} MVA, como indica o registro',
      'Ajustar a rede para {mva} MVA, como indica o registo',
    ),
    edit: phrase(
      'Short-circuit level from the log',
      'Nível de curto-circuito do registro',
      'Potência de curto-circuito do registo',
    ),
  };
  /** A log tells the level no closer than this. */
  const LEAST_CHANGE = 0.03;

  async function adopt(): Promise<void> {
    const { revision } = doc;
    try {
      const { file, notes } = await logThread.run(
        'withImpliedFaultLevel',
        doc.file,
        logId,
        preferences.language,
      );
      if (doc.revision !== revision) return;
      doc.replace(TEXT.edit, file);
      notify(t(notes[0]));
    } catch (error) {
      notifyError(error);
    }
  }
</script>

{#if level.supply !== null && level.implied !== null && Math.abs(level.implied / level.modelled - 1) > LEAST_CHANGE}
  <div><Button small variant="primary" onclick={adopt}>{t(TEXT.adopt, { mva: level.supply })}</Button></div>
{/if}
