import { nameIn } from '../../project/names';
import type {
  OptionResult,
  DistortionFigures,
  FilterDuty,
  PassiveDuty,
  Robustness,
} from '../../evaluation/types';
import { type Quantity } from '../../messages/quantity';
import { referralOf } from '../../solver/topology';
import type { Project } from '../../project/project';
import type { Figure } from '../../devices/kind';
import type { Case, Study } from '../study';
import {
  dataSheet,
  column,
  figure,
  group,
  row,
  withoutEmptyColumns,
  type Cell,
  type Row,
  type Table,
  type Words,
} from '../table';
import { filterName, joined, passCell, scenarioNames, verdictCell } from '../wording';
import { bankTables } from './bank-tables';
import { interlockTables } from './generator-tables';
import { LEAST_NEUTRAL_A } from './diagnosis-tables';
import { earthFaultTables } from './earth-fault-table';
import { DISTORTIONS } from './option-tables';
import { filtersTable } from './site-tables';
import { unitKind } from '../../devices/filter';
import { ratedKvar } from '../../equipment/capacitor-duty';
import { type PartDuty } from '../../equipment/part-duty';
import { phrase, say, type Phrase } from '../../messages/phrase';
import { atLeast } from '../../numerics/rounding';

type Tested = OptionResult & { robustness: Robustness };

const sheet = (title: Words, figures: Figure[], notes?: Words[]): Table => ({
  title,
  columns: [column(phrase('terms:quantity')), column(phrase('terms:value')), column(phrase('terms:unit'))],
  rows: figures.flatMap(({ label, value, unit, quantity }) =>
    value ? row(label, figure(value, quantity), unit) : [],
  ),
  notes,
});

/** A second capacitor is made to order, so its rating is rounded up as on the bill. */
const orderedV = ({ label, ratedVoltageV }: PartDuty): number | undefined =>
  label === 'C1' || !ratedVoltageV ? ratedVoltageV : atLeast(ratedVoltageV);

const partsTable = ({ parts }: PassiveDuty): Table =>
  dataSheet(say('design:ratings'), parts, (part) => part.label, [
    [say('common:capacitance'), 'µF', (part) => part.capacitanceUf, 'part'],
    [phrase('common:inductance'), 'mH', (part) => part.inductanceMh, 'part'],
    [phrase('common:resistance'), 'Ω', (part) => part.type === 'resistor' && part.ohm, 'part'],
    [say('common:ratedVoltage'), 'V', orderedV, 'rating'],
    [
      phrase('common:ratedPower'),
      'kvar',
      (part) => part.ratedKvar && ratedKvar(part.ohm, orderedV(part)!),
      'rating',
    ],
    [phrase('terms:rmsCurrent'), 'A', (part) => part.rmsCurrentA],
    [say('common:currentPeak'), 'A', (part) => part.peakCurrentA],
    [say('design:rmsVoltage'), 'V', (part) => part.rmsVoltageV],
    [say('design:peakVoltage'), 'V', (part) => part.peakVoltageV],
    [phrase('terms:losses'), 'W', (part) => part.lossW, 'whole'],
  ]);

/** The values of one filter's parts, and what they must withstand. */
export function ratingsTable(duty: FilterDuty): Table {
  if (duty.type === 'passive') return partsTable(duty);
  return sheet(say('design:ratings'), [
    ...unitKind({ kind: duty.type }).ratings(duty),
    // The phases of a branch do not pass through a unit in its neutral.
    ...('branch' in duty ? [] : [{ label: phrase('terms:rmsCurrent'), value: duty.rmsCurrentA, unit: 'A' }]),
    { label: phrase('terms:neutral'), value: duty.neutralCurrentA, unit: 'A' },
    { label: say('design:yearlyLosses').text, value: duty.lossKwhPerYear, unit: 'kWh', quantity: 'whole' },
  ]);
}

/** For the winder, of a new device whose kind has such a sheet. */
export function constructionTables(duty: FilterDuty, name: string | Phrase): Table[] {
  const built =
    duty.type !== 'passive' && !duty.existing && unitKind({ kind: duty.type }).construction?.(duty);
  return built ? [sheet(say('design:constructionSheetOfName', { name }), built.figures, [built.note])] : [];
}

export const switchingTable = (project: Project, evaluation: OptionResult): Table =>
  withoutEmptyColumns({
    title: say('design:switching'),
    columns: [
      phrase('terms:filter'),
      phrase('terms:offIn'),
      say('design:tunedOrder'),
      say('design:switchIn'),
      say('design:switchOut'),
    ].map((head) => column(head)),
    rows: evaluation.switching.flatMap(({ bus, steps }) => [
      group(joined([phrase('terms:bus'), nameIn(project.buses, bus)], ': ')),
      ...steps.map((step, at) =>
        row(
          joined(
            step.filters.map((id) => filterName(project, evaluation, id)),
            '; ',
          ),
          scenarioNames(project, step.offIn),
          figure(step.order, 'order'),
          figure(at + 1, 'whole'),
          figure(steps.length - at, 'whole'),
        ),
      ),
    ]),
  });

const distortionCells = (figures: DistortionFigures): Cell[] =>
  DISTORTIONS.map(([, key]) => figure(figures[key], 'distortion'));
const distortionColumns = DISTORTIONS.map(([name]) => column(name, '%'));

