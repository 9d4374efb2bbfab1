import { describe, expect, it } from 'vitest';
import { castsDoubt } from '../../src-core/measurements/doubts';
import { makeFromLog, subtractFromLog } from '../../src-core/measurements/make/from-log';
import { keepLog } from '../../src-core/measurements/make/keep-log';
import { withImpliedFaultLevel } from '../../src-core/measurements/study/adopt-fault-level';
import { checkAgainstLog } from '../../src-core/measurements/study/model-check';
import { replayOption } from '../../src-core/measurements/study/replay';
import { resonanceTrend } from '../../src-core/measurements/study/resonance';
import { siteShares } from '../../src-core/measurements/study/site-sources';
import { EXISTING } from '../../src-core/project/project';
import { readProject } from '../../src-core/project/read';
import { resolveProject } from '../../src-core/project/resolve';
import { writeProject } from '../../src-core/project/write';
import { nestedSite, nestedWeek } from './nested-week';
import { plantLog, site } from './plant-log';
import { codes, errorCode, readAs } from './support';

const week = nestedWeek();
const MAIN = { id: 'main', bus: 'lv', branch: 'tx' };
const HALL = { id: 'drives', bus: 'hall', branch: 'feeder' };

function add(file, text, keep, make = {}): any {
  const kept = keepLog(file, readAs('log', text), keep);
  return makeFromLog(kept.file, keep.id, make);
}
const addMain = (file, text = week.tx) => add(file, text, MAIN, { linearPercent: 49 });
const p95 = (values) => values.toSorted((a, b) => a - b)[Math.round(0.95 * (values.length - 1))];
const expectWithin = (value, wanted, share) => expect(Math.abs(value / wanted - 1)).toBeLessThan(share);
const kwAt = (file, logId) => checkAgainstLog(resolveProject(file), logId).figures[0].modelled;
const worstSteps = ({ truth }) => truth.reduce((a, b) => (b.tx.thdV > a.tx.thdV ? b : a)).steps;

