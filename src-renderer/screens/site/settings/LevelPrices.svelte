<script lang="ts">
  import { VOLTAGE_LEVELS, type PriceBook } from '../../../../src-core/economics/price-book';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { PRICE_ITEMS, PRICES } from '../../../../src-core/project/price-items';
  import { NumberField } from '../../../components';
  import { t } from '../../../language/text';

  const { book, currency }: { book?: PriceBook; currency: string } = $props();
  const LEVEL_NAMES = {
    lowVoltage: phrase('levelPrices:lowVoltage'),
    mediumVoltage: phrase('levelPrices:mediumVoltage'),
  };
</script>

<table class="compact">
  <thead>
    <tr>
      {#each [phrase('common:item'), ...Object.values(LEVEL_NAMES)] as name (name)}
        <th scope="col" class="label">{t(name)}</th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each PRICE_ITEMS as item (item)}
      <tr>
        <th scope="row">{t(PRICES[item].name)}</th>
        {#each VOLTAGE_LEVELS as level (level)}
          <td>
            <NumberField
              hideLabel
              label="{t(PRICES[item].name)}: {t(LEVEL_NAMES[level])}"
              unit={currency}
              path={['prices', level, item]}
              placeholder={book?.[level][item]}
            />
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    max-width: 760px;
    border-spacing: var(--space-2) 2px;
  }
  th {
    font-weight: 400;
  }
  td {
    width: 180px;
  }
</style>
