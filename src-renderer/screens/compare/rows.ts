import type { Assessment } from '../../../src-core/evaluation/types';
import type { Phrase } from '../../../src-core/messages/phrase';
import { hasSavings } from '../../../src-core/results/tables/option-tables';
import type { Check } from '../../../src-core/requirements/check';
import { tightestFirst } from '../../../src-core/results/tables/check-tables';
import { TERMS } from '../../../src-core/results/terms';
import type { TermName } from '../../language/glossary';
import { money, num, phrase, t, withUnit } from '../../language/text';
import { lowestPowerFactor, marginText, passText, powerFactorCheck } from '../../results/checks';
import { placeName } from '../../results/names';
import { FIGURE_NAMES, FIGURES, GROUP_NAMES, GROUPS, RESULT_WORDS } from '../../results/words';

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
  term?: TermName | Phrase;
  /** One for each option. */
  entries: (Entry | undefined)[];
}

export interface Section {
  name: string;
  rows: Row[];
}

const WORDS = {
  distortion: phrase(
    'At the PCC, in the worst case',
    'No PAC, no pior caso',
    'No ponto de ligação, no pior caso',
  ),
  nominal: phrase('nominal {value}', 'nominal {value}', 'nominal {value}'),
  margins: phrase('Smallest margins', 'Menores margens', 'Menores margens'),
  money: phrase('Money', 'Custos', 'Custos'),
  moneyIndicative: phrase(
    'Money, at indicative prices',
    'Custos, a preços indicativos',
    'Custos, a preços indicativos',
  ),
  losses: phrase('Own losses', 'Perdas próprias', 'Perdas próprias'),
  savings: phrase('Savings a year', 'Economia anual', 'Poupança anual'),
  irr: phrase('Internal rate of return', 'Taxa interna de retorno', 'Taxa interna de rentabilidade'),
  never: phrase('Never', 'Nunca', 'Nunca'),
  noTariff: phrase('No tariff given', 'Sem tarifa informada', 'Sem tarifa indicada'),
};

type RowOf = (head: Omit<Row, 'entries'>, entry: (option: Assessment) => Entry | undefined) => Row;

function powerFactorEntry(option: Assessment, pcc: string): Entry {
  const nominal = lowestPowerFactor(option);
  const worst = powerFactorCheck(option.checks, pcc)?.value;
  const notes = [
    worst ? t(WORDS.nominal, { value: num(nominal, 3) }) : t(RESULT_WORDS.nominal).toLowerCase(),
    ...(option.powerFactor.some(({ leading }) => leading) ? [t(RESULT_WORDS.leads)] : []),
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
          note: t(WORDS.nominal, { value: withUnit(option.nominal[figure], '%', 2) }),
        }),
      ),
    ),
    row({ name: t(RESULT_WORDS.lowestPowerFactor), term: 'powerFactor' }, (option) =>
      powerFactorEntry(option, pcc),
    ),
  ];
}

function marginEntry(option: Assessment, group: Check['group']): Entry | undefined {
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
  const [kwh, years] = [t(RESULT_WORDS.kwhPerYear), t(TERMS.years)];
  return [
    priced({ name: t(RESULT_WORDS.capitalCost), unit: currency }, (option) => amount(option.capitalCost)),
    priced(
      { name: t(RESULT_WORDS.lifetimeCost), unit: currency, term: RESULT_WORDS.lifetimeCostMeans },
      (option) => amount(option.lifetimeCost),
    ),
    priced({ name: t(WORDS.losses), unit: kwh }, ({ economics }) => figure(economics.lossKwhPerYear, kwh, 0)),
    saving({ name: t(WORDS.savings), unit: currency }, ({ economics }) => amount(economics.savings.total)),
    saving({ name: t(TERMS.npv), unit: currency }, ({ economics }) => amount(economics.npv)),
    saving({ name: t(WORDS.irr), unit: '%' }, ({ economics }) => figure(economics.irrPercent, '%', 1)),
    priced({ name: t(TERMS.payback), unit: years }, (option) => {
      const { paybackYears } = option.economics;
      if (!hasSavings(option)) return { text: t(WORDS.noTariff) };
      return paybackYears === null ? { text: t(WORDS.never) } : figure(paybackYears, years, 1);
    }),
  ];
}

/** The figures of the side-by-side table. A row that no option has is left out. */
export function comparisonSections(options: Assessment[], pcc: string): Section[] {
  const row: RowOf = (head, entry) => ({ ...head, entries: options.map(entry) });
  const { currency, indicative } = options[0].bill;
  return [
    { name: t(indicative ? WORDS.moneyIndicative : WORDS.money), rows: moneyRows(row, currency) },
    { name: t(WORDS.distortion), rows: distortionRows(row, pcc) },
    {
      name: t(WORDS.margins),
      rows: GROUPS.map((group) =>
        row({ name: t(GROUP_NAMES[group]), unit: '%' }, (option) => marginEntry(option, group)),
      ),
    },
  ]
    .map(({ name, rows }) => ({ name, rows: rows.filter(({ entries }) => entries.some(Boolean)) }))
    .filter(({ rows }) => rows.length > 0);
}
