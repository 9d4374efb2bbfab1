// The logs in `commissioning/` are of a time-domain SPICE model of that site, with real diodes, at 20, 45, 70 and 95 % load.
// In the `lost` ones, the bank has 8 % less capacitance.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { acceptance } from '../../src-core/measurements/commissioning/acceptance';
import { keepLog } from '../../src-core/measurements/make/keep-log';
import { resolveProject } from '../../src-core/project/resolve';
import { codes, errorCode, readAs } from './support';

const text = (name) => readFileSync(new URL(`commissioning/${name}`, import.meta.url), 'utf8');
const site = () => JSON.parse(text('site.sintonia'));
const FILTERS = { tuned: 'f5', detuned: 'bank' };

function accept(after, health, { branchLog = true, change = (_file) => {} } = {}) {
  // The capacitors are new, so what version 2 allows for ageing must not excuse them.
  let file = { ...site(), tolerances: { ageingPercent: 3 } };
  change(file);
  const keep = (id, place) =>
    (file = keepLog(file, readAs('log', text(`${after}-${health}-${id}.csv`)), {
      id,
      bus: 'lv',
      after,
      ...place,
    }).file);
  keep('main', { branch: 'tx' });
  if (branchLog) keep('branch', { filter: FILTERS[after] });
  return acceptance(resolveProject(file), 'main');
}

describe.each([
  ['tuned', 4.7],
  ['detuned', 3.78],
])('a %s bank whose current was logged', (option, order) => {
  it('is accepted when sound', () => {
    const { verdict, findings, branches, figures } = accept(option, 'sound');
    expect([verdict, findings]).toEqual(['accepted', []]);
    expect(branches[0].order).toBeCloseTo(order, 1);
    expect(Math.abs(branches[0].capacitancePercent!)).toBeLessThan(0.5);
    for (const { measured, predicted } of figures.filter((figure) => !figure.order))
      expect(Math.abs(predicted / measured - 1)).toBeLessThan(0.05);
  });

  it('is refused when it has lost 8 % of its capacitance', () => {
    const { verdict, findings, branches } = accept(option, 'lost');
    expect([verdict, findings[0].code]).toEqual(['rejected', 'branch.lostCapacitance']);
    expect(branches[0].order).toBeCloseTo(order / Math.sqrt(0.92), 1);
    expect(branches[0].capacitancePercent).toBeCloseTo(-8, 0);
  });
});

describe.each(['tuned', 'detuned'])('the main meter alone, on a %s bank,', (option) => {
  it('finds nothing wrong with a sound one, and says what it cannot tell', () => {
    const { verdict, notes } = accept(option, 'sound', { branchLog: false });
    expect(verdict).toBe('accepted');
    expect(codes(notes)).toContain('accept.unlogged');
  });

  it('points to the lost capacitance', () => {
    const { verdict, findings } = accept(option, 'lost', { branchLog: false });
    expect(verdict).toBe('doubtful');
    expect(findings).toMatchObject([{ code: 'cause.lostCapacitance', params: { percent: 8 } }]);
  });
});

describe('other misses', () => {
  const withFourthStep = (file) =>
    Object.assign(file.options[0].filters[0], { kvar: 225, stepsKvar: [50, 50, 125] });

  it('tells a step that is out from lost capacitance', () => {
    expect(codes(accept('tuned', 'sound', { change: withFourthStep }).findings)).toEqual([
      'cause.stepsShort',
    ]);
    expect(accept('tuned', 'sound', { change: withFourthStep, branchLog: false }).findings).toMatchObject([
      { code: 'cause.stepOut', params: { kvar: 50 } },
    ]);
  });

  it('names more load than was designed for', () => {
    const change = (file) => (file.scenarios = [{ id: 'then', loadScale: 0.7 }]);
    expect(codes(accept('tuned', 'sound', { change }).findings)).toEqual(['cause.moreLoad']);
  });

  it('does not blame the bank for loads that are dirtier than they were given', () => {
    const change = (file) => {
      Object.assign(file.loads[0], { kw: 520 });
      Object.assign(file.loads[1], { kw: 130 });
      file.loads[0].kvar += 35;
    };
    expect(codes(accept('detuned', 'sound', { change }).findings)).toEqual(['cause.moreHarmonics']);
  });

  it('refuses what breaks a limit', () => {
    const { verdict, findings } = accept('detuned', 'sound', {
      change: (file) => (file.limits.maxThdVPercent = 1),
    });
    expect([verdict, ...codes(findings)]).toEqual(['rejected', 'accept.ownLimit', 'cause.asDesigned']);
  });

  it('names a design or a branch that the project lacks', () => {
    const keep = (place) => () =>
      keepLog(site(), readAs('log', text('tuned-sound-main.csv')), { id: 'x', bus: 'lv', ...place });
    expect(errorCode(keep({ after: 'other' }))).toBe('make.noOption');
    expect(errorCode(keep({ after: 'tuned', filter: 'bank' }))).toBe('make.noFilter');
  });
});
