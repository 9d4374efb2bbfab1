<!-- Takes over the short-circuit level that a log implies, where it differs from the project's. -->
<script lang="ts">
  import type { FaultLevel } from '../../../../src-core/measurements/study/studied';
  import { phrase } from '../../../../src-core/messages/phrase';
  import Button from '../../../components/Button.svelte';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { notify, notifyError } from '../../../state/notices.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { logThread } from '../view.svelte';

  const { logId, level }: { logId: string; level: FaultLevel } = $props();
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
      doc.replace(phrase('faultLevelButton:edit'), file);
      notify(t(notes[0]));
    } catch (error) {
      notifyError(error);
    }
  }
</script>

{#if level.supply !== null && level.implied !== null && Math.abs(level.implied / level.modelled - 1) > LEAST_CHANGE}
  <div>
    <Button small variant="primary" onclick={adopt}>
      {t('faultLevelButton:adopt', { mva: level.supply })}
    </Button>
  </div>
{/if}
