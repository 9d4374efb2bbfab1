<!-- An option's checks, the tightest first, each with where its worst case lies. -->
<script lang="ts">
  import { describeDeviation } from '../../src-core/evaluation/wording';
  import type { Check } from '../../src-core/requirements/check';
  import DataTable, { type Column } from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import SelectField from '../components/SelectField.svelte';

  import { num, phrase, t } from '../language/text';
  import { checkDecimals, marginText, passText, tightestFirst } from './checks';
  import { filterName, installed, placeName, scenarioName } from './names';
  import RatioBar from './RatioBar.svelte';
  import { GROUP_NAMES, GROUPS, RESULT_WORDS } from './words';

  interface Props {
    title: string;
    checks: readonly Check[];
    /** The option's own filters, for their names. */
    filters?: readonly { id: string; name?: string }[];
    maxHeight?: number;
  }

  const { title, checks, filters, maxHeight = 440 }: Props = $props();
  const WORDS = {
    show: phrase('Checks shown', 'Verificações exibidas', 'Verificações mostradas'),
    all: phrase('All checks', 'Todas as verificações', 'Todas as verificações'),
    failing: phrase('Not met', 'Não atendidas', 'Não cumpridas'),
    check: phrase('Check', 'Verificação', 'Verificação'),
    place: phrase('Place', 'Local', 'Local'),
    unit: phrase('Unit', 'Unid.', 'Unid.'),
    tolerances: phrase('Tolerances', 'Tolerâncias', 'Tolerâncias'),

    phase: phrase('phase {phase}', 'fase {phase}', 'fase {phase}'),
    without: phrase('without {filters}', 'sem {filters}', 'sem {filters}'),
    unconfirmed: phrase('unconfirmed', 'não confirmado', 'não confirmado'),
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

  const caseOf = ({ scenario, phase, filtersOut }: Check): string =>
    [
      scenario && scenarioName(scenario),
      phase && t(WORDS.phase, { phase }),
      filtersOut?.length &&
        t(WORDS.without, { filters: filtersOut.map((id) => filterName(id, filters)).join(', ') }),
    ]
      .filter(Boolean)
      .join(', ');
  const driftOf = ({ deviation }: Check): string =>
    deviation ? t(describeDeviation(deviation, installed(filters))) : '';
  const sourceOf = ({ table, unconfirmed }: Check): string =>
    unconfirmed ? `${t(table)} (${t(WORDS.unconfirmed)})` : t(table);

  const columns: Column<Check>[] = $derived([
    { header: t(WORDS.check), value: (check) => `${t(check.name)} [${sourceOf(check)}]`, cell: what },
    { header: t(WORDS.place), value: (check) => placeName(check.place, filters) },
    { header: t(RESULT_WORDS.nominal), value: (check) => check.nominal, cell: nominal },
    { header: t(RESULT_WORDS.worstCase), term: 'worstCase', value: (check) => check.value, cell: worst },
    { header: t(RESULT_WORDS.limit), value: (check) => check.limit, cell: limit },
    { header: t(WORDS.unit), value: (check) => check.unit },
    {
      header: t(RESULT_WORDS.margin),
      unit: '%',
      value: (check) => check.marginPercent ?? passText(check),
      tone: (check) => (check.passes ? undefined : 'bad'),
      cell: margin,
    },
    {
      header: t(RESULT_WORDS.where),
      value: (check) => [caseOf(check), driftOf(check)].filter(Boolean).join(': '),
      cell: where,
    },
  ]);
</script>

{#snippet what(check: Check)}
  <div class="what">
    {t(check.name)}
    <div class="source" class:unconfirmed={check.unconfirmed}>{sourceOf(check)}</div>
  </div>
{/snippet}
{#snippet nominal(check: Check)}{num(check.nominal, checkDecimals(check))}{/snippet}
{#snippet worst(check: Check)}{num(check.value, checkDecimals(check))}{/snippet}
{#snippet limit(check: Check)}{num(check.limit, checkDecimals(check))}{/snippet}
{#snippet margin(check: Check)}
  {marginText(check)}
  {#if check.marginPercent !== null}<RatioBar ratio={check.ratio} />{/if}
{/snippet}
{#snippet where(check: Check)}
  {#if check.deviation}
    <details>
      <summary>{caseOf(check) || t(WORDS.tolerances)}</summary>
      <div class="source">{driftOf(check)}</div>
    </details>
  {:else}
    {caseOf(check)}
  {/if}
{/snippet}

{#if checks.length === 0}
  <EmptyState title={t(WORDS.none)} text={t(WORDS.setLimits)} />
{:else}
  <DataTable {title} {columns} {rows} {maxHeight}>
    {#snippet actions()}
      <SelectField
        label={t(WORDS.show)}
        hideLabel
        options={views}
        value={view}
        onchange={(next) => (chosen = next)}
      />
    {/snippet}
  </DataTable>
{/if}

<style>
  .what {
    min-width: clamp(130px, 9.5vw, 210px);
  }
  .source {
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  .unconfirmed {
    color: var(--warning);
  }
  details {
    width: clamp(120px, 11vw, 300px);
    overflow-wrap: anywhere;
  }
</style>
