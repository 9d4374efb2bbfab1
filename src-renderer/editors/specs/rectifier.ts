import { LIBRARY_RECTIFIERS } from '../../../src-core/project/library';
import { RECTIFIER_DEFAULTS } from '../../../src-core/project/rectifier-schema';
import { phrase } from '../../language/phrase';
import { choiceSpec, flagSpec, numberSpec, type Entry, type FieldSpec } from './spec';

const USUAL_INPUT_FILTER = LIBRARY_RECTIFIERS.find(({ circuit }) => circuit.inputFilter)?.circuit.inputFilter;

const isThreePhase = (fields: Entry): boolean => fields.phaseCount !== 1;
const hasInputFilter = (fields: Entry): boolean => !!fields.inputFilter;

export const RATED_POWER = numberSpec(
  'ratedKw',
  phrase('Rated power', 'Potência nominal', 'Potência estipulada'),
  'kW',
  {
    placeholder: phrase('as drawn', 'a consumida', 'a absorvida'),
    term: phrase(
      'From the nameplates, of all the units together; 100 hp may be typed as such. A drive at part load is more distorted.',
      'Das placas, de todas as unidades juntas; pode-se digitar 100 cv. Um inversor em carga parcial distorce mais.',
      'Das chapas, de todas as unidades em conjunto; pode escrever 100 cv. Um variador a carga parcial distorce mais.',
    ),
  },
);
export const UNIT_COUNT = numberSpec(
  'count',
  phrase('Number of units', 'Número de unidades', 'Número de unidades'),
  undefined,
  {
    placeholder: RECTIFIER_DEFAULTS.count,
  },
);

export const LINE_REACTANCE = numberSpec(
  'acReactorPercent',
  phrase('Line reactance', 'Reatância de linha', 'Reatância de linha'),
  '%',
  {
    placeholder: RECTIFIER_DEFAULTS.acReactorPercent,
    term: phrase(
      'The reactor plus the wiring, on the rated power: 0.5 % with no reactor, 3.5 % with a 3 % reactor.',
      'O reator mais a fiação, na base da potência nominal: 0,5 % sem reator, 3,5 % com um reator de 3 %.',
      'A bobina mais a cablagem, na base da potência estipulada: 0,5 % sem bobina, 3,5 % com uma bobina de 3 %.',
    ),
  },
);
export const DC_CHOKE = numberSpec('dcChokePercent', phrase('DC choke', 'Indutor CC', 'Bobina CC'), '%', {
  placeholder: RECTIFIER_DEFAULTS.dcChokePercent,
  term: phrase(
    'Its own reactance at the fundamental, on the rated power: about twice the line reactor that makers call its equivalent.',
    'A sua reatância na fundamental, na base da potência nominal: cerca do dobro do reator de linha que os fabricantes dão como equivalente.',
    'A sua reatância à fundamental, na base da potência estipulada: cerca do dobro da bobina de linha que os fabricantes dão como equivalente.',
  ),
});

