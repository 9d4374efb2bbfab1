<script lang="ts" module>
  import { phrase } from '../../language/phrase';

  export const QUICK_START = phrase('Quick start', 'Início rápido', 'Início rápido');
</script>

<script lang="ts">
  import { tick } from 'svelte';
  import type { Phrase } from '../../../src-core/messages/phrase';
  import { BUILT_IN_CURRENCY } from '../../../src-core/project/commercial-schema';
  import { LOCAL_CURRENCIES, RATES_OF_BUILT_IN_DATE } from '../../../src-core/project/edits/currency';
  import { LOAD_TYPES } from '../../../src-core/project/edits/load-kind';
  import { successorOf } from '../../../src-core/project/library';
  import type { StandardId } from '../../../src-core/project/project';
  import {
    isBankOffAtLightLoad,
    isRectifier,
    quickStartProject,
    unexplainedKvar,
    usualQuickStart,
    type QuickStart,
  } from '../../../src-core/project/quick-start';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { DETUNING } from '../../editors/specs/bank';
  import { ACTIVE_POWER, POWER_FACTOR } from '../../editors/specs/loads';
  import { FAULT_LEVEL, FREQUENCY, IMPEDANCE, PROJECT_NAME, VECTOR_GROUP } from '../../editors/specs/network';
  import {
    CHOOSE_CURRENCY,
    CURRENCIES,
    CURRENCY,
    EXCHANGE_RATE,
    RATE_TERM,
  } from '../../editors/specs/prices';
  import { RATED_POWER } from '../../editors/specs/rectifier';
  import { RATING } from '../../editors/specs/shared';
  import { STANDARD_CHOICES } from '../../editors/specs/study';
  import { localFrequencyHz, projectFiles } from '../../files/project-files.svelte';
  import { COMMON } from '../../language/common';
  import type { TermName } from '../../language/glossary';
  import type { NumberRules } from '../../language/number-error';
  import { t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { preferences } from '../../state/preferences.svelte';

  type NumberKey = {
    [Key in keyof QuickStart]-?: Required<QuickStart>[Key] extends number ? Key : never;
  }[keyof QuickStart];

  const { onclose }: { onclose: () => void } = $props();
  const WORDS = {
    transformer: phrase('Transformer nameplate', 'Placa do transformador', 'Chapa do transformador'),
    primary: phrase('Primary voltage', 'Tensão primária', 'Tensão primária'),
    secondary: phrase('Secondary voltage', 'Tensão secundária', 'Tensão secundária'),
    load: phrase('Load at its peak', 'Carga no pico', 'Carga na ponta'),
    uncorrected: phrase(
      'Whole load, no capacitors',
      'Carga toda, sem capacitores',
      'Global, sem condensadores',
    ),
    type: phrase('Type of nonlinear load', 'Tipo de carga não linear', 'Tipo de carga não linear'),
    share: phrase('Of which nonlinear', 'Parcela não linear', 'Parcela não linear'),
    rated: phrase('Nonlinear load’s rating', 'Nominal da carga não linear', 'Estipulada da carga não linear'),
    underRated: phrase('Less than it draws.', 'Menor que o consumo.', 'Inferior ao consumo.'),
    lowFactor: phrase(
      'Diode rectifiers draw little reactive power, so the rest of the load is given {kvar:0} kvar more than motors would draw. Type the displacement power factor (cos φ), not the true one.',
      'Retificadores a diodos consomem pouco reativo, e o resto da carga fica com {kvar:0} kvar a mais do que motores consumiriam. Digite o fator de deslocamento (cos φ), não o verdadeiro.',
      'Os retificadores de díodos absorvem pouca reativa, e o resto da carga fica com mais {kvar:0} kvar do que motores absorveriam. Escreva o fator de deslocamento (cos φ), não o verdadeiro.',
    ),
    tooMuch: phrase('More than the whole load.', 'Maior que a carga toda.', 'Superior à carga total.'),
    limitsAt: phrase('Limits apply at', 'Limites aplicados no', 'Limites aplicados no'),
    limitsAtTerm: phrase(
      'The point of common coupling: the primary where the site owns the transformer. The secondary also protects the site’s own loads.',
      'O ponto de acoplamento comum: o primário, se o transformador é do cliente. O secundário protege também as cargas da instalação.',
      'O ponto de ligação comum: o primário, se o transformador é do cliente. O secundário protege também as cargas da instalação.',
    ),
    bankOn: phrase(
      'The capacitors are taken to be always on. The optimiser may remove them.',
      'Os capacitores são considerados sempre ligados. O otimizador pode retirá-los.',
      'Os condensadores consideram-se sempre ligados. O otimizador pode retirá-los.',
    ),
    bankOff: phrase(
      'The capacitors are taken to be off at light load, where they would lead. The optimiser may remove them.',
      'Os capacitores são considerados desligados na carga leve, em que haveria sobrecompensação. O otimizador pode retirá-los.',
      'Os condensadores consideram-se desligados com carga reduzida, em que haveria sobrecompensação. O otimizador pode retirá-los.',
    ),
    bankAutomatic: phrase(
      'The steps are taken to be equal, and switched by a controller. The optimiser may re-equip or remove the bank.',
      'Os estágios são considerados iguais e manobrados por um controlador. O otimizador pode adaptar ou retirar o banco.',
      'Os escalões consideram-se iguais e manobrados por um regulador. O otimizador pode adaptar ou retirar a bateria.',
    ),
    bankSteps: phrase('Automatic steps', 'Estágios automáticos', 'Escalões automáticos'),
    plainAtZero: phrase(
      'From the reactors’ plate: usually 5.67, 7 or 14 %. 0 is for plain capacitors.',
      'Da placa dos reatores: em geral 5,67, 7 ou 14 %. 0 é para capacitores sem reator.',
      'Da chapa das reatâncias: em geral 5,67, 7 ou 14 %. 0 é para condensadores sem reatância.',
    ),
    bank: phrase('Capacitors on site', 'Capacitores existentes', 'Condensadores existentes'),
    confirm: phrase(
      'Assumed for you: please confirm',
      'Valores presumidos: confirme',
      'Valores assumidos: confirme',
    ),
    standard: phrase('Standard', 'Norma', 'Norma'),
    target: phrase('Power-factor target', 'Meta de fator de potência', 'Fator de potência alvo'),
    light: phrase('Light load', 'Carga leve', 'Carga reduzida'),
    lightTerm: phrase(
      'Nights and weekends, as a share of the peak. A design must comply then too.',
      'Noites e fins de semana, em relação ao pico. A solução também deve atender nesse período.',
      'Noites e fins de semana, em relação à ponta. A solução também tem de cumprir nesse período.',
    ),
    overloaded: phrase(
      'This load is {kva:0} kVA, more than the transformer’s rating.',
      'Esta carga é de {kva:0} kVA, acima da potência do transformador.',
      'Esta carga é de {kva:0} kVA, acima da potência do transformador.',
    ),
    currencyTerm: phrase(
      'The built-in prices are indicative, and in Brazilian reais. Put your own under Site, Prices.',
      'Os preços embutidos são indicativos, em reais. Informe os seus em Instalação, Preços.',
      'Os preços incorporados são indicativos, em reais do Brasil. Indique os seus em Instalação, Preços.',
    ),
    noRate: phrase('Type the exchange rate.', 'Digite a taxa de câmbio.', 'Escreva a taxa de câmbio.'),
    create: phrase('Create the project', 'Criar o projeto', 'Criar o projeto'),
  };
  const TYPES = LOAD_TYPES.filter((type) => !successorOf(type) && !type.generates);
  const SIDES = [
    { value: 'secondary', name: phrase('Secondary', 'Secundário', 'Secundário') },
    { value: 'primary', name: phrase('Primary', 'Primário', 'Primário') },
  ] as const;

  // What the user has not touched follows the frequency and the load.
  const given = $state<Partial<QuickStart>>({});
  const currency = $derived(given.currency ?? LOCAL_CURRENCIES[preferences.language] ?? '');
  const answers = $derived({
    ...usualQuickStart(given.frequencyHz ?? localFrequencyHz(), given.loadKw, given.nonlinearKw),
    ...given,
    currency,
    exchangeRate: given.exchangeRate ?? RATES_OF_BUILT_IN_DATE[currency],
  });
  const loadKva = $derived(answers.loadKw / answers.powerFactor);
  const lacksRate = $derived(answers.currency !== BUILT_IN_CURRENCY && !answers.exchangeRate);
  let isTouched = $state(false);
  let tried = $state(false);
  /** A refused field leaves its last value in `answers`, of which nothing should be said. */
  let hasRefusal = $state(false);
  let form: HTMLElement | null;

  async function firstRefused(): Promise<HTMLElement | null> {
    await tick();
    const refused = form?.querySelector<HTMLElement>('[aria-invalid=true]') ?? null;
    hasRefusal = !!refused;
    return refused;
  }

  async function create(): Promise<void> {
    tried = true;
    const refused = await firstRefused();
    if (refused) return refused.focus();
    await projectFiles.begin(quickStartProject(answers, preferences.language), { unsaved: true });
  }
</script>

{#snippet number(
  key: NumberKey,
  label: Phrase,
  unit: string,
  more: NumberRules & { term?: TermName | Phrase; hint?: string; error?: string },
)}
  <NumberField
    required
    label={t(label)}
    {unit}
    {...more}
    value={answers[key]}
    onchange={(value) => (given[key] = value)}
  />
{/snippet}

