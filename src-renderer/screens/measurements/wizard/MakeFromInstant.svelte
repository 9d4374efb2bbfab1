<!-- A load, or the supply's background, from a spectrum or a waveform. -->
<script lang="ts">
  import { isPassiveKind } from '../../../../src-core/devices/filter';
  import type { Made } from '../../../../src-core/measurements/make/made';
  import { logAbove } from '../../../../src-core/measurements/make/nested-logs';
  import { reacts } from '../../../../src-core/measurements/make/reacting';
  import type { SpectrumComponent, SpectrumReading } from '../../../../src-core/measurements/reading';
  import type { WaveformReading } from '../../../../src-core/measurements/waveform/analyse';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { PHASES } from '../../../../src-core/numerics/sequence';
  import { takenIds } from '../../../../src-core/project/edits/new-elements';
  import type { ProjectFile } from '../../../../src-core/project/project';
  import { freeId } from '../../../../src-core/tuning/option-edits';
  import {
    CheckboxField,
    ChoicesField,
    Facts,
    NumberField,
    Panel,
    SelectField,
    TextField,
  } from '../../../components';
  import { elementChoices } from '../../../editors/specs/spec';
  import { num, quantity, t } from '../../../language/text';
  import { busName, filterName, loadName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { live } from '../../../tasks/live.svelte';
  import ModelCheck from '../ModelCheck.svelte';
  import Notes from '../Notes.svelte';
  import Background from './Background.svelte';
  import Harmonics from './Harmonics.svelte';
  import { importThread, type ImportJob } from './import-job.svelte';
  import type { Checked, LoadChoices } from './import.tasks';
  import MakeLayout from './MakeLayout.svelte';
  import WiresField from './WiresField.svelte';

  interface Props {
    job: ImportJob;
    reading: SpectrumReading | WaveformReading;
    choices: LoadChoices;
  }

  const { job, reading, choices: chosen }: Props = $props();

  const id = $derived(freeId(chosen.name, [...takenIds(doc.file)]));
  const made = live(
    importThread,
    'fromInstant',
    () => doc.project && [doc.file, id, chosen, preferences.language],
  );
  export const madeFile = (): ProjectFile | undefined => (made.stale ? undefined : made.value?.file);

  const choose = (changes: Partial<LoadChoices>): void => void (job.load = { ...chosen, ...changes });
  const bound = <Key extends keyof LoadChoices>(key: Key) => ({
    value: chosen[key],
    onchange: (value: LoadChoices[Key]) => choose({ [key]: value }),
  });
  const loads = $derived((doc.file.loads ?? []).filter(({ bus }) => bus === chosen.bus));
  const above = $derived(doc.project && logAbove(doc.project, chosen.bus));
  const banks = $derived(
    (doc.file.equipment ?? []).filter(
      (filter) => isPassiveKind(filter.kind) && 'bus' in filter && filter.bus === chosen.bus,
    ),
  );

  function componentsOf(load: NonNullable<ProjectFile['loads']>[number]): SpectrumComponent[][] {
    if (load.kind === 'measured')
      return PHASES.map((phase) => load.phases[phase].map((part) => ({ ...part, magnitude: part.amps })));
    return load.kind === 'nonlinear'
      ? [load.spectrum.map((part) => ({ ...part, magnitude: part.percent }))]
      : [];
  }
</script>

<MakeLayout {made}>
  {#snippet choices()}
    <Panel
      title={t(chosen.asBackground ? 'common:backgroundDistortion' : 'makeFromInstant:load')}
      subtitle={chosen.asBackground ? t('make:backgroundMeans') : undefined}
    >
      <div class="fields">
        {#if reading.kind === 'spectrum' && reading.unit === '%' && !reading.signal}
          <SelectField
            wide
            label={t('makeFromInstant:use')}
            options={[
              { value: 'load', label: t('makeFromInstant:ofLoad') },
              { value: 'supply', label: t('makeFromInstant:ofSupply') },
            ]}
            value={chosen.asBackground ? 'supply' : 'load'}
            onchange={(use) => choose({ asBackground: use === 'supply' })}
          />
        {/if}
        {#if !chosen.asBackground}
          <TextField
            wide
            label={t('terms:name')}
            value={chosen.name}
            onchange={(name) => choose({ name: name.slice(0, 100) || chosen.name })}
          />
          <SelectField
            label={t('terms:bus')}
            options={elementChoices(doc.file, 'buses')}
            value={chosen.bus}
            onchange={(bus) => choose({ bus, banksOn: [], replaceLoads: [] })}
          />
          <WiresField detects={reading.kind === 'waveform'} {...bound('wires')} />
          {#if reading.kind === 'spectrum'}
            {@const placeholder = reading.unit === 'A' ? t('makeFromInstant:fromCurrent') : undefined}
            <NumberField label={t('common:activePower')} unit="kW" {placeholder} {...bound('kw')} />
            <NumberField
              label={t('common:reactivePower')}
              unit="kvar"
              disabled={chosen.kw === undefined && reading.unit === 'A'}
              {placeholder}
              {...bound('kvar')}
            />
          {:else}
            {#if reading.load?.currents.length === 1}
              <CheckboxField wide label={t('makeFromInstant:single')} {...bound('singlePhase')} />
            {/if}
            {#if banks.length > 0}
              <ChoicesField
                label={t('make:banksOn')}
                term={phrase('make:banksMean')}
                options={banks.map((bank) => ({ value: bank.id, label: filterName(bank.id) }))}
                {...bound('banksOn')}
              />
            {/if}
          {/if}
          <CheckboxField
            wide
            label={t('make:rectifier')}
            term={phrase('make:rectifierMeans')}
            fallback={reacts(made.value?.file, [id])}
            {...bound('rectifier')}
          />
          {#if above}
            <CheckboxField
              wide
              label={t('makeFromInstant:wasLogged', { log: above.name ?? above.id })}
              term={phrase('make:subtractsMeans')}
              {...bound('wasLogged')}
            />
          {/if}
          {#if loads.length > 0}
            <ChoicesField
              label={t('make:replaces')}
              term={phrase('make:replacesMeans')}
              options={loads.map((load) => ({ value: load.id, label: loadName(load.id) }))}
              {...bound('replaceLoads')}
            />
          {/if}
        {/if}
      </div>
    </Panel>
  {/snippet}

  {#snippet outcome({ file, notes, check }: Checked<Made>)}
    {@const load = file.loads?.find((candidate) => candidate.id === id)}
    {#if load}
      <Facts
        facts={[
          { name: t('terms:name'), value: load.id },
          { name: t('terms:bus'), value: busName(load.bus) },
          { name: t('terms:wires'), value: num(load.wires) },
          load.kind === 'nonlinear' && { name: t('common:activePower'), value: quantity(load.kw, 'kW') },
          load.kind === 'nonlinear' && {
            name: t('common:reactivePower'),
            value: quantity(load.kvar, 'kvar'),
          },
        ]}
      />
      <Notes {notes} />
      {#if check}<ModelCheck {check} />{/if}
      <Harmonics
        title={t('makeFromInstant:harmonics')}
        unit={load.kind === 'measured' ? 'A' : t('measurements:ofFundamental')}
        phases={componentsOf(load)}
      />
    {:else}
      <Notes {notes} />
    {/if}
    <Background {file} />
  {/snippet}
</MakeLayout>
