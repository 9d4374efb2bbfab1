<!-- An option's checks, the tightest first, each with where its worst case lies. -->
<script lang="ts">
  import type { FilterEntry } from '../../src-core/devices/filter';
  import { phrase } from '../../src-core/messages/phrase';
  import type { Check } from '../../src-core/requirements/check';
  import { checksTable, tightestFirst } from '../../src-core/results/tables/check-tables';
  import { GROUP_NAMES, GROUPS } from '../../src-core/results/tables/comparison-tables';
  import { EmptyState, ResultTable, SelectField } from '../components';
  import { num, t } from '../language/text';
  import { names } from './names';

  interface Props {
    title: string;
    checks: readonly Check[];
    /** The option's own filters, for their names. */
    filters?: readonly FilterEntry[];
    maxHeight?: number;
  }

  const { title, checks, filters = [], maxHeight = 440 }: Props = $props();

  type View = Check['group'] | 'all' | 'failing';
  let chosen = $state<View>('all');
  const isIn = (view: View, check: Check): boolean =>
    view === 'all' || (view === 'failing' ? !check.passes : check.group === view);
  const views = $derived(
    (['all', 'failing', ...GROUPS] as const).flatMap((value) => {
      const count = checks.filter((check) => isIn(value, check)).length;
      const name =
        value === 'all' || value === 'failing' ? phrase(`checksTable:${value}`) : GROUP_NAMES[value];
      return count > 0 ? [{ value, label: `${t(name)} (${num(count)})` }] : [];
    }),
  );
  const view = $derived(views.some(({ value }) => value === chosen) ? chosen : 'all');
  const rows = $derived(tightestFirst(checks.filter((check) => isIn(view, check))));
</script>

{#if checks.length === 0}
  <EmptyState title={t('checksTable:none')} text={t('checksTable:setLimits')} />
{:else}
  <ResultTable {title} table={checksTable(names(), { filters }, rows)} {maxHeight}>
    {#snippet actions()}
      <SelectField
        label={t('checksTable:show')}
        hideLabel
        options={views}
        value={view}
        onchange={(next) => (chosen = next)}
      />
    {/snippet}
  </ResultTable>
{/if}
