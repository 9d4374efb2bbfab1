import { filterName } from '../../diagnosis/filter-names';
import type { BillLine } from '../../economics/bill';
import type { OptionResult } from '../../evaluation/types';
import { phrase, say } from '../../messages/phrase';
import { groupBy } from '../../numerics/lists';
import { nameIn } from '../../project/names';
import type { Project } from '../../project/project';
import {
  column,
  figure,
  group,
  row,
  tableOf,
  valuesTable,
  type Row,
  type Table,
  type Value,
  type Words,
} from '../table';
import { hasSavings } from './figures';

export function billTable(project: Project, evaluation: OptionResult): Table {
  const { bill } = evaluation;
  const owner = ({ filter, bus, load }: BillLine): Words => {
    if (load !== undefined) return nameIn(project.loads, load);
    if (filter !== null) return filterName(project, evaluation, filter);
    return bus === null
      ? say('costTables:otherWork')
      : say('costTables:shared', { bus: nameIn(project.buses, bus) });
  };
  const sumRow = (name: Words, amount: number): Row => ({
    cells: [name, '', '', '', figure(amount, 'price')],
    look: 'strong',
  });
  return {
    title: say('common:billOfMaterials'),
    columns: [
      column(say('common:item')),
      column(say('costTables:rating')),
      column(say('costTables:count')),
      column(say('costTables:unitPrice'), bill.currency),
      column(say('common:price'), bill.currency),
    ],
    rows: [
      ...groupBy(bill.lines, (line) =>
        JSON.stringify([line.filter, line.load, line.filter ?? line.bus]),
      ).flatMap((lines) => [
        group(owner(lines[0])),
        ...lines.map((line) =>
          row(
            line.item,
            line.rating,
            figure(line.quantity, 'rating'),
            figure(line.unitPrice, 'price'),
            figure(line.price, 'price'),
          ),
        ),
      ]),
      sumRow(say('common:equipment'), bill.equipment),
      sumRow(say('common:installation'), bill.installation),
      sumRow(phrase('terms:total'), bill.total),
    ],
    notes: bill.indicative ? [say('costTables:indicative')] : [],
  };
}

export function economicsTable(evaluation: OptionResult): Table {
  const { economics, bill } = evaluation;
  const { currency } = bill;
  const savedKwh = economics.networkKwhSavedPerYear;
  const perYear = say('common:currencyYear', { currency });
  const ifSaving = (value: number | null): number | null => (hasSavings(evaluation) ? value : null);
  const values: Value[] = [
    [phrase('terms:capitalCost'), economics.capitalCost, currency],
    [say('costTables:losses'), economics.lossKwhPerYear, phrase('terms:kwhPerYear')],
    [say('costTables:lossCost'), economics.lossCostPerYear, perYear],
    [say('costTables:maintenance'), economics.maintenancePerYear, perYear],
    [
      say('costTables:lifetime', { years: economics.years, rate: economics.discountPercent }),
      economics.lifetimeCost,
      currency,
    ],
    [
      say(savedKwh < 0 ? 'costTables:energyAdded' : 'costTables:energySaved'),
      Math.abs(savedKwh),
      phrase('terms:kwhPerYear'),
    ],
    [say('costTables:networkLosses'), economics.savings.networkLosses, perYear],
    [say('costTables:reactiveCharges'), economics.savings.reactiveCharges, perYear],
    [say('costTables:downtime'), economics.savings.downtime, perYear],
    [phrase('terms:npv'), ifSaving(economics.npv), currency],
    [say('common:internalRateOfReturn'), ifSaving(economics.irrPercent), '%', 'percent'],
    [phrase('terms:payback'), ifSaving(economics.paybackYears), phrase('terms:years'), 'years'],
  ];
  return valuesTable(say('costTables:economics'), values, 'whole');
}

export const cashFlowTable = ({ bill, economics }: OptionResult): Table =>
  tableOf(say('costTables:cashFlow', { currency: bill.currency }), economics.cashFlow, [
    [say('common:year'), ({ year }) => `${year}`],
    [phrase('terms:capitalCost'), ({ capital }) => -capital || null, 'whole'],
    [phrase('terms:losses'), ({ losses }) => -losses || null, 'whole'],
    [say('costTables:maintenance'), ({ maintenance }) => -maintenance || null, 'whole'],
    [say('costTables:replacement'), ({ replacement }) => -replacement || null, 'whole'],
    [phrase('terms:savings'), ({ savings }) => savings || null, 'whole'],
    [say('costTables:net'), ({ net }) => net, 'whole'],
    [say('costTables:cumulative'), ({ cumulative }) => cumulative, 'whole'],
    [say('costTables:discounted'), ({ discountedCumulative }) => discountedCumulative, 'whole'],
  ]);
