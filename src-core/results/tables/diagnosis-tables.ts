import type { BranchIndices, BusIndices, ScenarioIndices } from '../../diagnosis/diagnosis-result';
import { branchName, scenarioName, type Names } from '../../diagnosis/naming';
import { shareOfCapacity } from '../../diagnosis/severity';
import type { PowerFactorRow } from '../../evaluation/types';
import { phrase, say } from '../../messages/phrase';
import { amount } from '../../messages/quantity';
import { nameIn } from '../../project/names';
import type { Project } from '../../project/project';
import { column, figure, tableOf, type Field, type Table } from '../table';
import { DISTORTIONS } from './figures';

/** Under this it would print as zero. */
export const LEAST_NEUTRAL_A = 0.05;

const THD: Field<{ thdPercent: number }>[1] = (row) => row.thdPercent;

const POWER: Field<BranchIndices>[] = [
  [column('P', 'kW'), (row) => row.kw],
  [column('Q', 'kvar'), (row) => row.kvar],
  [
    { head: phrase('terms:displacement'), means: 'powerFactor' },
    (row) => row.displacementPowerFactor,
    'powerFactor',
  ],
  [
    { head: say('diagnosisTables:truePowerFactor'), means: phrase('diagnosisTables:truePowerFactorMeans') },
    (row) => row.truePowerFactor,
    'powerFactor',
  ],
];

const CURRENT: Field<BranchIndices>[] = [
  [{ head: phrase('terms:rmsCurrent'), unit: 'A', minor: true }, (row) => row.rmsA],
  [DISTORTIONS.thdIPercent, THD, 'distortion'],
  [DISTORTIONS.tddPercent, (row) => row.tddPercent, 'distortion'],
  [column(phrase('terms:neutral'), 'A'), ({ neutralA }) => neutralA >= LEAST_NEUTRAL_A && neutralA],
  [
    { head: say('diagnosisTables:kFactor'), means: phrase('diagnosisTables:lossFactorMeans') },
    (row) => row.kFactor,
    'factor',
  ],
];

const SHAPE: Field<BusIndices | BranchIndices>[] = [
  [
    { head: say('common:unbalance'), unit: '%', means: phrase('diagnosisTables:unbalanceMeans') },
    (row) => row.unbalancePercent,
    'distortion',
  ],
  [
    { head: say('diagnosisTables:crest'), means: phrase('diagnosisTables:crestMeans'), minor: true },
    (row) => row.crestFactor,
    'factor',
  ],
  [{ head: 'TIF', means: phrase('diagnosisTables:tifMeans'), minor: true }, (row) => row.tif, 'whole'],
];

/** A row for each scenario. */
export function indicesTable(
  project: Project,
  indices: ScenarioIndices[],
  powerFactor: PowerFactorRow[],
): Table {
  const rows = indices.flatMap(({ scenario, branches, buses }) =>
    branches
      .filter(({ branch }) => branch === project.limits.pcc)
      .map((pcc) => ({ ...pcc, scenario, voltage: buses.find(({ bus }) => bus === pcc.bus) })),
  );
  return tableOf(
    say('diagnosisTables:indices'),
    rows,
    [
      [phrase('terms:scenario'), ({ scenario }) => scenarioName(project, scenario)],
      ...POWER,
      [column(phrase('terms:thdV'), '%'), ({ voltage }) => voltage?.thdPercent, 'distortion'],
      ...CURRENT,
      [
        {
          head: say('diagnosisTables:toTarget', { target: project.limits.minPowerFactor ?? 1 }),
          unit: 'kvar',
          minor: true,
        },
        (row) => powerFactor.find(({ scenario }) => scenario === row.scenario)?.kvarToTarget,
      ],
    ],
    { notes: [say('diagnosisTables:indicesNote')] },
  );
}

/** The worst row of each element over the scenarios, the worst element first. */
function worstOfEach<Item>(items: Item[], key: keyof Item, size: (item: Item) => number): Item[] {
  const ascending = items.toSorted((a, b) => size(a) - size(b));
  return [...new Map(ascending.map((item) => [item[key], item])).values()].sort((a, b) => size(b) - size(a));
}

