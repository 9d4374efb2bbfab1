import type { Assessment } from '../../../src-core/evaluation/types';
import type { Cell } from '../table';
import { figure, section } from './layout';

export function describeMoney({ bill, economics }: Assessment): string[] {
  if (bill.lines.length === 0) return [];
  const { savings, years, discountPercent, irrPercent } = economics;
  const total = (title: string, price: number): Cell[] => ['', title, '', '', '', price];
  const given: [string, number | null][] = [
    ['Saved a year: network losses', savings.networkLosses],
    ['Saved a year: reactive charges', savings.reactiveCharges],
    ['Saved a year: downtime', savings.downtime],
  ];
  const saved = given.filter(([, amount]) => amount !== null);
  return [
    ...section(
      `Bill of materials as built, in ${bill.currency}${bill.indicative ? ' (indicative prices)' : ''}`,
      ['For', 'Item', 'Rating', figure('Qty', 0), figure('Each', 0), figure('Price', 0)],
      [
        ...bill.lines.map((line) => [
          line.filter ?? line.bus,
          line.item.en,
          line.rating.en,
          line.quantity,
          line.unitPrice,
          line.price,
        ]),
        total('Equipment', bill.equipment),
        total('Installation', bill.installation),
        total('Capital cost', bill.total),
      ],
    ),
    ...section(
      `Over ${years} years, discounted at ${discountPercent} %`,
      ['', figure(bill.currency, 0)],
      [
        [
          `Own losses a year (${Math.round(economics.lossKwhPerYear).toLocaleString('en')} kWh)`,
          economics.lossCostPerYear,
        ],
        ['Maintenance a year', economics.maintenancePerYear],
        ...economics.cashFlow
          .filter(({ replacement }) => replacement > 0)
          .map(({ year, replacement }) => [`Replacement in year ${year}`, replacement]),
        ['Lifetime cost', economics.lifetimeCost],
        ...saved,
        ...(saved.length > 0 ? [['Net present value', economics.npv]] : []),
      ],
    ),
    `${economics.payback.text.en}${irrPercent === null ? '' : ` Internal rate of return: ${irrPercent.toFixed(1)} %.`}`,
    '',
  ];
}
