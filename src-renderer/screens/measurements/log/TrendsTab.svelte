<script lang="ts">
  import { SERIES_NAMES } from '../../../../src-core/measurements/log/series';
  import type { Trends } from '../../../../src-core/measurements/study/studied';
  import { phaseName } from '../../../../src-core/results/tables/reading-tables';
  import { Panel, Plot, SelectField } from '../../../components';
  import { t } from '../../../language/text';
  import { overTime, phaseColour, TIME_AXIS } from '../plots';
  import type { View } from '../view.svelte';
  import { byKind } from './series-order';

  const { view, trends }: { view: View; trends: Trends } = $props();
  const kinds = $derived(byKind(trends.trends));
</script>

<div class="columns" style:--column-width="560px" style:align-items="stretch">
  {#each kinds as { kind, own } (kind)}
    {@const { name, unit } = SERIES_NAMES[kind]}
    {@const orders = [...new Set(own.flatMap(({ order }) => order ?? []))].sort((a, b) => a - b)}
    {@const order = orders.includes(view.order) ? view.order : orders[0]}
    <Panel>
      <Plot
        title={order === undefined ? t(name) : `${t(name)} ${order}`}
        data={own
          .filter((trend) => trend.order === order)
          .map(({ phase, values }) =>
            overTime(phaseName(phase), trends.timesMs, values, { color: phaseColour(phase) }),
          )}
        x={TIME_AXIS}
        y={unit}
        height={190}
      >
        {#snippet actions()}
          {#if orders.length > 1}
            <SelectField
              label="{t('terms:order')}: {t(name)}"
              hideLabel
              options={orders.map((value) => ({ value, label: `${t('terms:order')} ${value}` }))}
              value={order}
              onchange={(value) => (view.order = value)}
            />
          {/if}
        {/snippet}
      </Plot>
    </Panel>
  {/each}
</div>
