import { COMMON } from '../../language/common';
import { phrase } from '../../language/phrase';
import { busChoices, choiceSpec, numberSpec, textSpec } from './spec';

export const NAME = textSpec('name', COMMON.name, { wide: true });
export const BUS = choiceSpec('bus', COMMON.bus, busChoices);
export const SOURCE = textSpec('source', phrase('Source of the data', 'Fonte dos dados', 'Fonte dos dados'), {
  wide: true,
});
export const XR = numberSpec('xr', phrase('X/R', 'X/R', 'X/R'), undefined, { term: 'xr' });
export const RATING = phrase('Rating', 'Potência nominal', 'Potência estipulada');
export const REACTIVE_POWER = phrase('Reactive power', 'Potência reativa', 'Potência reativa');
export const RESISTANCE = phrase('Resistance', 'Resistência', 'Resistência');
export const REACTANCE = phrase('Reactance', 'Reatância', 'Reatância');
export const RATED_CURRENT = phrase('Rated current', 'Corrente nominal', 'Corrente estipulada');
export const FROM_LIBRARY = phrase('From the library', 'Da biblioteca', 'Da biblioteca');
export const OWN_FIGURES = phrase('Your own figures', 'Valores próprios', 'Valores próprios');
export const SPECTRUM = phrase('Spectrum', 'Espectro', 'Espetro');
export const AUTOMATIC = phrase('automatic', 'automático', 'automático');
export const NO_LIMIT = phrase('no limit', 'sem limite', 'sem limite');

export const WIRES = choiceSpec('wires', phrase('Connection', 'Ligação', 'Ligação'), () => [
  { value: 3, label: phrase('3 wires', '3 fios', '3 fios') },
  { value: 4, label: phrase('4 wires (neutral)', '4 fios (neutro)', '4 fios (neutro)') },
]);

const ORDER = numberSpec('order', COMMON.order);
const ANGLE = numberSpec('angleDeg', phrase('Angle', 'Ângulo', 'Ângulo'), '°', {
  placeholder: phrase('unknown', 'incerto', 'incerto'),
  term: phrase(
    'Leave it empty when it is unknown: the worst case then adds this harmonic to the others in full.',
    'Deixe vazio se for desconhecido: o pior caso soma então esta harmônica às outras por inteiro.',
    'Deixe vazio se for desconhecido: o pior caso soma então esta harmónica às outras por inteiro.',
  ),
});

export const SPECTRUM_ROW = [
  ORDER,
  numberSpec('percent', phrase('Magnitude', 'Amplitude', 'Amplitude'), '%'),
  ANGLE,
];
export const CURRENT_ROW = [ORDER, numberSpec('amps', phrase('Current', 'Corrente', 'Corrente'), 'A'), ANGLE];
