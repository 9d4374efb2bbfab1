<script lang="ts">
  import { inputWarnings } from '../../../../src-core/diagnosis/input-warnings';
  import { elementsOf, type ElementList } from '../../../../src-core/project/edits/references';
  import { nameOf } from '../../../../src-core/project/names';
  import { EXISTING } from '../../../../src-core/project/project';
  import { LiveProgress, Notice, ProblemList, SelectField, Term, Warnings } from '../../../components';
  import { elementChoices } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { nominalThread } from '../../../results/nominal';
  import { doc } from '../../../state/document.svelte';
  import { describeError } from '../../../state/notices.svelte';
  import { overdue, steadyItems } from '../../../state/steady.svelte';
  import { live } from '../../../tasks/live.svelte';
  import { remove } from '../element-actions';
  import { siteView } from '../site-view.svelte';
  import { ELEMENT_NAMES } from '../site-words';
  import AddMenu from './AddMenu.svelte';
  import { DISTORTION_BANDS } from './distortion-bands';
  import Inspector from './Inspector.svelte';
  import OneLineDiagram from './OneLineDiagram.svelte';

  const DRAWN_LISTS = ['buses', 'transformers', 'cables', 'loads', 'equipment'] as const;

  let wantedScenario = $state<string>();
  const scenarios = $derived(elementChoices(doc.file, 'scenarios'));
  const scenario = $derived(scenarios.find(({ value }) => value === wantedScenario)?.value);
  const readings = live(nominalThread, 'readSite', () => doc.project && [doc.project, scenario]);
  const faded = overdue(readings, 200);
  const warnings = $derived.by(() => {
    if (!doc.project?.loads.length) return [];
    return readings.error ? inputWarnings(doc.project, EXISTING) : (readings.value?.warnings ?? []);
  });

  const places = $derived([
    { path: [], label: t('common:project') },
    { path: ['supply'], label: t('terms:supply') },
    ...DRAWN_LISTS.flatMap((list) =>
      elementsOf(doc.file, list).map((element, index) => ({
        path: [list, index],
        label: `${t(ELEMENT_NAMES[list])}: ${nameOf(element)}`,
      })),
    ),
  ]);

  const choices = steadyItems(() => places.map(({ label }, value) => ({ value, label })));

  async function removeSelected(): Promise<void> {
    const [list, index] = siteView.selected;
    if (typeof index === 'number' && (await remove(list as ElementList, index))) siteView.show([]);
  }
</script>

<div class="split fill" style:grid-template-columns="minmax(0, 1fr) clamp(380px, 26vw, 460px)">
  <section class="stack card" style:gap="0" aria-busy={readings.running}>
    <div class="tools">
      <AddMenu />
      <SelectField
        hideLabel
        label={t('networkTab:element')}
        value={places.findIndex(({ path }) => path.join() === siteView.selected.join())}
        options={choices.items}
        onchange={(index) => siteView.show(places[index].path)}
      />
      {#if scenarios.length > 1}
        <SelectField
          hideLabel
          label={t('terms:scenario')}
          value={scenario}
          options={[{ value: undefined, label: t('networkTab:all') }, ...scenarios]}
          onchange={(id) => (wantedScenario = id)}
        />
      {/if}
    </div>
    <OneLineDiagram
      readings={readings.value}
      stale={readings.stale}
      faded={faded()}
      {scenario}
      ondelete={removeSelected}
    >
      {#snippet footer()}
        <span class="muted small"><Term term="thd">{t('common:voltageThd')}</Term></span>
        {#each DISTORTION_BANDS as { colour, range } (range)}
          <span class="band small" style:--colour={colour}>{range}</span>
        {/each}
        {#if faded()}<span class="label caution" role="status">
            {t(readings.running ? 'common:updating' : 'common:outOfDate')}
          </span>{/if}
      {/snippet}
    </OneLineDiagram>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
    <div class="notes stack small" tabindex="0">
      <ProblemList problems={doc.problems} />
      <LiveProgress result={readings} />
      {#if readings.error}
        {#each describeError(readings.error) as text, index (index)}<Notice tone="fail">{text}</Notice>{/each}
      {/if}
      <Warnings {warnings} />
      {#if doc.project?.loads.length === 0}<Notice>{t('networkTab:next')}</Notice>{/if}
    </div>
  </section>
  {#key siteView.selected.join()}
    <Inspector
      path={siteView.selected}
      readings={readings.stale ? undefined : readings.value}
      onremove={removeSelected}
    />
  {/key}
</div>

<style>
  .tools {
    display: grid;
    grid-template-columns: auto repeat(2, minmax(0, 240px));
    justify-content: start;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .band::before {
    content: '';
    display: inline-block;
    width: 16px;
    height: 4px;
    margin: 0 6px 2px var(--space-1);
    border-radius: 2px;
    background: var(--colour);
  }

  .notes {
    flex: none;
    gap: var(--space-1);
    max-height: 120px;
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
  }
  .notes:not(:has(:global(*))) {
    display: none;
  }
</style>
