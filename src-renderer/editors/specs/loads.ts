import { phrase } from '../../../src-core/messages/phrase';
import {
  hasOwnHarmonics,
  LOAD_TYPES,
  loadAsKind,
  loadAsType,
  typeOfLoad,
} from '../../../src-core/project/edits/load-kind';
import { kvarFor, powerFactorOf, rounded } from '../../../src-core/project/edits/load-power';
import { successorOf } from '../../../src-core/project/library';
import type { LoadEntry } from '../../../src-core/project/project';
import { USUAL_MOTOR_PERCENT } from '../../../src-core/project/site-schema';
import { DC_CHOKE, LINE_REACTANCE, RATED_POWER, RECTIFIER_DETAILS, UNIT_COUNT } from './rectifier';
import { BUS, NAME, SOURCE, WIRES, XR } from './shared';
import { choiceSpec, flagSpec, numberSpec, type Entry, type FieldSpec } from './spec';

export const LOAD_KIND_NAMES = {
  rectifier: phrase('loads:rectifier'),
  nonlinear: phrase('common:nonlinearLoad'),
  linear: phrase('common:linearLoad'),
  measured: phrase('loads:measured'),
};

/** A rectifier's kvar is a result. */
const hasPower = (load: Entry): boolean => load.kind === 'linear' || load.kind === 'nonlinear';
const isMachine = (load: Entry): boolean => load.kind === 'linear' && load.harmonicModel === 'machine';
const ofRectifier = (spec: FieldSpec): FieldSpec => ({ ...spec, when: (load) => load.kind === 'rectifier' });
const loses: FieldSpec['loses'] = (load) => hasOwnHarmonics(load) && phrase('loads:ownHarmonics');

export const LOAD_TYPE = choiceSpec(
  'libraryType',
  phrase('common:fromLibrary'),
  () => [
    ...LOAD_TYPES.map((type) => ({ value: type.id, label: type.name, retired: !!successorOf(type) })),
    { value: 'linear', label: LOAD_KIND_NAMES.linear },
  ],
  {
    wide: true,
    placeholder: phrase('common:ownFigures'),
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
  choiceSpec('kind', phrase('common:kind'), LOAD_KIND_NAMES, {
    change: (load, kind) => loadAsKind(load, kind as LoadEntry['kind']),
    loses,
  }),
  BUS,
  numberSpec('kw', phrase('common:activePower'), 'kW', { when: (load) => load.kind !== 'measured' }),
  numberSpec('kvar', phrase('common:reactivePower'), 'kvar', { when: hasPower }),
  WIRES,
  numberSpec('powerFactor', phrase('terms:powerFactor'), undefined, {
    when: hasPower,
    rules: { min: 0.1, max: 1, digits: 3 },
    term: phrase('loads:powerFactorHelp'),
    read: powerFactorOf,
    change: (load, powerFactor) =>
      load.kw && powerFactor ? { ...load, kvar: kvarFor(load, Number(powerFactor)) } : load,
  }),
  LOAD_TYPE,
];

const APPARENT_POWER = numberSpec('kva', phrase('common:apparentPower'), 'kVA', {
  pasteOnly: true,
  read: () => undefined,
  change: (load) => load,
  pasted: (row) =>
    row.powerFactor ? { kw: rounded(Number(row.kva) * Number(row.powerFactor)), ...row } : row,
});

const QUANTITY = numberSpec('quantity', phrase('loads:quantityWhichMultipliesPowers'), undefined, {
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
});

export const LOAD_COLUMNS = [
  ...LOAD_FIELDS,
  APPARENT_POWER,
  QUANTITY,
  ...[RATED_POWER, UNIT_COUNT, LINE_REACTANCE, DC_CHOKE].map((spec) => ({
    ...ofRectifier(spec),
    pasteOnly: true,
  })),
];

export const REACTS = flagSpec('rectifier', phrase('loads:rectifierHelp'), {
  when: (load) => load.kind === 'nonlinear' || load.kind === 'measured',
  term: phrase('loads:rectifierFittedToSpectrum'),
  change: (load, on) => ({ ...load, rectifier: on ? {} : undefined }),
});

const HARMONIC_MODELS = {
  mixed: phrase('loads:mixed'),
  series: phrase('loads:series'),
  parallel: phrase('loads:parallel'),
  machine: phrase('loads:machine'),
  none: phrase('loads:none'),
};

function withHarmonicModel({ machine, ...load }: Entry, harmonicModel: unknown): Entry {
  if (harmonicModel !== 'machine') return { ...load, harmonicModel };
  const ratingKva = Math.ceil(Math.hypot(Number(load.kw ?? 0), Number(load.kvar ?? 0)));
  return { ...load, harmonicModel, machine: machine ?? { ratingKva, reactancePercent: 17, xr: 8 } };
}

export const HARMONIC_MODEL_FIELDS = [
  choiceSpec('harmonicModel', phrase('loads:atHarmonics'), HARMONIC_MODELS, {
    when: (load) => load.kind === 'linear',
    change: withHarmonicModel,
    wide: true,
    term: phrase('loads:harmonicModelHelp'),
  }),
  numberSpec('motorPercent', phrase('loads:shareOfMotors'), '%', {
    when: (load) => load.kind === 'linear' && (load.harmonicModel ?? 'mixed') === 'mixed',
    placeholder: USUAL_MOTOR_PERCENT,
  }),
  numberSpec('machine.ratingKva', phrase('common:rating'), 'kVA', { when: isMachine }),
  numberSpec('machine.reactancePercent', phrase('common:reactance'), '%', { when: isMachine }),
  { ...XR, key: 'machine.xr', when: isMachine },
];

export const LOAD_DETAILS = [
  ...RECTIFIER_DETAILS.map(ofRectifier),
  choiceSpec(
    'voltageModel',
    phrase('loads:atFundamental'),
    {
      power: phrase('loads:power'),
      impedance: phrase('loads:impedance'),
    },
    { when: hasPower, wide: true },
  ),
  flagSpec('phaseShares', phrase('loads:unequalPhases'), {
    when: hasPower,
    change: (load, on) =>
      on ? { ...load, wires: 4, phaseShares: [0.34, 0.33, 0.33] } : { ...load, phaseShares: undefined },
  }),
  ...['A', 'B', 'C'].map((phase, index) =>
    numberSpec(`phaseShares.${index}`, phrase('loads:shareOfPhasePhase', { phase }), '%', {
      scale: 100,
      when: (load) => hasPower(load) && !!load.phaseShares,
    }),
  ),
  flagSpec('typical', phrase('loads:typicalHelp'), { when: (load) => load.kind === 'nonlinear' }),
  SOURCE,
];
