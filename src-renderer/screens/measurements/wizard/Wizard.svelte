<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Check from '@lucide/svelte/icons/check';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { ProjectFile } from '../../../../src-core/project/project';
  import { Button, Screen } from '../../../components';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { View } from '../view.svelte';
  import CheckStep from './CheckStep.svelte';
  import { chooseDefaults } from './defaults';
  import type { ImportJob } from './import-job.svelte';
  import MakeFromInstant from './MakeFromInstant.svelte';
  import MakeFromLog from './MakeFromLog.svelte';

  const { view, job }: { view: View; job: ImportJob } = $props();

  let maker = $state<{ madeFile(): ProjectFile | undefined }>();
  const made = $derived(job.step === 'make' ? maker?.madeFile() : undefined);
  const title = $derived(t(job.keptLogId === undefined ? 'wizard:title' : 'wizard:again'));

  function goOn(): void {
    if (job.step === 'check') {
      if (!job.isReady) return;
      chooseDefaults(job, doc.file);
      job.step = 'make';
    } else if (made) {
      doc.replace(job.keptLogId === undefined ? phrase('wizard:title') : phrase('wizard:again'), made);
      view.logId = job.keep?.id ?? view.logId;
      if (job.keep?.after !== undefined) view.tab = 'acceptance';
      else if (job.load) view.tab = 'sources';
      view.importedAt = doc.revision;
      view.closeWizard();
    }
  }

  /** The button that opened the wizard is gone, so the keyboard starts here. */
  const takeFocus = (element: HTMLElement): void => element.querySelector('button')?.focus();
</script>

<Screen {title} subtitle={job.keptLogId === undefined ? t(`wizard:${job.step}`) : undefined}>
  {#snippet actions()}
    <div class="row" {@attach takeFocus}>
      <Button variant="quiet" onclick={() => view.closeWizard()}>{t('common:cancel')}</Button>
      {#if job.step === 'make' && job.keptLogId === undefined}
        <Button icon={ArrowLeft} onclick={() => (job.step = 'check')}>{t('wizard:back')}</Button>
      {/if}
      <Button
        variant="primary"
        icon={job.step === 'check' ? ArrowRight : Check}
        disabled={job.step === 'check' ? !job.isReady : !made}
        onclick={goOn}
      >
        {t(job.step === 'check' ? 'wizard:next' : 'wizard:add')}
      </Button>
    </div>
  {/snippet}

  {#if job.step === 'check'}
    <CheckStep {job} onempty={() => view.closeWizard()} />
  {:else if job.load && (job.reading?.kind === 'spectrum' || job.reading?.kind === 'waveform')}
    <MakeFromInstant bind:this={maker} {job} reading={job.reading} choices={job.load} />
  {:else}
    <MakeFromLog bind:this={maker} {job} logId={job.keep?.id ?? job.keptLogId ?? ''} />
  {/if}
</Screen>
