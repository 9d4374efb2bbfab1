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
  import { Button, Dialog, NumberField } from '../../../components';
  import { t } from '../../../language/text';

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

<Dialog title={t('rateDialog:title', names)} width={480} {onclose}>
  <div bind:this={form}>
    <NumberField
      required
      label={t('rateDialog:rate', names)}
      unit={currency}
      above={0}
      digits={6}
      value={rate}
      hint={suggested && rate === suggested ? t('rateDialog:suggested') : undefined}
      error={tried && !rate ? t('common:typeExchangeRate') : undefined}
      onchange={(typed) => (rate = typed)}
    />
  </div>
  <p>{t(names.count > 0 ? 'rateDialog:amounts' : 'rateDialog:builtIn', names)}</p>
  {#snippet actions()}
    <Button variant="primary" onclick={() => take(false)}>{t('rateDialog:convert')}</Button>
    {#if names.count > 0}<Button onclick={() => take(true)}>{t('rateDialog:keep')}</Button>{/if}
    <Button onclick={onclose}>{t('common:cancel')}</Button>
  {/snippet}
</Dialog>