<Dialog title={t(QUICK_START)} width={900} {onclose} unsent={isTouched}>
  <div
    class="form"
    role="presentation"
    bind:this={form}
    oninput={() => (isTouched = true)}
    onchange={firstRefused}
    onkeyup={firstRefused}
  >
    <div class="span-4">
      <TextField
        label={t(PROJECT_NAME.label)}
        value={answers.name}
        onchange={(name) => (given.name = name)}
      />
    </div>
    <SelectField
      label={t(FREQUENCY.label)}
      value={answers.frequencyHz}
      options={[50, 60].map((value) => ({ value, label: `${value} Hz` }))}
      onchange={(value) => (given.frequencyHz = value)}
    />

    <h3>{t(WORDS.transformer)}</h3>
    {@render number('ratingKva', RATING, 'kVA', { above: 0 })}
    {@render number('primaryV', WORDS.primary, 'V', { min: 100 })}
    {@render number('secondaryV', WORDS.secondary, 'V', { min: 100 })}
    {@render number('impedancePercent', IMPEDANCE.label, '%', { min: 0.5, max: 30 })}
    <SelectField
      label={t(VECTOR_GROUP.label)}
      value={answers.vectorGroup}
      options={(VECTOR_GROUP.choices?.(doc.file) ?? []).map(({ label }) => ({
        value: t(label),
        label: t(label),
      }))}
      onchange={(value) => (given.vectorGroup = value)}
    />

    <h3>{t(WORDS.load)}</h3>
    {@render number('loadKw', ACTIVE_POWER, 'kW', { above: 0 })}
    {@render number('powerFactor', POWER_FACTOR, '', {
      min: 0.3,
      max: 1,
      term: 'powerFactor',
      hint: t(WORDS.uncorrected),
    })}
    {@render number('nonlinearKw', WORDS.share, 'kW', {
      min: 0,
      error: answers.nonlinearKw > answers.loadKw ? t(WORDS.tooMuch) : undefined,
    })}
    <div class="span-2">
      <SelectField
        label={t(WORDS.type)}
        value={answers.loadType}
        options={TYPES.map(({ id, name }) => ({ value: id, label: t(name) }))}
        onchange={(value) => (given.loadType = value)}
      />
    </div>

    <h3>{t(WORDS.confirm)}</h3>
    <SelectField
      label={t(WORDS.standard)}
      value={answers.standard}
      options={STANDARD_CHOICES.map(({ value, label }) => ({ value: value as StandardId, label: t(label) }))}
      onchange={(value) => (given.standard = value)}
    />
    <SelectField
      label={t(WORDS.limitsAt)}
      term={WORDS.limitsAtTerm}
      value={answers.limitsAt}
      options={SIDES.map(({ value, name }) => ({ value, label: t(name) }))}
      onchange={(value) => (given.limitsAt = value)}
    />
    {@render number('targetPowerFactor', WORDS.target, '', { above: 0, max: 1 })}
    {@render number('lightLoadPercent', WORDS.light, '%', { above: 0, max: 100, term: WORDS.lightTerm })}
    {@render number('shortCircuitMva', FAULT_LEVEL.label, 'MVA', { above: 0, term: 'shortCircuit' })}
    {#if isRectifier(answers)}
      {@render number('ratedKw', WORDS.rated, 'kW', {
        above: 0,
        term: RATED_POWER.term,
        error: answers.ratedKw < answers.nonlinearKw ? t(WORDS.underRated) : undefined,
      })}
    {/if}
    {@render number('bankKvar', WORDS.bank, 'kvar', { min: 0 })}
    {#if answers.bankKvar > 0}
      {@render number('bankSteps', WORDS.bankSteps, '', { min: 1, max: 16, integer: true })}
      {@render number('bankDetuningPercent', DETUNING, '%', { min: 0, max: 20, term: WORDS.plainAtZero })}
    {/if}
    <SelectField
      label={t(CURRENCY)}
      term={WORDS.currencyTerm}
      placeholder={t(CHOOSE_CURRENCY)}
      error={tried && !currency ? t(CHOOSE_CURRENCY) : undefined}
      value={currency || undefined}
      options={CURRENCIES.map((value) => ({ value, label: value }))}
      onchange={(currency) => Object.assign(given, { currency, exchangeRate: undefined })}
    />
    {#if currency && currency !== BUILT_IN_CURRENCY}
      {@render number('exchangeRate', EXCHANGE_RATE, answers.currency, {
        above: 0,
        term: RATE_TERM,
        error: tried && lacksRate ? t(WORDS.noRate) : undefined,
      })}
    {/if}
    {#if answers.bankKvar > 0}
      <p class="muted small aside">
        {t(
          answers.bankSteps > 1
            ? WORDS.bankAutomatic
            : isBankOffAtLightLoad(answers)
              ? WORDS.bankOff
              : WORDS.bankOn,
        )}
      </p>
    {/if}
  </div>
  {#if !hasRefusal && loadKva > answers.ratingKva}<Notice tone="warning">
      {t(WORDS.overloaded, { kva: loadKva })}
    </Notice>{/if}
  {#if !hasRefusal && isRectifier(answers) && unexplainedKvar(answers) >= 1}
    <Notice tone="warning">{t(WORDS.lowFactor, { kvar: unexplainedKvar(answers) })}</Notice>
  {/if}
  {#snippet actions()}
    <Button variant="primary" onclick={create}>{t(WORDS.create)}</Button>
    <Button onclick={onclose}>{t(COMMON.cancel)}</Button>
  {/snippet}
</Dialog>

<style>
  .form {
    display: grid;
    grid-template-columns: repeat(5, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
  }
  h3 {
    grid-column: 1 / -1;
    margin-top: var(--space-2);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .aside {
    grid-column: -3 / -1;
    align-self: end;
  }
  .span-2 {
    grid-column: span 2;
  }
  .span-4 {
    grid-column: span 4;
  }
</style>
