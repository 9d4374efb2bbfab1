import {
  filterKindName,
  isPassive,
  kindOf,
  sizeOf,
  type Filter,
  type PassiveFilter,
} from '../../devices/filter';
import { filterPlace, shortFilterName } from '../../diagnosis/filter-names';
import { branchName, scenarioName } from '../../diagnosis/naming';
import { phrase, say } from '../../messages/phrase';
import { amount, rating } from '../../messages/quantity';
import { nameIn, nameOf } from '../../project/names';
import { supplyIn, type Project } from '../../project/project';
import type { LimitPoint } from '../../requirements/limit-points';
import { column, tableOf, type Field, type Table, type Words } from '../table';
import { joined, namesOf, scenarioNames, stepList } from '../wording';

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

function tuningOf({ order, secondOrder, detuningPercent }: PassiveFilter): Words | number | undefined {
  if (order && secondOrder)
    return joined([amount(order, '', 'order'), amount(secondOrder, '', 'order')], ' / ');
  return detuningPercent ? joined([amount(order!, '', 'order'), rating(detuningPercent, '%')], ' · ') : order;
}

export function filtersTable(project: Project, filters: Filter[], title: Words): Table {
  const name = (filter: Filter) =>
    shortFilterName(project, filters === project.equipment ? {} : { filters }, filter);
  return tableOf(title, filters, [
    [phrase('terms:name'), name],
    [
      phrase('terms:kind'),
      (filter) => name(filter).en !== filterKindName(filter.kind).en && filterKindName(filter.kind),
    ],
    [phrase('terms:place'), (filter) => filterPlace(project, filter)],
    [say('siteTables:size'), (filter) => rating(sizeOf(filter), kindOf(filter).size.unit)],
    [say('common:steps'), (filter) => isPassive(filter) && filter.stepsKvar && stepList(filter.stepsKvar)],
    [phrase('terms:offIn'), ({ offIn }) => scenarioNames(project, offIn)],
    [phrase('terms:order'), (filter) => isPassive(filter) && tuningOf(filter), 'order'],
    [say('common:qualityFactor'), (filter) => isPassive(filter) && filter.q, 'rating'],
    [phrase('terms:wires'), (filter) => ('wires' in filter ? filter.wires : 4), 'whole'],
  ]);
}

export function scenariosTable(project: Project): Table {
  const rows = project.scenarios.map((scenario) => ({ ...scenario, supply: supplyIn(project, scenario) }));
  const exceptions = (scales: Record<string, number>) =>
    namesOf(Object.keys(scales), (id) =>
      joined([nameIn(project.loads, id), amount(100 * scales[id], '%', 'whole')], ' '),
    );
  return tableOf(say('siteTables:scenarios'), rows, [
    [phrase('terms:scenario'), ({ id }) => scenarioName(project, id)],
    [say('siteTables:supplyBus'), ({ supply }) => nameIn(project.buses, supply.bus)],
    [say('siteTables:exceptions'), ({ loadScales }) => exceptions(loadScales)],
    [column(say('common:load'), '%'), ({ loadScale }) => 100 * loadScale, 'rating'],
    [say('common:hoursYear'), ({ hoursPerYear }) => hoursPerYear, 'whole'],
    [column(say('siteTables:shortCircuit'), 'MVA'), ({ supply }) => supply.shortCircuitMva, 'rating'],
    ['X/R', ({ supply }) => supply.xr, 'rating'],
    [column(say('common:supplyVoltage'), '%'), ({ supply }) => 100 * supply.voltagePu, 'percent'],
  ]);
}

const TOLERANCES = [
  'capacitancePercent',
  'inductancePercent',
  'shortCircuitPercent',
  'transformerPercent',
  'frequencyPercent',
] as const;

export const tolerancesTable = ({ tolerances }: Project): Table =>
  tableOf(say('method:tolerances'), TOLERANCES, [
    [phrase('terms:quantity'), (name) => say(`method:${name}`)],
    [column(say('method:low'), '%'), (name) => tolerances[name][0], 'rating'],
    [column(say('method:high'), '%'), (name) => tolerances[name][1], 'rating'],
  ]);
