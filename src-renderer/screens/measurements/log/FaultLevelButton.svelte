<!-- Takes over the short-circuit level that a log implies, where it differs from the project's. -->
<script lang="ts">
  import type { FaultLevel } from '../../../../src-core/measurements/study/studied';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { isWorthAdopting } from '../../../../src-core/results/tables/log-tables';
  import { Button } from '../../../components';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { notify, notifyError } from '../../../state/notices.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { runAwaited } from '../../../tasks/awaited.svelte';
  import { logThread } from '../view.svelte';

  const { logId, level }: { logId: string; level: FaultLevel } = $props();

  async function adopt(): Promise<void> {
    const { revision, file } = doc;
    const made = await runAwaited(logThread, 'withImpliedFaultLevel', file, logId, preferences.language);
    if (doc.revision !== revision) return;
    doc.replace(phrase('faultLevelButton:edit'), made.file);
    notify(t(made.notes[0]));
  }
</script>

{#if level.supply !== null && isWorthAdopting(level)}
  <div>
    <Button small variant="primary" onclick={() => adopt().catch(notifyError)}>
      {t('faultLevelButton:adopt', { mva: level.supply })}
    </Button>
  </div>
{/if}
