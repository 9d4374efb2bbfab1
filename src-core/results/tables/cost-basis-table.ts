import { lossesPerKwh } from '../../economics/cost-model';
import { priceBookOf } from '../../economics/price-book';
import { phrase, say } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { column, figure, row, type Table, type Words } from '../table';
import { longDate } from '../wording';

/** What a reader needs in order to challenge a lifetime cost or a payback. */
export function costBasisTable(project: Project): Table {
  const book = priceBookOf(project);
  const { currency, finance, tariff } = book;
  const countsDowntime = tariff.downtimeCostPerHour && tariff.downtimeHoursAvoidedPerYear;
  const entries: [Words, number | undefined, Words][] = [
    [say('costBasisTable:energy'), lossesPerKwh(book), `${currency}/kWh`],
    [say('costBasisTable:excessEnergy'), tariff.excessReactivePerKwh, `${currency}/kWh`],
    [say('costBasisTable:excessDemand'), tariff.excessDemandPerKw, `${currency}/kW`],
    [say('costBasisTable:reactive'), tariff.perKvarh, `${currency}/kvarh`],
    ...(tariff.tiers ?? []).map(({ fromTangent, perKvarh }): [Words, number, Words] => [
      say('costBasisTable:tier', { tangent: fromTangent }),
      perKvarh,
      `${currency}/kvarh`,
    ]),
    [say('common:capacitiveEnergy'), tariff.capacitivePerKvarh, `${currency}/kvarh`],
    [say('costBasisTable:demandKva'), tariff.demandPerKva, `${currency}/kVA`],
    [
      say('costBasisTable:demandKw', { factor: tariff.demandPowerFactor }),
      tariff.demandPerKw,
      `${currency}/kW`,
    ],
    [say('common:costOfDowntime'), countsDowntime ? tariff.downtimeCostPerHour : undefined, `${currency}/h`],
    [
      say('costBasisTable:downtimeHours'),
      countsDowntime ? tariff.downtimeHoursAvoidedPerYear : undefined,
      say('costBasisTable:hoursAYear'),
    ],
    [say('costBasisTable:maintenance'), finance.maintenancePercent, say('costBasisTable:ofPrice')],
    [
      say('costBasisTable:activeMaintenance'),
      finance.activeMaintenancePercent,
      say('costBasisTable:ofPrice'),
    ],
    [say('costBasisTable:capacitorLife'), finance.capacitorLifeYears, phrase('terms:years')],
    [say('costBasisTable:activeLife'), finance.activeLifeYears, phrase('terms:years')],
    [say('costBasisTable:otherLife'), finance.otherLifeYears, phrase('terms:years')],
    [say('common:discountRate'), finance.discountPercent, say('costBasisTable:percentAYear')],
  ];
  return {
    title: say('costBasisTable:title'),
    notes: tariff.date
      ? [say('costBasisTable:tariffOf', { name: tariff.name ?? '–', date: longDate(tariff.date) })]
      : [],
    columns: [column(phrase('terms:quantity')), column(phrase('terms:value')), column(phrase('terms:unit'))],
    rows: entries.flatMap(([name, value, unit]) =>
      value === undefined ? [] : row(name, figure(value, 'rating'), unit),
    ),
  };
}
