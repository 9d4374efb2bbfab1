import { nameIn } from '../../diagnosis/naming';
import type {
  Assessment,
  DistortionFigures,
  FilterDuty,
  PassiveDuty,
  Robustness,
} from '../../evaluation/types';
import { type Quantity } from '../../messages/quantity';
import { referralOf } from '../../solver/topology';
import type { Project } from '../../project/project';
import type { Figure } from '../../devices/kind';
import { LABELS } from '../../devices/fields';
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
import { TERMS } from '../terms';
import { filterName, joined, passCell, scenarioNames, verdictCell } from '../wording';
import { bankTables } from './bank-tables';
import { interlockTables } from './generator-tables';
import { LEAST_NEUTRAL_A } from './diagnosis-tables';
import { earthFaultTables } from './earth-fault-table';
import { say } from './design-phrases';
import { DISTORTIONS } from './option-tables';
import { filtersTable } from './site-tables';
import { unitKind } from '../../devices/filter';
import { ratedKvar } from '../../equipment/capacitor-duty';
import { type PartDuty } from '../../equipment/part-duty';
import type { Phrase } from '../../messages/phrase';
import { atLeast } from '../../numerics/rounding';

type Tested = Assessment & { robustness: Robustness };

const sheet = (title: Words, figures: Figure[], notes?: Words[]): Table => ({
  title,
  columns: [column(TERMS.quantity), column(TERMS.value), column(TERMS.unit)],
  rows: figures.flatMap(({ label, value, unit, quantity }) =>
    value ? row(label, figure(value, quantity), unit) : [],
  ),
  notes,
});

/** A second capacitor is made to order, so its rating is rounded up as on the bill. */
const orderedV = ({ label, ratedVoltageV }: PartDuty): number | undefined =>
  label === 'C1' || !ratedVoltageV ? ratedVoltageV : atLeast(ratedVoltageV);

const partsTable = ({ parts }: PassiveDuty): Table =>
  dataSheet(say('ratings'), parts, (part) => part.label, [
    [say('capacitance'), 'µF', (part) => part.capacitanceUf, 'part'],
    [LABELS.inductance, 'mH', (part) => part.inductanceMh, 'part'],
    [LABELS.resistance, 'Ω', (part) => part.type === 'resistor' && part.ohm, 'part'],
    [say('ratedVoltage'), 'V', orderedV, 'rating'],
    [LABELS.ratedPower, 'kvar', (part) => part.ratedKvar && ratedKvar(part.ohm, orderedV(part)!), 'rating'],
    [TERMS.rmsCurrent, 'A', (part) => part.rmsCurrentA],
    [say('peakCurrent'), 'A', (part) => part.peakCurrentA],
    [say('rmsVoltage'), 'V', (part) => part.rmsVoltageV],
    [say('peakVoltage'), 'V', (part) => part.peakVoltageV],
    [TERMS.losses, 'W', (part) => part.lossW, 'whole'],
  ]);

/** The values of one filter's parts, and what they must withstand. */
export function ratingsTable(duty: FilterDuty): Table {
  if (duty.type === 'passive') return partsTable(duty);
  return sheet(say('ratings'), [
    ...unitKind({ kind: duty.type }).ratings(duty),
    // The phases of a branch do not pass through a unit in its neutral.
    ...('branch' in duty ? [] : [{ label: TERMS.rmsCurrent, value: duty.rmsCurrentA, unit: 'A' }]),
    { label: TERMS.neutral, value: duty.neutralCurrentA, unit: 'A' },
    { label: say('yearlyLosses').text, value: duty.lossKwhPerYear, unit: 'kWh', quantity: 'whole' },
  ]);
}

/** For the winder, of a new device whose kind has such a sheet. */
export function constructionTables(duty: FilterDuty, name: string | Phrase): Table[] {
  const built =
    duty.type !== 'passive' && !duty.existing && unitKind({ kind: duty.type }).construction?.(duty);
  return built ? [sheet(say('construction', { name }), built.figures, [built.note])] : [];
}

