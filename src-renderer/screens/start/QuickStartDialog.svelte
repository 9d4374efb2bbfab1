<script lang="ts" module>
</script>

<script lang="ts">
  import { tick } from 'svelte';
  import { phrase, type Phrase } from '../../../src-core/messages/phrase';
  import { BUILT_IN_CURRENCY } from '../../../src-core/project/commercial-schema';
  import { LOCAL_CURRENCIES, RATES_OF_BUILT_IN_DATE } from '../../../src-core/project/edits/currency';
  import { LOAD_TYPES } from '../../../src-core/project/edits/load-kind';
  import { successorOf } from '../../../src-core/project/library';
  import {
    isBankOffAtLightLoad,
    isRectifier,
    quickStartProject,
    unexplainedKvar,
    usualQuickStart,
    type QuickStart,
  } from '../../../src-core/project/quick-start';
  import type { Explanation } from '../../../src-core/results/table';
  import { Button, Dialog, Notice, NumberField, SelectField, TextField } from '../../components';
  import { FAULT_LEVEL, FREQUENCY, IMPEDANCE, PROJECT_NAME, VECTOR_GROUP } from '../../editors/specs/network';
  import { CURRENCIES } from '../../editors/specs/prices';
  import { RATED_POWER } from '../../editors/specs/rectifier';
  import { STANDARD_CHOICES } from '../../editors/specs/study';
  import { localFrequencyHz, projectFiles } from '../../files/project-files.svelte';
  import type { NumberRules } from '../../language/number-error';
  import { asText, t } from '../../language/text';
  import { doc } from '../../state/document.svelte';
  import { preferences } from '../../state/preferences.svelte';

  type NumberKey = {
    [Key in keyof QuickStart]-?: Required<QuickStart>[Key] extends number ? Key : never;
  }[keyof QuickStart];

  const { onclose }: { onclose: () => void } = $props();
  const TYPES = LOAD_TYPES.filter((type) => !successorOf(type) && !type.generates);
  const SIDES = [
    { value: 'secondary', label: phrase('quickStartDialog:atSecondary') },
    { value: 'primary', label: phrase('quickStartDialog:atPrimary') },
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
  const bound = <Key extends keyof QuickStart>(key: Key) => ({
    value: answers[key] as QuickStart[Key],
    onchange: (value: QuickStart[Key] | undefined) => (given[key] = value),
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
  more: NumberRules & { term?: Explanation; hint?: string; error?: string },
)}
  <NumberField required label={t(label)} {unit} {...more} {...bound(key)} />
{/snippet}

<Dialog title={t('quickStartDialog:quickStart')} width={900} {onclose} unsent={isTouched}>
  <div
    class="form"
    role="presentation"
    bind:this={form}
    oninput={() => (isTouched = true)}
    onchange={firstRefused}
    onkeyup={firstRefused}
  >
    <div style:grid-column="span 4">
      <TextField label={t(PROJECT_NAME.label)} {...bound('name')} />
    </div>
    <SelectField
      label={t(FREQUENCY.label)}
      options={[50, 60].map((value) => ({ value, label: `${value} Hz` }))}
      {...bound('frequencyHz')}
    />

    <h3>{t('quickStartDialog:transformer')}</h3>
    {@render number('ratingKva', phrase('common:rating'), 'kVA', { above: 0 })}
    {@render number('primaryV', phrase('quickStartDialog:primary'), 'V', { min: 100 })}
    {@render number('secondaryV', phrase('quickStartDialog:secondary'), 'V', { min: 100 })}
    {@render number('impedancePercent', IMPEDANCE.label, '%', { min: 0.5, max: 30 })}
    <SelectField
      label={t(VECTOR_GROUP.label)}
      options={(VECTOR_GROUP.choices?.(doc.file) ?? []).map(({ label }) => ({ value: asText(label), label }))}
      {...bound('vectorGroup')}
    />

    <h3>{t('quickStartDialog:load')}</h3>
    {@render number('loadKw', phrase('common:activePower'), 'kW', { above: 0 })}
    {@render number('powerFactor', phrase('terms:powerFactor'), '', {
      min: 0.3,
      max: 1,
      term: 'powerFactor',
      hint: t('quickStartDialog:uncorrected'),
    })}
    {@render number('nonlinearKw', phrase('quickStartDialog:share'), 'kW', {
      min: 0,
      error: answers.nonlinearKw > answers.loadKw ? t('quickStartDialog:tooMuch') : undefined,
    })}
    <div style:grid-column="span 2">
      <SelectField
        label={t('quickStartDialog:type')}
        options={TYPES.map(({ id, name }) => ({ value: id, label: t(name) }))}
        {...bound('loadType')}
      />
    </div>

    <h3>{t('quickStartDialog:confirm')}</h3>
    <SelectField label={t('common:standard')} options={STANDARD_CHOICES} {...bound('standard')} />
    <SelectField
      label={t('quickStartDialog:limitsAt')}
      term={phrase('quickStartDialog:limitsAtTerm')}
      options={SIDES}
      {...bound('limitsAt')}
    />
    {@render number('targetPowerFactor', phrase('quickStartDialog:target'), '', { above: 0, max: 1 })}
    {@render number('lightLoadPercent', phrase('common:lightLoad'), '%', {
      above: 0,
      max: 100,
      term: phrase('quickStartDialog:lightTerm'),
    })}
    {@render number('shortCircuitMva', FAULT_LEVEL.label, 'MVA', { above: 0, term: 'shortCircuit' })}
    {#if isRectifier(answers)}
      {@render number('ratedKw', phrase('quickStartDialog:rated'), 'kW', {
        above: 0,
        term: RATED_POWER.term,
        error: answers.ratedKw < answers.nonlinearKw ? t('quickStartDialog:underRated') : undefined,
      })}
    {/if}
    {@render number('bankKvar', phrase('quickStartDialog:bank'), 'kvar', { min: 0 })}
    {#if answers.bankKvar > 0}
      {@render number('bankSteps', phrase('quickStartDialog:bankSteps'), '', {
        min: 1,
        max: 16,
        integer: true,
      })}
      {@render number('bankDetuningPercent', phrase('bank:detuning'), '%', {
        min: 0,
        max: 20,
        term: phrase('quickStartDialog:plainAtZero'),
      })}
    {/if}
    <SelectField
      label={t('prices:currency')}
      term={phrase('quickStartDialog:currencyTerm')}
      placeholder={t('prices:chooseCurrency')}
      error={tried && !currency ? t('prices:chooseCurrency') : undefined}
      value={currency || undefined}
      options={CURRENCIES.map((value) => ({ value, label: value }))}
      onchange={(currency) => Object.assign(given, { currency, exchangeRate: undefined })}
    />
    {#if currency && currency !== BUILT_IN_CURRENCY}
      {@render number('exchangeRate', phrase('prices:exchangeRate'), answers.currency, {
        above: 0,
        term: phrase('prices:rateTerm'),
        error: tried && lacksRate ? t('common:typeExchangeRate') : undefined,
      })}
    {/if}
    {#if answers.bankKvar > 0}
      <p class="muted small aside">
        {t(
          answers.bankSteps > 1
            ? 'quickStartDialog:bankAutomatic'
            : isBankOffAtLightLoad(answers)
              ? 'quickStartDialog:bankOff'
              : 'quickStartDialog:bankOn',
        )}
      </p>
    {/if}
  </div>
  {#if !hasRefusal && loadKva > answers.ratingKva}<Notice tone="caution">
      {t('quickStartDialog:overloaded', { kva: loadKva })}
    </Notice>{/if}
  {#if !hasRefusal && isRectifier(answers) && unexplainedKvar(answers) >= 1}
    <Notice tone="caution">{t('quickStartDialog:lowFactor', { kvar: unexplainedKvar(answers) })}</Notice>
  {/if}
  {#snippet actions()}
    <Button variant="primary" onclick={create}>{t('quickStartDialog:create')}</Button>
    <Button onclick={onclose}>{t('common:cancel')}</Button>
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
</style>
