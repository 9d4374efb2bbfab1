import { expect, test } from 'vitest';
import type { DecimalMark } from '../../src-core/text/locale-number';
import { pastedEntries, readPastedTable } from '../../src-renderer/editors/pasted-table';
import { LOAD_FIELDS } from '../../src-renderer/editors/specs/loads';
import { BUS_FIELDS, CABLE_FIELDS } from '../../src-renderer/editors/specs/network';
import { SPECTRUM_ROW } from '../../src-renderer/editors/specs/shared';
import { SCENARIO_FIELDS } from '../../src-renderer/editors/specs/study';
import { mergeRows } from '../../src-renderer/screens/site/merge-rows';
import { referenceJson } from '../support/reference-cases';

const factory = () => referenceJson('factory.sintonia');
const paste = (text: string, specs = SPECTRUM_ROW, mark?: DecimalMark) =>
  pastedEntries(readPastedTable(text, specs), factory(), mark);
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
  expect(codes('Name\tLine voltage (kV)\nMain\t13.8', BUS_FIELDS)).toEqual(['paste.otherUnit']);
  expect(codes('Name\tLength (km)\nW\t0.2', CABLE_FIELDS)).toEqual(['paste.otherUnit']);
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
  mergeRows(file, 'loads', LOAD_FIELDS, entries);
  expect(file.loads[2]).toEqual({ ...factory().loads[2], kw: 400 });
  expect(file.loads[3]).toEqual({ id: 'L1', name: 'Pump', kind: 'linear', bus: 'mill', kw: 55 });
});
