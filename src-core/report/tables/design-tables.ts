import { nameIn } from '../../diagnosis/naming';
import type {
  Assessment,
  DistortionFigures,
  FilterDuty,
  PassiveDuty,
  Robustness,
  ZigzagDuty,
} from '../../evaluation/types';
import { referralOf } from '../../solver/topology';
import type { Project } from '../../project/project';
import type { Case, Study } from '../study';
import {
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
import { LEAST_NEUTRAL_A } from './diagnosis-tables';
import { say } from './design-phrases';

type Tested = Assessment & { robustness: Robustness };
type Entry = [name: Words, value: number | null | undefined, unit: string, decimals?: number];

const entryRows = (entries: Entry[]): Row[] =>
  entries.flatMap(([name, value, unit, decimals]) => (value ? row(name, figure(value, decimals), unit) : []));

const sheet = (title: Words, entries: Entry[], notes?: Words[]): Table => ({
  title,
  columns: [column(TERMS.quantity), column(TERMS.value), column(TERMS.unit)],
  rows: entryRows(entries),
  notes,
});

function partsTable({ parts }: PassiveDuty): Table {
  const line = (
    name: Words,
    unit: string,
    pick: (part: PassiveDuty['parts'][number]) => number | undefined,
    decimals?: number,
  ): Row[] =>
    parts.some(pick) ? [row(name, unit, ...parts.map((part) => figure(pick(part), decimals)))] : [];
  return {
    title: say('ratings'),
    columns: [column(TERMS.quantity), column(TERMS.unit), ...parts.map((part) => column(part.label))],
    rows: [
      line(say('capacitance'), 'µF', (part) => part.capacitanceUf),
      line(say('inductance'), 'mH', (part) => part.inductanceMh),
      line(say('resistance'), 'Ω', (part) => (part.type === 'resistor' ? part.ohm : undefined)),
      line(say('ratedVoltage'), 'V', (part) => part.ratedVoltageV, 0),
      line(say('ratedPower'), 'kvar', (part) => part.ratedKvar, 1),
      line(say('rmsCurrent'), 'A', (part) => part.rmsCurrentA, 1),
      line(say('peakCurrent'), 'A', (part) => part.peakCurrentA, 1),
      line(say('rmsVoltage'), 'V', (part) => part.rmsVoltageV, 1),
      line(say('peakVoltage'), 'V', (part) => part.peakVoltageV, 1),
      line(say('losses'), 'W', (part) => part.lossW, 0),
    ].flat(),
  };
}

/** The values of one filter's parts, and what they must withstand. */
export function ratingsTable(duty: FilterDuty): Table {
  if (duty.type === 'passive') return partsTable(duty);
  const own: Entry[] = [];
  if (duty.type === 'zigzag')
    own.push(
      [say('ratedPower'), duty.sheet.kva, 'kVA'],
      [say('neededPower'), duty.neededKva, 'kVA', 1],
      [say('ratedCurrent'), duty.ratedCurrentA, 'A', 1],
    );
  else if (duty.type === 'blocker') own.push([say('inductance'), duty.inductanceMh, 'mH']);
  else
    own.push(
      [say('ratedCurrent'), duty.ratingA, 'A'],
      [say('neutralRating'), duty.neutralRatingA, 'A'],
      [say('demand'), duty.demandA, 'A', 1],
      [say('withReserve'), duty.neededRatingA, 'A', 1],
      [say('fullPeak'), duty.waveform?.peakA, 'A', 1],
    );
  return sheet(say('ratings'), [
    ...own,
    [say('rmsCurrent'), duty.rmsCurrentA, 'A', 1],
    [TERMS.neutral, duty.neutralCurrentA, 'A', 1],
    [say('yearlyLosses'), duty.lossKwhPerYear, 'kWh', 0],
  ]);
}

export const constructionTable = ({ sheet: unit }: ZigzagDuty, name: string): Table =>
  sheet(
    say('construction', { name }),
    [
      [say('ratedPower'), unit.kva, 'kVA'],
      [say('lineVoltage'), unit.voltageV, 'V'],
      [say('fluxDensity'), unit.fluxDensityT, 'T', 2],
      [say('coreArea'), unit.builtCoreAreaCm2, 'cm²', 0],
      [say('turns'), unit.turnsPerCoil, '', 0],
      [say('windingCurrent'), unit.ratedCurrentA, 'A', 1],
      [TERMS.neutral, unit.neutralCurrentA, 'A', 1],
      [say('copper'), unit.conductorMm2, 'mm²', 1],
      [say('conductor'), unit.standardConductorMm2, 'mm²'],
      [say('conductors'), unit.conductorsInParallel, '', 0],
    ],
    [say('constructionNote')],
  );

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
          step.filters.map((id) => filterName(project, assessment, id)).join(', '),
          scenarioNames(project, step.offIn),
          figure(step.order, 2),
          figure(at + 1),
          figure(steps.length - at),
        ),
      ),
    ]),
  });

const FIGURES: [Words, keyof DistortionFigures][] = [
  [TERMS.thdV, 'thdVPercent'],
  [TERMS.thdI, 'thdIPercent'],
  [TERMS.tdd, 'tddPercent'],
];
const distortionCells = (figures: DistortionFigures): Cell[] =>
  FIGURES.map(([, key]) => figure(figures[key], 2));
const distortionColumns = FIGURES.map(([name]) => column(name, '%'));

export function beforeAfterTable({ project, today }: Study, featured: Case): Table {
  const line = (name: Words, unit: string, decimals: number, pick: (side: Case) => number): Row =>
    row(name, unit, figure(pick(today), decimals), figure(pick(featured), decimals));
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
      ...FIGURES.map(([name, key]) => line(name, '%', 2, (side) => side.assessment.worstCase[key])),
      group(say('withNominal')),
      ...FIGURES.map(([name, key]) => line(name, '%', 2, (side) => side.assessment.nominal[key])),
      line(say('rmsCurrent'), 'A', 0, (side) => Math.max(...atPcc(side).map((pcc) => pcc.rmsA))),
      ...(fourWires
        ? [line(TERMS.neutral, 'A', 1, (side) => Math.max(...atPcc(side).map((pcc) => pcc.neutralA)))]
        : []),
      line(say('lowestPowerFactor'), '', 3, (side) =>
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
    rows: FIGURES.map(([name, key]) => {
      const { p5, p50, p95 } = robustness.spread[key];
      return row(name, ...[nominal[key], p5, p50, p95, worstCase[key]].map((value) => figure(value, 2)));
    }),
    notes: [say('spreadNote', { samples: robustness.samples, seed: `${robustness.seed}` })],
  };
}

export function tripsTable(project: Project, assessment: Tested): Table {
  const names = (ids: string[]): Cell =>
    ids.map((id) => filterName(project, assessment, id)).join(', ') || null;
  return withoutEmptyColumns({
    title: say('trips'),
    columns: [
      column(say('tripped')),
      column(say('takenOut')),
      ...distortionColumns,
      column(say('limits')),
      column(say('capacitors')),
    ],
    rows: assessment.robustness.trips.map((trip) =>
      row(
        names([trip.filter]),
        names(trip.filtersOut.filter((id) => id !== trip.filter)),
        ...distortionCells(trip.worstCase),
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
