import { describe, expect, it } from 'vitest';
import { compareDistortion } from '../../src-core/measurements/study/compare';
import { replayOption } from '../../src-core/measurements/study/replay';
import { resonanceTrend } from '../../src-core/measurements/study/resonance';
import { judgeLog } from '../../src-core/measurements/study/verdict';
import { EXISTING } from '../../src-core/project/project';
import { imported } from './imported';
import { loadAmperes, plantLog, site } from './plant-log';
import { codes } from './support';

const withLimits = (limits, changes = {}) => site({ limits, ...changes });

describe('the verdict on a log', () => {
  /** A voltage log whose 5th is `high` in that many rows, and 1 % in the rest. */
  const voltageLog = (rows, highRows, high, stepS = 600) =>
    [
      'Time,U1 H5 [%],U1 H3 [%],U1 H9 [%]',
      ...Array.from(
        { length: rows },
        (_, row) =>
          `${new Date(1.7e12 - (1.7e12 % 864e5) + 1000 * stepS * row).toISOString()},${row < highRows ? high : 1},0.6,0.8`,
      ),
    ].join('\n');
  const verdict = (standard, text) =>
    judgeLog(imported(withLimits({ standards: [standard] }), text).project, 'week')[0];

  it('lets 5 % of a week pass EN 50160’s 6 %, and no more', () => {
    expect(verdict('en50160', voltageLog(1008, 50, 7)).compliant).toBe(true);
    expect(verdict('en50160', voltageLog(1008, 52, 7)).checks[0]).toMatchObject({
      value: expect.closeTo(7, 3),
      limit: 6,
    });
  });

  it('judges each week by itself', () => {
    for (const rows of [1800, 2016])
      expect(verdict('en50160', voltageLog(rows, 60, 7)).compliant).toBe(false);
  });

  it('sums PRODIST’s multiples of three, and calls a short log indicative', () => {
    const { checks, indicative, notes } = verdict('prodist8', voltageLog(144, 0, 0));
    expect(checks.find(({ limit }) => limit === 6.5)!.value).toBeCloseTo(1, 4);
    expect(indicative).toBe(true);
    expect(codes(notes)).toContain('verdict.short');
  });

  it('holds 3-second values to IEEE 519’s daily rule, though their 10-minute means pass', () => {
    const { checks, compliant } = verdict('ieee519-2022', voltageLog(2400, 30, 9, 3));
    expect(checks[0]).toMatchObject({ rule: { code: 'verdict.dailyRule' }, value: 9, limit: 7.5 });
    expect(
      checks.filter(({ rule }) => rule.code === 'verdict.weeklyRule').every(({ ratio }) => ratio < 1),
    ).toBe(true);
    expect(compliant).toBe(false);
  });

  it('holds currents to the row of Isc/IL, at 1.5 times for the 99th percentile', () => {
    // 23.1 kA over 645 A is 36: the row from 20 to 50 allows the 5th 7 %.
    const { checks } = verdict(
      'ieee519-2022',
      plantLog({ rows: 144, shape: () => 1, spectrum: { 5: 0.08 } }),
    );
    expect(checks[0]).toMatchObject({ limit: 7, value: expect.closeTo(8, 2) });
    expect(checks.find(({ limit }) => limit === 10.5)!.ratio).toBeLessThan(1);
  });

  it('gives no verdict on a log with no harmonics', () => {
    expect(verdict('en50160', 'Time,U1 [V]\n2024-03-18 10:00,230').compliant).toBeNull();
  });
});