describe('a week from a known site, with two nested meters and a stepped bank', () => {
  const mainFirst = add(addMain(nestedSite()).file, week.feeder, HALL);
  const hallFirst = addMain(add(nestedSite(), week.feeder, HALL).file);

  it.each([
    ['main', mainFirst],
    ['hall', hallFirst],
  ])('gives the site back with the %s meter imported first', (_, { file, notes }) => {
    const project = resolveProject(file);
    expect(codes(notes)).toContain('make.heldSubtracted');
    expect(readProject(writeProject(file)).warnings).toEqual([]);
    expect(file.supply.background).toEqual([]);
    expectWithin(kwAt(file, 'main'), p95(week.truth.map(({ tx }) => tx.kw)), 0.02);
    expectWithin(kwAt(file, 'drives'), p95(week.truth.map(({ feeder }) => feeder.kw)), 0.02);
    const { figures, gaps } = checkAgainstLog(project, 'main');
    expect(codes(gaps)).toEqual(['gap.none']);
    expect(figures).toHaveLength(1 + new Set(week.truth.map(({ steps }) => steps)).size);
    for (const { measured, modelled } of figures) expectWithin(modelled, measured, 0.05);
  });

  it('gives the distortion of every row back', () => {
    const day = nestedWeek({ rows: 144 });
    const { file } = add(addMain(nestedSite(), day.tx).file, day.feeder, HALL);
    const { thdVPercent } = replayOption(resolveProject(file), EXISTING, 'main');
    day.truth.forEach(({ tx }, row) => expectWithin(thdVPercent[row], tx.thdV, 0.05));
  });

  it('names the step that resonates', () => {
    const { steps, worstStep, findings } = resonanceTrend(resolveProject(mainFirst.file), 'main')!;
    expect(steps[worstStep!]).toMatchObject({ steps: worstSteps(week), kvar: 80 * worstSteps(week) });
    expect(worstSteps(week)).toBeLessThan(4);
    expect(findings[0].code).toBe('resonance.resonantStep');
  });

  it('finds the bank’s controller, and estimates the steps from it where they were not logged', () => {
    const [bank] = mainFirst.file.equipment;
    // The generator aims at tan φ = 0.2 of the loads alone, with the bank at its rated voltage.
    expect(bank.control.targetPowerFactor).toBeCloseTo(Math.cos(Math.atan(0.2)), 2);
    const blind = addMain({ ...nestedSite(), equipment: [bank] }, week.tx.replace(/,[^,\n]*$/gm, ''));
    expect(codes(blind.notes)).toContain('make.stepsEstimated');
    const known = addMain(nestedSite()).levels;
    blind.levels.forEach(({ kvar }, at) => expectWithin(kvar, known[at].kvar, 0.05));
  });

  it('gives each board its share of the distortion', () => {
    const { shares } = siteShares(resolveProject(mainFirst.file), 'lv');
    expect(shares.map(({ load }) => load)).toEqual(['drives-p95', 'main-p95']);
    expectWithin(shares[0].sharePercent, (100 * 290) / (290 + 90), 0.05);
    expect(shares[0].sharePercent + shares[1].sharePercent).toBeCloseTo(100, 6);
  });

  it('is the same when made again, and keeps both meters when the levels change', () => {
    expect(makeFromLog(mainFirst.file, 'drives').file).toEqual(mainFirst.file);
    const { file } = makeFromLog(mainFirst.file, 'drives', { levels: ['light', 'p95', 'p99'] });
    expect(readProject(writeProject(file)).warnings).toEqual([]);
    expect(file.loads!.map(({ id }) => id)).toEqual(expect.arrayContaining(['main-p99', 'drives-p99']));
    expectWithin(kwAt(file, 'main'), kwAt(mainFirst.file, 'main'), 1e-3);
  });
});

it('counts once what the background drives into a resonating bank', () => {
  const { file } = addMain(nestedSite(), nestedWeek({ rows: 144, background: { 5: 1.5, 7: 1, 11: 0.5 } }).tx);
  const project = resolveProject(file);
  for (const { measured, modelled } of checkAgainstLog(project, 'main').figures)
    expectWithin(modelled, measured, 0.05);
  expectWithin(resonanceTrend(project, 'main')!.shortCircuitMva.implied, 1 / (1 / 100 + 0.06 / 1.6), 0.03);
});

describe('a wrong short-circuit level', () => {
  it.each([
    ['voltages and currents', /./],
    ['currents alone', /^(?!U H(5|7|11|13))/],
    ['voltages alone', /^(?!I H(5|7|11|13))/],
  ])('is found from %s, and can be taken over', (_, keeps) => {
    const { file } = addMain(nestedSite(30), nestedWeek({ keeps, rows: 288 }).tx);
    const { shortCircuitMva, findings } = resonanceTrend(resolveProject(file), 'main')!;
    expectWithin(shortCircuitMva.implied, 1 / (1 / 100 + 0.06 / 1.6), 0.03);
    expect(codes(findings)).toContain('resonance.otherLevel');
    expectWithin(withImpliedFaultLevel(file, 'main').file.supply.shortCircuitMva, 100, 0.15);
  });

  it('is not guessed from a log that cannot tell', () => {
    const { file } = addMain(nestedSite(), nestedWeek({ keeps: /H1 |^[PQ]/, rows: 144 }).tx);
    expect(errorCode(() => withImpliedFaultLevel(file, 'main'))).toBe('level.untold');
  });
});

