import { describe, expect, it } from 'vitest';
import { castsDoubt } from '../../src-core/measurements/doubts';
import { forgetLog } from '../../src-core/measurements/make/file-edits';
import { makeFromLog } from '../../src-core/measurements/make/from-log';
import { keepLog } from '../../src-core/measurements/make/keep-log';
import { logTrends } from '../../src-core/measurements/study/trends';
import { readProject } from '../../src-core/project/read';
import { resolveProject } from '../../src-core/project/resolve';
import { writeProject } from '../../src-core/project/write';
import { imported, solved } from './imported';
import { dailyShape, loadAmperes, plantLog, site } from './plant-log';
import { codes, errorCode, read } from './support';

const BANK = { id: 'bank', kind: 'capacitor', bus: 'lv', kvar: 300 };
const ramp = { rows: 101, shape: (row) => 0.5 + row / 200 };
const amps = (file, id, order) =>
  file.loads.find((load) => load.id === id).phases.a.find((each) => each.order === order).amps;
const expectWithin = (value, wanted, share) => expect(Math.abs(value / wanted - 1)).toBeLessThan(share);

describe('loads and scenarios', () => {
  it('gives each level its place in an even ramp of load, and the year its hours', () => {
    const { file, levels } = imported(
      site(),
      plantLog(ramp),
      {},
      { levels: ['light', 'typical', 'p95', 'p99', 'peak'] },
    );
    const shares = { light: 0.525, typical: 0.75, p95: 0.975, p99: 0.995, peak: 1 };
    for (const { level, kw, kvar } of levels) {
      expectWithin(kw, 400 * shares[level], 1e-4);
      expectWithin(kvar, 200 * shares[level], 1e-4);
      expectWithin(amps(file, `week-${level}`, 5), 0.3 * loadAmperes(shares[level]), 1e-4);
      expectWithin(solved(file, `log-${level}`).amperes(1), loadAmperes(shares[level]), 1e-4);
    }
    // The levels part at rows 27.5, 72.5, 97 and 99.5.
    expect(levels.slice(0, 2).map(({ rows }) => rows)).toEqual([28, 45]);
    expect(file.scenarios.reduce((sum, { hoursPerYear }) => sum + hoursPerYear, 0)).toBeCloseTo(8760, 0);
    expectWithin(file.limits.demandCurrentA, loadAmperes(0.9975), 1e-3);
  });

  it('replaces the loads that the clamps saw, keeps the user’s scenarios, and can be done again', () => {
    const before = site({
      loads: [{ id: 'guess', bus: 'lv', kind: 'nonlinear', kw: 100, spectrum: [{ order: 5, percent: 30 }] }],
      scenarios: [
        { id: 'day', hoursPerYear: 8000, loadScales: { guess: 1 } },
        { id: 'night', loadScale: 0.2 },
      ],
      options: [
        {
          id: 'filter',
          filters: [{ id: 'f', kind: 'tuned', bus: 'lv', kvar: 100, order: 4.7, q: 40, offIn: ['day'] }],
        },
      ],
    });
    const copy = structuredClone(before);
    const { file, notes } = imported(before, plantLog(ramp));
    expect(before).toEqual(copy);
    expect(codes(notes)).toEqual(expect.arrayContaining(['make.loadsReplaced', 'make.hoursMoved']));
    expect(file.options[0].filters[0].offIn).toContain('log-p95');
    expectWithin(solved(file, 'night').amperes(1), 0.2 * loadAmperes(0.975), 1e-4);
    expect(makeFromLog(file, 'week').file).toEqual(file);
    expect(readProject(writeProject(makeFromLog(file, 'week', { levels: ['p95'] }).file)).warnings).toEqual(
      [],
    );
  });

  it('adds a feeder’s load beside the others', () => {
    const before = site({ loads: [{ id: 'other', bus: 'lv', kind: 'linear', kw: 100 }] });
    const { file } = imported(before, plantLog(ramp), { branch: undefined }, { levels: [] });
    expect(file.loads.map(({ id }) => id)).toEqual(['other', 'week-p95']);
    expect(file.limits.demandCurrentA).toBeUndefined();
  });

  it('turns percentages of the rms into amperes', () => {
    const { file } = imported(site(), 'Time;I1 [A];I1 H5 [% r];cos phi L1\n2024-03-18 10:00;100;60;0,8');
    expect([1, 5].map((order) => amps(file, 'week-p95', order))).toEqual([80, 60]);
    expect(file.loads[0].phases.b[0].angleDeg).toBe(-156.87);
  });

  it('makes a linear load of powers alone, and a typical spectrum of a THD alone', () => {
    const powers = imported(site(), 'Time;P total [kW];Q total [kvar];U1 [V]\n2024-03-18 10:00;300;-40;240');
    expect(powers.file.loads[0]).toMatchObject({ kind: 'linear', kw: 300, kvar: -40 });
    const thd = imported(site(), 'Time;I1 H1 [A];THD I1 [%]\n2024-03-18 10:00;300;25');
    expect(thd.levels[0].thdIPercent).toBeCloseTo(25, 3);
    expect(codes(thd.notes)).toEqual(
      expect.arrayContaining(['make.shapeAssumed', 'make.powerFactorAssumed']),
    );
  });

  it('warns where the current is the sum of the phases', () => {
    const text = 'Time;I total [A];P total [kW];Q total [kvar]\n2024-03-18 10:00;433;80;60';
    expect(codes(imported(site(), text).notes)).toContain('make.powerDisagrees');
    expect(codes(imported(site(), text.replace('433', '144')).notes)).not.toContain('make.powerDisagrees');
  });

  it('turns a reversed clamp round', () => {
    const text =
      'Time;P1 [kW];P2 [kW];P3 [kW];Q1 [kvar];Q2 [kvar];Q3 [kvar];PT [kW]\n2024-03-18 10:00;100;-100;100;30;-30;30;100';
    expect(imported(site(), text).file.loads[0]).toMatchObject({ kw: 300, kvar: 90 });
  });

  it('refers a log of the high side to the loads’ own bus', () => {
    const before = site({
      buses: [
        { id: 'lv', voltageV: 400 },
        { id: 'far', voltageV: 200 },
      ],
      transformers: [
        { id: 't', from: 'lv', to: 'far', ratingKva: 2000, impedancePercent: 4, xr: 6, vectorGroup: 'Dyn11' },
      ],
      loads: [{ id: 'guess', bus: 'far', kind: 'linear', kw: 100 }],
    });
    const { file } = imported(before, plantLog(ramp));
    expect(file.loads[0].bus).toBe('far');
    expect(imported(file, plantLog(ramp)).file).toEqual(file);
    expectWithin(solved(file, 'log-peak').amperes(5), 0.3 * loadAmperes(1), 1e-3);
  });
});

