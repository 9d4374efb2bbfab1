<script lang="ts">
  import { READY_TARIFFS, withReadyTariff } from '../../../../src-core/economics/ready-tariffs';
  import { billsReactive, offPeakPercent } from '../../../../src-core/economics/tariff';
  import { tariffSchema } from '../../../../src-core/project/tariff-schema';
  import Fold from '../../../components/Fold.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import SelectField from '../../../components/SelectField.svelte';
  import RowsEditor from '../../../editors/RowsEditor.svelte';
  import SpecFields from '../../../editors/SpecFields.svelte';
  import { OFF_PEAK_FIELDS, tariffFields, TIER_RULE_FIELDS, tierFields } from '../../../editors/specs/prices';
  import { elementChoices, type Entry } from '../../../editors/specs/spec';
  import { phrase, t } from '../../../language/text';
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
  const WORDS = {
    about: phrase(
      'A saving is counted only from a figure that you give here.',
      'Uma economia só é contada a partir de um valor informado aqui.',
      'Uma poupança só é contada a partir de um valor indicado aqui.',
    ),
    ready: phrase('Start from a ready tariff', 'Partir de uma tarifa pronta', 'Partir de uma tarifa pronta'),
    choose: phrase('Choose…', 'Escolha…', 'Escolha…'),
    readyMeans: phrase(
      'Its rules are those of the date shown, and its prices are examples. Take the prices from the client’s bill.',
      'As regras são as da data indicada, e os preços são exemplos. Tire os preços da fatura do cliente.',
      'As regras são as da data indicada, e os preços são exemplos. Retire os preços da fatura do cliente.',
    ),
    otherCurrency: phrase(
      'This tariff is priced in {currency}. Change the project’s currency, or give its exchange rate, first.',
      'Esta tarifa tem preços em {currency}. Antes, mude a moeda do projeto ou informe a taxa de câmbio.',
      'Esta tarifa tem preços em {currency}. Primeiro mude a moeda do projeto ou indique a taxa de câmbio.',
    ),
    replaces: phrase(
      'It takes the place of the project’s reactive and demand charges. The price of energy stays.',
      'Ela substitui as cobranças de reativos e de demanda do projeto. O preço da energia permanece.',
      'Substitui os encargos de reativa e de potência do projeto. O preço da energia mantém-se.',
    ),
    replace: phrase('Replace', 'Substituir', 'Substituir'),
    tiers: phrase('Tiers of tan φ', 'Escalões de tg φ', 'Escalões de tg φ'),
    offPeak: phrase('Off-peak hours', 'Horas fora de ponta', 'Horas de vazio'),
    offPeakMeans: phrase(
      'Capacitive energy is billed in these hours, and the tiers outside them. With none, both are billed at all hours.',
      'A energia capacitiva é cobrada nestas horas, e os escalões, fora delas. Sem nenhuma, ambos são cobrados em todas as horas.',
      'A energia capacitiva é faturada nestas horas, e os escalões fora delas. Sem nenhuma, ambos são faturados a todas as horas.',
    ),
    night: phrase(
      'Share of each scenario that is off-peak',
      'Parcela de cada cenário fora de ponta',
      'Parcela de cada cenário em horas de vazio',
    ),
  };

  const scenarios = $derived(elementChoices(doc.file, 'scenarios'));
  const entry = $derived(doc.file.prices?.tariff ?? {});
  const tariff = $derived(tariffSchema.safeParse(entry).data);

  async function startFrom(index: number | undefined): Promise<void> {
    const ready = READY_TARIFFS[index ?? 0];
    const next = withReadyTariff(doc.file.prices, ready, preferences.language);
    if (!next) return void notify(t(WORDS.otherCurrency, { currency: ready.currency }));
    const isUnpriced = tariff && !billsReactive(tariff);
    if (isUnpriced || (await confirm({ title: t(ready.name), text: t(WORDS.replaces) }, t(WORDS.replace))))
      doc.set(PATH, next, WORDS.ready);
  }

  function addTier(rows: Entry[]): void {
    const last = rows.at(-1);
    const fromTangent = last ? Number((Number(last.fromTangent ?? 0) + 0.1).toFixed(3)) : 0.3;
    const ended = last ? [...rows.slice(0, -1), { ...last, toTangent: last.toTangent ?? fromTangent }] : [];
    doc.set(
      TIERS_PATH,
      [...ended, { fromTangent: last?.toTangent ?? fromTangent, perKvarh: last?.perKvarh ?? 0 }],
      WORDS.tiers,
    );
  }
</script>

<p class="muted">{t(WORDS.about)}</p>
<div class="fields">
  <SelectField
    wide
    label={t(WORDS.ready)}
    hint={t(WORDS.readyMeans)}
    placeholder={t(WORDS.choose)}
    options={READY_TARIFFS.map(({ name }, value) => ({ value, label: t(name) }))}
    value={undefined}
    onchange={startFrom}
  />
</div>
<SpecFields specs={tariffFields(currency)} at={PATH} />
<Fold title={t(WORDS.tiers)} open={!!entry.tiers?.length}>
  <RowsEditor
    title={t(WORDS.tiers)}
    hideTitle
    path={TIERS_PATH}
    specs={tierFields(currency)}
    onadd={addTier}
  />
  <SpecFields specs={TIER_RULE_FIELDS} at={PATH} />
</Fold>
<Fold title={t(WORDS.offPeak)} open={!!entry.offPeak?.length}>
  <p class="muted">{t(WORDS.offPeakMeans)}</p>
  <RowsEditor
    title={t(WORDS.offPeak)}
    hideTitle
    path={OFF_PEAK_PATH}
    specs={OFF_PEAK_FIELDS}
    onadd={(rows) =>
      doc.set(OFF_PEAK_PATH, [...rows, rows.length > 0 ? {} : { fromHour: 22, toHour: 8 }], WORDS.offPeak)}
  />
</Fold>
{#if scenarios.length > 0}
  <Fold title={t(WORDS.night)} open={doc.problemsUnder(NIGHT_PATH).length > 0}>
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
