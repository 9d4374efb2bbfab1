<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import {
    Button,
    ErrorNotice,
    FileButton,
    LiveProgress,
    Panel,
    SelectField,
    Stale,
  } from '../../../components';
  import { t } from '../../../language/text';
  import Notes from '../Notes.svelte';
  import type { ImportJob } from './import-job.svelte';
  import LogUnderstood from './LogUnderstood.svelte';
  import SpectrumUnderstood from './SpectrumUnderstood.svelte';
  import WaveformUnderstood from './WaveformUnderstood.svelte';

  const { job, onempty }: { job: ImportJob; onempty: () => void } = $props();

  const { reading } = $derived(job);
  const running = $derived(job.isReading);
  // What a channel holds is asked in the table of channels.
  const questions = $derived(
    (reading?.questions ?? []).filter(({ id }) => reading?.kind !== 'waveform' || !id.startsWith('role.')),
  );

  function leaveOut(file: File): void {
    if (job.files.length === 1) onempty();
    else job.setFiles(job.files.filter((other) => other !== file));
  }
</script>

{#if job.files.length > 0}
  <div class="row">
    {#each job.files as file (file)}
      <span class="file card">
        <span class="truncate">{file.name}</span>
        <Button
          small
          icon={X}
          removes
          label={t('checkStep:remove', { file: file.name })}
          onclick={() => leaveOut(file)}
        />
      </span>
    {/each}
    <FileButton small multiple onfiles={(files) => job.setFiles([...job.files, ...files])}>
      {t('checkStep:more')}
    </FileButton>
  </div>
{/if}
<LiveProgress result={job.progress} label={t('checkStep:reading')} quietMs={reading ? undefined : 0} />
{#if job.error}<ErrorNotice error={job.error} />{/if}
{#if reading}
  <Stale stale={running || job.cancelled || !!job.error} {running}>
    <div class="sides split" class:alone={reading.kind === 'question'}>
      {#if reading.kind === 'log'}
        <LogUnderstood {job} {reading} />
      {:else if reading.kind === 'spectrum'}
        <SpectrumUnderstood {reading} />
      {:else if reading.kind === 'waveform'}
        <WaveformUnderstood {job} {reading} />
      {/if}
      <Panel title={t(reading.kind === 'question' ? 'checkStep:open' : 'checkStep:questions')}>
        {#each questions as { id, message, choices, answer } (id)}
          <div class="question stack">
            <p aria-hidden="true">{t(message)}</p>
            <SelectField
              label={t(message)}
              hideLabel
              options={choices}
              value={job.answers[id] ?? answer}
              placeholder={t('common:choose')}
              onchange={(value) => job.answer(id, value)}
            />
          </div>
        {/each}
        <Notes notes={reading.notes} />
        {#if questions.length + reading.notes.length === 0}<p class="muted">{t('checkStep:clear')}</p>{/if}
      </Panel>
    </div>
  </Stale>
{/if}

<style>
  .file {
    display: flex;
    align-items: center;
    max-width: 420px;
    padding-left: var(--space-2);
  }
  .sides {
    grid-template-columns: minmax(0, 1fr) clamp(300px, 28%, 440px);
  }
  .sides.alone {
    grid-template-columns: minmax(0, 640px);
  }
  .question {
    gap: var(--space-1);
  }
</style>