describe('a bank that was on', () => {
  it('is taken out of the load, so that its resonance counts once', () => {
    const text = plantLog({ ...ramp, bankKvar: () => 300, linearShare: 0.3 });
    const { file, levels, notes } = imported(site({ equipment: [BANK] }), text, {}, { background: false });
    const logged = read(text).columns.find(({ header }) => header === 'I H7 L1 [A]').values[100];
    expect(logged).toBeGreaterThan(4 * 0.12 * loadAmperes(1));
    expectWithin(amps(file, 'week-peak', 7), 0.12 * loadAmperes(1), 0.02);
    expectWithin(levels.at(-1)!.kvar, 200, 1e-3);
    expectWithin(solved(file, 'log-peak').amperes(7), logged, 0.02);
    expect(codes(notes)).toContain('make.amplified');
  });

  it('is found, and stays on, where the site spends most hours at light load with it off', () => {
    const before = site({
      equipment: [{ ...BANK, offIn: ['light'] }],
      scenarios: [
        { id: 'full', hoursPerYear: 3000 },
        { id: 'light', hoursPerYear: 5760, loadScale: 0.3 },
      ],
      options: [
        {
          id: 'new',
          filters: [{ id: 'f', kind: 'tuned', bus: 'lv', kvar: 100, order: 4.7, q: 40, offIn: ['light'] }],
        },
      ],
    });
    const { file, notes } = imported(
      before,
      plantLog({ ...ramp, bankKvar: () => 300, linearShare: 0.3 }),
      {},
      { language: 'pt-PT' },
    );
    expectWithin(amps(file, 'week-peak', 7), 0.12 * loadAmperes(1), 0.02);
    expect(file.equipment[0].offIn).toEqual(['light']);
    expect(file.options[0].filters[0].offIn).toEqual(['light', 'log-light']);
    expect(file.scenarios[0].name).toBe('Carga reduzida (medição)');
    expect(codes(notes)).toContain('make.allStepsAssumed');
  });

  it('is named where the usual scenario has it off, as the log may still hold it', () => {
    const before = site({
      equipment: [{ ...BANK, name: 'Old bank', offIn: ['day'] }],
      scenarios: [{ id: 'day', hoursPerYear: 8760 }],
    });
    const doubts = (keep) => imported(before, plantLog({ rows: 20 }), keep).notes.filter(castsDoubt);
    expect(doubts({}).map(({ text }) => text.en)).toEqual([expect.stringMatching(/^“Old bank” is off/)]);
    expect(doubts({ banksOn: [] })).toEqual([]);
  });

  it('is followed step by step where it has its own meter', () => {
    const text = plantLog({
      rows: 144,
      bankKvar: (row) => 50 * Math.round(4 * dailyShape(row)),
      bankMeter: true,
    });
    const { file } = imported(
      site({ equipment: [{ ...BANK, stepsKvar: [50, 50, 100, 100] }] }),
      text,
      {},
      { linearPercent: 0 },
    );
    const plain = imported(site(), plantLog({ rows: 144 })).file;
    for (const id of ['week-light', 'week-p95'])
      for (const order of [1, 5, 7, 11]) expectWithin(amps(file, id, order), amps(plain, id, order), 2e-3);
  });
});

