import { expect, test } from 'vitest';
import { checkProject } from '../../src-core/project/check';
import type { DecimalMark } from '../../src-core/text/locale-number';
import {
  answerKey,
  openChoices,
  pastedEntries,
  readPastedTable,
} from '../../src-renderer/editors/pasted-table';
import { LOAD_COLUMNS, LOAD_FIELDS, LOAD_TYPE } from '../../src-renderer/editors/specs/loads';
import { BUS_FIELDS, CABLE_FIELDS } from '../../src-renderer/editors/specs/network';
import { capacitorUnitFields } from '../../src-renderer/editors/specs/prices';
import { SPECTRUM_ROW } from '../../src-renderer/editors/specs/shared';
import { SCENARIO_FIELDS } from '../../src-renderer/editors/specs/study';
import { mergeRows } from '../../src-renderer/screens/site/merge-rows';
import { referenceJson } from '../support/reference-cases';

const factory = () => referenceJson('factory.sintonia');
const paste = (text: string, specs = SPECTRUM_ROW, mark?: DecimalMark) =>
  pastedEntries(readPastedTable(text, specs, factory()), factory(), mark);
const codes = (...args: Parameters<typeof paste>) => paste(...args).problems.map(({ code }) => code);

test.each([
  '5\t36.5\t-40\n7\t13\t\n',
  'Order,Magnitude (%),Angle (°)\r\n5,36.5,-40\r\n7,13,\r\n',
  '```\nOrder,Magnitude（%）,Angle\n5,36.5,-40\n7,13,\nTotal,49.5,\n```',
  'Ângulo;ORDEM;Amplitude [%]\n-40;5;36,5\n\n;7;13',
  'Spectrum of drive 3\nOrder\t%\tAngle (deg)\n5\t36,5 %\t-40°\n7\t13%',
])('a spectrum is read however it was copied: %j', (text) => {
  expect(paste(text)).toEqual({
    entries: [
      { order: 5, percent: 36.5, angleDeg: -40 },
      { order: 7, percent: 13 },
    ],
    problems: [],
  });
});

test('what could be misread is refused, with its cause', () => {
  expect(codes('Main\t13.800', BUS_FIELDS)).toEqual(['paste.ambiguous']);
  expect(paste('Main\t13.800', BUS_FIELDS, ',').entries).toEqual([{ name: 'Main', voltageV: 13800 }]);
  expect(codes('Name\tPower (kA)\nPump\t80', LOAD_FIELDS)).toEqual(['paste.otherUnit']);
  expect(codes('Name\tPF\nPump\t85', LOAD_FIELDS)).toEqual(['paste.outOfRange']);
  expect(codes('Part\tPrice (€)\nC1\t20', capacitorUnitFields('BRL'))).toEqual(['paste.otherCurrency']);
  expect(codes('Part\tPrice\nC1\tR$ 20', capacitorUnitFields('USD'))).toEqual(['paste.otherCurrency']);
  expect(codes('Name\tResistance (mΩ/km)\nW\t99', CABLE_FIELDS)).toEqual(['paste.otherUnit']);
  expect(codes('Order,Magnitude\n5,36,5')).toEqual(['paste.tooManyCells']);
  expect(codes('5\t36.5\n7\t13,5\n11\t7.5')).toEqual(['paste.notNumber']);
  expect(codes('Name\tBus\nPump\tnowhere', LOAD_FIELDS)).toEqual(['paste.notChoice']);
  expect(() => paste('5\t1\n'.repeat(3000))).toThrow(/2,000 rows/);
});

test('a percentage is stored as the factor that it stands for', () => {
  expect(paste('Night\t2000\t35%', SCENARIO_FIELDS).entries).toEqual([
    { name: 'Night', hoursPerYear: 2000, loadScale: 0.35 },
  ]);
});

test('pasted loads update those of the same name, and new ones get nothing that was not pasted', () => {
  const file = factory();
  const { entries } = paste(
    'Name\tKind\tBus\tkW\ndrives\t\t\t400\nPump\tCarga linear\tMill\t55',
    LOAD_FIELDS,
  );
  mergeRows(file, 'loads', LOAD_FIELDS, entries, true);
  expect(file.loads[2]).toEqual({ ...factory().loads[2], kw: 400 });
  expect(file.loads[3]).toEqual({ id: 'L1', name: 'Pump', kind: 'linear', bus: 'mill', kw: 55 });
});

