import type { BranchIndices, BusIndices, ScenarioIndices } from '../../diagnosis/diagnosis-result';
import { scenarioName, type Names, branchName, nameIn } from '../../diagnosis/naming';
import { shareOfCapacity } from '../../diagnosis/severity';
import type { PowerFactorRow } from '../../evaluation/types';
import { phrasebook } from '../../messages/phrase';
import { amount } from '../../messages/quantity';
import type { Project } from '../../project/project';
import { column, figure, tableOf, type Field, type Table } from '../table';
import { TERMS } from '../terms';

const say = phrasebook({
  indices: {
    en: 'Indices at the point of common coupling, with nominal values',
    'pt-BR': 'Indicadores no ponto de acoplamento comum, com valores nominais',
    'pt-PT': 'Indicadores no ponto de ligação, com valores nominais',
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
  toTarget: { en: 'To reach {target}', 'pt-BR': 'Para chegar a {target}', 'pt-PT': 'Para chegar a {target}' },
  voltages: {
    en: 'Voltages, worst phase, the most distorted first',
    'pt-BR': 'Tensões, pior fase, a mais distorcida primeiro',
    'pt-PT': 'Tensões, pior fase, a mais distorcida primeiro',
  },
  currents: { en: 'Currents, worst phase', 'pt-BR': 'Correntes, pior fase', 'pt-PT': 'Correntes, pior fase' },
  power: { en: 'Power and losses', 'pt-BR': 'Potências e perdas', 'pt-PT': 'Potências e perdas' },
  derating: {
    en: 'Transformer derating',
    'pt-BR': 'Capacidade dos transformadores',
    'pt-PT': 'Capacidade dos transformadores',
  },
  crest: { en: 'Crest factor', 'pt-BR': 'Fator de crista', 'pt-PT': 'Fator de crista' },
  harmonicLosses: { en: 'Of which harmonic', 'pt-BR': 'Parcela harmônica', 'pt-PT': 'Parcela harmónica' },
  eddy: { en: 'Eddy losses', 'pt-BR': 'Perdas parasitas', 'pt-PT': 'Perdas de Foucault' },
  lossesNote: {
    en: 'The transformers and cables lose {total} under load, {harmonic} of it to harmonics. A negative Q leads.',
    'pt-BR':
      'Os transformadores e cabos perdem {total} em carga, {harmonic} devido às harmônicas. Q negativo é capacitivo.',
    'pt-PT':
      'Os transformadores e cabos perdem {total} em carga, {harmonic} devido às harmónicas. Q negativo é capacitivo.',
  },
  unbalanceMeans: {
    en: 'The fundamental’s negative sequence over its positive sequence.',
    'pt-BR': 'A sequência negativa da fundamental dividida pela positiva.',
    'pt-PT': 'A sequência inversa da fundamental a dividir pela direta.',
  },
  crestMeans: {
    en: 'Peak over rms: 1.41 for a sine.',
    'pt-BR': 'Pico dividido pelo valor eficaz: 1,41 numa senoide.',
    'pt-PT': 'Pico a dividir pelo valor eficaz: 1,41 numa sinusoide.',
  },
  tifMeans: {
    en: 'Telephone influence factor: the harmonics weighted by how loud they are on a telephone line.',
    'pt-BR':
      'Fator de influência telefônica: as harmônicas ponderadas pelo ruído que causam numa linha telefônica.',
    'pt-PT':
      'Fator de influência telefónica: as harmónicas ponderadas pelo ruído que causam numa linha telefónica.',
  },
  lossFactorMeans: {
    en: 'How many times a winding’s eddy losses exceed those of a sine of the same rms (K, or F_HL).',
    'pt-BR':
      'Quantas vezes as perdas parasitas de um enrolamento superam as de uma senoide de mesmo valor eficaz (K, ou F_HL).',
    'pt-PT':
      'Quantas vezes as perdas de Foucault de um enrolamento excedem as de uma sinusoide com o mesmo valor eficaz (K, ou F_HL).',
  },
  truePowerFactorMeans: {
    en: 'Active power over rms volts times rms amperes, harmonics included.',
    'pt-BR': 'Potência ativa dividida pelo produto de tensão e corrente eficazes, com as harmônicas.',
    'pt-PT': 'Potência ativa a dividir pelo produto da tensão e da corrente eficazes, com as harmónicas.',
  },
  capacityMeans: {
    en: 'The share of its rated current that it may carry with this spectrum (IEEE C57.110).',
    'pt-BR': 'A parcela da corrente nominal que ele pode conduzir com este espectro (IEEE C57.110).',
    'pt-PT': 'A parcela da corrente estipulada que pode conduzir com este espetro (IEEE C57.110).',
  },
});

/** Under this it would print as zero. */
export const LEAST_NEUTRAL_A = 0.05;

const THD: Field<{ thdPercent: number }>[1] = (row) => row.thdPercent;

const POWER: Field<BranchIndices>[] = [
  [column('P', 'kW'), (row) => row.kw],
  [column('Q', 'kvar'), (row) => row.kvar],
  [{ head: TERMS.displacement, means: 'powerFactor' }, (row) => row.displacementPowerFactor, 'powerFactor'],
  [
    { head: say('truePowerFactor'), means: say('truePowerFactorMeans').text },
    (row) => row.truePowerFactor,
    'powerFactor',
  ],
];

const CURRENT: Field<BranchIndices>[] = [
  [{ head: TERMS.rmsCurrent, unit: 'A', minor: true }, (row) => row.rmsA],
  [{ head: TERMS.thdI, unit: '%', means: 'thd' }, THD, 'distortion'],
  [{ head: TERMS.tdd, unit: '%', means: 'tdd' }, (row) => row.tddPercent, 'distortion'],
  [column(TERMS.neutral, 'A'), ({ neutralA }) => neutralA >= LEAST_NEUTRAL_A && neutralA],
  [{ head: say('kFactor'), means: say('lossFactorMeans').text }, (row) => row.kFactor, 'factor'],
];

const SHAPE: Field<BusIndices | BranchIndices>[] = [
  [
    { head: say('unbalance'), unit: '%', means: say('unbalanceMeans').text },
    (row) => row.unbalancePercent,
    'distortion',
  ],
  [{ head: say('crest'), means: say('crestMeans').text, minor: true }, (row) => row.crestFactor, 'factor'],
  [{ head: 'TIF', means: say('tifMeans').text, minor: true }, (row) => row.tif, 'whole'],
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
    say('indices'),
    rows,
    [
      [TERMS.scenario, ({ scenario }) => scenarioName(project, scenario)],
      ...POWER,
      [column(TERMS.thdV, '%'), ({ voltage }) => voltage?.thdPercent, 'distortion'],
      ...CURRENT,
      [
        { head: say('toTarget', { target: project.limits.minPowerFactor ?? 1 }), unit: 'kvar', minor: true },
        (row) => powerFactor.find(({ scenario }) => scenario === row.scenario)?.kvarToTarget,
      ],
    ],
    { notes: [say('indicesNote')] },
  );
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

const scenarioField = (project: Names, indices: ScenarioIndices[]): Field<{ scenario: string }> => [
  TERMS.scenario,
  ({ scenario }) => indices.length > 1 && scenarioName(project, scenario),
];

/** Of several scenarios, each bus's worst. */
export function busesTable(project: Names, indices: ScenarioIndices[], shown = Infinity): Table {
  const all = indices.flatMap(({ scenario, buses }) => buses.map((bus) => ({ ...bus, scenario })));
  const buses = worstOfEach(
    all,
    ({ bus }) => bus,
    ({ thdPercent }) => thdPercent,
  );
  return tableOf(
    say(indices.length > 1 ? 'buses' : 'voltages'),
    buses.slice(0, shown),
    [
      [TERMS.bus, ({ bus }) => nameIn(project.buses, bus)],
      scenarioField(project, indices),
      [column(TERMS.voltage, say('ofNominal')), (row) => 100 * row.voltagePu, 'percent'],
      [{ head: TERMS.thdV, unit: '%', means: 'thd' }, THD, 'distortion'],
      ...SHAPE,
    ],
    { notes: [buses.length > shown && say('busesNote', { shown, count: buses.length })] },
  );
}

/** Of several scenarios, each transformer's worst. */
export function deratingTable(project: Names, indices: ScenarioIndices[]): Table {
  const all = indices.flatMap(({ scenario, branches }) =>
    branches.flatMap(({ branch, transformer }) => (transformer ? { ...transformer, branch, scenario } : [])),
  );
  const units = worstOfEach(all, ({ branch }) => branch, shareOfCapacity);
  const beside = (value: number, other: number, broken: boolean) =>
    figure(value, 'percent', broken ? other : undefined);
  return tableOf(
    say(indices.length > 1 ? 'transformers' : 'derating'),
    units,
    [
      [say('transformer'), ({ branch }) => branchName(project, branch)],
      scenarioField(project, indices),
      [
        column(say('loading'), '%'),
        (unit) => beside(unit.loadingPercent, unit.capacityPercent, shareOfCapacity(unit) > 1),
      ],
      [
        { head: say('capacity'), unit: '%', means: say('capacityMeans').text },
        (unit) => beside(unit.capacityPercent, unit.loadingPercent, shareOfCapacity(unit) > 1),
      ],
      [
        { head: say('lossFactor'), means: say('lossFactorMeans').text },
        (unit) => unit.harmonicLossFactor,
        'factor',
      ],
      [column(say('eddy'), '%'), (unit) => unit.eddyLossPercent, 'rating'],
    ],
    {
      look: (unit) => shareOfCapacity(unit) > 1 && 'failed',
      notes: [units.some((unit) => unit.eddyLossAssumed) && say('eddyAssumed')],
    },
  );
}

/** Everything about one scenario. */
export function scenarioTables(project: Names, indices: ScenarioIndices): Table[] {
  const branch: Field<BranchIndices> = [TERMS.branch, (row) => branchName(project, row.branch)];
  const lost = { total: amount(indices.lossesKw, 'kW'), harmonic: amount(indices.harmonicLossesKw, 'kW') };
  return [
    busesTable(project, [indices]),
    tableOf(say('currents'), indices.branches, [branch, ...CURRENT, ...SHAPE]),
    tableOf(
      say('power'),
      indices.branches,
      [
        branch,
        ...POWER,
        [column(TERMS.losses, 'kW'), (row) => row.lossesKw],
        [column(say('harmonicLosses'), 'kW'), (row) => row.harmonicLossesKw],
      ],
      { notes: [say('lossesNote', lost)] },
    ),
    deratingTable(project, [indices]),
  ].filter(({ rows }) => rows.length > 0);
}
