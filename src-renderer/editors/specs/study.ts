import { phrase } from '../../../src-core/messages/phrase';
import { SUPPLY, type StandardId } from '../../../src-core/project/project';
import { STANDARDS } from '../../../src-core/standards/limit-curves';
import { NAME } from './shared';
import { branchChoices, choiceSpec, choicesSpec, flagSpec, numberSpec } from './spec';

export const STANDARD_CHOICES = Object.entries(STANDARDS).map(([value, { name }]) => ({
  value: value as StandardId,
  label: name,
}));

export const SCENARIO_FIELDS = [
  NAME,
  numberSpec('hoursPerYear', phrase('common:hoursYear'), 'h', { placeholder: phrase('study:theRest') }),
  numberSpec('loadScale', phrase('common:load'), '%', { scale: 100 }),
];

export const LIMIT_PLACE = [
  choiceSpec('pcc', phrase('study:pointOfCommonCoupling'), branchChoices, { term: 'pcc' }),
  numberSpec('demandCurrentA', phrase('common:demandCurrent'), 'A', {
    placeholder: phrase('common:automatic'),
    term: phrase('study:demandCurrentaHelp'),
  }),
];

export const ALSO_AT = choicesSpec('alsoAt', phrase('limitsTab:alsoAt'), (file) =>
  branchChoices(file).filter(({ value }) => value !== (file.limits?.pcc ?? SUPPLY)),
);

export const OWN_LIMITS = [
  numberSpec('minPowerFactor', phrase('study:minimumPowerFactor'), undefined, {
    placeholder: phrase('common:noLimit'),
    term: 'powerFactor',
  }),
  numberSpec('maxThdVPercent', phrase('study:maximumVoltageThd'), '%', {
    placeholder: phrase('common:noLimit'),
    term: 'thd',
  }),
  numberSpec('maxTddPercent', phrase('study:maximumTdd'), '%', {
    placeholder: phrase('common:noLimit'),
    term: 'tdd',
  }),
  numberSpec('maxNeutralA', phrase('study:maximumNeutralCurrent'), 'A', {
    placeholder: phrase('common:noLimit'),
  }),
  flagSpec('allowLeading', phrase('study:allowLeadingPowerFactor')),
];

export const TOLERANCE_RANGES = {
  capacitancePercent: phrase('common:capacitance'),
  inductancePercent: phrase('common:inductance'),
  shortCircuitPercent: phrase('study:shortCircuitPercent'),
  transformerPercent: phrase('study:transformerPercent'),
  frequencyPercent: phrase('common:frequency'),
};

export const AGEING = numberSpec('ageingPercent', phrase('study:capacitanceLostInService'), '%');

export const RESIDUE = numberSpec('residuePercent', phrase('study:residue'), '%');
