import { scenarioName, nameOf, branchName, nameIn } from '../../diagnosis/naming';
import { filterKindName, isPassive, kindOf, sizeOf, type Filter } from '../../devices/filter';
import { filterPlace, shortFilterName } from '../../diagnosis/filter-names';
import { phrasebook } from '../../messages/phrase';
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
import { TERMS } from '../terms';
import { stepList, joined, scenarioNames } from '../wording';

const say = phrasebook({
  points: {
    en: 'Points where the limits apply',
    'pt-BR': 'Pontos onde os limites se aplicam',
    'pt-PT': 'Pontos onde os limites se aplicam',
  },
  demand: { en: 'Demand current', 'pt-BR': 'Corrente de demanda', 'pt-PT': 'Corrente de carga máxima' },
  fault: {
    en: 'Short-circuit current',
    'pt-BR': 'Corrente de curto-circuito',
    'pt-PT': 'Corrente de curto-circuito',
  },
  ratio: {
    en: 'Short-circuit ratio',
    'pt-BR': 'Relação de curto-circuito',
    'pt-PT': 'Relação de curto-circuito',
  },
  transformers: { en: 'Transformers', 'pt-BR': 'Transformadores', 'pt-PT': 'Transformadores' },
  units: { en: 'Units', 'pt-BR': 'Unidades', 'pt-PT': 'Unidades' },
  rating: { en: 'Rating', 'pt-BR': 'Potência', 'pt-PT': 'Potência' },
  impedance: { en: 'Impedance', 'pt-BR': 'Impedância', 'pt-PT': 'Impedância' },
  group: { en: 'Vector group', 'pt-BR': 'Grupo de ligação', 'pt-PT': 'Grupo de ligação' },
  cables: { en: 'Cables', 'pt-BR': 'Cabos', 'pt-PT': 'Cabos' },
  length: { en: 'Length', 'pt-BR': 'Comprimento', 'pt-PT': 'Comprimento' },
  parallel: { en: 'In parallel', 'pt-BR': 'Em paralelo', 'pt-PT': 'Em paralelo' },
  ampacity: { en: 'Ampacity', 'pt-BR': 'Capacidade', 'pt-PT': 'Corrente admissível' },
  equipment: {
    en: 'Banks and filters already on site',
    'pt-BR': 'Bancos e filtros existentes',
    'pt-PT': 'Baterias e filtros existentes',
  },
  size: { en: 'Size', 'pt-BR': 'Dimensão', 'pt-PT': 'Dimensão' },
  quality: { en: 'Quality factor', 'pt-BR': 'Fator de qualidade', 'pt-PT': 'Fator de qualidade' },
  steps: { en: 'Steps', 'pt-BR': 'Estágios', 'pt-PT': 'Escalões' },
  scenarios: {
    en: 'Operating scenarios',
    'pt-BR': 'Cenários de operação',
    'pt-PT': 'Cenários de funcionamento',
  },
  hours: { en: 'Hours a year', 'pt-BR': 'Horas por ano', 'pt-PT': 'Horas por ano' },
  load: { en: 'Load', 'pt-BR': 'Carga', 'pt-PT': 'Carga' },
  exceptions: { en: 'Other loads', 'pt-BR': 'Outras cargas', 'pt-PT': 'Outras cargas' },
  supplyBus: { en: 'Supplied at', 'pt-BR': 'Alimentado em', 'pt-PT': 'Alimentado em' },
  shortCircuit: {
    en: 'Short-circuit power',
    'pt-BR': 'Potência de curto-circuito',
    'pt-PT': 'Potência de curto-circuito',
  },
  supplyVoltage: { en: 'Supply voltage', 'pt-BR': 'Tensão da rede', 'pt-PT': 'Tensão da rede' },
});

export const pointsTable = (project: Project, points: LimitPoint[]): Table =>
  tableOf(say('points'), points, [
    [TERMS.branch, ({ branch }) => branchName(project, branch)],
    [TERMS.bus, ({ bus }) => nameIn(project.buses, bus)],
    [column(TERMS.voltage, 'V'), (point) => point.voltageV, 'rating'],
    [column(say('demand'), 'A'), (point) => point.demandCurrentA],
    [column(say('fault'), 'kA'), (point) => point.faultCurrentA / 1000],
    [say('ratio'), (point) => point.faultCurrentA / point.demandCurrentA],
  ]);

const branchTable = <Branch extends Project['cables' | 'transformers'][number]>(
  project: Project,
  title: Words,
  branches: Branch[],
  fields: Field<Branch>[],
): Table =>
  tableOf(title, branches, [
    [TERMS.name, nameOf],
    [TERMS.from, ({ from }) => nameIn(project.buses, from)],
    [TERMS.to, ({ to }) => nameIn(project.buses, to)],
    ...fields,
    [TERMS.offIn, ({ offIn }) => scenarioNames(project, offIn)],
  ]);

export const transformersTable = (project: Project): Table =>
  branchTable(project, say('transformers'), project.transformers, [
    [say('group'), (each) => each.vectorGroup],
    [say('units'), (each) => each.count, 'whole'],
    [column(say('rating'), 'kVA'), (each) => each.ratingKva, 'rating'],
    [column(say('impedance'), '%'), (each) => each.impedancePercent, 'rating'],
    ['X/R', (each) => each.xr, 'rating'],
  ]);

export const cablesTable = (project: Project): Table =>
  branchTable(project, say('cables'), project.cables, [
    [column(say('length'), 'm'), (each) => each.lengthM, 'rating'],
    [say('parallel'), (each) => each.count, 'whole'],
    [column('R', 'Ω/km'), (each) => each.rOhmPerKm, 'rating'],
    [column('X', 'Ω/km'), (each) => each.xOhmPerKm, 'rating'],
    [column(say('ampacity'), 'A'), (each) => each.ampacityA, 'rating'],
  ]);

const filterSize = (filter: Filter): Words => rating(sizeOf(filter), kindOf(filter).size.unit);

export const filtersTable = (project: Project, filters: Filter[], title: Words = say('equipment')): Table =>
  withoutEmptyColumns({
    title,
    columns: [
      TERMS.name,
      TERMS.kind,
      TERMS.place,
      say('size'),
      say('steps'),
      TERMS.offIn,
      TERMS.order,
      say('quality'),
      TERMS.wires,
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
    title: say('scenarios'),
    columns: [
      column(TERMS.scenario),
      column(say('supplyBus')),
      column(say('exceptions')),
      column(say('load'), '%'),
      column(say('hours')),
      column(say('shortCircuit'), 'MVA'),
      column('X/R'),
      column(say('supplyVoltage'), '%'),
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
