import {
  FILTER_KIND_NAMES,
  filterKindName,
  isPassiveKind,
  type FilterEntry,
  type FilterKindName,
} from '../../../src-core/devices/filter';
import { passiveKind, type PassiveKind, type Tuning } from '../../../src-core/devices/passive-kinds';
import { filterAsKind, withPartsEntry } from '../../../src-core/project/edits/filter-kind';
import { phrase } from '../../language/phrase';
import {
  AUTOMATIC,
  BUS,
  NAME,
  RATED_CURRENT,
  RATING,
  REACTANCE,
  REACTIVE_POWER,
  RESISTANCE,
  WIRES,
  XR,
} from './shared';
import { branchChoices, choiceSpec, flagSpec, numberSpec, type Entry, type FieldSpec } from './spec';

const passive = ({ kind }: Entry): PassiveKind | undefined =>
  typeof kind === 'string' && isPassiveKind(kind) ? passiveKind(kind) : undefined;
const is = (kind: FilterKindName) => (filter: Entry) => filter.kind === kind;
const bySize = (filter: Entry): boolean => !!passive(filter) && !filter.nameplate;
const tunes = (field: keyof Tuning) => (filter: Entry) =>
  bySize(filter) && !!passive(filter)?.fields.includes(field);
const byNameplate = (field?: keyof Tuning) => (filter: Entry) =>
  !!filter.nameplate && (!field || !!passive(filter)?.fields.includes(field));
const byPercent = (filter: Entry): boolean => filter.kind === 'zigzag' && !filter.coils;
const byCoils = (filter: Entry): boolean => filter.kind === 'zigzag' && !!filter.coils;

const KIND = choiceSpec(
  'kind',
  phrase('Kind', 'Tipo', 'Tipo'),
  Object.fromEntries(FILTER_KIND_NAMES.map((kind) => [kind, filterKindName(kind)])),
  {
    wide: true,
    change: (filter, kind, file) =>
      filterAsKind(filter as FilterEntry, kind as FilterKindName, file.buses.at(-1)?.id ?? ''),
  },
);
const KVAR = numberSpec('kvar', REACTIVE_POWER, 'kvar', {
  when: (filter) => bySize(filter) || filter.kind === 'active',
  term: phrase(
    'Net, at the bus’s nominal voltage: not the figure on the capacitors’ own plate.',
    'Líquida, na tensão nominal da barra: não é o valor da placa dos capacitores.',
    'Líquida, à tensão nominal do barramento: não é o valor da chapa dos condensadores.',
  ),
});
const ORDER = numberSpec(
  'order',
  phrase('Tuned order', 'Ordem de sintonia', 'Ordem de sintonia'),
  undefined,
  { when: tunes('order'), term: 'detuning' },
);
const Q = numberSpec('q', phrase('Quality factor', 'Fator de qualidade', 'Fator de qualidade'), undefined, {
  when: tunes('q'),
  term: 'qualityFactor',
});
const PLACE: FieldSpec = { ...BUS, when: (filter) => filter.kind !== 'blocker' };
const FILTER_WIRES: FieldSpec = { ...WIRES, when: (filter) => !!passive(filter) || filter.kind === 'active' };
const CAPACITOR_VOLTAGE = numberSpec(
  'ratedVoltageV',
  phrase('Capacitors rated for', 'Capacitores de', 'Condensadores de'),
  'V',
  {
    when: (filter) => !!passive(filter),
    placeholder: AUTOMATIC,
  },
);
const INDUCTANCE = phrase('Inductance', 'Indutância', 'Indutância');

export const FILTER_COLUMNS = [NAME, KIND, PLACE, KVAR, ORDER, Q, FILTER_WIRES, CAPACITOR_VOLTAGE];