export function beforeAfterTable({ project, today }: Study, featured: Case): Table {
  const line = (name: Words, unit: string, quantity: Quantity, pick: (side: Case) => number): Row =>
    row(name, unit, figure(pick(today), quantity), figure(pick(featured), quantity));
  const atPcc = ({ diagnosis }: Case) =>
    project.scenarios.flatMap((scenario) => {
      const branches = diagnosis.indices.find((indices) => indices.scenario === scenario.id)?.branches ?? [];
      return branches
        .filter(({ branch }) => branch === project.limits.pcc)
        .map((pcc) => ({ ...pcc, rmsA: pcc.rmsA * referralOf(project, scenario, pcc.branch) }));
    });
  const fourWires = [today, featured].flatMap(atPcc).some(({ neutralA }) => neutralA >= LEAST_NEUTRAL_A);
  return {
    title: say('design:beforeAndAfter'),
    columns: [
      phrase('terms:quantity'),
      phrase('terms:unit'),
      phrase('terms:today'),
      phrase('terms:withDesign'),
    ].map((head) => column(head)),
    rows: [
      group(say('design:overTolerances')),
      ...DISTORTIONS.map(([name, key]) =>
        line(name, '%', 'distortion', (side) => side.evaluation.worstCase[key]),
      ),
      group(say('design:withNominal')),
      ...DISTORTIONS.map(([name, key]) =>
        line(name, '%', 'distortion', (side) => side.evaluation.nominal[key]),
      ),
      line(phrase('terms:rmsCurrent'), 'A', 'measure', (side) =>
        Math.max(...atPcc(side).map((pcc) => pcc.rmsA)),
      ),
      ...(fourWires
        ? [
            line(phrase('terms:neutral'), 'A', 'measure', (side) =>
              Math.max(...atPcc(side).map((pcc) => pcc.neutralA)),
            ),
          ]
        : []),
      line(phrase('terms:displacement'), '', 'powerFactor', (side) =>
        Math.min(...atPcc(side).map((pcc) => pcc.displacementPowerFactor)),
      ),
    ],
  };
}

export function spreadTable({ robustness, nominal, worstCase }: Tested): Table {
  const heads = [
    phrase('terms:nominal'),
    say('design:p5'),
    say('design:p50'),
    say('common:95thPercentile'),
    phrase('terms:worstCase'),
  ];
  return {
    title: say('design:spread'),
    columns: [column(phrase('terms:quantity')), ...heads.map((head) => column(head, '%'))],
    rows: DISTORTIONS.map(([name, key]) => {
      const { p5, p50, p95 } = robustness.spread[key];
      return row(
        name,
        ...[nominal[key], p5, p50, p95, worstCase[key]].map((value) => figure(value, 'distortion')),
      );
    }),
    notes: [say('design:spreadNote', { samples: robustness.samples, seed: `${robustness.seed}` })],
  };
}

export function tripsTable(project: Project, evaluation: Tested): Table {
  const names = (ids: string[]): Cell =>
    ids.length > 0
      ? joined(
          ids.map((id) => filterName(project, evaluation, id)),
          '; ',
        )
      : null;
  return withoutEmptyColumns({
    title: say('design:worstCaseWithOne'),
    columns: [
      column(say('design:tripped')),
      column(say('design:takenOut')),
      ...distortionColumns,
      column(say('design:worstBus')),
      column(say('design:thdThere'), '%'),
      column(say('common:limits')),
      column(say('design:capacitors')),
    ],
    rows: evaluation.robustness.trips.map((trip) =>
      row(
        names([trip.filter]),
        names(trip.filtersOut.filter((id) => id !== trip.filter)),
        ...distortionCells(trip.worstCase),
        trip.worstBus && nameIn(project.buses, trip.worstBus.bus),
        figure(trip.worstBus?.thdVPercent, 'distortion'),
        trip.binding &&
          (trip.limitRatio <= 1
            ? { words: say('design:held'), tone: 'pass' }
            : { words: say('design:exceeded'), tone: 'caution' }),
        trip.dutyRatio > 0 ? passCell(trip.dutyRatio <= 1) : null,
      ),
    ),
    notes: [say('design:tripsNote')],
  });
}

export const asBuiltTable = (evaluation: OptionResult): Table => ({
  title: say('design:worstCaseAsDesigned'),
  columns: [column(''), ...distortionColumns, column(phrase('terms:result'))],
  rows: [
    row(say('design:asDesigned'), ...distortionCells(evaluation.worstCase), verdictCell(evaluation.verdict)),
    row(
      say('design:asBought'),
      ...distortionCells(evaluation.asBuilt.worstCase),
      verdictCell(evaluation.asBuilt.verdict),
    ),
  ],
});

/** Every part's values and stresses, old and new, then the switching order and what the catalogue changes. */
export const equipmentTables = (project: Project, evaluation: OptionResult): Table[] => [
  ...evaluation.duty.flatMap((duty) => {
    const name = filterName(project, evaluation, duty.id);
    return [
      { ...ratingsTable(duty), title: joined([name, say('design:ratings')], ': ') },
      ...constructionTables(duty, name),
    ];
  }),
  ...bankTables(project, evaluation),
  ...earthFaultTables(project, evaluation),
  ...interlockTables(project, evaluation),
  ...(evaluation.switching.some(({ steps }) => steps.length > 1)
    ? [switchingTable(project, evaluation)]
    : []),
  ...(evaluation.asBuilt.differs
    ? [filtersTable(project, evaluation.asBuilt.filters, say('design:asBought')), asBuiltTable(evaluation)]
    : []),
];
