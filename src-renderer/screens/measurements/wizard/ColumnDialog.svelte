<script lang="ts">
  import { untrack } from 'svelte';
  import {
    QUANTITIES,
    STATISTICS,
    type ColumnMeaning,
    type Quantity,
    type Unit,
  } from '../../../../src-core/measurements/log/column-meaning';
  import { LOG_PHASES } from '../../../../src-core/project/measurement-schema';
  import type { Words } from '../../../../src-core/results/table';
  import { phaseName, statisticName, unitName } from '../../../../src-core/results/tables/reading-tables';
  import { Button, Dialog, NumberField, SelectField } from '../../../components';
  import { t } from '../../../language/text';
  import type { ColumnOutline } from './import.tasks';

  interface Props {
    column: ColumnOutline;
    onclose: () => void;
    /** Null leaves the column out; undefined hands it back to the vocabulary. */
    onsettle: (meaning: ColumnMeaning | null | undefined) => void;
  }

  const { column, onclose, onsettle }: Props = $props();

  const before = untrack(() => column);
  // Nothing is chosen for the user: a unit or a phase that went unnoticed would be a wrong number.
  let quantity = $state<Quantity | 'none' | undefined>(
    before.meaning?.quantity ?? (before.byHand ? 'none' : undefined),
  );
  let chosenPhase = $state(before.meaning?.phase);
  let chosenStatistic = $state(before.meaning?.statistic);
  let chosenUnit = $state(before.meaning?.unit);
  let order = $state(before.meaning?.order);
  const isUsed = $derived(quantity !== undefined && quantity !== 'none');
  const isCount = $derived(quantity === 'bankSteps');
  const units: readonly Unit[] = $derived(quantity && quantity !== 'none' ? QUANTITIES[quantity].units : []);
  const unit = $derived(units.length === 1 ? units[0] : units.find((candidate) => candidate === chosenUnit));
  const phase = $derived(isCount ? 'total' : chosenPhase);
  const statistic = $derived(isCount ? 'avg' : chosenStatistic);
  const hasOrder = $derived(quantity?.endsWith('Harmonic'));
  const quantities = $derived([
    { value: 'none' as const, label: t('columnDialog:nothing') },
    ...(Object.keys(QUANTITIES) as Quantity[]).map((value) => ({ value, label: t(QUANTITIES[value].name) })),
  ]);

  /** Undefined until everything has been chosen. */
  const meaning = $derived.by(() => {
    if (quantity === 'none') return null;
    if (!quantity || !phase || !statistic || !unit || (hasOrder && order === undefined)) return undefined;
    return { quantity, phase, statistic, unit, ...(hasOrder && { order }) };
  });
</script>

{#snippet choice<Value extends string>(
  label: string,
  values: readonly Value[],
  name: (value: Value) => Words,
  value: Value | undefined,
  onchange: (value: Value) => void,
)}
  {@const options = values.map((each) => ({ value: each, label: name(each) }))}
  <SelectField {label} {options} {value} placeholder={t('common:choose')} {onchange} />
{/snippet}

<Dialog title={t('columnDialog:title')} {onclose} width={560}>
  <p>
    <strong>{before.header}</strong>
    {#if before.example}<span class="muted">{t('columnDialog:example', { value: before.example })}</span>{/if}
  </p>
  <div class="fields" style:--field-width="110px">
    <SelectField
      wide
      label={t('terms:quantity')}
      options={quantities}
      value={quantity}
      placeholder={t('common:choose')}
      onchange={(value) => (quantity = value)}
    />
    {#if isUsed && !isCount}
      {#if hasOrder}
        <NumberField
          label={t('terms:order')}
          integer
          required
          min={1}
          max={100}
          value={order}
          onchange={(value) => (order = value)}
        />
      {/if}
      {@render choice(t('measurements:phase'), LOG_PHASES, phaseName, phase, (one) => (chosenPhase = one))}
      {@render choice(t('terms:unit'), units, unitName, unit, (one) => (chosenUnit = one))}
      {@render choice(
        t('common:statistic'),
        STATISTICS,
        statisticName,
        statistic,
        (one) => (chosenStatistic = one),
      )}
    {/if}
  </div>
  <p class="muted small">{t('columnDialog:remembered')}</p>
  {#snippet actions()}
    {#if before.byHand}<Button variant="quiet" onclick={() => onsettle(undefined)}>
        {t('columnDialog:forget')}
      </Button>{/if}
    <Button onclick={onclose}>{t('common:cancel')}</Button>
    <Button variant="primary" disabled={meaning === undefined} onclick={() => onsettle(meaning)}>
      {t('columnDialog:apply')}
    </Button>
  {/snippet}
</Dialog>
