import { cableFields, LIBRARY_CABLES } from '../../../src-core/project/library';
import { parseVectorGroup } from '../../../src-core/project/vector-group';
import { phrase } from '../../language/phrase';
import {
  AUTOMATIC,
  BUS,
  FROM_LIBRARY,
  NAME,
  NO_LIMIT,
  RATING,
  REACTANCE,
  RESISTANCE,
  SOURCE,
  XR,
} from './shared';
import { busChoices, choiceSpec, numberSpec, textSpec } from './spec';

export const FREQUENCY = numberSpec('frequencyHz', phrase('Frequency', 'Frequência', 'Frequência'), 'Hz');
export const PROJECT_NAME = textSpec('name', phrase('Project name', 'Nome do projeto', 'Nome do projeto'), {
  wide: true,
});
export const PROJECT_FIELDS = [
  PROJECT_NAME,
  FREQUENCY,
  numberSpec('maxOrder', phrase('Highest order', 'Ordem máxima', 'Ordem máxima'), undefined, {
    term: 'order',
  }),
];

export const BUS_FIELDS = [
  NAME,
  numberSpec('voltageV', phrase('Line voltage', 'Tensão de linha', 'Tensão composta'), 'V'),
];

const SKIN_EFFECT = numberSpec(
  'resistanceExponent',
  phrase('Resistance exponent', 'Expoente de R', 'Expoente de R'),
  undefined,
  {
    term: phrase(
      'Resistance grows as the order to this power. 0 keeps it constant, which is on the safe side.',
      'A resistência cresce com a ordem elevada a este expoente. 0 a mantém constante, a favor da segurança.',
      'A resistência cresce com a ordem elevada a este expoente. 0 mantém-na constante, do lado da segurança.',
    ),
  },
);
const ZERO_SEQUENCE_RATIO = numberSpec('zeroSequenceRatio', phrase('Z₀/Z₁', 'Z₀/Z₁', 'Z₀/Z₁'), undefined, {
  term: 'zeroSequence',
  placeholder: AUTOMATIC,
});

export const FAULT_LEVEL = numberSpec(
  'shortCircuitMva',
  phrase('Fault level', 'Curto-circuito', 'Curto-circuito'),
  'MVA',
  { term: 'shortCircuit' },
);
export const SUPPLY_FIELDS = [
  BUS,
  FAULT_LEVEL,
  XR,
  numberSpec('voltagePu', phrase('Actual voltage', 'Tensão real', 'Tensão real'), 'pu'),
];
export const SUPPLY_DETAILS = [
  ZERO_SEQUENCE_RATIO,
  SKIN_EFFECT,
  numberSpec('unbalance.percent', phrase('Unbalance', 'Desequilíbrio', 'Desequilíbrio'), '%'),
  numberSpec(
    'unbalance.angleDeg',
    phrase('Unbalance angle', 'Ângulo do desequilíbrio', 'Ângulo do desequilíbrio'),
    '°',
  ),
];

const ENDS = [
  choiceSpec('from', phrase('From', 'De', 'De'), busChoices),
  choiceSpec('to', phrase('To', 'Para', 'Para'), busChoices),
];
const COUNT = numberSpec('count', phrase('In parallel', 'Em paralelo', 'Em paralelo'));

const COMMONEST_GROUPS = ['Dyn1', 'Dyn11', 'Dyn5', 'YNyn0', 'Yyn0', 'Dd0', 'Dzn0', 'Yzn11', 'YNd1'];
const EVERY_GROUP = ['D', 'Y', 'YN']
  .flatMap((primary) => ['d', 'y', 'yn', 'z', 'zn'].map((secondary) => primary + secondary))
  .flatMap((windings) => Array.from({ length: 12 }, (_, clock) => windings + clock))
  .filter((group) => parseVectorGroup(group));
