<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Check from '@lucide/svelte/icons/check';
  import type { ProjectFile } from '../../../../src-core/project/project';
  import Button from '../../../components/Button.svelte';
  import Screen from '../../../components/Screen.svelte';
  import { COMMON } from '../../../language/common';
  import { phrase, t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import type { View } from '../view.svelte';
  import CheckStep from './CheckStep.svelte';
  import { chooseDefaults } from './defaults';
  import type { ImportJob } from './import-job.svelte';
  import MakeFromInstant from './MakeFromInstant.svelte';
  import MakeFromLog from './MakeFromLog.svelte';

  const { view, job }: { view: View; job: ImportJob } = $props();
  const TEXT = {
    title: phrase('Import a measurement', 'Importar uma medição', 'Importar uma medição'),
    again: phrase('Make the loads again', 'Refazer as cargas', 'Refazer as cargas'),
    check: phrase(
      'Step 1 of 2: check what was understood.',
      'Passo 1 de 2: confira o que foi entendido.',
      'Passo 1 de 2: confirme o que foi entendido.',
    ),
    make: phrase(
      'Step 2 of 2: choose what it adds to the project.',
      'Passo 2 de 2: escolha o que entra no projeto.',
      'Passo 2 de 2: escolha o que entra no projeto.',
    ),
    back: phrase('Back', 'Voltar', 'Voltar'),
    next: phrase('Next', 'Avançar', 'Seguinte'),
    add: phrase('Add to the project', 'Adicionar ao projeto', 'Adicionar ao projeto'),
  };

  let maker = $state<{ madeFile(): ProjectFile | undefined }>();
  const made = $derived(job.step === 'make' ? maker?.madeFile() : undefined);
  const title = $derived(t(job.keptLogId === undefined ? TEXT.title : TEXT.again));

  function goOn(): void {
    if (job.step === 'check') {
      if (!job.isReady) return;
      chooseDefaults(job, doc.file);
      job.step = 'make';
    } else if (made) {
      doc.replace(job.keptLogId === undefined ? TEXT.title : TEXT.again, made);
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

<Screen {title} subtitle={job.keptLogId === undefined ? t(TEXT[job.step]) : undefined}>
  {#snippet actions()}
    <div class="row" {@attach takeFocus}>
      <Button variant="quiet" onclick={() => view.closeWizard()}>{t(COMMON.cancel)}</Button>
      {#if job.step === 'make' && job.keptLogId === undefined}
        <Button icon={ArrowLeft} onclick={() => (job.step = 'check')}>{t(TEXT.back)}</Button>
      {/if}
      <Button
        variant="primary"
        icon={job.step === 'check' ? ArrowRight : Check}
        disabled={job.step === 'check' ? !job.isReady : !made}
        onclick={goOn}
      >
        {t(job.step === 'check' ? TEXT.next : TEXT.add)}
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