it('finds the background that is left once the load’s own share is taken away', () => {
  const { file } = imported(site(), plantLog({ rows: 144, background: { 5: 1.5, 7: 0.8 } }));
  expect(file.supply.background).toEqual([
    { order: 5, percent: 1.5 },
    { order: 7, percent: 0.8 },
  ]);
});

describe('what the project keeps', () => {
  const place = { id: 'week', bus: 'lv' };

  it('is smaller than the log, and gives its values back after saving', () => {
    const text = plantLog();
    const reading = read(text);
    const saved = writeProject(keepLog(site(), reading, place).file);
    expect(saved.length).toBeLessThan(text.length / 3);
    const { timesMs, trends } = logTrends(readProject(saved).project.measurements!.logs[0]);
    expect(timesMs).toEqual(reading.timesMs);
    const fifth = trends.find(
      ({ kind, phase, order }) => kind === 'harmonicCurrentA' && phase === 'c' && order === 5,
    )!;
    fifth.values.forEach((value, row) => expectWithin(value, 0.3 * loadAmperes(dailyShape(row)), 3e-5));
  });

  it('aggregates a fast log as the rms, and counts the rows outside the period', () => {
    const reading = read(plantLog({ rows: 3000, stepS: 30, shape: (row) => (row % 2 ? 0.6 : 0.8) }));
    const [log] = resolveProject(keepLog(site(), reading, { ...place, fromMs: reading.timesMs[600] }).file)
      .measurements!.logs;
    expect(log).toMatchObject({
      intervalS: 60,
      rows: 1200,
      rowsRead: 3000,
      rowsUsed: 2400,
      dropped: [{ reason: 'outsidePeriod', count: 600 }],
    });
    expectWithin(
      logTrends(log).trends.find(({ order }) => order === 1)!.summary.max,
      loadAmperes(Math.SQRT1_2),
      1e-5,
    );
  });

  it('names what is wrong', () => {
    const reading = read(plantLog({ rows: 3 }));
    expect(errorCode(() => keepLog(site(), reading, { ...place, bus: 'mv' }))).toBe('make.noBus');
    expect(errorCode(() => keepLog(site(), reading, { ...place, branch: 't1' }))).toBe('make.noBranch');
    expect(errorCode(() => keepLog(site(), reading, { ...place, toMs: 0 }))).toBe('make.nothingToKeep');
    expect(
      errorCode(() => keepLog(site({ equipment: [BANK] }), reading, { ...place, banksOn: ['bank'] })),
    ).toBe('make.bankNotBehind');
    const file: any = keepLog(site(), reading, place).file;
    expect(errorCode(() => makeFromLog(forgetLog(file, 'week'), 'week'))).toBe('make.noLog');
    file.measurements.logs[0].rows = 4;
    expect(errorCode(() => makeFromLog(file, 'week'))).toBe('log.damaged');
  });
});
