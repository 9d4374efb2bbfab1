<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Upload from '@lucide/svelte/icons/upload';
  import { priceBookOf, type PriceBook } from '../../../../src-core/economics/price-book';
  import { priceBookFromCsv, priceBookToCsv } from '../../../../src-core/economics/price-csv';
  import { InputError } from '../../../../src-core/messages/input-error';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { checkProject } from '../../../../src-core/project/check';
  import type { PricesEntry } from '../../../../src-core/project/commercial-schema';
  import {
    amountsIn,
    currencyOf,
    withoutPriceBook,
    withPriceBook,
    type CurrencyChange,
  } from '../../../../src-core/project/edits/currency';
  import { emptyProject } from '../../../../src-core/project/edits/new-elements';
  import { Button, CheckboxField, FileButton, Notice, Panel, Tabs } from '../../../components';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import {
    activeModuleFields,
    bookFields,
    capacitorUnitFields,
    FINANCE_FIELDS,
  } from '../../../editors/specs/prices';
  import { exportFile } from '../../../files/exports';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { notify, notifyError } from '../../../state/notices.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { confirm } from '../../../state/question.svelte';
  import CatalogueEditor from './CatalogueEditor.svelte';
  import CurrencyField from './CurrencyField.svelte';
  import LevelPrices from './LevelPrices.svelte';
  import RateDialog from './RateDialog.svelte';
  import TariffEditor from './TariffEditor.svelte';

  const PARTS = {
    tariff: phrase('pricesTab:tariff'),
    finance: phrase('pricesTab:finance'),
    lowVoltage: phrase('pricesTab:lowVoltage'),
    capacitorUnits: phrase('pricesTab:capacitorUnits'),
    activeModules: phrase('pricesTab:activeModules'),
  };
  /** More than the reader takes, so that it can refuse a larger file without its being loaded whole. */
  const MOST_BYTES_READ = 50e6;

  let part = $state<keyof typeof PARTS>('tariff');

  const currency = $derived(currencyOf(doc.file));
  /** A book in another currency, while the rate for the tariff and the budget is asked. */
  let waiting = $state.raw<{ book: PricesEntry; name: string }>();

  const book = $derived.by((): PriceBook | 'noRate' | undefined => {
    // Prices can be worked on while the site is half-built.
    const prices = { ...doc.file.prices, tariff: undefined };
    const project = doc.project ?? checkProject({ ...emptyProject(60), prices }).project;
    try {
      return project && priceBookOf(project);
    } catch (error) {
      if (error instanceof InputError) return 'noRate';
      throw error;
    }
  });
  const known = $derived(book === 'noRate' ? undefined : book);
  const problems = (id: string): number =>
    [id, ...(id === 'lowVoltage' ? ['mediumVoltage'] : [])].flatMap((key) =>
      doc.problemsUnder(['prices', key]),
    ).length;

  function takeBook(imported: PricesEntry, name: string, change?: CurrencyChange): void {
    doc.replace(phrase('pricesTab:import'), withPriceBook(doc.file, imported, change));
    notify(t('pricesTab:imported', { name }));
  }

  async function importBook([file]: File[]): Promise<void> {
    const imported = priceBookFromCsv(new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer()));
    const site = withoutPriceBook(doc.file);
    const hasOwnBook = amountsIn(doc.file).length > amountsIn(site).length || !!doc.file.prices?.finance;
    const question = { title: t('pricesTab:import'), text: t('pricesTab:replaces', { name: file.name }) };
    if (hasOwnBook && !(await confirm(question, t('common:replace')))) return;
    if (imported.currency !== currency && amountsIn(site).length > 0)
      waiting = { book: imported, name: file.name };
    else takeBook(imported, file.name);
  }

  const exportBook = (): unknown =>
    known && exportFile(`${t('pricesTab:book')}.csv`, priceBookToCsv(known, preferences.language));
</script>

<div class="split" style:grid-template-columns="360px minmax(0, 1fr)" style:--field-width="210px">
  <Panel title={t('pricesTab:book')} subtitle={t('pricesTab:about')}>
    <CurrencyField />
    <SpecFields
      specs={bookFields(currency)}
      at={['prices']}
      inherits={known && { name: t(known.name), lossesPerKwh: known.lossesPerKwh }}
    />
    {#if book === 'noRate'}<Notice tone="fail">{t('pricesTab:noRate', { currency })}</Notice>{/if}
    <CheckboxField
      label={t('pricesTab:indicative')}
      path={['prices', 'indicative']}
      fallback={known?.indicative ?? true}
    />
    <div class="row">
      <FileButton
        icon={Upload}
        accept=".csv,.txt,.tsv"
        onfiles={(files) => importBook(files).catch(notifyError)}
      >
        {t('pricesTab:import')}
      </FileButton>
      <Button icon={Download} disabled={!known} onclick={exportBook}>{t('pricesTab:export')}</Button>
    </div>
  </Panel>
  <Panel>
    <Tabs label={t('pricesTab:book')} tabs={PARTS} {problems} bind:selected={part}>
      {#if part === 'tariff'}
        <TariffEditor {currency} />
      {:else if part === 'finance'}
        <SpecFields specs={FINANCE_FIELDS} at={['prices', 'finance']} />
      {:else if part === 'lowVoltage'}
        <LevelPrices book={known} {currency} />
      {:else}
        {@const fields = part === 'capacitorUnits' ? capacitorUnitFields : activeModuleFields}
        {#key part}
          <CatalogueEditor
            title={t(PARTS[part])}
            path={['prices', part]}
            specs={fields(currency)}
            builtIn={known?.[part]}
          />
        {/key}
      {/if}
    </Tabs>
  </Panel>
</div>

{#if waiting}
  {@const { book: imported, name } = waiting}
  <RateDialog
    file={withoutPriceBook(doc.file)}
    currency={imported.currency ?? currency}
    ofReal={imported.exchangeRate}
    onchange={(change) => takeBook(imported, name, change)}
    onclose={() => (waiting = undefined)}
  />
{/if}