export const VECTOR_GROUP = choiceSpec(
  'vectorGroup',
  phrase('Vector group', 'Grupo de ligação', 'Grupo de ligação'),
  Object.fromEntries([...COMMONEST_GROUPS, ...EVERY_GROUP].map((group) => [group, group])),
);
export const IMPEDANCE = numberSpec('impedancePercent', phrase('Impedance', 'Impedância', 'Impedância'), '%');

export const TRANSFORMER_FIELDS = [
  NAME,
  ...ENDS,
  numberSpec('ratingKva', RATING, 'kVA'),
  IMPEDANCE,
  XR,
  VECTOR_GROUP,
  COUNT,
];
export const TRANSFORMER_DETAILS = [
  numberSpec('tapPercent', phrase('Tap', 'Tape', 'Tomada'), '%', {
    term: phrase(
      'A positive tap raises the secondary voltage.',
      'Um tape positivo eleva a tensão do secundário.',
      'Uma tomada positiva eleva a tensão do secundário.',
    ),
  }),
  numberSpec('extraShiftDeg', phrase('Extra phase shift', 'Defasagem extra', 'Desfasamento extra'), '°'),
  ZERO_SEQUENCE_RATIO,
  SKIN_EFFECT,
  numberSpec('eddyLossPercent', phrase('Eddy loss', 'Perdas parasitas', 'Perdas de Foucault'), '%', {
    placeholder: AUTOMATIC,
    term: phrase(
      'Winding eddy loss over I²R loss at rated load. It sets the derating for harmonics.',
      'Perdas por correntes parasitas sobre as perdas I²R à carga nominal. Define a redução de capacidade por harmônicas.',
      'Perdas por correntes de Foucault sobre as perdas I²R à carga estipulada. Define a desclassificação por harmónicas.',
    ),
  }),
  SOURCE,
];

const ALL_CABLES = {
  placeholder: NO_LIMIT,
  term: phrase(
    'Of all the parallel cables together. Where it is given, it is a limit.',
    'De todos os cabos em paralelo juntos. Quando informada, é um limite.',
    'De todos os cabos em paralelo juntos. Quando indicada, é um limite.',
  ),
};
export const CABLE_FIELDS = [
  NAME,
  ...ENDS,
  numberSpec('lengthM', phrase('Length', 'Comprimento', 'Comprimento'), 'm'),
  COUNT,
  numberSpec('rOhmPerKm', RESISTANCE, 'Ω/km'),
  numberSpec('xOhmPerKm', REACTANCE, 'Ω/km'),
  numberSpec('ampacityA', phrase('Ampacity', 'Ampacidade', 'Corrente admissível'), 'A', ALL_CABLES),
  numberSpec(
    'neutralAmpacityA',
    phrase('Neutral ampacity', 'Ampacidade do neutro', 'Admissível no neutro'),
    'A',
    ALL_CABLES,
  ),
];
export const CABLE_COLUMNS = [
  ...CABLE_FIELDS,
  choiceSpec(
    'libraryType',
    FROM_LIBRARY,
    () => LIBRARY_CABLES.map(({ id, name }) => ({ value: id, label: name })),
    {
      pasteOnly: true,
      read: () => undefined,
      change(cable, id, { frequencyHz }) {
        const type = LIBRARY_CABLES.find((one) => one.id === id);
        return { ...cable, ...(type && cableFields(type, frequencyHz)) };
      },
    },
  ),
];
export const CABLE_DETAILS = [
  numberSpec('r0OhmPerKm', phrase('R₀', 'R₀', 'R₀'), 'Ω/km', { placeholder: '4 × R', term: 'zeroSequence' }),
  numberSpec('x0OhmPerKm', phrase('X₀', 'X₀', 'X₀'), 'Ω/km', { placeholder: '4 × X' }),
  numberSpec('cNfPerKm', phrase('Capacitance', 'Capacitância', 'Capacidade'), 'nF/km'),
  SKIN_EFFECT,
  SOURCE,
];
