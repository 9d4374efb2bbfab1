import { unitKind } from '../../devices/filter';
import type { Figure } from '../../devices/kind';
import type { BranchIndices } from '../../diagnosis/diagnosis-result';
import { filterName } from '../../diagnosis/filter-names';
import { ratedKvar } from '../../equipment/capacitor-duty';
import type { PartDuty } from '../../equipment/part-duty';
import type { AsBuilt, FilterDuty, OptionResult, PassiveDuty, Robustness } from '../../evaluation/types';
import { phrase, say, type Phrase } from '../../messages/phrase';
import { atLeast } from '../../numerics/rounding';
import { nameIn } from '../../project/names';
import type { Project } from '../../project/project';
import { referralOf } from '../../solver/topology';
import type { Case, Study } from '../study';
import { column, dataSheet, tableOf, valuesTable, type Line, type Table, type Words } from '../table';
import { cautionCell, filterNames, joined, passCell, scenarioNames, verdictCell } from '../wording';
import { bankTables } from './bank-tables';
import { LEAST_NEUTRAL_A } from './diagnosis-tables';
import { earthFaultTable } from './earth-fault-table';
import { DISTORTION_KEYS, distortionFields, DISTORTIONS } from './figures';
import { interlockTable } from './generator-tables';
import { filtersTable } from './site-tables';

type Tested = OptionResult & { robustness: Robustness };

const sheet = (title: Words, figures: Figure[], notes?: Words[]): Table =>
  valuesTable(
    title,
    figures.map(({ label, value, unit, quantity }) => [label, value || null, unit, quantity]),
    'measure',
    notes,
  );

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
    { label: phrase('design:yearlyLosses'), value: duty.lossKwhPerYear, unit: 'kWh', quantity: 'whole' },
  ]);
}

/** For the winder, of a new device whose kind has such a sheet. */
export function constructionTables(duty: FilterDuty, name: string | Phrase): Table[] {
  const built =
    duty.type !== 'passive' && !duty.existing && unitKind({ kind: duty.type }).construction?.(duty);
  return built ? [sheet(say('design:constructionSheetOfName', { name }), built.figures, [built.note])] : [];
}

export const switchingTable = (project: Project, evaluation: OptionResult): Table =>
  tableOf(
    say('design:switching'),
    evaluation.switching.flatMap(({ bus, steps }) => steps.map((step, at) => ({ ...step, bus, at, steps }))),
    [
      [phrase('terms:filter'), ({ filters }) => filterNames(project, evaluation, filters)],
      [phrase('terms:offIn'), ({ offIn }) => scenarioNames(project, offIn)],
      [say('design:tunedOrder'), ({ order }) => order, 'order'],
      [say('design:switchIn'), ({ at }) => at + 1, 'whole'],
      [say('design:switchOut'), ({ at, steps }) => steps.length - at, 'whole'],
    ],
    { group: ({ bus }) => joined([phrase('terms:bus'), nameIn(project.buses, bus)], ': ') },
  );

export function beforeAfterTable({ project, today }: Study, featured: Case): Table {
  const atPcc = ({ diagnosis }: Case, read: (pcc: BranchIndices) => number): number[] =>
    project.scenarios.flatMap((scenario) =>
      (diagnosis.indices.find((indices) => indices.scenario === scenario.id)?.branches ?? [])
        .filter(({ branch }) => branch === project.limits.pcc)
        .map((pcc) => read({ ...pcc, rmsA: pcc.rmsA * referralOf(project, scenario, pcc.branch) })),
    );
  const neutralA = (side: Case): number => Math.max(...atPcc(side, (pcc) => pcc.neutralA));
  const fourWires = [today, featured].some((side) => neutralA(side) >= LEAST_NEUTRAL_A);
  const distortions = (which: 'nominal' | 'worstCase') =>
    DISTORTION_KEYS.map((key): Line<Case> => [
      DISTORTIONS[key].head,
      '%',
      (side) => side.evaluation[which][key],
      'distortion',
    ]);
  return dataSheet(
    say('design:beforeAndAfter'),
    [today, featured],
    (side) => phrase(side === today ? 'terms:today' : 'terms:withDesign'),
    [
      say('design:overTolerances'),
      ...distortions('worstCase'),
      say('design:withNominal'),
      ...distortions('nominal'),
      [phrase('terms:rmsCurrent'), 'A', (side) => Math.max(...atPcc(side, (pcc) => pcc.rmsA))],
      [phrase('terms:neutral'), 'A', (side) => fourWires && neutralA(side)],
      [
        phrase('terms:displacement'),
        '',
        (side) => Math.min(...atPcc(side, (pcc) => pcc.displacementPowerFactor)),
        'powerFactor',
      ],
    ],
  );
}

