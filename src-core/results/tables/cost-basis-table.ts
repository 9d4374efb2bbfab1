import { lossesPerKwh } from '../../economics/cost-model';
import { priceBookOf } from '../../economics/price-book';
import { phrase, say } from '../../messages/phrase';
import type { Project } from '../../project/project';
import { valuesTable, type Table, type Value } from '../table';
import { longDate } from '../wording';

/** What a reader needs in order to challenge a lifetime cost or a payback. */
export function costBasisTable(project: Project): Table {
  const book = priceBookOf(project);
  const { currency, finance, tariff } = book;
  const downtime = tariff.downtimeCostPerHour && tariff.downtimeHoursAvoidedPerYear ? tariff : undefined;
  const values: Value[] = [
    [say('costBasisTable:energy'), lossesPerKwh(book), `${currency}/kWh`],
    [say('costBasisTable:excessEnergy'), tariff.excessReactivePerKwh, `${currency}/kWh`],
    [say('costBasisTable:excessDemand'), tariff.excessDemandPerKw, `${currency}/kW`],
    [say('costBasisTable:reactive'), tariff.perKvarh, `${currency}/kvarh`],
    ...(tariff.tiers ?? []).map(({ fromTangent, perKvarh }): Value => [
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
    [say('common:costOfDowntime'), downtime?.downtimeCostPerHour, `${currency}/h`],
    [
      say('costBasisTable:downtimeHours'),
      downtime?.downtimeHoursAvoidedPerYear,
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
  return valuesTable(say('costBasisTable:title'), values, 'rating', [
    tariff.date && say('costBasisTable:tariffOf', { name: tariff.name ?? '–', date: longDate(tariff.date) }),
  ]);
}
