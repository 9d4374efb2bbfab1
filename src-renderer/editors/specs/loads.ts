import {
  hasOwnHarmonics,
  LOAD_TYPES,
  loadAsKind,
  loadAsType,
  typeOfLoad,
  type LoadEntry,
} from '../../../src-core/project/edits/load-kind';
import { kvarFor, powerFactorOf, rounded } from '../../../src-core/project/edits/load-power';
import { successorOf } from '../../../src-core/project/library';
import { USUAL_MOTOR_PERCENT } from '../../../src-core/project/site-schema';
import { phrase } from '../../language/phrase';
import { DC_CHOKE, LINE_REACTANCE, RATED_POWER, RECTIFIER_DETAILS, UNIT_COUNT } from './rectifier';
import {
  BUS,
  FROM_LIBRARY,
  NAME,
  OWN_FIGURES,
  RATING,
  REACTANCE,
  REACTIVE_POWER,
  SOURCE,
  WIRES,
  XR,
} from './shared';
import { choiceSpec, flagSpec, numberSpec, type Entry, type FieldSpec } from './spec';

export const LOAD_KIND_NAMES = {
  rectifier: phrase('Drive or rectifier', 'Inversor ou retificador', 'Variador ou retificador'),
  nonlinear: phrase('Nonlinear load', 'Carga não linear', 'Carga não linear'),
  linear: phrase('Linear load', 'Carga linear', 'Carga linear'),
  measured: phrase('Measured load', 'Carga medida', 'Carga medida'),
};

/** A rectifier's kvar is a result. */
const hasPower = (load: Entry): boolean => load.kind === 'linear' || load.kind === 'nonlinear';
const isMachine = (load: Entry): boolean => load.kind === 'linear' && load.harmonicModel === 'machine';
const ofRectifier = (spec: FieldSpec): FieldSpec => ({ ...spec, when: (load) => load.kind === 'rectifier' });
export const ACTIVE_POWER = phrase('Active power', 'Potência ativa', 'Potência ativa');
export const POWER_FACTOR = phrase('Power factor', 'Fator de potência', 'Fator de potência');

const OWN_HARMONICS = phrase(
  'The load’s own spectrum, measured currents or rectifier data are replaced.',
  'O espectro, as correntes medidas ou os dados de retificador da carga são substituídos.',
  'O espetro, as correntes medidas ou os dados de retificador da carga são substituídos.',
);
const loses: FieldSpec['loses'] = (load) => hasOwnHarmonics(load) && OWN_HARMONICS;

export const LOAD_TYPE = choiceSpec(
  'libraryType',
  FROM_LIBRARY,
  () => [
    ...LOAD_TYPES.map((type) => ({ value: type.id, label: type.name, retired: !!successorOf(type) })),
    { value: 'linear', label: LOAD_KIND_NAMES.linear },
  ],
  {
    wide: true,
    placeholder: OWN_FIGURES,
    mends: 'spectrum',
    when: (load) => load.kind === 'nonlinear' || load.kind === 'rectifier',
    read: (load) => typeOfLoad(load)?.id,
    loses,
    change(load, id) {
      const type = LOAD_TYPES.find((one) => one.id === id);
      return type ? loadAsType(load, type) : { ...loadAsKind(load, 'linear'), kw: load.kw, kvar: load.kvar };
    },
  },
);

export const LOAD_FIELDS = [
  NAME,
  choiceSpec('kind', phrase('Kind', 'Tipo', 'Tipo'), LOAD_KIND_NAMES, {
    change: (load, kind) => loadAsKind(load, kind as LoadEntry['kind']),
    loses,
  }),
  BUS,
  numberSpec('kw', ACTIVE_POWER, 'kW', { when: (load) => load.kind !== 'measured' }),
  numberSpec('kvar', REACTIVE_POWER, 'kvar', { when: hasPower }),
  WIRES,
  numberSpec('powerFactor', POWER_FACTOR, undefined, {
    when: hasPower,
    rules: { min: 0.1, max: 1, digits: 3 },
    term: phrase(
      'Displacement power factor. Typing it sets the reactive power; a load with negative kvar goes on leading.',
      'Fator de potência de deslocamento. Ao digitá-lo, a potência reativa é calculada; uma carga com kvar negativo continua capacitiva.',
      'Fator de potência de deslocamento. Ao escrevê-lo, a potência reativa é calculada; uma carga com kvar negativo continua capacitiva.',
    ),
    read: powerFactorOf,
    change: (load, powerFactor) =>
      load.kw && powerFactor ? { ...load, kvar: kvarFor(load, Number(powerFactor)) } : load,
  }),
  LOAD_TYPE,
];

const APPARENT_POWER = numberSpec(
  'kva',
  phrase('Apparent power', 'Potência aparente', 'Potência aparente'),
  'kVA',
  {
    pasteOnly: true,
    read: () => undefined,
    change: (load) => load,
    pasted: (row) =>
      row.powerFactor ? { kw: rounded(Number(row.kva) * Number(row.powerFactor)), ...row } : row,
  },
);