/** What a cure at the load can change. */
export const CURABLE_FIELDS: FieldSpec[] = [
  LINE_REACTANCE,
  DC_CHOKE,
  choiceSpec(
    'pulses',
    phrase('Pulses', 'Pulsos', 'Pulsos'),
    () => [6, 12, 18].map((value) => ({ value, label: String(value) })),
    {
      placeholder: RECTIFIER_DEFAULTS.pulses,
      when: (fields) => isThreePhase(fields) || 'pulses' in fields,
    },
  ),
  flagSpec(
    'inputFilter',
    phrase('Passive filter at its input', 'Filtro passivo na entrada', 'Filtro passivo à entrada'),
    {
      when: (fields) => isThreePhase(fields) || hasInputFilter(fields),
      change: (fields, on) => ({ ...fields, inputFilter: on ? USUAL_INPUT_FILTER : undefined }),
    },
  ),
  ...[
    numberSpec(
      'inputFilter.reactorPercent',
      phrase('Series reactor', 'Reator série', 'Bobina em série'),
      '%',
    ),
    numberSpec(
      'inputFilter.kvarPercent',
      phrase('Filter kvar per kW', 'kvar do filtro por kW', 'kvar do filtro por kW'),
      '%',
    ),
    numberSpec('inputFilter.order', phrase('Tuned order', 'Ordem de sintonia', 'Ordem de sintonia')),
    numberSpec('inputFilter.q', phrase('Quality factor', 'Fator de qualidade', 'Fator de qualidade')),
    numberSpec(
      'inputFilter.dropBelowPercent',
      phrase(
        'Capacitors off below',
        'Capacitores desligados abaixo de',
        'Condensadores desligados abaixo de',
      ),
      '%',
      {
        placeholder: phrase('no contactor', 'sem contator', 'sem contactor'),
        term: phrase(
          'Of the rated power. A contactor then drops the capacitors, which would lead at light load.',
          'Da potência nominal. Um contator desliga então os capacitores, que deixariam a corrente capacitiva em carga leve.',
          'Da potência estipulada. Um contactor desliga então os condensadores, que deixariam a corrente capacitiva em carga reduzida.',
        ),
      },
    ),
    numberSpec(
      'inputFilter.ratedVoltageV',
      phrase(
        'Capacitors’ rated voltage',
        'Tensão nominal dos capacitores',
        'Tensão estipulada dos condensadores',
      ),
      'V',
      { placeholder: phrase('chosen', 'automática', 'automática') },
    ),
  ].map((spec) => ({ ...spec, when: hasInputFilter })),
];

export const RECTIFIER_FIELDS = [RATED_POWER, UNIT_COUNT, ...CURABLE_FIELDS];

export const RECTIFIER_DETAILS = [
  choiceSpec(
    'phaseCount',
    phrase('Bridge', 'Ponte', 'Ponte'),
    () => [
      { value: 3, label: phrase('Three-phase', 'Trifásica', 'Trifásica') },
      { value: 1, label: phrase('Single-phase', 'Monofásica', 'Monofásica') },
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
  numberSpec(
    'acResistancePercent',
    phrase('Line resistance', 'Resistência de linha', 'Resistência de linha'),
    '%',
    {
      placeholder: RECTIFIER_DEFAULTS.acResistancePercent,
    },
  ),
  numberSpec('dcLinkMs', phrase('DC link', 'Link CC', 'Barramento CC'), 'ms', {
    placeholder: RECTIFIER_DEFAULTS.dcLinkMs,
    term: phrase(
      'The DC capacitance times V² over the rated power.',
      'A capacitância do link CC vezes V² sobre a potência nominal.',
      'A capacidade do barramento CC vezes V² sobre a potência estipulada.',
    ),
  }),
];

export const ACTIVE_FRONT_END = flagSpec(
  'activeFrontEnd',
  phrase(
    'Replace it with an active front end',
    'Trocar por retificador ativo (AFE)',
    'Trocar por retificador ativo (AFE)',
  ),
  { change: ({ load }, on) => (on ? { load, activeFrontEnd: true } : { load }) },
);

const FITTED = phrase('fitted', 'ajustado', 'ajustado');

/** Of a measured or nonlinear load's `rectifier`, where whatever is left empty is fitted to its spectrum. */
export const FITTED_FIELDS: FieldSpec[] = [
  numberSpec(
    'kw',
    phrase('Drawn by rectifiers', 'Consumo dos retificadores', 'Consumo dos retificadores'),
    'kW',
  ),
  ...RECTIFIER_FIELDS,
  ...RECTIFIER_DETAILS,
].map((spec) => {
  if (spec.type === 'flag' || spec.key === 'count' || spec.key.includes('.')) return spec;
  if (spec.type === 'number') return { ...spec, placeholder: FITTED };
  return {
    ...spec,
    placeholder: undefined,
    choices: (file) => [{ value: undefined, label: FITTED }, ...(spec.choices?.(file) ?? [])],
  };
});