export const switchingTable = (project: Project, assessment: Assessment): Table =>
  withoutEmptyColumns({
    title: say('switching'),
    columns: [TERMS.filter, TERMS.offIn, say('tunedOrder'), say('switchIn'), say('switchOut')].map((head) =>
      column(head),
    ),
    rows: assessment.switching.flatMap(({ bus, steps }) => [
      group(joined([TERMS.bus, nameIn(project.buses, bus)], ': ')),
      ...steps.map((step, at) =>
        row(
          joined(
            step.filters.map((id) => filterName(project, assessment, id)),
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
    title: say('beforeAfter'),
    columns: [TERMS.quantity, TERMS.unit, TERMS.today, TERMS.withDesign].map((head) => column(head)),
    rows: [
      group(say('overTolerances')),
      ...DISTORTIONS.map(([name, key]) =>
        line(name, '%', 'distortion', (side) => side.assessment.worstCase[key]),
      ),
      group(say('withNominal')),
      ...DISTORTIONS.map(([name, key]) =>
        line(name, '%', 'distortion', (side) => side.assessment.nominal[key]),
      ),
      line(TERMS.rmsCurrent, 'A', 'measure', (side) => Math.max(...atPcc(side).map((pcc) => pcc.rmsA))),
      ...(fourWires
        ? [line(TERMS.neutral, 'A', 'measure', (side) => Math.max(...atPcc(side).map((pcc) => pcc.neutralA)))]
        : []),
      line(TERMS.displacement, '', 'powerFactor', (side) =>
        Math.min(...atPcc(side).map((pcc) => pcc.displacementPowerFactor)),
      ),
    ],
  };
}

export function spreadTable({ robustness, nominal, worstCase }: Tested): Table {
  const heads = [TERMS.nominal, say('p5'), say('p50'), say('p95'), TERMS.worstCase];
  return {
    title: say('spread'),
    columns: [column(TERMS.quantity), ...heads.map((head) => column(head, '%'))],
    rows: DISTORTIONS.map(([name, key]) => {
      const { p5, p50, p95 } = robustness.spread[key];
      return row(
        name,
        ...[nominal[key], p5, p50, p95, worstCase[key]].map((value) => figure(value, 'distortion')),
      );
    }),
    notes: [say('spreadNote', { samples: robustness.samples, seed: `${robustness.seed}` })],
  };
}

export function tripsTable(project: Project, assessment: Tested): Table {
  const names = (ids: string[]): Cell =>
    ids.length > 0
      ? joined(
          ids.map((id) => filterName(project, assessment, id)),
          '; ',
        )
      : null;
  return withoutEmptyColumns({
    title: say('trips'),
    columns: [
      column(say('tripped')),
      column(say('takenOut')),
      ...distortionColumns,
      column(say('worstBus')),
      column(say('thdThere'), '%'),
      column(say('limits')),
      column(say('capacitors')),
    ],
    rows: assessment.robustness.trips.map((trip) =>
      row(
        names([trip.filter]),
        names(trip.filtersOut.filter((id) => id !== trip.filter)),
        ...distortionCells(trip.worstCase),
        trip.worstBus && nameIn(project.buses, trip.worstBus.bus),
        figure(trip.worstBus?.thdVPercent, 'distortion'),
        trip.binding &&
          (trip.limitRatio <= 1
            ? { words: say('held'), tone: 'pass' }
            : { words: say('exceeded'), tone: 'caution' }),
        trip.dutyRatio > 0 ? passCell(trip.dutyRatio <= 1) : null,
      ),
    ),
    notes: [say('tripsNote')],
  });
}

export const asBuiltTable = (assessment: Assessment): Table => ({
  title: say('asBuilt'),
  columns: [column(''), ...distortionColumns, column(TERMS.result)],
  rows: [
    row(say('asDesigned'), ...distortionCells(assessment.worstCase), verdictCell(assessment.verdict)),
    row(
      say('asBought'),
      ...distortionCells(assessment.asBuilt.worstCase),
      verdictCell(assessment.asBuilt.verdict),
    ),
  ],
});

/** Every part's values and stresses, old and new, then the switching order and what the catalogue changes. */
export const equipmentTables = (project: Project, assessment: Assessment): Table[] => [
  ...assessment.duty.flatMap((duty) => {
    const name = filterName(project, assessment, duty.id);
    return [
      { ...ratingsTable(duty), title: joined([name, say('ratings')], ': ') },
      ...constructionTables(duty, name),
    ];
  }),
  ...bankTables(project, assessment),
  ...earthFaultTables(project, assessment),
  ...interlockTables(project, assessment),
  ...(assessment.switching.some(({ steps }) => steps.length > 1)
    ? [switchingTable(project, assessment)]
    : []),
  ...(assessment.asBuilt.differs
    ? [filtersTable(project, assessment.asBuilt.filters, say('asBought')), asBuiltTable(assessment)]
    : []),
];