describe('the resonance row by row', () => {
  const steps = [0, 100, 200, 300];
  const log = (kvar) =>
    plantLog({ rows: 4, shape: () => 1, kvar, bankKvar: (row) => steps[row], bankMeter: true });
  const orders = (kvar, bank = {}) =>
    resonanceTrend(
      imported(
        site({ equipment: [{ id: 'bank', kind: 'capacitor', bus: 'lv', kvar: 300, ...bank }] }),
        log(kvar),
      ).project,
      'week',
    )!;

  it('is 1/(2π√(LC)), with the supply’s and the load’s inductances in parallel', () => {
    const { order, near } = orders(200);
    const omega = 100 * Math.PI;
    const [supplyH, loadH] = [16e6, 200e3].map((va) => 400 ** 2 / va / omega);
    const hertz = (kvar) =>
      1 /
      (2 * Math.PI * Math.sqrt((((supplyH * loadH) / (supplyH + loadH)) * 1000 * kvar) / omega / 400 ** 2));
    expect([...order]).toEqual([NaN, ...steps.slice(1).map((kvar) => expect.closeTo(hertz(kvar) / 50, 3))]);
    expect(near).toEqual([
      { order: 7, share: 0.25 },
      { order: 13, share: 0.25 },
    ]);
  });

  it('goes on where the load leads', () => {
    const { order, notes } = orders(-100);
    expect(order[3]).toBeCloseTo(Math.sqrt(16_000 / 400), 3);
    expect(codes(notes)).toContain('resonance.leading');
  });

  it('lies below the tuning of a detuned bank', () => {
    const [xc, xs] = [1 / 300 / (1 - 1 / 3.78 ** 2), 1 / 16_000];
    expect(orders(0, { kind: 'tuned', order: 3.78, q: 40 }).order[3]).toBeCloseTo(
      Math.sqrt(xc / (xs + xc / 3.78 ** 2)),
      3,
    );
  });

  it('is none with no bank', () => {
    expect(resonanceTrend(imported(site(), plantLog({ rows: 4 })).project, 'week')).toBeNull();
  });
});

describe('measured against modelled', () => {
  const compare = (plant) =>
    compareDistortion(imported(site(), plantLog({ rows: 144, ...plant })).project, 'week')!;

  it.each([
    [16, 'compare.levelConfirmed'],
    [8, 'compare.otherLevel'],
    [30, 'compare.otherLevel'],
  ])('finds a true short-circuit level of %d MVA', (shortCircuitMva, code) => {
    const { shortCircuitMva: found, findings, orders } = compare({ shortCircuitMva });
    expect(found.implied).toBeCloseTo(shortCircuitMva, 1);
    expect(orders[0].measuredPercent / orders[0].modelledPercent).toBeCloseTo(16 / shortCircuitMva, 3);
    expect(codes(findings)).toEqual([code]);
  });

  it('does not blame the short-circuit level alone for a strong background', () => {
    const { shortCircuitMva, findings } = compare({ background: { 5: 3, 7: 3, 11: 3, 13: 3 } });
    expect(shortCircuitMva.implied).toBeNull();
    expect(codes(findings)).toEqual(['compare.measuredHigher']);
  });
});

describe('a replay', () => {
  // A quarter of the rows at full load, the rest at a fifth of it.
  const text = plantLog({ rows: 40, shape: (row) => (row % 4 ? 0.2 : 1) });
  const replay = (file, filters?) => {
    const { project } = imported({ ...file, options: [{ id: 'new', filters }] }, text);
    return replayOption(project, filters ? project.options[0] : EXISTING, 'week');
  };

  it('gives the share of the rows that comply, against one demand current', () => {
    const { shares, tddPercent, failures } = replay(withLimits({ maxTddPercent: 20 }, {}));
    const demandA = loadAmperes(Math.sqrt((1 + 2 * 0.04) / 3));
    expect(shares).toEqual({ complies: 0.75, leads: 0, overloads: 0 });
    expect(
      tddPercent[0] / ((100 * Math.hypot(0.3, 0.12, 0.07, 0.04) * loadAmperes(1)) / demandA),
    ).toBeCloseTo(1, 2);
    expect(tddPercent[1] / tddPercent[0]).toBeCloseTo(0.2, 4);
    expect(failures).toMatchObject([{ share: 0.25 }]);
  });

  it('finds a fixed bank leading at light load, and a small active filter saturated at full load', () => {
    const bank = replay(withLimits({}), [
      { id: 'f', kind: 'tuned', bus: 'lv', kvar: 100, order: 3.8, q: 40 },
    ]);
    expect(bank.shares).toEqual({ complies: null, leads: 0.75, overloads: 0 });
    expect(bank.kvar[1]).toBeCloseTo(40 - 100, -0.5);
    expect(
      replay(withLimits({}), [{ id: 'a', kind: 'active', bus: 'lv', ratingA: 100 }]).shares.overloads,
    ).toBe(0.25);
  });

  it('finds capacitors overloaded by the 5th', () => {
    const filter = { id: 'f', kind: 'tuned', bus: 'lv', kvar: 30, order: 4.95, q: 60, ratedVoltageV: 525 };
    expect(replay(withLimits({}), [filter]).shares.overloads).toBe(0.25);
  });
});