const QUANTITY = numberSpec(
  'quantity',
  phrase(
    'Quantity, which multiplies the powers',
    'Quantidade, que multiplica as potências',
    'Quantidade, que multiplica as potências',
  ),
  undefined,
  {
    pasteOnly: true,
    rules: { min: 1, max: 100_000 },
    read: () => undefined,
    change: (load, count) => (load.kind === 'rectifier' ? { ...load, count } : load),
    pasted: (row) => ({
      ...row,
      ...Object.fromEntries(
        ['kw', 'kvar', 'ratedKw']
          .filter((key) => key in row)
          .map((key) => [key, rounded(Number(row[key]) * Number(row.quantity))]),
      ),
    }),
  },
);

export const LOAD_COLUMNS = [
  ...LOAD_FIELDS,
  APPARENT_POWER,
  QUANTITY,
  ...[RATED_POWER, UNIT_COUNT, LINE_REACTANCE, DC_CHOKE].map((spec) => ({
    ...ofRectifier(spec),
    pasteOnly: true,
  })),
];

export const REACTS = flagSpec(
  'rectifier',
  phrase(
    'It is diode rectifiers, which react to a filter',
    'São retificadores a diodos, que reagem a um filtro',
    'São retificadores de díodos, que reagem a um filtro',
  ),
  {
    when: (load) => load.kind === 'nonlinear' || load.kind === 'measured',
    term: phrase(
      'A rectifier is fitted to this spectrum. The site as it stands keeps these currents; each option gets those that would then flow.',
      'Um retificador é ajustado a este espectro. A instalação atual mantém estas correntes; cada opção recebe as que passariam a circular.',
      'Ajusta-se um retificador a este espetro. A instalação atual mantém estas correntes; cada opção fica com as que passariam a circular.',
    ),
    change: (load, on) => ({ ...load, rectifier: on ? {} : undefined }),
  },
);

const HARMONIC_MODELS = {
  mixed: phrase('Motors and resistive loads', 'Motores e cargas resistivas', 'Motores e cargas resistivas'),
  series: phrase('R and L in series', 'R e L em série', 'R e L em série'),
  parallel: phrase('R and L in parallel', 'R e L em paralelo', 'R e L em paralelo'),
  machine: phrase('Motor or generator', 'Motor ou gerador', 'Motor ou gerador'),
  none: phrase('No damping', 'Sem amortecimento', 'Sem amortecimento'),
};

function withHarmonicModel({ machine, ...load }: Entry, harmonicModel: unknown): Entry {
  if (harmonicModel !== 'machine') return { ...load, harmonicModel };
  const ratingKva = Math.ceil(Math.hypot(Number(load.kw ?? 0), Number(load.kvar ?? 0)));
  return { ...load, harmonicModel, machine: machine ?? { ratingKva, reactancePercent: 17, xr: 8 } };
}

export const HARMONIC_MODEL_FIELDS = [
  choiceSpec('harmonicModel', phrase('At harmonics', 'Nas harmônicas', 'Nas harmónicas'), HARMONIC_MODELS, {
    when: (load) => load.kind === 'linear',
    change: withHarmonicModel,
    wide: true,
    term: phrase(
      'How the load damps resonances. A generator is a machine with negative power.',
      'Como a carga amortece as ressonâncias. Um gerador é uma máquina com potência negativa.',
      'Como a carga amortece as ressonâncias. Um gerador é uma máquina com potência negativa.',
    ),
  }),
  numberSpec('motorPercent', phrase('Share of motors', 'Parcela de motores', 'Parcela de motores'), '%', {
    when: (load) => load.kind === 'linear' && (load.harmonicModel ?? 'mixed') === 'mixed',
    placeholder: USUAL_MOTOR_PERCENT,
  }),
  numberSpec('machine.ratingKva', RATING, 'kVA', { when: isMachine }),
  numberSpec('machine.reactancePercent', REACTANCE, '%', { when: isMachine }),
  { ...XR, key: 'machine.xr', when: isMachine },
];

export const LOAD_DETAILS = [
  ...RECTIFIER_DETAILS.map(ofRectifier),
  choiceSpec(
    'voltageModel',
    phrase('At the fundamental', 'Na fundamental', 'Na fundamental'),
    {
      power: phrase('Constant power', 'Potência constante', 'Potência constante'),
      impedance: phrase('Constant impedance', 'Impedância constante', 'Impedância constante'),
    },
    { when: hasPower, wide: true },
  ),
  flagSpec('phaseShares', phrase('Unequal phases', 'Fases desiguais', 'Fases desiguais'), {
    when: hasPower,
    change: (load, on) =>
      on ? { ...load, wires: 4, phaseShares: [0.34, 0.33, 0.33] } : { ...load, phaseShares: undefined },
  }),
  ...['A', 'B', 'C'].map((phase, index) =>
    numberSpec(
      `phaseShares.${index}`,
      phrase(`Share of phase ${phase}`, `Parcela da fase ${phase}`, `Parcela da fase ${phase}`),
      '%',
      {
        scale: 100,
        when: (load) => hasPower(load) && !!load.phaseShares,
      },
    ),
  ),
  flagSpec(
    'typical',
    phrase(
      'The spectrum is typical, not measured',
      'O espectro é típico, não medido',
      'O espetro é típico, não medido',
    ),
    {
      when: (load) => load.kind === 'nonlinear',
    },
  ),
  SOURCE,
];
