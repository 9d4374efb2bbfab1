<script lang="ts">
  import { LEVEL_NAMES } from '../../../../src-core/diagnosis/naming';
  import { typedLoads } from '../../../../src-core/measurements/make/log-choices';
  import { LEVELS, type MadeFromLog, type MakeSettings } from '../../../../src-core/measurements/make/made';
  import { behindClamps } from '../../../../src-core/measurements/make/metered-site';
  import { reacts } from '../../../../src-core/measurements/make/reacting';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { ProjectFile } from '../../../../src-core/project/project';
  import { levelsTable } from '../../../../src-core/results/tables/reading-tables';
  import {
    CheckboxField,
    ChoicesField,
    Fold,
    NumberField,
    Panel,
    ResultTable,
    SelectField,
  } from '../../../components';
  import { elementChoices } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { loadName } from '../../../results/names';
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

  const bound = <Key extends keyof MakeSettings>(key: Key) => ({
    value: job.make[key],
    onchange: (value: MakeSettings[Key]) => (job.make = { ...job.make, [key]: value }),
  });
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
</script>

<MakeLayout {made}>
  {#snippet choices()}
    {#if job.keep}<LogPlace {job} keep={job.keep} usualBanks={kept?.banksOn} />{/if}
    {#if isPlaced && job.keep?.after === undefined}
      <Panel title={t('makeFromLog:title')}>
        <div class="row" style:column-gap="var(--space-4)">
          <CheckboxField label={t('common:loads')} fallback {...bound('load')} />
          <CheckboxField
            label={t('common:demandCurrent')}
            term="tdd"
            fallback={kept?.setsDemand ?? true}
            {...bound('demandCurrent')}
          />
          <CheckboxField
            label={t('common:backgroundDistortion')}
            term={phrase('make:backgroundMeans')}
            fallback={kept?.setsBackground ?? false}
            {...bound('background')}
          />
          <CheckboxField
            label={t('make:rectifier')}
            term={phrase('make:rectifierMeans')}
            fallback={reacts(made.value?.file, kept?.loads ?? [])}
            {...bound('rectifier')}
          />
          {#if hasTriplens}
            <CheckboxField
              label={t('makeFromLog:triplens')}
              fallback={kept?.triplenLoad !== undefined}
              {...bound('triplenLoad')}
            />
          {/if}
        </div>
        {#if job.make.load !== false && made.value?.levels.length !== 0}
          <ChoicesField
            label={t('makeFromLog:levels')}
            term="scenario"
            options={LEVELS.map((value) => ({ value, label: t(LEVEL_NAMES[value]) }))}
            fallback={LEVELS.filter((level) => kept?.loads?.some((id) => id.startsWith(`${logId}-${level}`)))}
            {...bound('levels')}
          />
          {#if behind.length > 0}
            <ChoicesField
              label={t('make:replaces')}
              term={phrase('make:replacesMeans')}
              options={behind}
              fallback={replaced}
              {...bound('replaceLoads')}
            />
            <ChoicesField
              label={t('makeFromLog:subtracts')}
              term={phrase('make:subtractsMeans')}
              options={behind}
              fallback={kept?.subtracts ?? []}
              {...bound('subtractLoads')}
            />
          {/if}
          <Fold title={t('makeFromLog:more')}>
            <div class="fields">
              <SelectField
                label={t('makeFromLog:loadBus')}
                options={elementChoices(doc.file, 'buses')}
                fallback={kept?.loadBus ?? place?.bus}
                {...bound('loadBus')}
              />
              <WiresField {...bound('wires')} />
              <NumberField
                label={t('makeFromLog:linear')}
                term={phrase('makeFromLog:linearMeans')}
                unit="%"
                min={0}
                max={95}
                placeholder={kept?.linearPercent}
                {...bound('linearPercent')}
              />
              <NumberField
                label={t('makeFromLog:powerFactor')}
                term="powerFactor"
                above={0}
                max={1}
                placeholder={kept?.assumedPowerFactor ?? t('measurements:automatic')}
                {...bound('assumedPowerFactor')}
              />
            </div>
          </Fold>
        {/if}
      </Panel>
    {/if}
  {/snippet}

  {#snippet outcome({ file, levels, notes, check }: Checked<MadeFromLog>)}
    <ResultTable table={levelsTable(levels)} />
    {#if check}<ModelCheck {check} />{:else}<p>{t('makeFromLog:forAcceptance')}</p>{/if}
    <Notes {notes} />
    <Background {file} />
  {/snippet}
</MakeLayout>