test.each([
  ['Bus\tVoltage\nMain\t400', BUS_FIELDS, { name: 'Main', voltageV: 400 }],
  ['Barra;Tensão (kV)\nMain;13,8', BUS_FIELDS, { name: 'Main', voltageV: 13800 }],
  ['Tag\tDescription\tVoltage kV\nM1\tMain\t0.4', BUS_FIELDS, { name: 'M1', voltageV: 400 }],
  [
    'Cable\tLength (ft)\tR (Ω/kft)\nW\t100\t0.3048',
    CABLE_FIELDS,
    { name: 'W', lengthM: 30.48, rOhmPerKm: 1 },
  ],
  [
    'Load\tBoard\tPower (kW)\tcos φ\nP\tMill\t55\t0,85',
    LOAD_COLUMNS,
    { name: 'P', bus: 'mill', kw: 55, powerFactor: 0.85 },
  ],
  [
    'Name\tLosses (kW)\tkW\tPower factor (lagging)\nP\t2\t55 kW\t85%',
    LOAD_COLUMNS,
    { name: 'P', kw: 55, powerFactor: 0.85 },
  ],
  [
    'Model;Voltage;kvar;Price (€)\nC1;440;25;200,50 €',
    capacitorUnitFields('EUR'),
    { id: 'C1', ratedVoltageV: 440, kvar: 25, price: 200.5 },
  ],
  [
    'Item\tDescription\tQty\tLoad (kW)\tPF\n1\tP\t3\t55\t0.85 ind',
    LOAD_COLUMNS,
    { name: 'P', quantity: 3, kw: 165, powerFactor: 0.85 },
  ],
  [
    'Load\tQty\tPower (kVA)\tPF\nP\t2\t60\t0.8',
    LOAD_COLUMNS,
    { name: 'P', quantity: 2, kva: 60, kw: 96, powerFactor: 0.8 },
  ],
  ['Name\tRated power (hp)\nP\t100', LOAD_COLUMNS, { name: 'P', kw: 74.57 }],
  ['Código;Preço\nC1;R$ 1.200,50', capacitorUnitFields('BRL'), { id: 'C1', price: 1200.5 }],
  ['Part\tCost $\nC1\t$1,200.50', capacitorUnitFields('USD'), { id: 'C1', price: 1200.5 }],
])('an ordinary spreadsheet is taken: %j', (text, specs, entry) => {
  expect(paste(text, specs)).toEqual({ entries: [entry], problems: [] });
});

test('the name that is seen wins over an id that is not', () => {
  const file = { ...factory(), buses: ['B1', 'B2', 'B3'].map((id, at) => ({ id, name: `B${at + 2}` })) };
  const read = (bus: string) =>
    pastedEntries(readPastedTable(`Name\tBus\nPump\t${bus}`, LOAD_FIELDS, file), file);
  expect(['B2', 'b3', 'B4'].map((name) => read(name).entries[0].bus)).toEqual(['B1', 'B2', 'B3']);
  expect(read('B1').problems[0].code).toBe('paste.notChoice');
  file.buses[1].name = 'B2';
  expect(read('B2').problems[0].code).toBe('paste.sharedName');
});

test('a row with a name that is there replaces nothing unless the user says so', () => {
  const file = factory();
  const { clashes } = mergeRows(file, 'loads', LOAD_FIELDS, [{ name: 'drives', kw: 1 }], false);
  expect(clashes).toEqual(['drives']);
  expect(file.loads).toMatchObject([...factory().loads, { name: 'drives (2)', kw: 1 }]);
});

test('a column names the library’s equipment, and one answer settles many rows', () => {
  const file = factory();
  const text =
    'Name\tType\tkW\tPF\nA\tVFD\t30\nB\tVFD\t45\nC\tDC drive, 6-pulse thyristor\t40\t0.8\nD\tLinear load\t40\t0.8';
  const table = readPastedTable(text, LOAD_COLUMNS, file);
  const open = openChoices(table, LOAD_COLUMNS, file);
  expect(open.map(({ spec, text }) => [spec.key, text])).toEqual([
    ['bus', ''],
    ['libraryType', 'VFD'],
  ]);
  const answers = new Map([
    [answerKey(open[0].spec, ''), 'mill'],
    [answerKey(LOAD_TYPE, 'VFD'), 'drive-reactor-3'],
  ]);
  mergeRows(file, 'loads', LOAD_COLUMNS, pastedEntries(table, file, undefined, answers).entries, false);
  expect(checkProject(file)).toMatchObject({ problems: [], warnings: [] });
  expect(file.loads.slice(3)).toMatchObject([
    { kind: 'rectifier', bus: 'mill', kw: 30, acReactorPercent: 3.5 },
    { kind: 'rectifier', bus: 'mill', kw: 45, acReactorPercent: 3.5 },
    { kind: 'nonlinear', kvar: 30, typical: true },
    { kind: 'linear', kvar: 30 },
  ]);
});

test('a solar inverter generates its rating, and draws again as anything else', () => {
  const file = factory();
  const paste = (libraryType: string, more = {}) => {
    mergeRows(file, 'loads', LOAD_COLUMNS, [{ name: 'Roof', bus: 'mill', libraryType, ...more }], true);
    return file.loads[3].kw;
  };
  expect([
    paste('solar-inverter', { kw: 80 }),
    paste('drive-bare'),
    paste('solar-inverter'),
    paste('ev-fast'),
  ]).toEqual([-80, 80, -80, 80]);
});
