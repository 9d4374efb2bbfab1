<script lang="ts">
  import type { Contribution, PlaceStudy } from '../../../src-core/diagnosis/study/study-result';
  import { contributionsTable } from '../../../src-core/results/tables/place-tables';
  import { EmptyState, Panel, Plot, ResultTable } from '../../components';
  import { bars, markers, orderAxis, type Trace } from '../../components/traces';
  import { t } from '../../language/text';
  import { names } from '../../results/names';
  import { sidesOf } from './words';

  const { study }: { study: PlaceStudy } = $props();

  function tracesOf(rows: Contribution[], unit: string): Trace[] {
    const orders = rows.map(({ order }) => String(order));
    const of = (key: keyof Contribution) => rows.map((row) => row[key]);
    const hover = `h%{x}: %{y:.3r} ${unit}`;
    return [
      bars(t('placeTables:loads'), orders, of('loadsProjected'), { color: 'var(--series-1)' }, hover),
      bars(t('placeTables:supply'), orders, of('supplyProjected'), { color: 'var(--series-2)' }, hover),
      markers(
        t('terms:total'),
        orders,
        of('total'),
        { symbol: 'diamond', size: 7, color: 'var(--text)' },
        hover,
      ),
    ];
  }
</script>

<div class="columns">
  {#each sidesOf(study.place) as { title, unit, side } (unit)}
    {@const rows = study.contributions[side]}
    <Panel>
      {#if rows.length > 0}
        <Plot
          {title}
          data={tracesOf(rows, unit)}
          x={orderAxis({ type: 'category' })}
          y={unit}
          layout={{ barmode: 'relative' }}
          height={260}
        />
        <ResultTable table={contributionsTable(names(), study, side)} maxHeight={360} />
      {:else}
        <strong>{title}</strong>
        <EmptyState title={t('common:noHarmonicsHere')} text={t('diagnosis:chooseAnother')} />
      {/if}
    </Panel>
  {/each}
</div>
