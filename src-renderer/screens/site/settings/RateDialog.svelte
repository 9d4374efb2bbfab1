<!-- Asks for the rate at which the project's money goes into another currency. -->
<script lang="ts">
  import { tick } from 'svelte';
  import {
    amountsIn,
    currencyOf,
    knownRate,
    type CurrencyChange,
  } from '../../../../src-core/project/edits/currency';
  import type { ProjectFile } from '../../../../src-core/project/project';
  import Button from '../../../components/Button.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import { COMMON } from '../../../language/common';
  import { phrase, t } from '../../../language/text';

  interface Props {
    /** What is to be converted. */
    file: ProjectFile;
    currency: string;
    /** What one real is worth in `currency`, where a price book says. */
    ofReal?: number;
    onchange: (change: CurrencyChange) => void;
    onclose: () => void;
  }

  const { file, currency, ofReal, onchange, onclose }: Props = $props();
  const WORDS = {
    title: phrase('From {from} to {to}', 'De {from} para {to}', 'De {from} para {to}'),
    rate: phrase('One {from} is worth', 'Um {from} vale', 'Um {from} vale'),
    suggested: phrase(
      'The rate suggested is not today’s. Check it.',
      'A taxa sugerida não é a de hoje. Confira-a.',
      'A taxa sugerida não é a de hoje. Verifique-a.',
    ),
    amounts: phrase(
      'Amounts of the project’s own in {from}: {count} (prices, tariff, budget). Convert them, or keep the figures if you meant them in {to}.',
      'Valores próprios do projeto em {from}: {count} (preços, tarifa, orçamento). Converta-os, ou mantenha os números se já estavam em {to}.',
      'Valores próprios do projeto em {from}: {count} (preços, tarifa, orçamento). Converta-os, ou mantenha os números se já estavam em {to}.',
    ),
    builtIn: phrase(
      'The built-in prices are converted at this rate.',
      'Os preços embutidos são convertidos por esta taxa.',
      'Os preços incorporados são convertidos a esta taxa.',
    ),
    convert: phrase('Convert', 'Converter', 'Converter'),
    keep: phrase('Keep my figures', 'Manter os meus números', 'Manter os meus números'),
    noRate: phrase('Type the exchange rate.', 'Digite a taxa de câmbio.', 'Escreva a taxa de câmbio.'),
  };

  const names = $derived({ from: currencyOf(file), to: currency, count: amountsIn(file).length });
  const suggested = $derived(knownRate(file, currency, ofReal));
  let rate = $derived(suggested);
  let tried = $state(false);
  let form: HTMLElement;

  async function take(keepFigures: boolean): Promise<void> {
    tried = true;
    await tick();
    const refused = form.querySelector<HTMLElement>('[aria-invalid=true]');
    if (refused || !rate) return refused?.focus();
    onchange({ currency, rate, keepFigures });
    onclose();
  }
</script>

<Dialog title={t(WORDS.title, names)} width={480} {onclose}>
  <div bind:this={form}>
    <NumberField
      required
      label={t(WORDS.rate, names)}
      unit={currency}
      above={0}
      digits={6}
      value={rate}
      hint={suggested && rate === suggested ? t(WORDS.suggested) : undefined}
      error={tried && !rate ? t(WORDS.noRate) : undefined}
      onchange={(typed) => (rate = typed)}
    />
  </div>
  <p>{t(names.count > 0 ? WORDS.amounts : WORDS.builtIn, names)}</p>
  {#snippet actions()}
    <Button variant="primary" onclick={() => take(false)}>{t(WORDS.convert)}</Button>
    {#if names.count > 0}<Button onclick={() => take(true)}>{t(WORDS.keep)}</Button>{/if}
    <Button onclick={onclose}>{t(COMMON.cancel)}</Button>
  {/snippet}
</Dialog>
