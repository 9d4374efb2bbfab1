import type { OptionResult } from '../../../src-core/evaluation/types';
import { phrase, type Phrase, type NameIn } from '../../../src-core/messages/phrase';
import { hasSavings } from '../../../src-core/results/tables/option-tables';
import type { Check } from '../../../src-core/requirements/check';
import { tightestFirst } from '../../../src-core/results/tables/check-tables';
import { money, num, t, withUnit } from '../../language/text';
import { lowestPowerFactor, marginText, passText, powerFactorCheck } from '../../results/checks';
import { placeName } from '../../results/names';
import { FIGURE_NAMES, FIGURES, GROUP_NAMES, GROUPS } from '../../results/words';

export interface Entry {
  text: string;
  /** What is exported, where it is a figure. */
  value?: number | null;
  note?: string;
  /** To a limit. */
  ratio?: number;
}

export interface Row {
  name: string;
  unit?: string;
  term?: NameIn<'glossary'> | Phrase;
  /** One for each option. */
  entries: (Entry | undefined)[];
}

export interface Section {
  name: string;
  rows: Row[];
}

type RowOf = (head: Omit<Row, 'entries'>, entry: (option: OptionResult) => Entry | undefined) => Row;

function powerFactorEntry(option: OptionResult, pcc: string): Entry {
  const nominal = lowestPowerFactor(option);
  const worst = powerFactorCheck(option.checks, pcc)?.value;
  const notes = [
    worst ? t('compareRows:nominal', { value: num(nominal, 3) }) : t('terms:nominal').toLowerCase(),
    ...(option.powerFactor.some(({ leading }) => leading) ? [t('result:leads')] : []),
  ];
  return { text: num(worst ?? nominal, 3), value: worst ?? nominal, note: notes.join(', ') };
}

function distortionRows(row: RowOf, pcc: string): Row[] {
  return [
    ...FIGURES.map((figure) =>
      row(
        { name: t(FIGURE_NAMES[figure]), unit: '%', term: figure === 'tddPercent' ? 'tdd' : 'thd' },
        (option) => ({
          text: withUnit(option.worstCase[figure], '%', 2),
          value: option.worstCase[figure],
          note: t('compareRows:nominal', { value: withUnit(option.nominal[figure], '%', 2) }),
        }),
      ),
    ),
    row({ name: t('result:lowestPowerFactor'), term: 'powerFactor' }, (option) =>
      powerFactorEntry(option, pcc),
    ),
  ];
}

function marginEntry(option: OptionResult, group: Check['group']): Entry | undefined {
  const check = tightestFirst(option.checks.filter((one) => one.group === group)).at(0);
  if (!check) return undefined;
  if (check.passes && check.marginPercent === null) return { text: passText(check) };
  const note = `${t(check.name)} · ${placeName(check.place, option.filters)}`;
  return { text: marginText(check), value: check.marginPercent, note, ratio: check.ratio };
}

function moneyRows(row: RowOf, currency: string): Row[] {
  const priced: RowOf = (head, entry) =>
    row(head, (option) => (option.bill.lines.length > 0 ? entry(option) : undefined));
  const saving: RowOf = (head, entry) =>
    priced(head, (option) => (hasSavings(option) ? entry(option) : undefined));
  const amount = (value: number): Entry => ({ text: money(value, currency), value });
  const figure = (value: number | null, unit: string, decimals: number): Entry => ({
    text: withUnit(value, unit, decimals),
    value,
  });
  const [kwh, years] = [t('result:kwhPerYear'), t('terms:years')];
  return [
    priced({ name: t('result:capitalCost'), unit: currency }, (option) => amount(option.capitalCost)),
    priced(
      { name: t('terms:lifetimeCost'), unit: currency, term: phrase('result:lifetimeCostMeans') },
      (option) => amount(option.lifetimeCost),
    ),
    priced({ name: t('compareRows:losses'), unit: kwh }, ({ economics }) =>
      figure(economics.lossKwhPerYear, kwh, 0),
    ),
    saving({ name: t('compareRows:savings'), unit: currency }, ({ economics }) =>
      amount(economics.savings.total),
    ),
    saving({ name: t('terms:npv'), unit: currency }, ({ economics }) => amount(economics.npv)),
    saving({ name: t('common:internalRateOfReturn'), unit: '%' }, ({ economics }) =>
      figure(economics.irrPercent, '%', 1),
    ),
    priced({ name: t('terms:payback'), unit: years }, (option) => {
      const { paybackYears } = option.economics;
      if (!hasSavings(option)) return { text: t('compareRows:noTariff') };
      return paybackYears === null ? { text: t('common:never') } : figure(paybackYears, years, 1);
    }),
  ];
}

/** The figures of the side-by-side table. A row that no option has is left out. */
export function comparisonSections(options: OptionResult[], pcc: string): Section[] {
  const row: RowOf = (head, entry) => ({ ...head, entries: options.map(entry) });
  const { currency, indicative } = options[0].bill;
  return [
    {
      name: t(indicative ? 'compareRows:moneyIndicative' : 'compareRows:money'),
      rows: moneyRows(row, currency),
    },
    { name: t('compareRows:distortion'), rows: distortionRows(row, pcc) },
    {
      name: t('compareRows:margins'),
      rows: GROUPS.map((group) =>
        row({ name: t(GROUP_NAMES[group]), unit: '%' }, (option) => marginEntry(option, group)),
      ),
    },
  ]
    .map(({ name, rows }) => ({ name, rows: rows.filter(({ entries }) => entries.some(Boolean)) }))
    .filter(({ rows }) => rows.length > 0);
}
