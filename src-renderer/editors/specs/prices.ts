import { BUILT_IN_CURRENCY } from '../../../src-core/project/commercial-schema';
import { phrase } from '../../language/phrase';
import { NAME, RATED_CURRENT, REACTIVE_POWER, WIRES } from './shared';
import { branchChoices, choiceSpec, numberSpec, textSpec, type FieldSpec } from './spec';

export const CURRENCIES = [...new Set(['BRL', 'EUR', 'USD', 'GBP', ...Intl.supportedValuesOf('currency')])];
export const CURRENCY = phrase('Currency', 'Moeda', 'Moeda');
export const EXCHANGE_RATE = phrase('One real (BRL) is worth', 'Um real (BRL) vale', 'Um real (BRL) vale');
export const RATE_TERM = phrase(
  'It converts only the built-in prices, which are in reais of August 2023. A rate that was filled in for you is of that date.',
  'Converte apenas os preços embutidos, em reais de agosto de 2023. A taxa preenchida automaticamente é dessa data.',
  'Converte apenas os preços incorporados, em reais de agosto de 2023. A taxa preenchida automaticamente é dessa data.',
);
export const CHOOSE_CURRENCY = phrase('Choose a currency', 'Escolha a moeda', 'Escolha a moeda');
const NOT_GIVEN = { placeholder: phrase('not given', 'não informado', 'não indicado') };
const PRICE = phrase('Price', 'Preço', 'Preço');
const PART = textSpec('id', phrase('Part', 'Componente', 'Componente'), {
  wide: true,
  // A file with an empty id still opens; one with none does not.
  change: (part, id) => ({ ...part, id: id ?? '' }),
});

export const bookFields = (currency: string): FieldSpec[] => [
  NAME,
  numberSpec('exchangeRate', EXCHANGE_RATE, currency, {
    when: (prices) => currency !== BUILT_IN_CURRENCY || 'exchangeRate' in prices,
    term: RATE_TERM,
  }),
  numberSpec(
    'lossesPerKwh',
    phrase('Cost of filter losses', 'Custo das perdas dos filtros', 'Custo das perdas dos filtros'),
    `${currency}/kWh`,
    {
      term: phrase(
        'Used only while the tariff gives no price for energy.',
        'Usado apenas enquanto a tarifa não informa o preço da energia.',
        'Usado apenas enquanto a tarifa não indica o preço da energia.',
      ),
    },
  ),
];

const years = (key: string, en: string, br: string, pt = br): FieldSpec =>
  numberSpec(key, phrase(`${en} (years)`, `${br} (anos)`, `${pt} (anos)`));

export const FINANCE_FIELDS = [
  years('years', 'Study period', 'Horizonte do estudo'),
  numberSpec('discountPercent', phrase('Discount rate', 'Taxa de desconto', 'Taxa de atualização'), '%'),
  numberSpec('installationPercent', phrase('Installation', 'Instalação', 'Instalação'), '%'),
  numberSpec(
    'maintenancePercent',
    phrase('Yearly upkeep, passive', 'Manutenção anual, passivo', 'Manutenção anual, passivo'),
    '%',
  ),
  numberSpec(
    'activeMaintenancePercent',
    phrase('Yearly upkeep, active', 'Manutenção anual, ativo', 'Manutenção anual, ativo'),
    '%',
  ),
  years('capacitorLifeYears', 'Life of capacitors', 'Vida dos capacitores', 'Vida dos condensadores'),
  years('activeLifeYears', 'Life of active units', 'Vida dos filtros ativos'),
  years('otherLifeYears', 'Life of the rest', 'Vida do restante'),
];

const BRAZIL = phrase(
  'Brazil’s charges for reactive power beyond the reference power factor (VR_ERE and VR_DRE on the bill).',
  'Cobrança de reativos além do fator de potência de referência (VR_ERE e VR_DRE na fatura).',
  'Cobrança brasileira de reativa além do fator de potência de referência (VR_ERE e VR_DRE na fatura).',
);

