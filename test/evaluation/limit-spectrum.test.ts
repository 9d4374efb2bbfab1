import { expect, test } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { limitSpectra, spectraAtLimitPoints } from '../../src-core/results/limit-spectrum';
import { referenceJson } from '../support/reference-cases';
import { opened, referenceFile } from '../support/sites';

const { site, option } = opened(referenceFile('factory'));
const { checks } = evaluate(site, option);
const { scenarios } = referenceJson('factory.expected.json').options.existing;
const lineAt = (lines, order) => lines.find((line) => line.order === order);

test('currents are in percent of the demand current, and voltages of their own fundamental', () => {
  const { current, voltage } = limitSpectra(
    site,
    option,
    { branch: 'tx', bus: 'mill', scenario: 'night' },
    checks,
  );
  const demandA = scenarios.production.branches.tx.current.orders[1][0];
  const amps = scenarios.night.branches.tx.current.orders;
  const volts = scenarios.night.buses.mill.voltage.orders;
  expect(lineAt(current, 7).percent).toBeCloseTo((100 * amps[7][0]) / demandA, 2);
  expect(lineAt(voltage, 7).percent).toBeCloseTo((100 * volts[7][0]) / volts[1][0], 2);
  // IEEE 519 holds at the PCC's bus only.
  expect(lineAt(voltage, 7).limitPercent).toBeNull();
});

test('every order that fails is a line above its limit, one that only the residue drives included', () => {
  const [{ current, voltage }] = spectraAtLimitPoints(site, option, checks);
  const failing = (code) =>
    checks.filter((check) => check.code === code && !check.passes).map(({ order }) => order);
  const above = (lines) =>
    lines.filter((line) => line.judgedPercent > line.limitPercent).map(({ order }) => order);
  expect(above(current)).toEqual(failing('currentOrder'));
  expect(above(voltage)).toEqual(failing('voltageOrder'));
  expect(lineAt(voltage, 8)).toMatchObject({ percent: 0, limitPercent: 5 });
  expect(above(voltage)).toContain(8);
});
