import type { Names } from '../../diagnosis/naming';
import type { DistortionFigures, Evaluation, OptionResult } from '../../evaluation/types';
import { phrase, say, type Phrase } from '../../messages/phrase';
import { amount } from '../../messages/quantity';
import type { Option, Project } from '../../project/project';
import type { Check } from '../../requirements/check';
import type { Design } from '../../search/result';
import { column, tableOf, type Cell, type Field, type Table, type Words } from '../table';
import { joined, lowerCase, optionName, placeName } from '../wording';
import { marginOf, tightestFirst } from './check-tables';
import {
  costFields,
  DISTORTION_KEYS,
  distortionFields,
  hasSavings,
  lowestPowerFactor,
  paybackField,
  powerFactorCheck,
  savingsFields,
} from './figures';

// The window lays these on their side: a line for each figure.

export const GROUP_NAMES: Record<Check['group'], Phrase> = {
  standard: phrase('common:standards'),
  user: phrase('results:user'),
  generator: phrase('common:onGenerator'),
  duty: phrase('results:duty'),
  practice: phrase('results:practice'),
};

export const GROUPS = Object.keys(GROUP_NAMES) as Check['group'][];

const remark = (read: Field<OptionResult>[1]): Field<OptionResult> => [{ head: '', aside: 'under' }, read];

const nominally = (value: Phrase): Words => say('compareRows:nominal', { value });

function moneyFields(currency: string): Field<OptionResult>[] {
  const fields: Field<OptionResult>[] = [
    ...costFields<OptionResult>(currency, (option) => option),
    [
      column(say('compareRows:losses'), phrase('terms:kwhPerYear')),
      ({ economics }) => economics.lossKwhPerYear,
      'whole',
    ],
    ...savingsFields(currency),
    [
      column(say('common:internalRateOfReturn'), '%'),
      (option) => hasSavings(option) && option.economics.irrPercent,
      'percent',
    ],
    paybackField(say('compareRows:noTariff')),
  ];
  return fields.map(([head, read, quantity]) => [
    head,
    (option) => option.bill.lines.length > 0 && read(option),
    quantity,
  ]);
}

function pccFields(pcc: string): Field<OptionResult>[] {
  const worst = ({ checks }: OptionResult) => powerFactorCheck(checks, pcc)?.value;
  const basis = (option: OptionResult): Words =>
    worst(option)
      ? nominally(amount(lowestPowerFactor(option), '', 'powerFactor'))
      : lowerCase(phrase('terms:nominal'));
  const leads = ({ powerFactor }: OptionResult) =>
    powerFactor.some(({ leading }) => leading) && say('result:leads');
  return [
    ...DISTORTION_KEYS.flatMap((key) => [
      ...distortionFields<OptionResult>(({ worstCase }) => worstCase, [key]),
      remark(({ nominal }) => nominally(amount(nominal[key], '%', 'distortion'))),
    ]),
    [
      { head: say('result:lowestPowerFactor'), means: 'powerFactor' },
      (option) => worst(option) ?? lowestPowerFactor(option),
      'powerFactor',
    ],
    remark((option) => joined([basis(option), leads(option)], ', ')),
  ];
}

function marginFields(project: Names, group: Check['group']): Field<OptionResult>[] {
  const tightest = ({ checks }: OptionResult) =>
    tightestFirst(checks.filter((check) => check.group === group)).at(0);
  const kept = ({ passes }: Check): Cell =>
    passes ? say('checks:kept') : { words: say('checks:broken'), tone: 'fail' };
  const where = (option: OptionResult, check?: Check) =>
    check &&
    (!check.passes || check.marginPercent !== null) &&
    joined([check.name, placeName(project, option, check.place)], ' · ');
  return [
    [
      column(GROUP_NAMES[group], '%'),
      (option) => tightest(option) && (marginOf(tightest(option)!) ?? kept(tightest(option)!)),
    ],
    remark((option) => where(option, tightest(option))),
  ];
}

/** Money, distortion and margins, each with a row for every option. */
export function comparisonTables(project: Project, options: OptionResult[]): Table[] {
  const { currency, indicative } = options[0].bill;
  return [
    tableOf(
      say(indicative ? 'compareRows:moneyIndicative' : 'compareRows:money'),
      options,
      moneyFields(currency),
    ),
    tableOf(say('compareRows:distortion'), options, pccFields(project.limits.pcc)),
    tableOf(
      say('compareRows:margins'),
      options,
      GROUPS.flatMap((group) => marginFields(project, group)),
    ),
  ].filter(({ columns }) => columns.length > 0);
}

/** What can be said of each option before its worst case is known. */
export const nominalTable = (rows: { option: Option; figures: DistortionFigures | null }[]): Table =>
  tableOf(say('result:noVerdictYet'), rows, [
    [phrase('terms:option'), ({ option }) => optionName(option)],
    ...distortionFields<(typeof rows)[number]>(({ figures }) => figures),
  ]);

/** A card's figures at the PCC, nominal and then worst, and its costs. The power factor's check is null while it is sought. */
export const cardTables = (
  outcome: Evaluation | Design,
  currency: string,
  powerFactor?: Check | null,
): Table[] => [
  tableOf(say('result:atPcc'), ['nominal', 'worstCase'] as const, [
    ...distortionFields((which: 'nominal' | 'worstCase') => outcome[which]),
    [
      { head: phrase('terms:powerFactor'), means: 'powerFactor' },
      (which) => (powerFactor === null ? '…' : powerFactor?.[which === 'nominal' ? which : 'value']),
      'powerFactor',
    ],
  ]),
  tableOf(
    '',
    [outcome],
    costFields(currency, () => outcome.family && outcome, ['capitalCost', 'lifetimeCost', 'netCost']),
  ),
];