const scenarioField = (project: Names, indices: ScenarioIndices[]): Field<{ scenario: string }> => [
  phrase('terms:scenario'),
  ({ scenario }) => indices.length > 1 && scenarioName(project, scenario),
];

/** Of several scenarios, each bus's worst. */
export function busesTable(project: Names, indices: ScenarioIndices[], shown = Infinity): Table {
  const all = indices.flatMap(({ scenario, buses }) => buses.map((bus) => ({ ...bus, scenario })));
  const buses = worstOfEach(all, 'bus', ({ thdPercent }) => thdPercent);
  return tableOf(
    say(indices.length > 1 ? 'diagnosisTables:buses' : 'diagnosisTables:voltages'),
    buses.slice(0, shown),
    [
      [phrase('terms:bus'), ({ bus }) => nameIn(project.buses, bus)],
      scenarioField(project, indices),
      [
        column(phrase('terms:voltage'), say('diagnosisTables:ofNominal')),
        (row) => 100 * row.voltagePu,
        'percent',
      ],
      [DISTORTIONS.thdVPercent, THD, 'distortion'],
      ...SHAPE,
    ],
    { notes: [buses.length > shown && say('diagnosisTables:busesNote', { shown, count: buses.length })] },
  );
}

/** Of several scenarios, each transformer's worst. */
export function deratingTable(project: Names, indices: ScenarioIndices[]): Table {
  const all = indices.flatMap(({ scenario, branches }) =>
    branches.flatMap(({ branch, transformer }) => (transformer ? { ...transformer, branch, scenario } : [])),
  );
  const units = worstOfEach(all, 'branch', shareOfCapacity);
  const beside = (value: number, other: number, broken: boolean) =>
    figure(value, 'percent', broken ? other : undefined);
  return tableOf(
    say(indices.length > 1 ? 'diagnosisTables:transformers' : 'diagnosisTables:derating'),
    units,
    [
      [say('common:transformer'), ({ branch }) => branchName(project, branch)],
      scenarioField(project, indices),
      [
        column(say('diagnosisTables:loading'), '%'),
        (unit) => beside(unit.loadingPercent, unit.capacityPercent, shareOfCapacity(unit) > 1),
      ],
      [
        {
          head: say('diagnosisTables:capacity'),
          unit: '%',
          means: phrase('diagnosisTables:capacityMeans'),
        },
        (unit) => beside(unit.capacityPercent, unit.loadingPercent, shareOfCapacity(unit) > 1),
      ],
      [
        { head: say('diagnosisTables:lossFactor'), means: phrase('diagnosisTables:lossFactorMeans') },
        (unit) => unit.harmonicLossFactor,
        'factor',
      ],
      [column(say('diagnosisTables:eddy'), '%'), (unit) => unit.eddyLossPercent, 'rating'],
    ],
    {
      look: (unit) => shareOfCapacity(unit) > 1 && 'failed',
      notes: [units.some((unit) => unit.eddyLossAssumed) && say('diagnosisTables:eddyAssumed')],
    },
  );
}

/** Everything about one scenario. */
export function scenarioTables(project: Names, indices: ScenarioIndices): Table[] {
  const branch: Field<BranchIndices> = [phrase('terms:branch'), (row) => branchName(project, row.branch)];
  const lost = { total: amount(indices.lossesKw, 'kW'), harmonic: amount(indices.harmonicLossesKw, 'kW') };
  return [
    busesTable(project, [indices]),
    tableOf(say('diagnosisTables:currents'), indices.branches, [branch, ...CURRENT, ...SHAPE]),
    tableOf(
      say('diagnosisTables:power'),
      indices.branches,
      [
        branch,
        ...POWER,
        [column(phrase('terms:losses'), 'kW'), (row) => row.lossesKw],
        [column(say('diagnosisTables:harmonicLosses'), 'kW'), (row) => row.harmonicLossesKw],
      ],
      { notes: [say('diagnosisTables:lossesNote', lost)] },
    ),
    deratingTable(project, [indices]),
  ].filter(({ rows }) => rows.length > 0);
}
