import { branchName, nameIn } from '../../diagnosis/naming';
import { filterKindName, isPassive, type Filter } from '../../devices/filter';
import { phrasebook } from '../../messages/phrase';
import { supplyIn, type Project } from '../../project/project';
import { nameOf } from '../diagram/items';
import type { Study } from '../study';
import { column, figure, row, withoutEmptyColumns, type Cell, type Table, type Words } from '../table';
import { TERMS } from '../terms';
import { joined, measured, scenarioNames } from '../wording';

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

export function pointsTable({ project, analysis }: Study): Table {
  return {
    title: say('points'),
    columns: [
      column(TERMS.branch),
      column(TERMS.bus),
      column(TERMS.voltage, 'V'),
      column(say('demand'), 'A'),
      column(say('fault'), 'kA'),
      column(say('ratio')),
    ],
    rows: analysis.points.map((point) =>
      row(
        branchName(project, point.branch),
        nameIn(project.buses, point.bus),
        figure(point.voltageV),
        figure(point.demandCurrentA),
        figure(point.faultCurrentA / 1000, 1),
        figure(point.faultCurrentA / point.demandCurrentA, 1),
      ),
    ),
  };
}

function branchTable<Branch extends Project['cables' | 'transformers'][number]>(
  project: Project,
  title: Words,
  branches: Branch[],
  fields: [head: Words, unit: string | undefined, cell: (branch: Branch) => Cell][],
): Table {
  return withoutEmptyColumns({
    title,
    columns: [
      ...[TERMS.name, TERMS.from, TERMS.to].map((head) => column(head)),
      ...fields.map(([head, unit]) => column(head, unit)),
      column(TERMS.offIn),
    ],
    rows: branches.map((branch) =>
      row(
        nameOf(branch),
        nameIn(project.buses, branch.from),
        nameIn(project.buses, branch.to),
        ...fields.map(([, , cell]) => cell(branch)),
        scenarioNames(project, branch.offIn),
      ),
    ),
  });
}

export const transformersTable = (project: Project): Table =>
  branchTable(project, say('transformers'), project.transformers, [
    [say('group'), undefined, (each) => each.vectorGroup],
    [say('units'), undefined, (each) => figure(each.count)],
    [say('rating'), 'kVA', (each) => figure(each.ratingKva)],
    [say('impedance'), '%', (each) => figure(each.impedancePercent, 2)],
    ['X/R', undefined, (each) => figure(each.xr, 1)],
  ]);

export const cablesTable = (project: Project): Table =>
  branchTable(project, say('cables'), project.cables, [
    [say('length'), 'm', (each) => figure(each.lengthM)],
    [say('parallel'), undefined, (each) => figure(each.count)],
    ['R', 'Ω/km', (each) => figure(each.rOhmPerKm, 4)],
    ['X', 'Ω/km', (each) => figure(each.xOhmPerKm, 4)],
    [say('ampacity'), 'A', (each) => figure(each.ampacityA)],
  ]);

function filterSize(filter: Filter): Words {
  if (filter.kind === 'zigzag') return measured(filter.kva, undefined, 'kVA');
  if (filter.kind === 'blocker') return measured(filter.reactanceOhm, undefined, 'Ω');
  return filter.kind === 'active'
    ? measured(filter.ratingA, undefined, 'A')
    : measured(filter.kvar, 1, 'kvar');
}

export const filterPlace = (project: Project, filter: Filter): Words =>
  filter.kind === 'blocker' ? branchName(project, filter.branch) : nameIn(project.buses, filter.bus);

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
      return row(
        nameOf(filter),
        filterKindName(filter.kind),
        filterPlace(project, filter),
        filterSize(filter),
        passive?.stepsKvar
          ? joined(
              passive.stepsKvar.map((kvar) => measured(kvar, undefined, '')),
              ' + ',
            )
          : null,
        scenarioNames(project, filter.offIn),
        passive?.order && passive.secondOrder
          ? joined([measured(passive.order, 2, ''), measured(passive.secondOrder, 2, '')], ' / ')
          : figure(passive?.order, 2),
        figure(passive?.q, 1),
        figure('wires' in filter ? filter.wires : 4),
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
        joined([nameIn(project.loads, id), measured(100 * scale, 0, '%')], ' '),
      );
      return row(
        nameOf(scenario),
        nameIn(project.buses, supply.bus),
        scales.length > 0 ? joined(scales, '; ') : null,
        figure(100 * scenario.loadScale, 0),
        figure(scenario.hoursPerYear, 0),
        figure(supply.shortCircuitMva),
        figure(supply.xr, 1),
        figure(100 * supply.voltagePu, 1),
      );
    }),
  });
