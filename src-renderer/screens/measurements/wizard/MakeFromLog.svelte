<script lang="ts">
  import {
    LEVEL_NAMES,
    LEVELS,
    type LevelSummary,
    type MadeFromLog,
    type MakeSettings,
  } from '../../../../src-core/measurements/make/made';
  import { typedLoads } from '../../../../src-core/measurements/make/log-choices';
  import { behindClamps } from '../../../../src-core/measurements/make/metered-site';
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
  import { phrase, t } from '../../../language/text';
  import { loadName } from '../../../results/names';
  import { FIGURE_NAMES } from '../../../results/words';
  import { doc } from '../../../state/document.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { live } from '../../../tasks/live.svelte';
  import ModelCheck from '../ModelCheck.svelte';
  import Notes from '../Notes.svelte';
  import { WORDS } from '../words';
  import Background from './Background.svelte';
  import { importThread, type ImportJob } from './import-job.svelte';
  import type { Checked } from './import.tasks';
  import LogPlace from './LogPlace.svelte';
  import { MAKE_WORDS } from './make-words';
  import MakeLayout from './MakeLayout.svelte';
  import WiresField from './WiresField.svelte';

  const { job, logId }: { job: ImportJob; logId: string } = $props();
  const TEXT = {
    title: phrase('What to make of it', 'O que criar com ele', 'O que criar com ele'),
    loads: phrase('Loads', 'Cargas', 'Cargas'),
    demand: phrase('Demand current', 'Corrente de demanda', 'Corrente de ponta'),
    levels: phrase('A scenario for each of', 'Um cenário para cada nível', 'Um cenário para cada nível'),
    subtracts: phrase(
      'Loads that stay, and are subtracted',
      'Cargas que ficam e são descontadas',
      'Cargas que ficam e são descontadas',
    ),
    triplens: phrase(
      'A load for the triplens',
      'Uma carga para as múltiplas de três',
      'Uma carga para as múltiplas de três',
    ),
    forAcceptance: phrase(
      'The log is kept for the acceptance report, and the site stays as it is. Import a log of each branch’s own current too, to have its tuning measured.',
      'O registro é guardado para o relatório de aceitação, e a instalação fica como está. Importe também um registro da corrente de cada ramo, para medir sua sintonia.',
      'O registo é guardado para o relatório de receção, e a instalação fica como está. Importe também um registo da corrente de cada ramo, para medir a sua sintonia.',
    ),
    more: phrase('How the load is modelled', 'Como a carga é modelada', 'Como a carga é modelada'),
    loadBus: phrase('The load stands at', 'A carga fica em', 'A carga fica em'),
    linear: phrase('Linear share', 'Parcela linear', 'Parcela linear'),
    linearMeans: phrase(
      'The share of the power drawn by motors and heaters, which damp resonances. Less is on the safe side.',
      'A parcela da potência absorvida por motores e aquecedores, que amortecem as ressonâncias. Menos é a favor da segurança.',
      'A parcela da potência absorvida por motores e aquecedores, que amortecem as ressonâncias. Menos fica do lado da segurança.',
    ),
    powerFactor: phrase('cos φ, if not logged', 'cos φ, se não registrado', 'cos φ, se não registado'),
    table: phrase('The load, free of the banks', 'A carga, sem os bancos', 'A carga, sem as baterias'),
    level: phrase('Level', 'Nível', 'Nível'),
    hours: phrase('Hours a year', 'Horas por ano', 'Horas por ano'),
  };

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
    { header: t(TEXT.level), value: ({ level }) => t(LEVEL_NAMES[level]) },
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
    { header: t(WORDS.rows), value: ({ rows }) => rows || undefined },
    { header: t(TEXT.hours), value: ({ hoursPerYear }) => hoursPerYear || undefined, decimals: 0 },
  ]);
</script>

