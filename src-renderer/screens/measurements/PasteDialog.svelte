<script lang="ts">
  import { Button, Dialog, Field } from '../../components';
  import { t } from '../../language/text';

  const { title, onclose, ontext }: { title: string; onclose: () => void; ontext: (text: string) => void } =
    $props();
  let text = $state('');
</script>

<Dialog {title} {onclose} unsent={text.trim() !== ''} width={600}>
  <Field label={t('pasteDialog:label')} hint={t('pasteDialog:hint')}>
    {#snippet children(control)}
      <textarea {...control} rows="12" spellcheck="false" bind:value={text}></textarea>
    {/snippet}
  </Field>
  {#snippet actions()}
    <Button onclick={onclose}>{t('common:cancel')}</Button>
    <Button variant="primary" disabled={text.trim() === ''} onclick={() => ontext(text)}>
      {t('pasteDialog:read')}
    </Button>
  {/snippet}
</Dialog>
