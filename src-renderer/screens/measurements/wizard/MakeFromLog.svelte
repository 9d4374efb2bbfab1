<script lang="ts">
  import { LEVEL_NAMES } from '../../../../src-core/diagnosis/naming';
  import { typedLoads } from '../../../../src-core/measurements/make/log-choices';
  import {
    LEVELS,
    type LevelSummary,
    type MadeFromLog,
    type MakeSettings,
  } from '../../../../src-core/measurements/make/made';
  import { behindClamps } from '../../../../src-core/measurements/make/metered-site';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { ProjectFile } from '../../../../src-core/project/project';
  import { reacts } from '../../../../src-core/measurements/make/reacting';
  import CheckboxField from '../../../components/CheckboxField.svelte';
  import ChoicesField from '../../../components/ChoicesField.svelte';
  import DataTable, { type Column } from '../../../components/DataTable.svelte';
  import Fold from '../../../components/Fold.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import Panel from '../../../components/Panel.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import { elementChoices } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { loadName } from '../../../results/names';
  import { FIGURE_NAMES } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { live } from '../../../tasks/live.svelte';
  import ModelCheck from '../ModelCheck.svelte';
  import Notes from '../Notes.svelte';
  import Background from './Background.svelte';
  import { importThread, type ImportJob } from './import-job.svelte';
  import type { Checked } from './import.tasks';
  import LogPlace from './LogPlace.svelte';
  import MakeLayout from './MakeLayout.svelte';
  import WiresField from './WiresField.svelte';

  const { job, logId }: { job: ImportJob; logId: string } = $props();

  const isPlaced = $derived(!job.keep || job.purpose !== undefined);
  const made = live(
    importThread,
    'fromLog',
    () =>
      isPlaced && doc.project && [doc.file, logId, job.keep, { ...job.make, language: preferences.language }],
  );
  export const madeFile = (): ProjectFile | undefined =>
    made.stale || !isPlaced ? undefined : made.value?.file;

  const choose = (changes: MakeSettings): void => void (job.make = { ...job.make, ...changes });
  // What the core chose for whatever the user has left alone.
  const kept = $derived(made.value?.file.measurements?.logs?.find(({ id }) => id === logId));
  const place = $derived(job.keep ?? kept);
  const behind = $derived.by(() => {
    if (!doc.project || !place) return [];
    const isBehind = behindClamps(doc.project, place);
    return typedLoads(doc.project)
      .filter((load) => isBehind(load) || load.bus === place.bus)
      .map((load) => ({ value: load.id, label: loadName(load.id) }));
  });
  const replaced = $derived(
    behind.map(({ value }) => value).filter((id) => made.value?.file.loads?.every((load) => load.id !== id)),
  );
  const hasTriplens = $derived(made.value?.notes.some(({ code }) => code.startsWith('make.triplens')));
  const columns: Column<LevelSummary>[] = $derived([
    { header: t('makeFromLog:level'), value: ({ level }) => t(LEVEL_NAMES[level]) },
    { header: 'P', unit: 'kW', value: ({ kw }) => kw, decimals: 1 },
    { header: 'Q', unit: 'kvar', value: ({ kvar }) => kvar, decimals: 1 },
    { header: 'I₁', unit: 'A', value: ({ currentA }) => currentA, decimals: 1 },
    {
      header: t(FIGURE_NAMES.thdIPercent),
      unit: '%',
      term: 'thd',
      value: ({ thdIPercent }) => thdIPercent,
      decimals: 1,
    },
    { header: t('measurements:rows'), value: ({ rows }) => rows || undefined },
    { header: t('common:hoursYear'), value: ({ hoursPerYear }) => hoursPerYear || undefined, decimals: 0 },
  ]);
</script>

