import { expect, test } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { resolveProject } from '../../src-core/project/resolve';
import { statesOf } from '../../src-core/solver/states';
import { assessed, checkOf, failing, motor, stiffBus, tuned, withFilters } from '../evaluation/assessed';
import { opened } from '../support/sites';
import { siteFile } from './sites';

test('every part of a branch is rated for the stage in which it is in alone', () => {
  const [both, alone] = ['both', 'alone'].map((id) => assessed(siteFile('first-stage'), id));
  const reactorA = ({ duty }) => duty[0].parts.find(({ type }) => type === 'reactor').rmsCurrentA;
  expect(reactorA(alone)).toBeGreaterThan(175);
  expect(reactorA(both)).toBeCloseTo(reactorA(alone), 1);
  expect(both.duty[0].rmsCurrentA).toBeCloseTo(alone.duty[0].rmsCurrentA, 1);
  const reactorLine = ({ bill }) =>
    bill.lines.find((line) => line.filter === 'fa' && line.code === 'reactor');
  expect(reactorLine(both).unitPrice).toBeCloseTo(reactorLine(alone).unitPrice, 0);
});

test("the neutral rule sees the option's own transformer", () => {
  const file = siteFile('swapped-transformer');
  expect(checkOf(assessed(file, 'swap'), 'neutralWithoutLoad').passes).toBe(true);
  file.options[0].vectorGroupSwaps = [];
  expect(checkOf(assessed(file, 'swap'), 'neutralWithoutLoad').passes).toBe(false);
});

test('a plain bank switched by hand holds the distortion limits at every total, and power factor all in', () => {
  const file = siteFile('stepped-bank');
  const result = assessed(file);
  const fixedAt = (kvar) =>
    withFilters(file, [{ ...file.equipment[0], id: 'fixed', kvar, stepsKvar: undefined }], { remove: ['c'] });
  expect(failing(result)).toEqual(['thdV']);
  expect(fixedAt(200).compliant).toBe(true);
  const worst = Math.max(...[50, 100, 150].map((kvar) => checkOf(fixedAt(kvar), 'thdV').value));
  expect(checkOf(result, 'thdV').value).toBeCloseTo(worst, 2);
  expect(checkOf(result, 'thdV').kvarOn).toEqual({ c: 100 });
  expect(result.worstCase.thdVPercent).toBeGreaterThan(5);
});

test('a filter that serves an order holds its duty at every total, and the limits all in', () => {
  const file = { ...siteFile('first-stage'), options: [] };
  const branch = (kvar, more = {}) => withFilters(file, [tuned('f', kvar, 4.7, { bus: 'lv', ...more })]);
  const [stepped, whole, half] = [branch(300, { stepsKvar: [150, 150] }), branch(300), branch(150)];
  expect(stepped.worstCase.thdVPercent).toBeCloseTo(whole.worstCase.thdVPercent, 6);
  expect(stepped.duty[0].rmsCurrentA).toBeCloseTo(2 * half.duty[0].rmsCurrentA, 1);
});

test('equal scenarios are one state', () => {
  const { site, option } = opened(siteFile('repeated-scenarios'));
  expect(statesOf(site, option).service.map(({ scenario }) => scenario.id)).toEqual([
    'production0',
    'night0',
    'weekend0',
  ]);
});

test('an active filter asked for more kvar than it has fails its own option only', () => {
  const unit = (id, ratingA) => ({
    id,
    filters: [{ id: 'unit', kind: 'active', bus: 'bus', ratingA, kvar: 100 }],
  });
  const file = stiffBus({ loads: [motor(300, 200)], options: [unit('small', 100), unit('large', 150)] });
  const { small, large } = analyseProject(resolveProject(file)).options;
  expect(failing(small)).toEqual(['activeReactiveCurrent']);
  expect(small.worstRatio).toBeCloseTo(100e3 / (Math.sqrt(3) * 400) / 100, 4);
  expect(large.compliant).toBe(true);
});
