<!-- A column for each option, a row for each figure. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import { EXISTING, type Project } from '../../../src-core/project/project';
  import { comparisonTables } from '../../../src-core/results/tables/comparison-tables';
  import { otherWorks } from '../../../src-core/results/tables/option-tables';
  import { Button } from '../../components';
  import { csvCell, headWithUnit } from '../../components/cells';
  import { exportCsv } from '../../files/exports';
  import { asText, t } from '../../language/text';
  import DeviceList from '../../results/DeviceList.svelte';
  import FigureRows from '../../results/FigureRows.svelte';
  import { optionName } from '../../results/names';
  import { familyColour } from '../../results/series';
  import VerdictBadge from '../../results/VerdictBadge.svelte';
  import { doc } from '../../state/document.svelte';
  import { choose } from './compare-state.svelte';
  import type { Compared } from './compare.tasks';

  interface Props {
    shown: Compared[];
    project: Project;
    recommended: string | null;
    /** Goes above the table. */
    children: Snippet;
  }

  const { shown, project, recommended, children }: Props = $props();

  const options = $derived(shown.map(({ evaluation }) => evaluation));
  const neededWidth = $derived(170 + 190 * options.length);
  let width = $state(0);
  const tables = $derived(comparisonTables(project, options));

  const exportTable = () =>
    exportCsv(t('sideBySide:title'), [
      [t('terms:option'), ...options.map(optionName)],
      [t('result:verdict'), ...options.map(({ verdict }) => t(`verdict:${verdict}`))],
      ...tables.flatMap(({ title, columns, rows }) => [
        [asText(title)],
        ...columns.map((column, at) => [
          headWithUnit(column),
          ...rows.map(({ cells }) => csvCell(cells[at])),
        ]),
      ]),
    ]);

  const warnings = $derived(options.map((option) => option.warnings.map((warning) => t(warning))));
  /** A warning that every option beside the site has is said once. */
  const shared = $derived(
    options.length > 2
      ? warnings[1].filter((text) => warnings.slice(2).every((list) => list.includes(text)))
      : [],
  );
  const own = $derived(warnings.map((list) => list.filter((text) => !shared.includes(text))));
</script>

{#snippet warningRow(name: string, lists: string[][])}
  {#if lists.some((list) => list.length > 0)}
    <tr>
      <th scope="row">{name}</th>
      {#each lists as list, at (at)}
        <td colspan={options.length / lists.length}>
          {#each list as text, index (index)}<p class="caution">{text}</p>{/each}
        </td>
      {/each}
    </tr>
  {/if}
{/snippet}

<div class="split">
  {@render children()}
  <Button variant="quiet" small icon={Download} label={t('sideBySide:csv')} onclick={exportTable}>CSV</Button>
</div>
<!-- It scrolls only where it must, as the headings then cannot stay in view. -->
<div class:scroll={width < neededWidth} bind:clientWidth={width}>
  <table class="small" aria-label={t('sideBySide:title')} style:min-width="{neededWidth}px">
    <colgroup>
      <col class="names" />
      {#each options as { id } (id)}<col class:chosen={id === doc.file.chosenOption} />{/each}
    </colgroup>
    <thead>
      <tr>
        <td></td>
        {#each options as option (option.id)}
          <th scope="col" style:--family={familyColour(option.family)}>
            <span class="name">{optionName(option)}</span>
            {#if option.family && t(`family:${option.family}`) !== optionName(option)}
              <span class="hint">{t(`family:${option.family}`)}</span>
            {/if}
            {#if option.id === recommended}<span class="tag">{t('result:recommended')}</span>{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row" class="middle">{t('result:verdict')}</th>
        {#each options as option (option.id)}
          {@const chosen = option.id === doc.file.chosenOption}
          <td>
            <div class="row verdict">
              <VerdictBadge {...option} />
              {#if option.id !== EXISTING.id}
                <Button
                  small
                  icon={chosen ? Check : undefined}
                  variant={option.id === recommended && !doc.file.chosenOption ? 'primary' : 'plain'}
                  label="{t(chosen ? 'sideBySide:chosen' : 'sideBySide:choose')}: {optionName(option)}"
                  aria-pressed={chosen}
                  onclick={() => choose(chosen ? undefined : option.id)}
                >
                  {t(chosen ? 'sideBySide:chosen' : 'sideBySide:choose')}
                </Button>
              {/if}
            </div>
            {#if option.asBuilt.verdict !== option.verdict}
              <div class="caution">
                {t('sideBySide:asBuilt', { verdict: t(`verdict:${option.asBuilt.verdict}`).toLowerCase() })}
              </div>
            {/if}
          </td>
        {/each}
      </tr>
    </tbody>
    {#each tables as table, index (index)}
      <tbody>
        <tr>
          <th class="section muted" scope="rowgroup" colspan={options.length + 1}>{asText(table.title)}</th>
        </tr>
        <FigureRows {table} currency={options[0].bill.currency} />
      </tbody>
    {/each}
    <tbody>
      <tr>
        <th scope="row">{t('result:devices')}</th>
        {#each shown as { option, evaluation } (option.id)}
          <td><DeviceList filters={evaluation.filters} works={otherWorks(project, option)} /></td>
        {/each}
      </tr>
      {@render warningRow(t('sideBySide:warnings'), own)}
      {@render warningRow(t('sideBySide:shared'), [shared])}
    </tbody>
  </table>
</div>

<style>
  table {
    table-layout: fixed;
  }
  .names {
    width: 170px;
  }
  .chosen {
    background: var(--accent-soft);
  }
  table :global(:is(th, td)) {
    padding: var(--space-1) var(--space-2);
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  tbody :global(tr > *) {
    border-top: 1px solid var(--border);
  }
  tbody :global([scope='row']) {
    font-weight: 400;
  }
  table .middle {
    vertical-align: middle;
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }
  table thead th {
    padding-top: 9px;
    background: linear-gradient(var(--family) 0 0) no-repeat 0 0 / calc(100% - 4px) 3px;
  }
  .name {
    margin-right: var(--space-1);
    font-size: var(--text-lg);
  }
  .verdict {
    gap: var(--space-1) 6px;
    min-height: 28px;
  }
  .section {
    background: var(--surface-sunken);
  }
  p + p {
    margin-top: var(--space-1);
  }
</style>
