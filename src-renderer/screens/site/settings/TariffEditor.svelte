<script lang="ts">
  import { READY_TARIFFS, withReadyTariff } from '../../../../src-core/economics/ready-tariffs';
  import { billsReactive, offPeakPercent } from '../../../../src-core/economics/tariff';
  import { phrase } from '../../../../src-core/messages/phrase';
  import { tariffSchema } from '../../../../src-core/project/tariff-schema';
  import { Fold, NumberField, SelectField } from '../../../components';
  import RowsEditor from '../../../editors/RowsEditor.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { OFF_PEAK_FIELDS, tariffFields, TIER_RULE_FIELDS, tierFields } from '../../../editors/specs/prices';
  import { elementChoices, type Entry } from '../../../editors/specs/spec';
  import { t } from '../../../language/text';
  import { doc } from '../../../state/document.svelte';
  import { notify } from '../../../state/notices.svelte';
  import { preferences } from '../../../state/preferences.svelte';
  import { confirm } from '../../../state/question.svelte';

  const { currency }: { currency: string } = $props();
  const PATH = ['prices', 'tariff'];
  const [NIGHT_PATH, TIERS_PATH, OFF_PEAK_PATH] = ['nightSharePercent', 'tiers', 'offPeak'].map((key) => [
    ...PATH,
    key,
  ]);

  const scenarios = $derived(elementChoices(doc.file, 'scenarios'));
  const entry = $derived(doc.file.prices?.tariff ?? {});
  const tariff = $derived(tariffSchema.safeParse(entry).data);

  async function startFrom(index: number | undefined): Promise<void> {
    const ready = READY_TARIFFS[index ?? 0];
    const next = withReadyTariff(doc.file.prices, ready, preferences.language);
    if (!next) return void notify(t('tariffEditor:otherCurrency', { currency: ready.currency }), 'fail');
    const isUnpriced = tariff && !billsReactive(tariff);
    if (
      isUnpriced ||
      (await confirm({ title: t(ready.name), text: t('tariffEditor:replaces') }, t('common:replace')))
    )
      doc.set(PATH, next, phrase('tariffEditor:ready'));
  }

  function addTier(rows: Entry[]): void {
    const last = rows.at(-1);
    const fromTangent = last ? Number((Number(last.fromTangent ?? 0) + 0.1).toFixed(3)) : 0.3;
    const ended = last ? [...rows.slice(0, -1), { ...last, toTangent: last.toTangent ?? fromTangent }] : [];
    doc.set(
      TIERS_PATH,
      [...ended, { fromTangent: last?.toTangent ?? fromTangent, perKvarh: last?.perKvarh ?? 0 }],
      phrase('tariffEditor:tiers'),
    );
  }
</script>

<p class="muted">{t('tariffEditor:about')}</p>
<div class="fields">
  <SelectField
    wide
    label={t('tariffEditor:ready')}
    hint={t('tariffEditor:readyMeans')}
    placeholder={t('common:choose')}
    options={READY_TARIFFS.map(({ name }, value) => ({ value, label: t(name) }))}
    value={undefined}
    onchange={startFrom}
  />
</div>
<SpecFields specs={tariffFields(currency)} at={PATH} />
<Fold title={t('tariffEditor:tiers')} open={!!entry.tiers?.length}>
  <RowsEditor
    title={t('tariffEditor:tiers')}
    hideTitle
    path={TIERS_PATH}
    specs={tierFields(currency)}
    onadd={addTier}
  />
  <SpecFields specs={TIER_RULE_FIELDS} at={PATH} />
</Fold>
<Fold title={t('tariffEditor:offPeak')} open={!!entry.offPeak?.length}>
  <p class="muted">{t('tariffEditor:offPeakMeans')}</p>
  <RowsEditor
    title={t('tariffEditor:offPeak')}
    hideTitle
    path={OFF_PEAK_PATH}
    specs={OFF_PEAK_FIELDS}
    onadd={(rows) =>
      doc.set(
        OFF_PEAK_PATH,
        [...rows, rows.length > 0 ? {} : { fromHour: 22, toHour: 8 }],
        phrase('tariffEditor:offPeak'),
      )}
  />
</Fold>
{#if scenarios.length > 0}
  <Fold title={t('tariffEditor:night')} open={doc.problemsUnder(NIGHT_PATH).length > 0}>
    <div class="fields">
      {#each scenarios as { value, label }, index (index)}
        <NumberField
          {label}
          unit="%"
          path={[...NIGHT_PATH, value]}
          placeholder={Math.round(offPeakPercent(tariff ?? {}))}
        />
      {/each}
    </div>
  </Fold>
{/if}