describe('a second measurement', () => {
  const day = nestedWeek({ rows: 144 });
  const first = addMain(nestedSite(), day.tx).file;

  it('of the same place replaces the loads of the first, and keeps their linear part', () => {
    const { file, notes } = add(first, day.tx, { ...MAIN, id: 'again' });
    expect(codes(notes)).toContain('make.logSuperseded');
    expect(readProject(writeProject(file)).warnings).toEqual([]);
    const unnamed = ({ loads }) => loads.map(({ kw, phases }) => ({ kw, phases }));
    expect(unnamed(file)).toEqual(unnamed(first));
  });

  it('on a feeder that is not drawn is subtracted, unless it is said to be new', () => {
    const keep = { id: 'drives', bus: 'lv' };
    expectWithin(kwAt(add(first, day.feeder, keep).file, 'main'), kwAt(first, 'main'), 0.002);
    const { file } = add(first, day.feeder, { ...keep, within: false });
    expect(codes(checkAgainstLog(resolveProject(file), 'main').gaps)).toContain('gap.power');
  });

  it('is subtracted from another undrawn feeder only where it is said to be part of it', () => {
    const upper = add(site(), plantLog({ rows: 10, shape: () => 1 }), { id: 'upper', bus: 'lv' }).file;
    const part = plantLog({ rows: 10, shape: () => 0.25 });
    const amps = (keep) =>
      add(upper, part, { id: 'part', bus: 'lv', ...keep }).file.loads.find(({ id }) => id === 'upper-p95')
        .phases.a[1].amps;
    expect(amps({ within: 'upper' }) / amps({})).toBeCloseTo(0.75, 3);
  });

  it('that exceeds the meter above it, or cannot lie below it, is said to', () => {
    const { notes } = add(first, plantLog({ rows: 144, kw: 1000 }), HALL);
    expect(codes(notes.filter(castsDoubt))).toContain('make.heldExceeds');
    expect(errorCode(() => add(first, day.feeder, { id: 'x', bus: 'mv', within: 'main' }))).toBe(
      'make.notWithin',
    );
  });

  it('of one load is taken out of the log that holds it', () => {
    const drive = {
      id: 'drive',
      bus: 'hall',
      kind: 'nonlinear',
      kw: 100,
      spectrum: [{ order: 5, percent: 30 }],
    };
    const { file } = subtractFromLog({ ...first, loads: [...first.loads, drive] }, 'drive', 'main');
    expectWithin(kwAt(file, 'main'), kwAt(first, 'main'), 0.002);
    expect(makeFromLog(file, 'main').file).toEqual(file);
  });

  it('leaves the background as it is, unless asked', () => {
    const log = (percent) => plantLog({ rows: 20, background: { 5: percent } });
    const at = (id) => ({ id, bus: 'lv', branch: 'supply' });
    const before = add(site(), log(1.5), at('march')).file;
    const { file, notes } = add(before, log(3), at('april'));
    expect(file.supply.background).toEqual([{ order: 5, percent: 1.5 }]);
    expect(codes(notes.filter(castsDoubt))).toEqual(['make.backgroundKept']);
    const asked = makeFromLog(file, 'april', { background: true }).file;
    expect(makeFromLog(asked, 'march').file.supply.background).toEqual([{ order: 5, percent: 3 }]);
  });
});

it('says that triplens do not pass the transformer, and makes a load of them if asked', () => {
  const text = 'Time;U1 H1 [V];U1 H3 [%];U1 H5 [%];THD U1 [%]\n2024-03-18 10:00;231;3;2,4;3,842';
  const bare = { ...nestedSite(), equipment: [] };
  const left = add(bare, text, MAIN);
  expect(codes(left.notes.filter(castsDoubt))).toEqual(['make.triplensLeftOut']);
  expect(codes(checkAgainstLog(resolveProject(left.file), 'main').gaps)).toEqual(['gap.triplens']);
  const { file } = add(bare, text, MAIN, { triplenLoad: true });
  expect(checkAgainstLog(resolveProject(file), 'main').figures[0].modelled).toBeCloseTo(3.84, 1);
  expect(makeFromLog(file, 'main').file).toEqual(file);
});
