import { lossesPerKwh } from '../../economics/cost-model';
import { priceBookOf } from '../../economics/price-book';
import { phrasebook } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { column, figure, row, type Table, type Words } from '../table';
import { longDate } from '../wording';
import { TERMS } from '../terms';

const say = phrasebook({
  tier: {
    en: 'Reactive energy from tan φ = {tangent}',
    'pt-BR': 'Energia reativa a partir de tg φ = {tangent}',
    'pt-PT': 'Energia reativa a partir de tg φ = {tangent}',
  },
  capacitive: { en: 'Capacitive energy', 'pt-BR': 'Energia capacitiva', 'pt-PT': 'Energia capacitiva' },
  demandKva: { en: 'Demand, a month', 'pt-BR': 'Demanda, por mês', 'pt-PT': 'Potência, por mês' },
  demandKw: {
    en: 'Demand, a month, raised under a power factor of {factor}',
    'pt-BR': 'Demanda, por mês, majorada abaixo do fator de potência {factor}',
    'pt-PT': 'Potência, por mês, agravada abaixo do fator de potência {factor}',
  },
  tariffOf: {
    en: 'Tariff: {name}, as of {date}.',
    'pt-BR': 'Tarifa: {name}, em {date}.',
    'pt-PT': 'Tarifa: {name}, em {date}.',
  },
  title: {
    en: 'Basis of the costs and savings',
    'pt-BR': 'Base dos custos e das economias',
    'pt-PT': 'Base dos custos e das poupanças',
  },
  energy: { en: 'Price of energy', 'pt-BR': 'Preço da energia', 'pt-PT': 'Preço da energia' },
  excessEnergy: {
    en: 'Charge for excess reactive energy',
    'pt-BR': 'Tarifa de energia reativa excedente',
    'pt-PT': 'Preço da energia reativa em excesso',
  },
  excessDemand: {
    en: 'Monthly charge for excess reactive demand',
    'pt-BR': 'Tarifa mensal de demanda reativa excedente',
    'pt-PT': 'Preço mensal da potência reativa em excesso',
  },
  reactive: {
    en: 'Charge for reactive energy',
    'pt-BR': 'Tarifa de energia reativa',
    'pt-PT': 'Preço da energia reativa',
  },
  downtimeCost: { en: 'Cost of downtime', 'pt-BR': 'Custo de parada', 'pt-PT': 'Custo de paragem' },
  downtimeHours: {
    en: 'Downtime that a compliant option is assumed to avoid',
    'pt-BR': 'Paradas que se supõe evitadas por uma opção conforme',
    'pt-PT': 'Paragens que se supõem evitadas por uma opção conforme',
  },
  maintenance: {
    en: 'Maintenance of passive equipment',
    'pt-BR': 'Manutenção dos equipamentos passivos',
    'pt-PT': 'Manutenção dos equipamentos passivos',
  },
  activeMaintenance: {
    en: 'Maintenance of active filters',
    'pt-BR': 'Manutenção dos filtros ativos',
    'pt-PT': 'Manutenção dos filtros ativos',
  },
  capacitorLife: {
    en: 'Life of capacitors',
    'pt-BR': 'Vida útil dos capacitores',
    'pt-PT': 'Vida útil dos condensadores',
  },
  activeLife: {
    en: 'Life of active filters',
    'pt-BR': 'Vida útil dos filtros ativos',
    'pt-PT': 'Vida útil dos filtros ativos',
  },
  otherLife: {
    en: 'Life of other equipment',
    'pt-BR': 'Vida útil dos demais equipamentos',
    'pt-PT': 'Vida útil dos restantes equipamentos',
  },
  discount: { en: 'Discount rate', 'pt-BR': 'Taxa de desconto', 'pt-PT': 'Taxa de atualização' },
  hoursAYear: { en: 'h a year', 'pt-BR': 'h por ano', 'pt-PT': 'h por ano' },
  percentAYear: { en: '% a year', 'pt-BR': '% ao ano', 'pt-PT': '% ao ano' },
  ofPrice: { en: '% of the price a year', 'pt-BR': '% do preço ao ano', 'pt-PT': '% do preço ao ano' },
});

/** What a reader needs in order to challenge a lifetime cost or a payback. */
export function costBasisTable(project: Project): Table {
  const book = priceBookOf(project);
  const { currency, finance, tariff } = book;
  const countsDowntime = tariff.downtimeCostPerHour && tariff.downtimeHoursAvoidedPerYear;
  const entries: [Words, number | undefined, Words][] = [
    [say('energy'), lossesPerKwh(book), `${currency}/kWh`],
    [say('excessEnergy'), tariff.excessReactivePerKwh, `${currency}/kWh`],
    [say('excessDemand'), tariff.excessDemandPerKw, `${currency}/kW`],
    [say('reactive'), tariff.perKvarh, `${currency}/kvarh`],
    ...(tariff.tiers ?? []).map(({ fromTangent, perKvarh }): [Words, number, Words] => [
      say('tier', { tangent: fromTangent }),
      perKvarh,
      `${currency}/kvarh`,
    ]),
    [say('capacitive'), tariff.capacitivePerKvarh, `${currency}/kvarh`],
    [say('demandKva'), tariff.demandPerKva, `${currency}/kVA`],
    [say('demandKw', { factor: tariff.demandPowerFactor }), tariff.demandPerKw, `${currency}/kW`],
    [say('downtimeCost'), countsDowntime ? tariff.downtimeCostPerHour : undefined, `${currency}/h`],
    [
      say('downtimeHours'),
      countsDowntime ? tariff.downtimeHoursAvoidedPerYear : undefined,
      say('hoursAYear'),
    ],
    [say('maintenance'), finance.maintenancePercent, say('ofPrice')],
    [say('activeMaintenance'), finance.activeMaintenancePercent, say('ofPrice')],
    [say('capacitorLife'), finance.capacitorLifeYears, TERMS.years],
    [say('activeLife'), finance.activeLifeYears, TERMS.years],
    [say('otherLife'), finance.otherLifeYears, TERMS.years],
    [say('discount'), finance.discountPercent, say('percentAYear')],
  ];
  return {
    title: say('title'),
    notes: tariff.date ? [say('tariffOf', { name: tariff.name ?? '–', date: longDate(tariff.date) })] : [],
    columns: [column(TERMS.quantity), column(TERMS.value), column(TERMS.unit)],
    rows: entries.flatMap(([name, value, unit]) =>
      value === undefined ? [] : row(name, figure(value, 'rating'), unit),
    ),
  };
}
