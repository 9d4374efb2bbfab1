import type {
  BranchIndices,
  BusIndices,
  TransformerIndices,
} from '../../../src-core/diagnosis/diagnosis-result';
import { shareOfCapacity } from '../../../src-core/diagnosis/severity';
import type { Column } from '../../components/DataTable.svelte';
import { COMMON } from '../../language/common';
import { phrase, t } from '../../language/text';
import { branchName, busName } from '../../results/names';
import { WORDS } from './words';

const NAMES = {
  voltage: phrase('Voltage', 'Tensão', 'Tensão'),
  unbalance: phrase('Unbalance', 'Desequilíbrio', 'Desequilíbrio'),
  crest: phrase('Crest factor', 'Fator de crista', 'Fator de crista'),
  rms: phrase('Rms', 'Eficaz', 'Eficaz'),
  kFactor: phrase('K-factor', 'Fator K', 'Fator K'),
  displacement: phrase('Displacement PF', 'FP de deslocamento', 'FP de deslocamento'),
  truePowerFactor: phrase('True PF', 'FP verdadeiro', 'FP real'),
  losses: phrase('Losses', 'Perdas', 'Perdas'),
  harmonicLosses: phrase('Of which harmonic', 'Parcela harmônica', 'Parcela harmónica'),
  transformer: phrase('Transformer', 'Transformador', 'Transformador'),
  loading: phrase('Loading', 'Carregamento', 'Carga'),
  lossFactor: phrase('Harmonic loss factor', 'Fator de perdas harmônicas', 'Fator de perdas harmónicas'),
  capacity: phrase('Derated capacity', 'Capacidade reduzida', 'Capacidade reduzida'),
  eddy: phrase('Eddy losses', 'Perdas parasitas', 'Perdas de Foucault'),
  eddySource: phrase('Taken from', 'Origem', 'Origem'),
  typical: phrase('Typical value', 'Valor típico', 'Valor típico'),
  given: phrase('The project', 'O projeto', 'O projeto'),
};
const MEANINGS = {
  unbalance: phrase(
    'The fundamental’s negative sequence over its positive sequence.',
    'A sequência negativa da fundamental dividida pela positiva.',
    'A sequência inversa da fundamental a dividir pela direta.',
  ),
  crest: phrase(
    'Peak over rms: 1.41 for a sine.',
    'Pico dividido pelo valor eficaz: 1,41 numa senoide.',
    'Pico a dividir pelo valor eficaz: 1,41 numa sinusoide.',
  ),
  tif: phrase(
    'Telephone influence factor: the harmonics weighted by how loud they are on a telephone line.',
    'Fator de influência telefônica: as harmônicas ponderadas pelo ruído que causam numa linha telefônica.',
    'Fator de influência telefónica: as harmónicas ponderadas pelo ruído que causam numa linha telefónica.',
  ),
  lossFactor: phrase(
    'How many times a winding’s eddy losses exceed those of a sine of the same rms (K, or F_HL).',
    'Quantas vezes as perdas parasitas de um enrolamento superam as de uma senoide de mesmo valor eficaz (K, ou F_HL).',
    'Quantas vezes as perdas de Foucault de um enrolamento excedem as de uma sinusoide com o mesmo valor eficaz (K, ou F_HL).',
  ),
  truePowerFactor: phrase(
    'Active power over rms volts times rms amperes, harmonics included.',
    'Potência ativa dividida pelo produto de tensão e corrente eficazes, com as harmônicas.',
    'Potência ativa a dividir pelo produto da tensão e da corrente eficazes, com as harmónicas.',
  ),
  capacity: phrase(
    'The share of its rated current that it may carry with this spectrum (IEEE C57.110).',
    'A parcela da corrente nominal que ele pode conduzir com este espectro (IEEE C57.110).',
    'A parcela da corrente estipulada que pode conduzir com este espetro (IEEE C57.110).',
  ),
};

const thd: Column<{ thdPercent: number }> = {
  header: 'THD',
  unit: '%',
  term: 'thd',
  value: (row) => row.thdPercent,
  decimals: 2,
};

const shapeColumns = (): Column<BusIndices | BranchIndices>[] => [
  {
    header: t(NAMES.unbalance),
    unit: '%',
    term: MEANINGS.unbalance,
    value: (row) => row.unbalancePercent,
    decimals: 2,
  },
  { header: t(NAMES.crest), term: MEANINGS.crest, value: (row) => row.crestFactor, decimals: 2 },
  { header: 'TIF', term: MEANINGS.tif, value: (row) => row.tif, decimals: 0 },
];

const branch = (): Column<BranchIndices> => ({
  header: t(WORDS.branch),
  value: (row) => branchName(row.branch),
});

export const busColumns = (): Column<BusIndices>[] => [
  { header: t(COMMON.bus), value: (row) => busName(row.bus) },
  { header: t(NAMES.voltage), unit: 'pu', value: (row) => row.voltagePu, decimals: 3 },
  thd,
  ...shapeColumns(),
];

export const currentColumns = (): Column<BranchIndices>[] => [
  branch(),
  { header: t(NAMES.rms), unit: 'A', value: (row) => row.rmsA, decimals: 1 },
  thd,
  { header: 'TDD', unit: '%', term: 'tdd', value: (row) => row.tddPercent, decimals: 2 },
  { header: t(WORDS.neutral), unit: 'A', value: (row) => row.neutralA, decimals: 1 },
  { header: t(NAMES.kFactor), term: MEANINGS.lossFactor, value: (row) => row.kFactor, decimals: 2 },
  ...shapeColumns(),
];

export const powerColumns = (): Column<BranchIndices>[] => [
  branch(),
  { header: 'P', unit: 'kW', value: (row) => row.kw, decimals: 1 },
  { header: 'Q', unit: 'kvar', value: (row) => row.kvar, decimals: 1 },
  {
    header: t(NAMES.displacement),
    term: 'powerFactor',
    value: (row) => row.displacementPowerFactor,
    decimals: 3,
  },
  {
    header: t(NAMES.truePowerFactor),
    term: MEANINGS.truePowerFactor,
    value: (row) => row.truePowerFactor,
    decimals: 3,
  },
  { header: t(NAMES.losses), unit: 'kW', value: (row) => row.lossesKw, decimals: 2 },
  { header: t(NAMES.harmonicLosses), unit: 'kW', value: (row) => row.harmonicLossesKw, decimals: 2 },
];

export const transformerColumns = (): Column<TransformerIndices & { branch: string }>[] => [
  { header: t(NAMES.transformer), value: (row) => branchName(row.branch) },
  {
    header: t(NAMES.loading),
    unit: '%',
    value: (row) => row.loadingPercent,
    decimals: 1,
    tone: (row) => (shareOfCapacity(row) > 1 ? 'bad' : undefined),
  },
  {
    header: t(NAMES.capacity),
    unit: '%',
    term: MEANINGS.capacity,
    value: (row) => row.capacityPercent,
    decimals: 1,
  },
  {
    header: t(NAMES.lossFactor),
    term: MEANINGS.lossFactor,
    value: (row) => row.harmonicLossFactor,
    decimals: 2,
  },
  { header: t(NAMES.eddy), unit: '%', value: (row) => row.eddyLossPercent },
  { header: t(NAMES.eddySource), value: (row) => t(row.eddyLossAssumed ? NAMES.typical : NAMES.given) },
];
