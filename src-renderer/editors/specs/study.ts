import { STANDARD_NAMES } from '../../../src-core/standards/names';
import { phrase } from '../../language/phrase';
import { AUTOMATIC, NAME, NO_LIMIT } from './shared';
import { branchChoices, choiceSpec, flagSpec, numberSpec } from './spec';

export const STANDARD_CHOICES = Object.entries(STANDARD_NAMES).map(([value, label]) => ({ value, label }));

export const SCENARIO_FIELDS = [
  NAME,
  numberSpec('hoursPerYear', phrase('Hours a year', 'Horas por ano', 'Horas por ano'), 'h', {
    placeholder: phrase('the rest', 'o restante', 'o restante'),
  }),
  numberSpec('loadScale', phrase('Load', 'Carga', 'Carga'), '%', { scale: 100 }),
];

export const LIMIT_PLACE = [
  choiceSpec(
    'pcc',
    phrase('Point of common coupling', 'Ponto de acoplamento', 'Ponto de ligação'),
    branchChoices,
    { term: 'pcc' },
  ),
  numberSpec('demandCurrentA', phrase('Demand current', 'Corrente de demanda', 'Corrente de ponta'), 'A', {
    placeholder: AUTOMATIC,
    term: phrase(
      'What TDD is a percentage of. Left empty, it is the largest fundamental current of the site as it stands.',
      'A base da TDD. Se vazia, é a maior corrente fundamental da instalação atual.',
      'A base da TDD. Se ficar vazia, é a maior corrente fundamental da instalação atual.',
    ),
  }),
];

export const OWN_LIMITS = [
  numberSpec(
    'minPowerFactor',
    phrase('Minimum power factor', 'Fator de potência mínimo', 'Fator de potência mínimo'),
    undefined,
    { placeholder: NO_LIMIT, term: 'powerFactor' },
  ),
  numberSpec(
    'maxThdVPercent',
    phrase('Maximum voltage THD', 'THD de tensão máxima', 'THD da tensão máxima'),
    '%',
    { placeholder: NO_LIMIT, term: 'thd' },
  ),
  numberSpec('maxTddPercent', phrase('Maximum TDD', 'TDD máxima', 'TDD máxima'), '%', {
    placeholder: NO_LIMIT,
    term: 'tdd',
  }),
  numberSpec(
    'maxNeutralA',
    phrase('Maximum neutral current', 'Corrente de neutro máxima', 'Corrente de neutro máxima'),
    'A',
    { placeholder: NO_LIMIT },
  ),
  flagSpec(
    'allowLeading',
    phrase(
      'Allow a leading power factor',
      'Permitir fator de potência capacitivo',
      'Permitir fator de potência capacitivo',
    ),
  ),
];

export const TOLERANCE_RANGES = {
  capacitancePercent: phrase('Capacitance', 'Capacitância', 'Capacidade'),
  inductancePercent: phrase('Inductance', 'Indutância', 'Indutância'),
  shortCircuitPercent: phrase('Fault level', 'Nível de curto-circuito', 'Potência de curto-circuito'),
  transformerPercent: phrase(
    'Transformer impedance',
    'Impedância dos transformadores',
    'Impedância dos transformadores',
  ),
  frequencyPercent: phrase('Frequency', 'Frequência', 'Frequência'),
};

export const AGEING = numberSpec(
  'ageingPercent',
  phrase('Capacitance lost in service', 'Capacitância perdida em serviço', 'Capacidade perdida em serviço'),
  '%',
);

export const RESIDUE = numberSpec('residuePercent', phrase('Residue', 'Resíduo', 'Resíduo'), '%');
