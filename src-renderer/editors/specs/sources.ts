import { phrase } from '../../../src-core/messages/phrase';
import { without } from './bank';
import { busChoices, choiceSpec, flagSpec, numberSpec, type Entry, type FieldSpec } from './spec';

const hasGenerator = ({ generator }: Entry): boolean => !!generator;

/** Of a scenario. */
export const GENERATOR_FIELDS: FieldSpec[] = [
  flagSpec('generator', phrase('sources:generatorFeedsSite'), {
    change: (scenario, on, { transformers, supply }) => {
      const [first] = transformers ?? [];
      return on
        ? { ...scenario, generator: { bus: first?.to ?? supply.bus, ratingKva: first?.ratingKva } }
        : without(scenario, 'generator');
    },
  }),
  choiceSpec('generator.bus', phrase('sources:generatorsBus'), busChoices, { when: hasGenerator }),
  numberSpec('generator.ratingKva', phrase('sources:generatorsRating'), 'kVA', { when: hasGenerator }),
  numberSpec('generator.reactancePercent', phrase('sources:subtransientReactance'), '%', {
    when: hasGenerator,
  }),
  numberSpec('generator.xr', phrase('sources:generatorsXR'), undefined, { when: hasGenerator }),
];

/** These and the rest are of `limits`. */
export const GENERATOR_LIMITS = [
  numberSpec('generator.maxThdVPercent', phrase('sources:voltageThdAtGenerator'), '%', { placeholder: 10 }),
  numberSpec('generator.maxLeadingPercent', phrase('sources:leadingKvarOfRating'), '%', { placeholder: 20 }),
];

export const STATED_FAULT_CURRENT = numberSpec('shortCircuitA', phrase('common:shortCircuitCurrent'), 'A', {
  placeholder: phrase('common:automatic'),
  term: phrase('sources:shortCircuitaHelp'),
});

const hasSignal = ({ rippleControl }: Entry): boolean => !!rippleControl;

export const RIPPLE_FIELDS = [
  numberSpec('rippleControl.frequencyHz', phrase('sources:signalFrequency'), 'Hz', {
    placeholder: phrase('sources:noSignal'),
    change: (limits, frequencyHz) =>
      frequencyHz === undefined
        ? without(limits, 'rippleControl')
        : { ...limits, rippleControl: { ...(limits.rippleControl as object), frequencyHz } },
  }),
  numberSpec('rippleControl.minImpedanceFactor', phrase('sources:leastImpedanceFactor'), undefined, {
    when: hasSignal,
    term: phrase('sources:rippleControlMinImpedanceFactorHelp'),
  }),
  numberSpec('rippleControl.maxGain', phrase('sources:mostGainOfSignal'), undefined, { when: hasSignal }),
];