<MakeLayout {made}>
  {#snippet choices()}
    {#if job.keep}<LogPlace {job} keep={job.keep} usualBanks={kept?.banksOn} />{/if}
    {#if isPlaced && job.keep?.after === undefined}
      <Panel title={t('makeFromLog:title')}>
        <div class="row parts">
          <CheckboxField
            label={t('common:loads')}
            fallback
            value={job.make.load}
            onchange={(load) => choose({ load })}
          />
          <CheckboxField
            label={t('common:demandCurrent')}
            term="tdd"
            fallback={kept?.setsDemand ?? true}
            value={job.make.demandCurrent}
            onchange={(demandCurrent) => choose({ demandCurrent })}
          />
          <CheckboxField
            label={t('common:backgroundDistortion')}
            term={phrase('make:backgroundMeans')}
            fallback={kept?.setsBackground ?? false}
            value={job.make.background}
            onchange={(background) => choose({ background })}
          />
          <CheckboxField
            label={t('make:rectifier')}
            term={phrase('make:rectifierMeans')}
            fallback={reacts(made.value?.file, kept?.loads ?? [])}
            value={job.make.rectifier}
            onchange={(rectifier) => choose({ rectifier })}
          />
          {#if hasTriplens}
            <CheckboxField
              label={t('makeFromLog:triplens')}
              fallback={kept?.triplenLoad !== undefined}
              value={job.make.triplenLoad}
              onchange={(triplenLoad) => choose({ triplenLoad })}
            />
          {/if}
        </div>
        {#if job.make.load !== false && made.value?.levels.length !== 0}
          <ChoicesField
            label={t('makeFromLog:levels')}
            term="scenario"
            options={LEVELS.map((value) => ({ value, label: t(LEVEL_NAMES[value]) }))}
            value={job.make.levels}
            fallback={LEVELS.filter((level) => kept?.loads?.some((id) => id.startsWith(`${logId}-${level}`)))}
            onchange={(levels) => choose({ levels })}
          />
          {#if behind.length > 0}
            <ChoicesField
              label={t('make:replaces')}
              term={phrase('make:replacesMeans')}
              options={behind}
              value={job.make.replaceLoads}
              fallback={replaced}
              onchange={(replaceLoads) => choose({ replaceLoads })}
            />
            <ChoicesField
              label={t('makeFromLog:subtracts')}
              term={phrase('make:subtractsMeans')}
              options={behind}
              value={job.make.subtractLoads}
              fallback={kept?.subtracts ?? []}
              onchange={(subtractLoads) => choose({ subtractLoads })}
            />
          {/if}
          <Fold title={t('makeFromLog:more')}>
            <div class="fields">
              <SelectField
                label={t('makeFromLog:loadBus')}
                options={elementChoices(doc.file, 'buses')}
                value={job.make.loadBus}
                fallback={kept?.loadBus ?? place?.bus}
                onchange={(loadBus) => choose({ loadBus })}
              />
              <WiresField value={job.make.wires} onchange={(wires) => choose({ wires })} />
              <NumberField
                label={t('makeFromLog:linear')}
                term={phrase('makeFromLog:linearMeans')}
                unit="%"
                min={0}
                max={95}
                placeholder={kept?.linearPercent}
                value={job.make.linearPercent}
                onchange={(linearPercent) => choose({ linearPercent })}
              />
              <NumberField
                label={t('makeFromLog:powerFactor')}
                term="powerFactor"
                above={0}
                max={1}
                placeholder={kept?.assumedPowerFactor ?? t('measurements:automatic')}
                value={job.make.assumedPowerFactor}
                onchange={(assumedPowerFactor) => choose({ assumedPowerFactor })}
              />
            </div>
          </Fold>
        {/if}
      </Panel>
    {/if}
  {/snippet}

  {#snippet outcome({ file, levels, notes, check }: Checked<MadeFromLog>)}
    {#if levels.length > 0}<DataTable title={t('makeFromLog:table')} {columns} rows={levels} />{/if}
    {#if check}<ModelCheck {check} />{:else}<p>{t('makeFromLog:forAcceptance')}</p>{/if}
    <Notes {notes} />
    <Background {file} />
  {/snippet}
</MakeLayout>

<style>
  .parts {
    column-gap: var(--space-4);
  }
</style>
