import { scenarioName, branchName } from '../../diagnosis/naming';
import { nameOf, nameIn } from '../../project/names';
import { filterKindName, isPassive, kindOf, sizeOf, type Filter } from '../../devices/filter';
import { filterPlace, shortFilterName } from '../../diagnosis/filter-names';
import { phrase, say } from '../../messages/phrase';
import { amount, rating } from '../../messages/quantity';
import { supplyIn, type Project } from '../../project/project';
import { type LimitPoint } from '../../requirements/limit-points';
import {
  tableOf,
  type Field,
  column,
  figure,
  row,
  withoutEmptyColumns,
  type Table,
  type Words,
} from '../table';
import { stepList, joined, scenarioNames } from '../wording';

export const pointsTable = (project: Project, points: LimitPoint[]): Table =>
  tableOf(say('siteTables:points'), points, [
    [phrase('terms:branch'), ({ branch }) => branchName(project, branch)],
    [phrase('terms:bus'), ({ bus }) => nameIn(project.buses, bus)],
    [column(phrase('terms:voltage'), 'V'), (point) => point.voltageV, 'rating'],
    [column(say('siteTables:demand'), 'A'), (point) => point.demandCurrentA],
    [column(say('common:shortCircuitCurrent'), 'kA'), (point) => point.faultCurrentA / 1000],
    [say('siteTables:ratio'), (point) => point.faultCurrentA / point.demandCurrentA],
  ]);

const branchTable = <Branch extends Project['cables' | 'transformers'][number]>(
  project: Project,
  title: Words,
  branches: Branch[],
  fields: Field<Branch>[],
): Table =>
  tableOf(title, branches, [
    [phrase('terms:name'), nameOf],
    [phrase('terms:from'), ({ from }) => nameIn(project.buses, from)],
    [phrase('terms:to'), ({ to }) => nameIn(project.buses, to)],
    ...fields,
    [phrase('terms:offIn'), ({ offIn }) => scenarioNames(project, offIn)],
  ]);

export const transformersTable = (project: Project): Table =>
  branchTable(project, say('siteTables:transformers'), project.transformers, [
    [say('common:vectorGroup'), (each) => each.vectorGroup],
    [say('siteTables:units'), (each) => each.count, 'whole'],
    [column(say('siteTables:rating'), 'kVA'), (each) => each.ratingKva, 'rating'],
    [column(say('common:impedance'), '%'), (each) => each.impedancePercent, 'rating'],
    ['X/R', (each) => each.xr, 'rating'],
  ]);

export const cablesTable = (project: Project): Table =>
  branchTable(project, say('common:cables'), project.cables, [
    [column(say('common:length'), 'm'), (each) => each.lengthM, 'rating'],
    [say('common:inParallel'), (each) => each.count, 'whole'],
    [column('R', 'Ω/km'), (each) => each.rOhmPerKm, 'rating'],
    [column('X', 'Ω/km'), (each) => each.xOhmPerKm, 'rating'],
    [column(say('siteTables:ampacity'), 'A'), (each) => each.ampacityA, 'rating'],
  ]);

const filterSize = (filter: Filter): Words => rating(sizeOf(filter), kindOf(filter).size.unit);

export const filtersTable = (
  project: Project,
  filters: Filter[],
  title: Words = say('siteTables:equipment'),
): Table =>
  withoutEmptyColumns({
    title,
    columns: [
      phrase('terms:name'),
      phrase('terms:kind'),
      phrase('terms:place'),
      say('siteTables:size'),
      say('common:steps'),
      phrase('terms:offIn'),
      phrase('terms:order'),
      say('common:qualityFactor'),
      phrase('terms:wires'),
    ].map((head) => column(head)),
    rows: filters.map((filter) => {
      const passive = isPassive(filter) ? filter : undefined;
      const name = shortFilterName(project, filters === project.equipment ? {} : { filters }, filter);
      const kind = filterKindName(filter.kind);
      return row(
        name,
        name.en === kind.en ? null : kind,
        filterPlace(project, filter),
        filterSize(filter),
        passive?.stepsKvar ? stepList(passive.stepsKvar) : null,
        scenarioNames(project, filter.offIn),
        passive?.order && passive.secondOrder
          ? joined([amount(passive.order, '', 'order'), amount(passive.secondOrder, '', 'order')], ' / ')
          : passive?.detuningPercent
            ? joined([amount(passive.order!, '', 'order'), rating(passive.detuningPercent, '%')], ' · ')
            : figure(passive?.order, 'order'),
        figure(passive?.q, 'rating'),
        figure('wires' in filter ? filter.wires : 4, 'whole'),
      );
    }),
  });

export const scenariosTable = (project: Project): Table =>
  withoutEmptyColumns({
    title: say('siteTables:scenarios'),
    columns: [
      column(phrase('terms:scenario')),
      column(say('siteTables:supplyBus')),
      column(say('siteTables:exceptions')),
      column(say('common:load'), '%'),
      column(say('common:hoursYear')),
      column(say('siteTables:shortCircuit'), 'MVA'),
      column('X/R'),
      column(say('common:supplyVoltage'), '%'),
    ],
    rows: project.scenarios.map((scenario) => {
      const supply = supplyIn(project, scenario);
      const scales = Object.entries(scenario.loadScales).map(([id, scale]) =>
        joined([nameIn(project.loads, id), amount(100 * scale, '%', 'whole')], ' '),
      );
      return row(
        scenarioName(project, scenario.id),
        nameIn(project.buses, supply.bus),
        scales.length > 0 ? joined(scales, '; ') : null,
        figure(100 * scenario.loadScale, 'rating'),
        figure(scenario.hoursPerYear, 'whole'),
        figure(supply.shortCircuitMva, 'rating'),
        figure(supply.xr, 'rating'),
        figure(100 * supply.voltagePu, 'percent'),
      );
    }),
  });
