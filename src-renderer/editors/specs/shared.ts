import { phrase } from '../../../src-core/messages/phrase';
import { busChoices, choiceSpec, choicesSpec, elementChoices, numberSpec, textSpec } from './spec';

export const NAME = textSpec('name', phrase('terms:name'), { wide: true });
export const BUS = choiceSpec('bus', phrase('terms:bus'), busChoices);
export const SOURCE = textSpec('source', phrase('common:sourceOfData'), { wide: true });
export const XR = numberSpec('xr', phrase('common:xR'), undefined, { term: 'xr' });

export const WIRES = choiceSpec('wires', phrase('common:connection'), () => [
  { value: 3, label: phrase('common:3Wires') },
  { value: 4, label: phrase('common:4WiresNeutral') },
]);

export const OFF_IN = choicesSpec('offIn', phrase('common:switchedOffIn'), (file) =>
  elementChoices(file, 'scenarios'),
);

export const ORDER = numberSpec('order', phrase('terms:order'));
const ANGLE = numberSpec('angleDeg', phrase('common:angle'), '°', {
  placeholder: phrase('common:unknown'),
  term: phrase('common:angleDegHelp'),
});

export const SPECTRUM_ROW = [ORDER, numberSpec('percent', phrase('common:magnitude'), '%'), ANGLE];
export const CURRENT_ROW = [ORDER, numberSpec('amps', phrase('terms:current'), 'A'), ANGLE];
