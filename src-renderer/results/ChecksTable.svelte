<!-- An option's checks, the tightest first, each with where its worst case lies. -->
<script lang="ts">
  import { type FilterEntry } from '../../src-core/devices/filter';
  import type { Check } from '../../src-core/requirements/check';
  import { checksTable, tightestFirst } from '../../src-core/results/tables/check-tables';
  import EmptyState from '../components/EmptyState.svelte';
  import SelectField from '../components/SelectField.svelte';

  import { num, phrase, t } from '../language/text';
  import ResultTable from './ResultTable.svelte';
  import { names } from './names';
  import { GROUP_NAMES, GROUPS } from './words';

  interface Props {
    title: string;
    checks: readonly Check[];
    /** The option's own filters, for their names. */
    filters?: readonly FilterEntry[];
    maxHeight?: number;
  }

  const { title, checks, filters = [], maxHeight = 440 }: Props = $props();
  const WORDS = {
    show: phrase('Checks shown', 'Verificações exibidas', 'Verificações mostradas'),
    all: phrase('All checks', 'Todas as verificações', 'Todas as verificações'),
    failing: phrase('Not met', 'Não atendidas', 'Não cumpridas'),

    none: phrase('Nothing to check', 'Nada a verificar', 'Nada a verificar'),
    setLimits: phrase(
      'Choose a standard or set your own limits in the Site step.',
      'Escolha uma norma ou defina limites próprios na etapa Instalação.',
      'Escolha uma norma ou defina limites próprios no passo Instalação.',
    ),
  };

  type View = Check['group'] | 'all' | 'failing';
  let chosen = $state<View>('all');
  const isIn = (view: View, check: Check): boolean =>
    view === 'all' || (view === 'failing' ? !check.passes : check.group === view);
  const views = $derived(
    (['all', 'failing', ...GROUPS] as const).flatMap((value) => {
      const count = checks.filter((check) => isIn(value, check)).length;
      const name = value === 'all' || value === 'failing' ? WORDS[value] : GROUP_NAMES[value];
      return count > 0 ? [{ value, label: `${t(name)} (${num(count)})` }] : [];
    }),
  );
  const view = $derived(views.some(({ value }) => value === chosen) ? chosen : 'all');
  const rows = $derived(tightestFirst(checks.filter((check) => isIn(view, check))));
</script>

{#if checks.length === 0}
  <EmptyState title={t(WORDS.none)} text={t(WORDS.setLimits)} />
{:else}
  <ResultTable {title} table={checksTable(names(), { filters }, rows)} {maxHeight}>
    {#snippet actions()}
      <SelectField
        label={t(WORDS.show)}
        hideLabel
        options={views}
        value={view}
        onchange={(next) => (chosen = next)}
      />
    {/snippet}
  </ResultTable>
{/if}
