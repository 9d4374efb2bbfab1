import type { BankSteps, ScenarioIndices } from '../../../src-core/diagnosis/diagnosis-result';
import type { Contribution, PlaceStudy } from '../../../src-core/diagnosis/study/study-result';
import { figure, section } from '../analyze/layout';
import type { Cell } from '../table';

/** A title, how to read a row, and the decimals of a figure. */
type Field<Row> = [title: string, value: (row: Row) => Cell, decimals?: number];

const SEQUENCE_NAMES = ['zero', '+ and −'];

function tableOf<Row>(title: string, rows: Row[], fields: Field<Row>[]): string[] {
  return section(
    title,
    fields.map(([name, , decimals]) => (decimals === undefined ? name : figure(name, decimals))),
    rows.map((row) => fields.map(([, value]) => value(row))),
  );
}

const powerFactorFields: Field<{ displacementPowerFactor: number; leading: boolean }>[] = [
  ['cos φ', (row) => row.displacementPowerFactor, 3],
  ['', (row) => (row.leading ? 'lead' : 'lag')],
];

export const describeIndices = ({ scenario, buses, branches }: ScenarioIndices): string[] => [
  ...tableOf(`Voltages, scenario ${scenario}`, buses, [
    ['Bus', (row) => row.bus],
    ['V pu', (row) => row.voltagePu, 3],
    ['THD %', (row) => row.thdPercent, 2],
    ['Unbalance %', (row) => row.unbalancePercent, 2],
    ['Crest', (row) => row.crestFactor, 2],
    ['TIF', (row) => row.tif, 0],
  ]),
  ...tableOf(`Currents, scenario ${scenario}`, branches, [
    ['Branch', (row) => row.branch],
    ['A rms', (row) => row.rmsA, 1],
    ['THD %', (row) => row.thdPercent, 2],
    ['TDD %', (row) => row.tddPercent, 2],
    ['Neutral A', (row) => row.neutralA, 1],
    ['Unbalance %', (row) => row.unbalancePercent, 1],
    ['Crest', (row) => row.crestFactor, 2],
    ...powerFactorFields,
    ['True PF', (row) => row.truePowerFactor, 3],
    ['K-factor', (row) => row.kFactor, 2],
    ['Loss kW', (row) => row.lossesKw, 2],
  ]),
  ...tableOf(
    `Transformers, scenario ${scenario}, in % of rated current`,
    branches.flatMap(({ branch, transformer }) => (transformer ? [{ branch, ...transformer }] : [])),
    [
      ['Transformer', (row) => row.branch],
      ['Carries %', (row) => row.loadingPercent, 0],
      ['May carry %', (row) => row.capacityPercent, 0],
      ['F_HL', (row) => row.harmonicLossFactor, 2],
      ['Eddy losses', (row) => `${row.eddyLossPercent} %${row.eddyLossAssumed ? ', assumed' : ''}`],
    ],
  ),
];

export const describeSteps = ({ filter, stepsKvar, scenarios }: BankSteps): string[] =>
  scenarios.flatMap(({ scenario, states }) =>
    tableOf(`Steps of ${filter}, scenario ${scenario}`, states, [
      ['kvar', (row) => row.kvar, 1],
      ['Made of', (row) => row.steps.map((step) => stepsKvar[step]).join(' + ') || null],
      ['Combinations', (row) => row.combinations, 0],
      ['Resonance', (row) => row.resonance?.order, 2],
      ['THD V %', (row) => row.thdVPercent, 1],
      ['THD I %', (row) => row.thdIPercent, 1],
      ...powerFactorFields,
      ['Flag', (row) => (row.severity === 'info' ? '' : row.severity)],
      ['Why', (row) => row.reasons.map(({ text }) => text.en).join('; ')],
    ]),
  );

const contributionTable = (title: string, rows: Contribution[]): string[] =>
  tableOf(title, rows, [
    ['Order', (row) => row.order, 0],
    ['Total', (row) => row.total, 2],
    ['Loads alone', (row) => row.loads, 2],
    ['Supply alone', (row) => row.supply, 2],
  ]);

/** The negative sequence's transmittances have the positive one's magnitudes. */
function transmittanceTable({ place, scans, transmittances }: PlaceStudy): string[] {
  const rows = transmittances
    .flatMap((curves, index) =>
      scans[index].drivenOrders.map((order) => ({ curves, order, at: curves.orders.indexOf(order) })),
    )
    .filter(({ curves }) => curves.sequence !== 2);
  return tableOf(
    `Transmittances between ${place.bus} and ${place.branch}, referred to the bus’s voltage`,
    rows,
    [
      ['Sequence', ({ curves }) => SEQUENCE_NAMES[curves.sequence]],
      ['Order', ({ order }) => order, 0],
      ['Source A per load A', ({ curves, at }) => curves.currentGain[at], 3],
      ['Bus V per supply V', ({ curves, at }) => curves.voltageGain[at], 3],
      ['Bus V per load A', ({ curves, at }) => curves.voltagePerCurrentOhm[at], 4],
      ['Source A per supply V', ({ curves, at }) => curves.currentPerVoltageS[at], 4],
    ],
  );
}

export function describeStudy(study: PlaceStudy): string[] {
  const { scenario, bus, branch } = study.place;
  const { voltage, current } = study.contributions;
  return [
    ...contributionTable(`Who causes the voltage at ${bus}, scenario ${scenario} (V to neutral)`, voltage),
    ...contributionTable(`Who causes the current in ${branch}, scenario ${scenario} (A)`, current),
    ...transmittanceTable(study),
  ];
}