<MakeLayout {made}>
  {#snippet choices()}
    {#if job.keep}<LogPlace {job} keep={job.keep} usualBanks={kept?.banksOn} />{/if}
    {#if isPlaced && job.keep?.after === undefined}
      <Panel title={t(TEXT.title)}>
        <div class="row parts">
          <CheckboxField
            label={t(TEXT.loads)}
            fallback
            value={job.make.load}
            onchange={(load) => choose({ load })}
          />
          <CheckboxField
            label={t(TEXT.demand)}
            term="tdd"
            fallback={kept?.setsDemand ?? true}
            value={job.make.demandCurrent}
            onchange={(demandCurrent) => choose({ demandCurrent })}
          />
          <CheckboxField
            label={t(MAKE_WORDS.background)}
            term={MAKE_WORDS.backgroundMeans}
            fallback={kept?.setsBackground ?? false}
            value={job.make.background}
            onchange={(background) => choose({ background })}
          />
          <CheckboxField
            label={t(MAKE_WORDS.rectifier)}
            term={MAKE_WORDS.rectifierMeans}
            fallback={reacts(made.value?.file, kept?.loads ?? [])}
            value={job.make.rectifier}
            onchange={(rectifier) => choose({ rectifier })}
          />
          {#if hasTriplens}
            <CheckboxField
              label={t(TEXT.triplens)}
              fallback={kept?.triplenLoad !== undefined}
              value={job.make.triplenLoad}
              onchange={(triplenLoad) => choose({ triplenLoad })}
            />
          {/if}
        </div>
        {#if job.make.load !== false && made.value?.levels.length !== 0}
          <ChoicesField
            label={t(TEXT.levels)}
            term="scenario"
            options={LEVELS.map((value) => ({ value, label: t(LEVEL_NAMES[value]) }))}
            value={job.make.levels}
            fallback={LEVELS.filter((level) => kept?.loads?.some((id) => id.startsWith(`${logId}-${level}`)))}
            onchange={(levels) => choose({ levels })}
          />
          {#if behind.length > 0}
            <ChoicesField
              label={t(MAKE_WORDS.replaces)}
              term={MAKE_WORDS.replacesMeans}
              options={behind}
              value={job.make.replaceLoads}
              fallback={replaced}
              onchange={(replaceLoads) => choose({ replaceLoads })}
            />
            <ChoicesField
              label={t(TEXT.subtracts)}
              term={MAKE_WORDS.subtractsMeans}
              options={behind}
              value={job.make.subtractLoads}
              fallback={kept?.subtracts ?? []}
              onchange={(subtractLoads) => choose({ subtractLoads })}
            />
          {/if}
          <Fold title={t(TEXT.more)}>
            <div class="fields">
              <SelectField
                label={t(TEXT.loadBus)}
                options={elementChoices(doc.file, 'buses')}
                value={job.make.loadBus}
                fallback={kept?.loadBus ?? place?.bus}
                onchange={(loadBus) => choose({ loadBus })}
              />
              <WiresField value={job.make.wires} onchange={(wires) => choose({ wires })} />
              <NumberField
                label={t(TEXT.linear)}
                term={TEXT.linearMeans}
                unit="%"
                min={0}
                max={95}
                placeholder={kept?.linearPercent}
                value={job.make.linearPercent}
                onchange={(linearPercent) => choose({ linearPercent })}
              />
              <NumberField
                label={t(TEXT.powerFactor)}
                term="powerFactor"
                above={0}
                max={1}
                placeholder={kept?.assumedPowerFactor ?? t(WORDS.automatic)}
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
    {#if levels.length > 0}<DataTable title={t(TEXT.table)} {columns} rows={levels} />{/if}
    {#if check}<ModelCheck {check} />{:else}<p>{t(TEXT.forAcceptance)}</p>{/if}
    <Notes {notes} />
    <Background {file} />
  {/snippet}
</MakeLayout>

<style>
  .parts {
    column-gap: var(--space-4);
  }
</style>