export const spreadTable = ({ robustness: { spread, samples, seed }, nominal, worstCase }: Tested): Table =>
  tableOf(
    say('design:spread'),
    DISTORTION_KEYS,
    [
      [phrase('terms:quantity'), (key) => DISTORTIONS[key].head],
      [column(phrase('terms:nominal'), '%'), (key) => nominal[key], 'distortion'],
      [column(say('design:p5'), '%'), (key) => spread[key].p5, 'distortion'],
      [column(say('design:p50'), '%'), (key) => spread[key].p50, 'distortion'],
      [column(say('common:95thPercentile'), '%'), (key) => spread[key].p95, 'distortion'],
      [column(phrase('terms:worstCase'), '%'), (key) => worstCase[key], 'distortion'],
    ],
    { notes: [say('design:spreadNote', { samples, seed: `${seed}` })] },
  );

export const tripsTable = (project: Project, evaluation: Tested): Table =>
  tableOf(
    say('design:worstCaseWithOne'),
    evaluation.robustness.trips,
    [
      [say('design:tripped'), ({ filter }) => filterName(project, evaluation, filter)],
      [
        say('design:takenOut'),
        ({ filter, filtersOut }) =>
          filterNames(
            project,
            evaluation,
            filtersOut.filter((id) => id !== filter),
          ),
      ],
      ...distortionFields<Robustness['trips'][number]>(({ worstCase }) => worstCase),
      [say('design:worstBus'), ({ worstBus }) => worstBus && nameIn(project.buses, worstBus.bus)],
      [column(say('design:thdThere'), '%'), ({ worstBus }) => worstBus?.thdVPercent, 'distortion'],
      [
        say('common:limits'),
        (trip) =>
          trip.binding && cautionCell(trip.limitRatio <= 1, say('design:held'), say('design:exceeded')),
      ],
      [say('design:capacitors'), ({ dutyRatio }) => dutyRatio > 0 && passCell(dutyRatio <= 1)],
    ],
    { notes: [say('design:tripsNote')] },
  );

/** None where the parts that are bought are those of the design. */
export const asBuiltTables = (project: Project, evaluation: OptionResult): Table[] =>
  evaluation.asBuilt.differs
    ? [
        filtersTable(project, evaluation.asBuilt.filters, say('design:asBuiltFilters')),
        tableOf<AsBuilt | OptionResult>(
          say('design:worstCaseAsDesigned'),
          [evaluation, evaluation.asBuilt],
          [
            ['', (side) => say(side === evaluation ? 'design:asDesigned' : 'design:asBought')],
            ...distortionFields<AsBuilt | OptionResult>(({ worstCase }) => worstCase),
            [phrase('terms:result'), ({ verdict }) => verdictCell(verdict)],
          ],
        ),
      ]
    : [];

/** What concerns the installation as a whole: controllers, faults, interlocks, switching, and what the catalogue changes. */
export const installationTables = (project: Project, evaluation: OptionResult): Table[] => [
  ...bankTables(project, evaluation),
  earthFaultTable(project, evaluation),
  interlockTable(project, evaluation),
  switchingTable(project, evaluation),
  ...asBuiltTables(project, evaluation),
];

/** Every part's values and stresses, old and new, and then the installation's. */
export const equipmentTables = (project: Project, evaluation: OptionResult): Table[] => [
  ...evaluation.duty.flatMap((duty) => {
    const name = filterName(project, evaluation, duty.id);
    return [
      { ...ratingsTable(duty), title: joined([name, say('design:ratings')], ': ') },
      ...constructionTables(duty, name),
    ];
  }),
  ...installationTables(project, evaluation),
];
