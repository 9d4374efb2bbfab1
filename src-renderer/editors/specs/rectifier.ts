import { phrase } from '../../../src-core/messages/phrase';
import { LIBRARY_RECTIFIERS } from '../../../src-core/project/library';
import { RECTIFIER_DEFAULTS } from '../../../src-core/project/rectifier-schema';
import { choiceSpec, flagSpec, numberSpec, type Entry, type FieldSpec } from './spec';

const USUAL_INPUT_FILTER = LIBRARY_RECTIFIERS.find(({ circuit }) => circuit.inputFilter)?.circuit.inputFilter;

const isThreePhase = (fields: Entry): boolean => fields.phaseCount !== 1;
const hasInputFilter = (fields: Entry): boolean => !!fields.inputFilter;

export const RATED_POWER = numberSpec('ratedKw', phrase('common:ratedPower'), 'kW', {
  placeholder: phrase('rectifier:asDrawn'),
  term: phrase('rectifier:ratedKwHelp'),
});
export const UNIT_COUNT = numberSpec('count', phrase('rectifier:numberOfUnits'), undefined, {
  placeholder: RECTIFIER_DEFAULTS.count,
});

export const LINE_REACTANCE = numberSpec('acReactorPercent', phrase('common:lineReactance'), '%', {
  placeholder: RECTIFIER_DEFAULTS.acReactorPercent,
  term: phrase('rectifier:acReactorPercentHelp'),
});
export const DC_CHOKE = numberSpec('dcChokePercent', phrase('common:dcChoke'), '%', {
  placeholder: RECTIFIER_DEFAULTS.dcChokePercent,
  term: phrase('rectifier:dcChokePercentHelp'),
});

/** What a cure at the load can change. */
export const CURABLE_FIELDS: FieldSpec[] = [
  LINE_REACTANCE,
  DC_CHOKE,
  choiceSpec(
    'pulses',
    phrase('rectifier:pulses'),
    () => [6, 12, 18].map((value) => ({ value, label: String(value) })),
    {
      placeholder: RECTIFIER_DEFAULTS.pulses,
      when: (fields) => isThreePhase(fields) || 'pulses' in fields,
    },
  ),
  flagSpec('inputFilter', phrase('rectifier:passiveFilterAtInput'), {
    when: (fields) => isThreePhase(fields) || hasInputFilter(fields),
    change: (fields, on) => ({ ...fields, inputFilter: on ? USUAL_INPUT_FILTER : undefined }),
  }),
  ...[
    numberSpec('inputFilter.reactorPercent', phrase('rectifier:seriesReactor'), '%'),
    numberSpec('inputFilter.kvarPercent', phrase('rectifier:filterKvarPerKw'), '%'),
    numberSpec('inputFilter.order', phrase('common:tunedOrder')),
    numberSpec('inputFilter.q', phrase('common:qualityFactor')),
    numberSpec('inputFilter.dropBelowPercent', phrase('rectifier:capacitorsOffBelow'), '%', {
      placeholder: phrase('rectifier:noContactor'),
      term: phrase('rectifier:inputFilterDropBelowPercentHelp'),
    }),
    numberSpec('inputFilter.ratedVoltageV', phrase('rectifier:capacitorsRatedVoltage'), 'V', {
      placeholder: phrase('rectifier:chosen'),
    }),
  ].map((spec) => ({ ...spec, when: hasInputFilter })),
];

export const RECTIFIER_FIELDS = [RATED_POWER, UNIT_COUNT, ...CURABLE_FIELDS];

export const RECTIFIER_DETAILS = [
  choiceSpec(
    'phaseCount',
    phrase('rectifier:bridge'),
    () => [
      { value: 3, label: phrase('rectifier:threePhase') },
      { value: 1, label: phrase('rectifier:singlePhase') },
    ],
    {
      placeholder: RECTIFIER_DEFAULTS.phaseCount,
      change: (fields, phaseCount) => ({
        ...fields,
        phaseCount,
        ...(phaseCount === 1 && 'bus' in fields && { wires: 4 }),
      }),
    },
  ),
  numberSpec('acResistancePercent', phrase('rectifier:lineResistance'), '%', {
    placeholder: RECTIFIER_DEFAULTS.acResistancePercent,
  }),
  numberSpec('dcLinkMs', phrase('rectifier:dcLink'), 'ms', {
    placeholder: RECTIFIER_DEFAULTS.dcLinkMs,
    term: phrase('rectifier:dcLinkMsHelp'),
  }),
];

export const ACTIVE_FRONT_END = flagSpec('activeFrontEnd', phrase('rectifier:activeFrontEndHelp'), {
  change: ({ load }, on) => (on ? { load, activeFrontEnd: true } : { load }),
});

/** Of a measured or nonlinear load's `rectifier`, where whatever is left empty is fitted to its spectrum. */
export const FITTED_FIELDS: FieldSpec[] = [
  numberSpec('kw', phrase('rectifier:drawnByRectifiers'), 'kW'),
  ...RECTIFIER_FIELDS,
  ...RECTIFIER_DETAILS,
].map((spec) => {
  if (spec.type === 'flag' || spec.key === 'count' || spec.key.includes('.')) return spec;
  if (spec.type === 'number') return { ...spec, placeholder: phrase('rectifier:fitted') };
  return {
    ...spec,
    placeholder: undefined,
    choices: (file) => [
      { value: undefined, label: phrase('rectifier:fitted') },
      ...(spec.choices?.(file) ?? []),
    ],
  };
});
