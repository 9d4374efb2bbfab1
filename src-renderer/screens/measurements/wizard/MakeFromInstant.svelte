<!-- A load, or the supply's background, from a spectrum or a waveform. -->
<script lang="ts">
  import { freeId } from '../../../../src-core/tuning/option-edits';
  import { isPassiveKind } from '../../../../src-core/devices/filter';
  import { logAbove } from '../../../../src-core/measurements/make/nested-logs';
  import type { Made } from '../../../../src-core/measurements/make/made';
  import type { SpectrumComponent, SpectrumReading } from '../../../../src-core/measurements/reading';
  import type { WaveformReading } from '../../../../src-core/measurements/waveform/analyse';
  import { PHASES } from '../../../../src-core/numerics/sequence';
  import { SUPPLY, type ProjectFile } from '../../../../src-core/project/project';
  import { reacts } from '../../../../src-core/measurements/make/reacting';
  import CheckboxField from '../../../components/CheckboxField.svelte';
  import ChoicesField from '../../../components/ChoicesField.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import Panel from '../../../components/Panel.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import TextField from '../../../components/TextField.svelte';
  import { elementChoices } from '../../../editors/specs/spec';
  import { COMMON } from '../../../language/common';
  import { num, phrase, t, withUnit } from '../../../language/text';
  import { busName, filterName, loadName } from '../../../results/names';
  import { doc } from '../../../state/document.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { live } from '../../../tasks/live.svelte';
  import Facts from '../Facts.svelte';
  import ModelCheck from '../ModelCheck.svelte';
  import Notes from '../Notes.svelte';
  import { WORDS } from '../words';
  import Background from './Background.svelte';
  import Harmonics from './Harmonics.svelte';
  import { importThread, type ImportJob } from './import-job.svelte';
  import type { Checked, LoadChoices } from './import.tasks';
  import { MAKE_WORDS } from './make-words';
  import MakeLayout from './MakeLayout.svelte';
  import WiresField from './WiresField.svelte';

  interface Props {
    job: ImportJob;
    reading: SpectrumReading | WaveformReading;
    choices: LoadChoices;
  }

  const { job, reading, choices: chosen }: Props = $props();
  const TEXT = {
    load: phrase('A new load', 'Uma nova carga', 'Uma nova carga'),
    use: phrase('The spectrum is of', 'O espectro é de', 'O espetro é de'),
    ofLoad: phrase('A load’s current', 'Corrente de uma carga', 'Corrente de uma carga'),
    ofSupply: phrase('The supply’s voltage', 'Tensão da rede', 'Tensão da rede'),
    kw: phrase('Active power', 'Potência ativa', 'Potência ativa'),
    kvar: phrase('Reactive power', 'Potência reativa', 'Potência reativa'),
    fromCurrent: phrase('from the current', 'pela corrente', 'pela corrente'),
    single: phrase('It is a single-phase load', 'É uma carga monofásica', 'É uma carga monofásica'),
    wasLogged: phrase(
      'It was running during the log “{log}”',
      'Estava ligada durante o registro “{log}”',
      'Estava ligada durante o registo «{log}»',
    ),
    wires: phrase('Wires', 'Fios', 'Fios'),
    harmonics: phrase('Harmonics of the load', 'Harmônicas da carga', 'Harmónicas da carga'),
  };

  const id = $derived(
    freeId(chosen.name, [
      SUPPLY,
      ...elementChoices(doc.file, 'buses', 'transformers', 'cables', 'loads', 'equipment').map(
        ({ value }) => value,
      ),
      ...(doc.file.options ?? []).flatMap(({ filters = [] }) => filters.map((filter) => filter.id)),
    ]),
  );
  const made = live(
    importThread,
    'fromInstant',
    () => doc.project && [doc.file, id, chosen, preferences.language],
  );
  export const madeFile = (): ProjectFile | undefined => (made.stale ? undefined : made.value?.file);

  const choose = (changes: Partial<LoadChoices>): void => void (job.load = { ...chosen, ...changes });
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
      title={t(chosen.asBackground ? MAKE_WORDS.background : TEXT.load)}
      subtitle={chosen.asBackground ? t(MAKE_WORDS.backgroundMeans) : undefined}
    >
      <div class="fields">
        {#if reading.kind === 'spectrum' && reading.unit === '%' && !reading.signal}
          <SelectField
            wide
            label={t(TEXT.use)}
            options={[
              { value: 'load', label: t(TEXT.ofLoad) },
              { value: 'supply', label: t(TEXT.ofSupply) },
            ]}
            value={chosen.asBackground ? 'supply' : 'load'}
            onchange={(use) => choose({ asBackground: use === 'supply' })}
          />
        {/if}
        {#if !chosen.asBackground}
          <TextField
            wide
            label={t(COMMON.name)}
            value={chosen.name}
            onchange={(name) => choose({ name: name.slice(0, 100) || chosen.name })}
          />
          <SelectField
            label={t(COMMON.bus)}
            options={elementChoices(doc.file, 'buses')}
            value={chosen.bus}
            onchange={(bus) => choose({ bus, banksOn: [], replaceLoads: [] })}
          />
          <WiresField
            detects={reading.kind === 'waveform'}
            value={chosen.wires}
            onchange={(wires) => choose({ wires })}
          />
          {#if reading.kind === 'spectrum'}
            {@const placeholder = reading.unit === 'A' ? t(TEXT.fromCurrent) : undefined}
            <NumberField
              label={t(TEXT.kw)}
              unit="kW"
              {placeholder}
              value={chosen.kw}
              onchange={(kw) => choose({ kw })}
            />
            <NumberField
              label={t(TEXT.kvar)}
              unit="kvar"
              disabled={chosen.kw === undefined && reading.unit === 'A'}
              {placeholder}
              value={chosen.kvar}
              onchange={(kvar) => choose({ kvar })}
            />
          {:else}
            {#if reading.load?.currents.length === 1}
              <CheckboxField
                wide
                label={t(TEXT.single)}
                value={chosen.singlePhase}
                onchange={(singlePhase) => choose({ singlePhase })}
              />
            {/if}
            {#if banks.length > 0}
              <ChoicesField
                label={t(MAKE_WORDS.banksOn)}
                term={MAKE_WORDS.banksMean}
                options={banks.map((bank) => ({ value: bank.id, label: filterName(bank.id) }))}
                value={chosen.banksOn}
                onchange={(banksOn) => choose({ banksOn })}
              />
            {/if}
          {/if}
          <CheckboxField
            wide
            label={t(MAKE_WORDS.rectifier)}
            term={MAKE_WORDS.rectifierMeans}
            fallback={reacts(made.value?.file, [id])}
            value={chosen.rectifier}
            onchange={(rectifier) => choose({ rectifier })}
          />
          {#if above}
            <CheckboxField
              wide
              label={t(TEXT.wasLogged, { log: above.name ?? above.id })}
              term={MAKE_WORDS.subtractsMeans}
              value={chosen.wasLogged}
              onchange={(wasLogged) => choose({ wasLogged })}
            />
          {/if}
          {#if loads.length > 0}
            <ChoicesField
              label={t(MAKE_WORDS.replaces)}
              term={MAKE_WORDS.replacesMeans}
              options={loads.map((load) => ({ value: load.id, label: loadName(load.id) }))}
              value={chosen.replaceLoads}
              onchange={(replaceLoads) => choose({ replaceLoads })}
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
          { name: t(COMMON.name), value: load.id },
          { name: t(COMMON.bus), value: busName(load.bus) },
          { name: t(TEXT.wires), value: num(load.wires) },
          ...(load.kind !== 'nonlinear'
            ? []
            : [
                { name: t(TEXT.kw), value: withUnit(load.kw, 'kW', 1) },
                { name: t(TEXT.kvar), value: withUnit(load.kvar, 'kvar', 1) },
              ]),
        ]}
      />
      <Notes {notes} />
      {#if check}<ModelCheck {check} />{/if}
      <Harmonics
        title={t(TEXT.harmonics)}
        unit={load.kind === 'measured' ? 'A' : t(WORDS.ofFundamental)}
        phases={componentsOf(load)}
      />
    {:else}
      <Notes {notes} />
    {/if}
    <Background {file} />
  {/snippet}
</MakeLayout>
