<!-- The question being asked, and the latest notice. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Button, Dialog, Notice, Progress } from '../components';
  import { t } from '../language/text';
  import { notices } from '../state/notices.svelte';
  import { asking } from '../state/question.svelte';
  import { awaited } from '../tasks/awaited.svelte';

  const answer = (choice?: string): void => asking.question?.answer(choice);
</script>

{#each asking.question ? [asking.question] : [] as question (question)}
  <Dialog title={question.title} width={460} onclose={() => answer()}>
    <p>{question.text}</p>
    {#if question.points}<ul>
        {#each question.points as point, index (index)}<li>{point}</li>{/each}
      </ul>{/if}
    {#snippet actions()}
      {#each question.choices as { id, label, variant } (id)}
        <Button {variant} onclick={() => answer(id)}>{label}</Button>
      {/each}
      <Button onclick={() => answer()}>{t('common:cancel')}</Button>
    {/snippet}
  </Dialog>
{/each}

<div role="status">
  {#each awaited.jobs as job (job)}<Progress
      label={t('common:computing')}
      share={job.share()}
      quietMs={1000}
      oncancel={job.cancel}
    />{/each}
  {#if notices.current}
    <Notice tone={notices.current.tone}>
      {notices.current.text}
      {#snippet actions()}
        <Button small icon={X} label={t('common:close')} onclick={notices.dismiss} />
      {/snippet}
    </Notice>
  {/if}
</div>

<style>
  ul {
    padding-left: 1.2em;
    list-style: disc;
  }
  div {
    position: fixed;
    bottom: var(--space-4);
    left: 50%;
    z-index: 10;
    max-height: 50vh;
    overflow: auto;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
    white-space: pre-line;
    translate: -50%;
  }
</style>