const PASSIVE_FIELDS: FieldSpec[] = [
  ORDER,
  numberSpec('secondOrder', phrase('Second order', 'Segunda ordem', 'Segunda ordem'), undefined, {
    when: tunes('secondOrder'),
  }),
  numberSpec(
    'firstSharePercent',
    phrase('Lower order’s share', 'Parcela da ordem menor', 'Parcela da ordem menor'),
    '%',
    {
      when: tunes('firstSharePercent'),
      placeholder: 50,
    },
  ),
  Q,
  numberSpec('nameplate.capacitanceUf', phrase('Capacitance', 'Capacitância', 'Capacidade'), 'µF', {
    when: byNameplate(),
  }),
  numberSpec('nameplate.inductanceMh', INDUCTANCE, 'mH', { when: byNameplate('q') }),
  numberSpec('nameplate.resistanceOhm', RESISTANCE, 'Ω', { when: byNameplate('order') }),
  choiceSpec(
    'nameplate.connection',
    phrase('Parts connected in', 'Componentes em', 'Componentes em'),
    {
      star: phrase('Star', 'Estrela', 'Estrela'),
      delta: phrase('Delta', 'Triângulo', 'Triângulo'),
      deltaCapacitors: phrase(
        'Delta, reactors in line',
        'Triângulo, reatores na linha',
        'Triângulo, bobinas na linha',
      ),
    },
    { when: byNameplate(), wide: true },
  ),
  CAPACITOR_VOLTAGE,
  {
    type: 'numbers',
    key: 'stepsKvar',
    label: phrase('Steps', 'Estágios', 'Escalões'),
    unit: 'kvar',
    wide: true,
    placeholder: phrase(
      'one step, or 50; 50; 100',
      'estágio único, ou 50; 50; 100',
      'escalão único, ou 50; 50; 100',
    ),
    when: (filter) => !!passive(filter),
    change: (filter, steps) => ({
      ...filter,
      stepsKvar: steps,
      ...(Array.isArray(steps) &&
        !filter.nameplate && { kvar: steps.reduce((sum: number, kvar: number) => sum + kvar, 0) }),
    }),
  },
  flagSpec(
    'nameplate',
    phrase('Enter R, L and C from the nameplate', 'Informar R, L e C da placa', 'Indicar R, L e C da chapa'),
    {
      when: (filter) => !!passive(filter)?.read || !!filter.nameplate,
      change: (filter, on, file) => withPartsEntry(filter as FilterEntry, !!on, file),
    },
  ),
];

const ZIGZAG_FIELDS: FieldSpec[] = [
  numberSpec('kva', RATING, 'kVA', { when: is('zigzag'), term: 'zigzag' }),
  numberSpec('resistancePercent', RESISTANCE, '%', { when: byPercent }),
  numberSpec('reactancePercent', REACTANCE, '%', { when: byPercent }),
  numberSpec(
    'magnetizingPercent',
    phrase('Magnetising current', 'Corrente de excitação', 'Corrente em vazio'),
    '%',
    { when: byPercent },
  ),
  numberSpec(
    'coils.inductanceH',
    phrase('Inductance of a coil', 'Indutância da bobina', 'Indutância da bobina'),
    'H',
    { when: byCoils },
  ),
  numberSpec(
    'coils.resistanceOhm',
    phrase('Resistance of a phase', 'Resistência por fase', 'Resistência por fase'),
    'Ω',
    { when: byCoils },
  ),
  numberSpec(
    'coils.innerCoupling',
    phrase('Coupling in a limb', 'Acoplamento na coluna', 'Acoplamento na coluna'),
    undefined,
    { when: byCoils },
  ),
  numberSpec('coils.outerCoupling', phrase('Between limbs', 'Entre colunas', 'Entre colunas'), undefined, {
    when: byCoils,
  }),
  flagSpec(
    'coils',
    phrase('Enter the coil data', 'Informar os dados das bobinas', 'Indicar os dados das bobinas'),
    { when: is('zigzag'), change: (filter, on, file) => withPartsEntry(filter as FilterEntry, !!on, file) },
  ),
];

export const FILTER_FIELDS: FieldSpec[] = [
  NAME,
  KIND,
  PLACE,
  FILTER_WIRES,
  numberSpec('ratingA', RATED_CURRENT, 'A', { when: is('active') }),
  KVAR,
  ...PASSIVE_FIELDS,
  ...ZIGZAG_FIELDS,
  choiceSpec('branch', phrase('In the neutral of', 'No neutro de', 'No neutro de'), branchChoices, {
    when: is('blocker'),
  }),
  numberSpec('reactanceOhm', REACTANCE, 'Ω', { when: is('blocker') }),
  { ...XR, when: is('blocker') },
  numberSpec('cancelPercent', phrase('Cancels', 'Compensa', 'Compensa'), '%', { when: is('active') }),
  {
    type: 'numbers',
    key: 'orders',
    label: phrase('Orders treated', 'Ordens tratadas', 'Ordens tratadas'),
    wide: true,
    placeholder: phrase('all, or 5; 7; 11', 'todas, ou 5; 7; 11', 'todas, ou 5; 7; 11'),
    when: is('active'),
  },
];