export const tariffFields = (currency: string): FieldSpec[] => [
  textSpec('name', phrase('Name of the tariff', 'Nome da tarifa', 'Nome da tarifa')),
  textSpec('date', phrase('In force on', 'Em vigor em', 'Em vigor em'), { placeholder: '2025-03-31' }),
  choiceSpec('meterAt', phrase('Meter at', 'Medidor em', 'Contador em'), (file) => [
    { value: undefined, label: phrase('Automatic', 'Automático', 'Automático') },
    ...branchChoices(file),
  ]),
  numberSpec('energyPerKwh', phrase('Energy', 'Energia', 'Energia'), `${currency}/kWh`, NOT_GIVEN),
  numberSpec(
    'excessReactivePerKwh',
    phrase('Excess reactive energy', 'Energia reativa excedente', 'Energia reativa excedente'),
    `${currency}/kWh`,
    { ...NOT_GIVEN, term: BRAZIL },
  ),
  numberSpec(
    'excessDemandPerKw',
    phrase('Excess demand, monthly', 'Demanda reativa, por mês', 'Potência excedente, por mês'),
    `${currency}/kW`,
    { ...NOT_GIVEN, term: BRAZIL },
  ),
  numberSpec(
    'referencePowerFactor',
    phrase('Reference power factor', 'Fator de potência de referência', 'Fator de potência de referência'),
  ),
  numberSpec(
    'perKvarh',
    phrase('Plain reactive tariff', 'Tarifa simples de reativos', 'Tarifa simples de reativa'),
    `${currency}/kvarh`,
    NOT_GIVEN,
  ),
  numberSpec(
    'freeKvarhPerKwh',
    phrase('Free of that tariff', 'Isento dessa tarifa', 'Isento dessa tarifa'),
    'kvarh/kWh',
  ),
  numberSpec(
    'capacitivePerKvarh',
    phrase('Capacitive energy', 'Energia capacitiva', 'Energia capacitiva'),
    `${currency}/kvarh`,
    NOT_GIVEN,
  ),
  numberSpec(
    'freeCapacitiveKvarhPerKwh',
    phrase('Capacitive allowance', 'Franquia capacitiva', 'Isenção capacitiva'),
    'kvarh/kWh',
    {
      when: ({ capacitivePerKvarh }) => capacitivePerKvarh !== undefined,
    },
  ),
  numberSpec(
    'demandPerKva',
    phrase('Demand in kVA, monthly', 'Demanda em kVA, por mês', 'Potência em kVA, por mês'),
    `${currency}/kVA`,
    NOT_GIVEN,
  ),
  numberSpec(
    'demandPerKw',
    phrase('Demand in kW, monthly', 'Demanda em kW, por mês', 'Potência em kW, por mês'),
    `${currency}/kW`,
    NOT_GIVEN,
  ),
  numberSpec(
    'demandPowerFactor',
    phrase('Raised under a power factor of', 'Majorada abaixo do fator', 'Agravada abaixo do fator'),
    undefined,
    {
      when: ({ demandPerKw }) => demandPerKw !== undefined,
    },
  ),
  numberSpec(
    'downtimeCostPerHour',
    phrase('Cost of downtime', 'Custo de parada', 'Custo de paragem'),
    `${currency}/h`,
    NOT_GIVEN,
  ),
  numberSpec(
    'downtimeHoursAvoidedPerYear',
    phrase('Downtime avoided a year', 'Parada evitada por ano', 'Paragem evitada por ano'),
    'h',
    NOT_GIVEN,
  ),
];

export const tierFields = (currency: string): FieldSpec[] => [
  numberSpec('fromTangent', phrase('From tan φ', 'De tg φ', 'De tg φ')),
  numberSpec('toTangent', phrase('To tan φ', 'Até tg φ', 'Até tg φ'), undefined, { placeholder: '∞' }),
  numberSpec('perKvarh', PRICE, `${currency}/kvarh`),
];

export const TIER_RULE_FIELDS: FieldSpec[] = [
  choiceSpec('tiersPrice', phrase('A tier prices', 'Cada escalão cobra', 'Cada escalão cobra'), {
    slices: phrase('Its own slice', 'A sua faixa', 'A sua faixa'),
    excess: phrase('All the excess', 'Todo o excedente', 'Todo o excedente'),
  }),
  choiceSpec('tiersOver', phrase('tan φ is taken over', 'A tg φ é apurada por', 'A tg φ é apurada por'), {
    hour: phrase('Each hour', 'Hora', 'Hora'),
    day: phrase('Each day', 'Dia', 'Dia'),
    month: phrase('Each month', 'Mês', 'Mês'),
  }),
];

export const OFF_PEAK_FIELDS: FieldSpec[] = [
  choiceSpec('days', phrase('Days', 'Dias', 'Dias'), {
    all: phrase('Every day', 'Todos os dias', 'Todos os dias'),
    weekdays: phrase('Monday to Friday', 'Segunda a sexta', 'Segunda a sexta'),
    saturday: phrase('Saturday', 'Sábado', 'Sábado'),
    sunday: phrase('Sunday', 'Domingo', 'Domingo'),
  }),
  numberSpec('fromHour', phrase('From', 'Das', 'Das'), 'h'),
  numberSpec('toHour', phrase('To', 'Às', 'Às'), 'h'),
];

export const capacitorUnitFields = (currency: string): FieldSpec[] => [
  PART,
  numberSpec('ratedVoltageV', phrase('Rated voltage', 'Tensão nominal', 'Tensão estipulada'), 'V'),
  numberSpec('kvar', REACTIVE_POWER, 'kvar'),
  numberSpec('price', PRICE, currency),
];

export const activeModuleFields = (currency: string): FieldSpec[] => [
  PART,
  numberSpec('maxVoltageV', phrase('Highest voltage', 'Tensão máxima', 'Tensão máxima'), 'V'),
  numberSpec('ratingA', RATED_CURRENT, 'A'),
  WIRES,
  numberSpec('price', PRICE, currency),
];
