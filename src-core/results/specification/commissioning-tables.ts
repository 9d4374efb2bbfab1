import { isInSeries, isPassive } from '../../devices/filter';
import { capacitanceUf, inductanceMh } from '../../devices/quantities';
import { filterName } from '../../diagnosis/filter-names';
import { scenarioIndices } from '../../diagnosis/indices';
import { scenarioName } from '../../diagnosis/naming';
import type { Specification } from '../../evaluation/specification';
import { phrase, say } from '../../messages/phrase';
import { amount, rating } from '../../messages/quantity';
import { shareOn } from '../../operation/state';
import type { Project } from '../../project/project';
import type { Site } from '../../solver/site';
import { neutralRms, spectrumOf, worstThdPercent } from '../../solver/spectrum';
import { column, tableOf, type Field, type Table, type Words } from '../table';
import { indicesTable, LEAST_NEUTRAL_A } from '../tables/diagnosis-tables';
import { joined } from '../wording';
import { deliveredTolerance, stepHead } from './bank-tables';

const within = (value: number, [low, high]: readonly [number, number]): Words =>
  say('specification:range', {
    low: amount(value * (1 + low / 100), '', 'part'),
    high: amount(value * (1 + high / 100), '', 'part'),
  });

function coldTable(project: Project, { built, panels }: Specification): Table {
  const { frequencyHz, tolerances } = project;
  const steps = panels.flatMap(({ banks }) =>
    banks.flatMap(({ filter, steps }) => steps.map((step) => ({ filter, step }))),
  );
  const reactor = (label: string): Field<(typeof steps)[number]> => [
    column(label, 'mH'),
    ({ step }) => {
      const part = step.order.parts.find((each) => each.label === label);
      return part && within(inductanceMh(part.ohm, frequencyHz), tolerances.inductancePercent);
    },
  ];
  const lost = -tolerances.capacitancePercent[0];
  return tableOf(
    say('specification:cold'),
    steps,
    [
      [
        phrase('terms:filter'),
        ({ filter, step }) =>
          joined([filterName(project, built, filter.id), filter.stepsKvar && stepHead(step)], ' · '),
      ],
      // Two phases of the equivalent star in series, however the cans are connected.
      [
        column(say('specification:betweenTerminals'), 'µF'),
        ({ step }) =>
          within(capacitanceUf(step.order.parts[0].ohm, frequencyHz) / 2, deliveredTolerance(project)),
      ],
      reactor('L1'),
      reactor('L2'),
    ],
    { notes: [lost > 0 && say('specification:coldNote', { percent: rating(lost, '%') })] },
  );
}

function readingsTable(project: Project, { built, solutions }: Specification): Table {
  const rows = solutions.flatMap((solution) =>
    built.filters.flatMap((filter) => {
      const share = shareOn(solution.state, filter);
      const branch = isInSeries(filter) ? solution.branches.get(filter.branch) : undefined;
      const current = branch?.current ?? solution.filters.get(filter.id);
      const voltage = solution.buses.get(isInSeries(filter) ? (branch?.bus ?? '') : filter.bus);
      const isOn = current && share > 0;
      return {
        filter,
        scenario: solution.scenario,
        kvar: isPassive(filter) && share * filter.kvar,
        phases: isOn && !branch ? spectrumOf(solution.orders, current) : undefined,
        neutralA: isOn ? neutralRms(current) : 0,
        thdVPercent: voltage && worstThdPercent(voltage),
      };
    }),
  );
  return tableOf(
    say('specification:readings'),
    rows,
    [
      [phrase('terms:filter'), ({ filter }) => filterName(project, built, filter.id)],
      [column(say('common:switchedIn'), 'kvar'), ({ kvar }) => kvar, 'rating'],
      [
        column(say('specification:fundamental'), 'A'),
        ({ phases }) => phases && Math.max(...phases.orders[1]),
      ],
      [column(phrase('terms:rmsCurrent'), 'A'), ({ phases }) => phases && Math.max(...phases.rms)],
      [column(phrase('terms:neutral'), 'A'), ({ neutralA }) => neutralA >= LEAST_NEUTRAL_A && neutralA],
      [column(say('specification:busThd'), '%'), ({ thdVPercent }) => thdVPercent, 'distortion'],
    ],
    {
      group: ({ scenario }) => joined([phrase('terms:scenario'), scenarioName(project, scenario)], ': '),
      notes: [say('specification:readingsNote')],
    },
  );
}

export const commissioningTables = (site: Site, specification: Specification): Table[] => [
  coldTable(site.project, specification),
  readingsTable(site.project, specification),
  indicesTable(
    site.project,
    specification.solutions.map((solution) => scenarioIndices(site, solution)),
    [],
  ),
];
