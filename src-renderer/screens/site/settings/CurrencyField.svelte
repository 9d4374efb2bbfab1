<script lang="ts">
  import { phrase } from '../../../../src-core/messages/phrase';
  import {
    amountsIn,
    currencyOf,
    inCurrency,
    rateOfReal,
    RATES_OF_BUILT_IN_DATE,
  } from '../../../../src-core/project/edits/currency';
  import { SelectField } from '../../../components';
  import { fieldError } from '../../../components/field';
  import { CURRENCIES } from '../../../editors/specs/prices';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import RateDialog from './RateDialog.svelte';

  /** `asking` shows no currency as chosen, for a project that has named none. */
  const { asking = false }: { asking?: boolean } = $props();
  let wanted = $state<string>();

  function choose(currency: string): void {
    if (currency === currencyOf(doc.file))
      return doc.set(['prices', 'currency'], currency, phrase('prices:currency'));
    if (rateOfReal(doc.file) || amountsIn(doc.file).length > 0) return void (wanted = currency);
    // There is nothing to convert from.
    doc.set(
      ['prices'],
      { ...doc.file.prices, currency, exchangeRate: RATES_OF_BUILT_IN_DATE[currency] },
      phrase('prices:currency'),
    );
  }
</script>

<SelectField
  label={t('prices:currency')}
  hideLabel={asking}
  placeholder={t('prices:chooseCurrency')}
  value={asking ? undefined : currencyOf(doc.file)}
  error={fieldError({ path: ['prices', 'currency'] })}
  options={CURRENCIES.map((value) => ({ value, label: value }))}
  onchange={choose}
/>
{#if wanted}
  <RateDialog
    file={doc.file}
    currency={wanted}
    onchange={(change) => doc.replace(phrase('prices:currency'), inCurrency(doc.file, change))}
    onclose={() => (wanted = undefined)}
  />
{/if}
