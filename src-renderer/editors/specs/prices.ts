import { phrase } from '../../../src-core/messages/phrase';
import { BUILT_IN_CURRENCY } from '../../../src-core/project/commercial-schema';
import { NAME, WIRES } from './shared';
import { branchChoices, choiceSpec, numberSpec, textSpec, type FieldSpec } from './spec';

export const CURRENCIES = [...new Set(['BRL', 'EUR', 'USD', 'GBP', ...Intl.supportedValuesOf('currency')])];
const NOT_GIVEN = { placeholder: phrase('prices:notGiven') };
const PART = textSpec('id', phrase('prices:part'), {
  wide: true,
  // A file with an empty id still opens; one with none does not.
  change: (part, id) => ({ ...part, id: id ?? '' }),
});

export const bookFields = (currency: string): FieldSpec[] => [
  NAME,
  numberSpec('exchangeRate', phrase('prices:exchangeRate'), currency, {
    when: (prices) => currency !== BUILT_IN_CURRENCY || 'exchangeRate' in prices,
    term: phrase('prices:rateTerm'),
  }),
  numberSpec('lossesPerKwh', phrase('prices:costOfFilterLosses'), `${currency}/kWh`, {
    term: phrase('prices:lossesPerKwhHelp'),
  }),
];

export const FINANCE_FIELDS = [
  numberSpec('years', phrase('prices:studyPeriodYears')),
  numberSpec('discountPercent', phrase('common:discountRate'), '%'),
  numberSpec('installationPercent', phrase('common:installation'), '%'),
  numberSpec('maintenancePercent', phrase('prices:yearlyUpkeepPassive'), '%'),
  numberSpec('activeMaintenancePercent', phrase('prices:yearlyUpkeepActive'), '%'),
  numberSpec('capacitorLifeYears', phrase('prices:lifeOfCapacitorsYears')),
  numberSpec('activeLifeYears', phrase('prices:lifeOfActiveUnits')),
  numberSpec('otherLifeYears', phrase('prices:lifeOfRestYears')),
];

export const tariffFields = (currency: string): FieldSpec[] => [
  textSpec('name', phrase('prices:nameOfTariff')),
  textSpec('date', phrase('prices:inForceOn'), { placeholder: '2025-03-31' }),
  choiceSpec('meterAt', phrase('prices:meterAt'), (file) => [
    { value: undefined, label: phrase('prices:automatic') },
    ...branchChoices(file),
  ]),
  numberSpec('energyPerKwh', phrase('prices:energy'), `${currency}/kWh`, NOT_GIVEN),
  numberSpec('excessReactivePerKwh', phrase('prices:excessReactiveEnergy'), `${currency}/kWh`, {
    ...NOT_GIVEN,
    term: phrase('prices:brazil'),
  }),
  numberSpec('excessDemandPerKw', phrase('prices:excessDemandMonthly'), `${currency}/kW`, {
    ...NOT_GIVEN,
    term: phrase('prices:brazil'),
  }),
  numberSpec('referencePowerFactor', phrase('prices:referencePowerFactor')),
  numberSpec('perKvarh', phrase('prices:plainReactiveTariff'), `${currency}/kvarh`, NOT_GIVEN),
  numberSpec('freeKvarhPerKwh', phrase('prices:freeOfTariff'), 'kvarh/kWh'),
  numberSpec('capacitivePerKvarh', phrase('common:capacitiveEnergy'), `${currency}/kvarh`, NOT_GIVEN),
  numberSpec('freeCapacitiveKvarhPerKwh', phrase('prices:capacitiveAllowance'), 'kvarh/kWh', {
    when: ({ capacitivePerKvarh }) => capacitivePerKvarh !== undefined,
  }),
  numberSpec('demandPerKva', phrase('prices:demandInKvaMonthly'), `${currency}/kVA`, NOT_GIVEN),
  numberSpec('demandPerKw', phrase('prices:demandInKwMonthly'), `${currency}/kW`, NOT_GIVEN),
  numberSpec('demandPowerFactor', phrase('prices:demandPowerFactorHelp'), undefined, {
    when: ({ demandPerKw }) => demandPerKw !== undefined,
  }),
  numberSpec('downtimeCostPerHour', phrase('common:costOfDowntime'), `${currency}/h`, NOT_GIVEN),
  numberSpec('downtimeHoursAvoidedPerYear', phrase('prices:downtimeAvoidedYear'), 'h', NOT_GIVEN),
];

export const tierFields = (currency: string): FieldSpec[] => [
  numberSpec('fromTangent', phrase('prices:fromTan')),
  numberSpec('toTangent', phrase('prices:toTan'), undefined, { placeholder: '∞' }),
  numberSpec('perKvarh', phrase('common:price'), `${currency}/kvarh`),
];

export const TIER_RULE_FIELDS: FieldSpec[] = [
  choiceSpec('tiersPrice', phrase('prices:tierPrices'), {
    slices: phrase('prices:slices'),
    excess: phrase('prices:excess'),
  }),
  choiceSpec('tiersOver', phrase('prices:tanTakenOver'), {
    hour: phrase('prices:hour'),
    day: phrase('prices:day'),
    month: phrase('prices:month'),
  }),
];

export const OFF_PEAK_FIELDS: FieldSpec[] = [
  choiceSpec('days', phrase('prices:days'), {
    all: phrase('prices:all'),
    weekdays: phrase('prices:weekdays'),
    saturday: phrase('prices:saturday'),
    sunday: phrase('prices:sunday'),
  }),
  numberSpec('fromHour', phrase('prices:from'), 'h'),
  numberSpec('toHour', phrase('prices:to'), 'h'),
];

export const capacitorUnitFields = (currency: string): FieldSpec[] => [
  PART,
  numberSpec('ratedVoltageV', phrase('common:ratedVoltage'), 'V'),
  numberSpec('kvar', phrase('common:reactivePower'), 'kvar'),
  numberSpec('price', phrase('common:price'), currency),
];

export const activeModuleFields = (currency: string): FieldSpec[] => [
  PART,
  numberSpec('maxVoltageV', phrase('prices:highestVoltage'), 'V'),
  numberSpec('ratingA', phrase('common:ratedCurrent'), 'A'),
  WIRES,
  numberSpec('price', phrase('common:price'), currency),
];
