<script lang="ts">
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import { COMMON } from '../../language/common';
  import { phrase, t } from '../../language/text';

  const { title, onclose, ontext }: { title: string; onclose: () => void; ontext: (text: string) => void } =
    $props();
  const LABEL = phrase(
    'Cells from a spreadsheet',
    'Células de uma planilha',
    'Células de uma folha de cálculo',
  );
  const HINT = phrase(
    'For a spectrum: order or frequency, then percent or amperes and, if known, the angle, for one or three phases. Include the header row.',
    'Para um espectro: ordem ou frequência, depois porcentagem ou amperes e, se conhecido, o ângulo, para uma ou três fases. Inclua o cabeçalho.',
    'Para um espetro: ordem ou frequência, depois percentagem ou amperes e, se conhecido, o ângulo, para uma ou três fases. Inclua o cabeçalho.',
  );
  let text = $state('');
</script>

<Dialog {title} {onclose} unsent={text.trim() !== ''} width={600}>
  <Field label={t(LABEL)} hint={t(HINT)}>
    {#snippet children(control)}
      <textarea {...control} rows="12" spellcheck="false" bind:value={text}></textarea>
    {/snippet}
  </Field>
  {#snippet actions()}
    <Button onclick={onclose}>{t(COMMON.cancel)}</Button>
    <Button variant="primary" disabled={text.trim() === ''} onclick={() => ontext(text)}>
      {t(phrase('Read', 'Ler', 'Ler'))}
    </Button>
  {/snippet}
</Dialog>
