import { phrase } from '../../../src-core/messages/phrase';
import { cableFields, LIBRARY_CABLES } from '../../../src-core/project/library';
import { parseVectorGroup } from '../../../src-core/project/vector-group';
import { BUS, NAME, SOURCE, XR } from './shared';
import { busChoices, choiceSpec, namedBy, numberSpec, textSpec } from './spec';

export const FREQUENCY = numberSpec('frequencyHz', phrase('common:frequency'), 'Hz');
export const PROJECT_NAME = textSpec('name', phrase('network:projectName'), { wide: true });
export const PROJECT_FIELDS = [
  PROJECT_NAME,
  FREQUENCY,
  numberSpec('maxOrder', phrase('common:highestOrder'), undefined, { term: 'order' }),
];

export const BUS_FIELDS = [NAME, numberSpec('voltageV', phrase('common:lineVoltage'), 'V')];

const SKIN_EFFECT = numberSpec('resistanceExponent', phrase('network:resistanceExponent'), undefined, {
  term: phrase('network:resistanceExponentHelp'),
});
const ZERO_SEQUENCE_RATIO = numberSpec('zeroSequenceRatio', phrase('network:z0Z1'), undefined, {
  term: 'zeroSequence',
  placeholder: phrase('common:automatic'),
});

export const FAULT_LEVEL = numberSpec('shortCircuitMva', phrase('network:faultLevel'), 'MVA', {
  term: 'shortCircuit',
});
export const SUPPLY_FIELDS = [
  BUS,
  FAULT_LEVEL,
  XR,
  numberSpec('voltagePu', phrase('network:actualVoltage'), 'pu'),
];
export const SUPPLY_DETAILS = [
  ZERO_SEQUENCE_RATIO,
  SKIN_EFFECT,
  numberSpec('unbalance.percent', phrase('common:unbalance'), '%'),
  numberSpec('unbalance.angleDeg', phrase('network:unbalanceAngle'), '°'),
];

const ENDS = [
  choiceSpec('from', phrase('terms:from'), busChoices),
  choiceSpec('to', phrase('terms:to'), busChoices),
];
const COUNT = numberSpec('count', phrase('common:inParallel'));

const COMMONEST_GROUPS = ['Dyn1', 'Dyn11', 'Dyn5', 'YNyn0', 'Yyn0', 'Dd0', 'Dzn0', 'Yzn11', 'YNd1'];
const EVERY_GROUP = ['D', 'Y', 'YN']
  .flatMap((primary) => ['d', 'y', 'yn', 'z', 'zn'].map((secondary) => primary + secondary))
  .flatMap((windings) => Array.from({ length: 12 }, (_, clock) => windings + clock))
  .filter((group) => parseVectorGroup(group));
export const VECTOR_GROUP = choiceSpec(
  'vectorGroup',
  phrase('common:vectorGroup'),
  namedBy([...COMMONEST_GROUPS, ...EVERY_GROUP], String),
);
export const IMPEDANCE = numberSpec('impedancePercent', phrase('common:impedance'), '%');

export const TRANSFORMER_FIELDS = [
  NAME,
  ...ENDS,
  numberSpec('ratingKva', phrase('common:rating'), 'kVA'),
  IMPEDANCE,
  XR,
  VECTOR_GROUP,
  COUNT,
];
export const TRANSFORMER_DETAILS = [
  numberSpec('tapPercent', phrase('network:tap'), '%', { term: phrase('network:tapPercentHelp') }),
  numberSpec('extraShiftDeg', phrase('network:extraPhaseShift'), '°'),
  ZERO_SEQUENCE_RATIO,
  SKIN_EFFECT,
  numberSpec('eddyLossPercent', phrase('network:eddyLoss'), '%', {
    placeholder: phrase('common:automatic'),
    term: phrase('network:eddyLossPercentHelp'),
  }),
  SOURCE,
];

const ALL_CABLES = {
  placeholder: phrase('common:noLimit'),
  term: phrase('network:ofAllParallelCables'),
};
export const CABLE_FIELDS = [
  NAME,
  ...ENDS,
  numberSpec('lengthM', phrase('common:length'), 'm'),
  COUNT,
  numberSpec('rOhmPerKm', phrase('common:resistance'), 'Ω/km'),
  numberSpec('xOhmPerKm', phrase('common:reactance'), 'Ω/km'),
  numberSpec('ampacityA', phrase('network:ampacity'), 'A', ALL_CABLES),
  numberSpec('neutralAmpacityA', phrase('network:neutralAmpacity'), 'A', ALL_CABLES),
];
export const CABLE_COLUMNS = [
  ...CABLE_FIELDS,
  choiceSpec(
    'libraryType',
    phrase('common:fromLibrary'),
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
  numberSpec('r0OhmPerKm', phrase('network:r0'), 'Ω/km', { placeholder: '4 × R', term: 'zeroSequence' }),
  numberSpec('x0OhmPerKm', phrase('network:x0'), 'Ω/km', { placeholder: '4 × X' }),
  numberSpec('cNfPerKm', phrase('common:capacitance'), 'nF/km'),
  SKIN_EFFECT,
  SOURCE,
];
