<!-- A column for each option, a row for each figure. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import { EXISTING, type Project } from '../../../src-core/project/project';
  import { wordsIn } from '../../../src-core/results/table';
  import { otherWorks } from '../../../src-core/results/tables/option-tables';
  import Button from '../../components/Button.svelte';
  import Term from '../../components/Term.svelte';
  import { exportCsv } from '../../files/exports';
  import { num, t } from '../../language/text';
  import DeviceList from '../../results/DeviceList.svelte';
  import { optionName } from '../../results/names';
  import RatioBar from '../../results/RatioBar.svelte';
  import { familyColour } from '../../results/series';
  import VerdictBadge from '../../results/VerdictBadge.svelte';
  import { doc } from '../../state/document.svelte';
  import { preferences } from '../../state/preferences.svelte';
  import { choose } from './compare-state.svelte';
  import type { Compared } from './compare.tasks';
  import { comparisonSections } from './rows';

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
  const sections = $derived(comparisonSections(options, project.limits.pcc));

  function exportTable(): Promise<void> {
    return exportCsv(t('sideBySide:title'), [
      [t('terms:option'), ...options.map(optionName)],
      [t('result:verdict'), ...options.map(({ verdict }) => t(`verdict:${verdict}`))],
      ...sections.flatMap(({ name, rows }) => [
        [name],
        ...rows.flatMap(({ name, unit, entries }) => [
          [unit ? `${name} (${unit})` : name, ...entries.map((entry) => entry?.value ?? entry?.text)],
          ...(entries.some((entry) => entry?.note) ? [['', ...entries.map((entry) => entry?.note)]] : []),
        ]),
      ]),
    ]);
  }

  /** A warning that every option beside the site has is said once. */
  const shared = $derived.by(() => {
    const [first, ...others] = options.slice(1).map(({ warnings }) => warnings.map((warning) => t(warning)));
    return others.length > 0 ? first.filter((text) => others.every((list) => list.includes(text))) : [];
  });
</script>

<div class="above">
  {@render children()}
  <Button variant="quiet" small icon={Download} label={t('sideBySide:csv')} onclick={exportTable}>CSV</Button>
</div>
<div class="frame" class:scroll={width < neededWidth} bind:clientWidth={width}>
  <table aria-label={t('sideBySide:title')} style:min-width="{neededWidth}px">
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
              <span class="note">{t(`family:${option.family}`)}</span>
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
              <div class="differs">
                {t('sideBySide:asBuilt', { verdict: t(`verdict:${option.asBuilt.verdict}`).toLowerCase() })}
              </div>
            {/if}
          </td>
        {/each}
      </tr>
    </tbody>
    {#each sections as { name, rows }, index (index)}
      <tbody>
        <tr class="section"><th scope="rowgroup" colspan={options.length + 1}>{name}</th></tr>
        {#each rows as row, rowIndex (rowIndex)}
          <tr>
            <th scope="row">
              {#if row.term}<Term term={row.term}>{row.name}</Term>{:else}{row.name}{/if}
            </th>
            {#each row.entries as entry, column (column)}
              <td class="numeric">
                <span class="figure" class:bad={(entry?.ratio ?? 0) > 1}>{entry?.text ?? num(null)}</span>
                {#if entry?.ratio !== undefined}<RatioBar ratio={entry.ratio} />{/if}
                {#if entry?.note}<span class="note" class:below={entry.ratio !== undefined}>
                    {entry.note}
                  </span>{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    {/each}
    <tbody>
      <tr>
        <th scope="row">{t('result:devices')}</th>
        {#each shown as { option, evaluation } (option.id)}
          <td>
            <DeviceList filters={evaluation.filters} remove={[]} />
            {#each otherWorks(project, option) as work, index (index)}<p>
                {wordsIn(work, preferences.language)}
              </p>{/each}
          </td>
        {/each}
      </tr>
      {#if options.some(({ warnings }) => warnings.some((warning) => !shared.includes(t(warning))))}
        <tr>
          <th scope="row">{t('sideBySide:warnings')}</th>
          {#each options as { id, warnings } (id)}
            <td>
              {#each warnings
                .map((warning) => t(warning))
                .filter((text) => !shared.includes(text)) as text, index (index)}<p class="differs">
                  {text}
                </p>{/each}
            </td>
          {/each}
        </tr>
      {/if}
      {#if shared.length > 0}
        <tr>
          <th scope="row">{t('sideBySide:shared')}</th>
          <td colspan={options.length}>
            {#each shared as text, index (index)}<p class="differs">{text}</p>{/each}
          </td>
        </tr>
      {/if}
    </tbody>
  </table>
</div>

<style>
  .above {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
  }
  .frame {
    position: relative;
  }
  /* Only where it must, as the headings then cannot stay in view. */
  .scroll {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: var(--text-sm);
    table-layout: fixed;
  }
  .names {
    width: 170px;
  }
  .chosen {
    background: var(--accent-soft);
  }
  th,
  td {
    padding: var(--space-1) var(--space-2);
    text-align: left;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  tbody tr > * {
    border-top: 1px solid var(--border);
  }
  th[scope='row'] {
    font-weight: 400;
  }
  .middle {
    vertical-align: middle;
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }
  thead th {
    padding-top: 9px;
    background: linear-gradient(var(--family) 0 0) no-repeat 0 0 / calc(100% - 4px) 3px;
  }
  .name {
    margin-right: var(--space-1);
    font-size: var(--text-lg);
  }
  .tag {
    display: inline-block;
    padding: 0 var(--space-2);
    border-radius: 10px;
    background: var(--good);
    color: var(--surface);
    font-size: var(--text-xs);
    vertical-align: 1px;
  }
  .verdict {
    gap: var(--space-1) 6px;
    min-height: 28px;
  }
  .section th {
    background: var(--surface-sunken);
    color: var(--text-muted);
  }
  .figure {
    margin-right: var(--space-1);
    font-weight: 600;
  }
  .note {
    margin-right: var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 400;
  }
  .below {
    display: block;
  }
  .bad {
    color: var(--bad);
  }
  .differs {
    color: var(--warning);
  }
  p + p {
    margin-top: var(--space-1);
  }
</style>
