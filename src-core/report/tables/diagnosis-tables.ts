import { branchName, nameIn } from '../../diagnosis/naming';
import { phrasebook } from '../../messages/phrase';
import type { Case, Study } from '../study';
import { column, figure, row, withoutEmptyColumns, type Table } from '../table';
import { TERMS } from '../terms';

const say = phrasebook({
  indices: {
    en: 'Indices at the point of common coupling, with nominal values',
    'pt-BR': 'Indicadores no ponto de acoplamento comum, com valores nominais',
    'pt-PT': 'Indicadores no ponto de ligação, com valores nominais',
  },
  displacement: {
    en: 'Displacement power factor',
    'pt-BR': 'Fator de deslocamento',
    'pt-PT': 'Fator de deslocamento',
  },
  truePowerFactor: {
    en: 'True power factor',
    'pt-BR': 'Fator de potência real',
    'pt-PT': 'Fator de potência real',
  },
  kFactor: { en: 'K-factor', 'pt-BR': 'Fator K', 'pt-PT': 'Fator K' },
  indicesNote: {
    en: 'Worst phase. A negative Q is a leading power factor.',
    'pt-BR': 'Pior fase. Q negativo indica fator de potência capacitivo.',
    'pt-PT': 'Pior fase. Q negativo indica fator de potência capacitivo.',
  },
  buses: {
    en: 'Voltage at each bus, in its most distorted scenario',
    'pt-BR': 'Tensão em cada barra, no seu cenário mais distorcido',
    'pt-PT': 'Tensão em cada barramento, no seu cenário mais distorcido',
  },
  busesNote: {
    en: 'The {shown} most distorted of {count} buses.',
    'pt-BR': 'As {shown} barras mais distorcidas de um total de {count}.',
    'pt-PT': 'Os {shown} barramentos mais distorcidos de um total de {count}.',
  },
  ofNominal: { en: '% of nominal', 'pt-BR': '% da nominal', 'pt-PT': '% da nominal' },
  unbalance: { en: 'Unbalance', 'pt-BR': 'Desequilíbrio', 'pt-PT': 'Desequilíbrio' },
  transformers: {
    en: 'Transformer loading, in the most demanding scenario',
    'pt-BR': 'Carregamento dos transformadores, no cenário mais exigente',
    'pt-PT': 'Carga dos transformadores, no cenário mais exigente',
  },
  transformer: { en: 'Transformer', 'pt-BR': 'Transformador', 'pt-PT': 'Transformador' },
  loading: { en: 'Loading', 'pt-BR': 'Carregamento', 'pt-PT': 'Carga' },
  capacity: {
    en: 'Capacity with these harmonics',
    'pt-BR': 'Capacidade com estas harmônicas',
    'pt-PT': 'Capacidade com estas harmónicas',
  },
  lossFactor: {
    en: 'Harmonic loss factor',
    'pt-BR': 'Fator de perdas harmônicas',
    'pt-PT': 'Fator de perdas harmónicas',
  },
  eddyAssumed: {
    en: 'Where the transformer’s eddy losses were not given, a typical figure was used.',
    'pt-BR': 'Onde as perdas parasitas do transformador não foram informadas, usou-se um valor típico.',
    'pt-PT': 'Onde as perdas por correntes de Foucault não foram indicadas, usou-se um valor típico.',
  },
});

/** Under this it would print as zero. */
export const LEAST_NEUTRAL_A = 0.05;

export function indicesTable({ project }: Study, { diagnosis }: Case): Table {
  return withoutEmptyColumns({
    title: say('indices'),
    columns: [
      column(TERMS.scenario),
      column('P', 'kW'),
      column('Q', 'kvar'),
      column(say('displacement')),
      column(say('truePowerFactor')),
      column(TERMS.thdV, '%'),
      column(TERMS.thdI, '%'),
      column(TERMS.tdd, '%'),
      column(TERMS.neutral, 'A'),
      column(say('kFactor')),
    ],
    rows: diagnosis.indices.flatMap(({ scenario, branches, buses }) => {
      const pcc = branches.find(({ branch }) => branch === project.limits.pcc);
      if (!pcc) return [];
      return row(
        nameIn(project.scenarios, scenario),
        figure(pcc.kw, 0),
        figure(pcc.kvar, 0),
        figure(pcc.displacementPowerFactor, 3),
        figure(pcc.truePowerFactor, 3),
        figure(buses.find(({ bus }) => bus === pcc.bus)?.thdPercent, 2),
        figure(pcc.thdPercent, 2),
        figure(pcc.tddPercent, 2),
        pcc.neutralA >= LEAST_NEUTRAL_A ? figure(pcc.neutralA, 1) : null,
        figure(pcc.kFactor, 2),
      );
    }),
    notes: [say('indicesNote')],
  });
}

/** The worst row of each element over the scenarios, the worst element first. */
function worstOfEach<Item>(
  items: Item[],
  idOf: (item: Item) => string,
  size: (item: Item) => number,
): Item[] {
  const ascending = items.toSorted((a, b) => size(a) - size(b));
  return [...new Map(ascending.map((item) => [idOf(item), item])).values()].sort((a, b) => size(b) - size(a));
}

export function busesTable({ project }: Study, { diagnosis }: Case, shown: number): Table {
  const all = diagnosis.indices.flatMap(({ scenario, buses }) => buses.map((bus) => ({ ...bus, scenario })));
  const buses = worstOfEach(
    all,
    ({ bus }) => bus,
    ({ thdPercent }) => thdPercent,
  );
  return {
    title: say('buses'),
    columns: [
      column(TERMS.bus),
      column(TERMS.scenario),
      column(TERMS.voltage, say('ofNominal')),
      column(TERMS.thdV, '%'),
      column(say('unbalance'), '%'),
    ],
    rows: buses
      .slice(0, shown)
      .map((bus) =>
        row(
          nameIn(project.buses, bus.bus),
          nameIn(project.scenarios, bus.scenario),
          figure(100 * bus.voltagePu, 1),
          figure(bus.thdPercent, 2),
          figure(bus.unbalancePercent, 2),
        ),
      ),
    notes: buses.length > shown ? [say('busesNote', { shown, count: buses.length })] : [],
  };
}

export function deratingTable({ project }: Study, { diagnosis }: Case): Table {
  const all = diagnosis.indices.flatMap(({ scenario, branches }) =>
    branches.flatMap(({ branch, transformer }) => (transformer ? { ...transformer, branch, scenario } : [])),
  );
  const units = worstOfEach(
    all,
    ({ branch }) => branch,
    (unit) => unit.loadingPercent / unit.capacityPercent,
  );
  return {
    title: say('transformers'),
    columns: [
      column(say('transformer')),
      column(TERMS.scenario),
      column(say('loading'), '%'),
      column(say('capacity'), '%'),
      column(say('lossFactor')),
    ],
    rows: units.map((unit) => ({
      cells: [
        branchName(project, unit.branch),
        nameIn(project.scenarios, unit.scenario),
        figure(unit.loadingPercent, 0),
        figure(unit.capacityPercent, 0),
        figure(unit.harmonicLossFactor, 2),
      ],
      look: unit.loadingPercent > unit.capacityPercent ? 'failed' : undefined,
    })),
    notes: units.some((unit) => unit.eddyLossAssumed) ? [say('eddyAssumed')] : [],
  };
}
