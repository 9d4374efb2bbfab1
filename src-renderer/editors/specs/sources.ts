import { phrase } from '../../language/phrase';
import { without } from './bank';
import { AUTOMATIC } from './shared';
import { busChoices, choiceSpec, flagSpec, numberSpec, type Entry, type FieldSpec } from './spec';

const hasGenerator = ({ generator }: Entry): boolean => !!generator;

/** Of a scenario. */
export const GENERATOR_FIELDS: FieldSpec[] = [
  flagSpec(
    'generator',
    phrase(
      'A generator feeds the site',
      'Um gerador alimenta a instalação',
      'Um gerador alimenta a instalação',
    ),
    {
      change: (scenario, on, { transformers, supply }) => {
        const [first] = transformers ?? [];
        return on
          ? { ...scenario, generator: { bus: first?.to ?? supply.bus, ratingKva: first?.ratingKva } }
          : without(scenario, 'generator');
      },
    },
  ),
  choiceSpec(
    'generator.bus',
    phrase('Generator’s bus', 'Barra do gerador', 'Barramento do gerador'),
    busChoices,
    { when: hasGenerator },
  ),
  numberSpec(
    'generator.ratingKva',
    phrase('Generator’s rating', 'Potência do gerador', 'Potência do gerador'),
    'kVA',
    { when: hasGenerator },
  ),
  numberSpec(
    'generator.reactancePercent',
    phrase('Subtransient reactance', 'Reatância subtransitória', 'Reatância subtransitória'),
    '%',
    { when: hasGenerator },
  ),
  numberSpec('generator.xr', phrase('Generator’s X/R', 'X/R do gerador', 'X/R do gerador'), undefined, {
    when: hasGenerator,
  }),
];

/** These and the rest are of `limits`. */
export const GENERATOR_LIMITS = [
  numberSpec(
    'generator.maxThdVPercent',
    phrase('Voltage THD at the generator', 'THD de tensão no gerador', 'THD da tensão no gerador'),
    '%',
    { placeholder: 10 },
  ),
  numberSpec(
    'generator.maxLeadingPercent',
    phrase(
      'Leading kvar, of its rating',
      'kvar capacitivo, da sua potência',
      'kvar capacitivo, da sua potência',
    ),
    '%',
    { placeholder: 20 },
  ),
];

export const STATED_FAULT_CURRENT = numberSpec(
  'shortCircuitA',
  phrase('Short-circuit current', 'Corrente de curto-circuito', 'Corrente de curto-circuito'),
  'A',
  {
    placeholder: AUTOMATIC,
    term: phrase(
      'It sets the row of IEEE 519. Left empty, it is that of the strongest scenario that the utility feeds.',
      'Define a linha da IEEE 519. Se vazia, é a do cenário mais forte alimentado pela concessionária.',
      'Define a linha da IEEE 519. Se ficar vazia, é a do cenário mais forte alimentado pela rede.',
    ),
  },
);

const hasSignal = ({ rippleControl }: Entry): boolean => !!rippleControl;

export const RIPPLE_FIELDS = [
  numberSpec(
    'rippleControl.frequencyHz',
    phrase('Signal frequency', 'Frequência do sinal', 'Frequência do sinal'),
    'Hz',
    {
      placeholder: phrase('no signal', 'sem sinal', 'sem sinal'),
      change: (limits, frequencyHz) =>
        frequencyHz === undefined
          ? without(limits, 'rippleControl')
          : { ...limits, rippleControl: { ...(limits.rippleControl as object), frequencyHz } },
    },
  ),
  numberSpec(
    'rippleControl.minImpedanceFactor',
    phrase('Least impedance factor', 'Fator de impedância mínimo', 'Fator de impedância mínimo'),
    undefined,
    {
      when: hasSignal,
      term: phrase(
        'The site’s impedance at the signal’s frequency, times its transformers’ rating over the voltage squared. A low one absorbs the signal.',
        'A impedância da instalação na frequência do sinal, vezes a potência dos transformadores sobre o quadrado da tensão. Um valor baixo absorve o sinal.',
        'A impedância da instalação à frequência do sinal, vezes a potência dos transformadores sobre o quadrado da tensão. Um valor baixo absorve o sinal.',
      ),
    },
  ),
  numberSpec(
    'rippleControl.maxGain',
    phrase('Most gain of the signal', 'Ganho máximo do sinal', 'Ganho máximo do sinal'),
    undefined,
    { when: hasSignal },
  ),
];
