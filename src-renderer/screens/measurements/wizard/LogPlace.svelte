<!-- Where and when the analyser stood. -->
<script lang="ts">
  import { isActive, isPassive } from '../../../../src-core/devices/filter';
  import type { KeepSettings } from '../../../../src-core/measurements/make/made';
  import { behindClamps } from '../../../../src-core/measurements/make/metered-site';
  import { phrase } from '../../../../src-core/messages/phrase';
  import type { Phase } from '../../../../src-core/numerics/sequence';
  import { installedFilters } from '../../../../src-core/project/project';
  import { typedTimeMs } from '../../../../src-core/results/tables/reading-tables';
  import { ChoicesField, Fold, Panel, SelectField, TextField } from '../../../components';
  import { elementChoices } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { branchName, filterName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import { feedersOf } from './defaults';
  import type { ImportJob } from './import-job.svelte';
  import LogPurpose from './LogPurpose.svelte';

  interface Props {
    job: ImportJob;
    keep: KeepSettings;
    /** The banks that are taken to have been on until the user says. */
    usualBanks?: string[];
  }

  const { job, keep, usualBanks }: Props = $props();
  const CLAMP_GROUPS = ['', 'a', 'b', 'c', 'ab', 'ac', 'bc', 'abc'];

  const choose = (changes: Partial<KeepSettings>): void => void (job.keep = { ...keep, ...changes });
  const banks = $derived(
    doc.project?.equipment.filter(behindClamps(doc.project, keep)).filter((filter) => !isActive(filter)) ??
      [],
  );
  const log = $derived(job.reading?.kind === 'log' ? job.reading : undefined);

  // No id starts with a line break.
  const OF_FILTER = '\n';
  const clampPlaces = $derived.by(() => {
    const feeders = feedersOf(doc.file, keep.bus).map((value) => ({ value, label: branchName(value) }));
    const built = doc.project?.options.find(({ id }) => id === keep.after);
    if (!doc.project || !built) return [...feeders, { value: undefined, label: t('logPlace:undrawn') }];
    const filters = installedFilters(doc.project, built)
      .filter(isPassive)
      .filter(({ bus }) => bus === keep.bus);
    return [
      ...feeders,
      ...filters.map(({ id }) => ({ value: OF_FILTER + id, label: filterName(id, built.filters) })),
    ];
  });

  function clampOn(place: string | undefined): void {
    if (place?.startsWith(OF_FILTER)) choose({ branch: undefined, filter: place.slice(OF_FILTER.length) });
    else moveTo(keep.bus, place);
  }

  function moveTo(bus: string, branch: string | undefined): void {
    choose({ bus, branch, banksOn: undefined, filter: undefined });
    job.make = { ...job.make, replaceLoads: undefined, subtractLoads: undefined, loadBus: undefined };
  }

  const writeTime = (ms?: number): string =>
    ms === undefined ? '' : new Date(ms).toISOString().slice(0, 16).replace('T', ' ');

  const refuse = (text: string): string | undefined =>
    text && typedTimeMs(text) === undefined ? t('logPlace:badTime') : undefined;
</script>

<Panel title={t('logPlace:title')}>
  <div class="fields">
    {#if doc.project}<LogPurpose {job} {keep} project={doc.project} />{/if}
    {#if job.purpose !== undefined}
      <SelectField
        label={t('logPlace:bus')}
        options={elementChoices(doc.file, 'buses')}
        value={keep.bus}
        onchange={(bus) => moveTo(bus, feedersOf(doc.file, bus)[0])}
      />
      <SelectField
        label={t('logPlace:branch')}
        options={clampPlaces}
        value={keep.filter === undefined ? keep.branch : `${OF_FILTER}${keep.filter}`}
        onchange={clampOn}
      />
    {/if}
    {#if banks.length > 0 && job.purpose !== undefined && keep.after === undefined}
      <ChoicesField
        label={t('make:banksOn')}
        hint={t('make:banksMean')}
        options={banks.map(({ id }) => ({ value: id, label: filterName(id) }))}
        value={keep.banksOn}
        fallback={usualBanks?.filter((id) => banks.some((bank) => bank.id === id))}
        onchange={(banksOn) => choose({ banksOn })}
      />
    {/if}
  </div>
  <Fold title={t('logPlace:more')}>
    <div class="fields">
      <TextField
        label={t('terms:name')}
        value={keep.name}
        onchange={(name) => choose({ name: name || keep.name })}
      />
      <SelectField
        label={t('logPlace:reversed')}
        options={[
          { value: undefined, label: t('measurements:automatic') },
          ...CLAMP_GROUPS.map((value) => ({
            value,
            label: [...value.toUpperCase()].join(', ') || t('logPlace:none'),
          })),
        ]}
        value={keep.reversedPhases?.join('')}
        onchange={(group) =>
          choose({ reversedPhases: group === undefined ? undefined : ([...group] as Phase[]) })}
      />
      {#each [['fromMs', phrase('logPlace:from'), log?.firstMs], ['toMs', phrase('logPlace:to'), log?.lastMs]] as const as [key, label, usual] (key)}
        <TextField
          label={t(label)}
          placeholder={writeTime(usual)}
          value={writeTime(keep[key])}
          {refuse}
          onchange={(text) => choose({ [key]: typedTimeMs(text) })}
        />
      {/each}
    </div>
  </Fold>
</Panel>
