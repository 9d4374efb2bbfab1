<script lang="ts">
  import { VOLTAGE_LEVELS, type PriceBook } from '../../../../src-core/economics/price-book';
  import { PRICE_ITEMS, PRICES } from '../../../../src-core/project/price-items';
  import NumberField from '../../../components/NumberField.svelte';
  import { phrase, t } from '../../../language/text';

  const { book, currency }: { book?: PriceBook; currency: string } = $props();
  const ITEM = phrase('Item', 'Item', 'Artigo');
  const LEVEL_NAMES = {
    lowVoltage: phrase('Up to 1 kV', 'Até 1 kV', 'Até 1 kV'),
    mediumVoltage: phrase('Above 1 kV', 'Acima de 1 kV', 'Acima de 1 kV'),
  };
</script>

<table>
  <thead>
    <tr>
      {#each [ITEM, ...Object.values(LEVEL_NAMES)] as name (name)}<th scope="col" class="muted small">
          {t(name)}
        </th>{/each}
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
    --control-height: 26px;
    max-width: 760px;
    border-spacing: var(--space-2) 2px;
  }
  th {
    font-weight: 400;
    text-align: left;
  }
  td {
    width: 180px;
  }
</style>
