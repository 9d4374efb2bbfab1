import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { makeFromLog } from '../../src-core/measurements/make/from-log';
import { keepLog } from '../../src-core/measurements/make/keep-log';
import { judgeLog } from '../../src-core/measurements/study/verdict';
import { resolveProject } from '../../src-core/project/resolve';
import { site } from './plant-log';
import { codes, column, readAs } from './support';

const folder = fileURLToPath(new URL('../../../shared/measurements/', import.meta.url));
const present = existsSync(`${folder}expected.json`);
const expected: Record<string, any> = present
  ? JSON.parse(readFileSync(`${folder}expected.json`, 'utf8'))
  : {};
const cases = (prefix) => Object.entries(expected).filter(([path]) => path.startsWith(prefix));
const bytesOf = (path) => readFileSync(folder + path);

/** The reference has six significant digits. */
const expectSixDigits = (value, wanted) => expect(Math.abs(value / wanted - 1)).toBeLessThan(1e-5);

describe.skipIf(!present)('real instruments’ files', () => {
  it.each(cases('logs/'))('%s', (path, wanted) => {
    const log = readAs('log', bytesOf(path));
    const dropped = (reason) => log.dropped.find((entry) => entry.reason === reason)?.count ?? 0;
    expect(log.rows).toBe(wanted.rows);
    expect(log.intervalS).toBe(wanted.interval_s);
    expect(log.timesMs[0]).toBe(Date.parse(`${wanted.first_timestamp.replace(/\+.*/, '')}Z`));
    expect(Math.round((log.timesMs.at(-1) - log.timesMs[0]) / 1000)).toBe(
      (wanted.rows - 1) * wanted.interval_s,
    );
    expect(dropped('flagged')).toBe(wanted.flagged_rows ?? 0);
    expect(dropped('overrange')).toBe(wanted.overrange_rows ?? 0);
    for (const stats of wanted.stats_without_overrange_rows ?? wanted.stats) {
      const { summary, meaning } = log.columns.find(({ header, sheet }) =>
        stats.sheet
          ? sheet === stats.sheet && header.startsWith(`${stats.column} [`)
          : header === stats.column,
      );
      expect(meaning.unit).toBe(stats.unit.split(' ')[0]);
      expect(summary.valid).toBe(stats.valid);
      for (const name of ['first', 'mean', 'p95', 'max']) expectSixDigits(summary[name], stats[name]);
    }

    const kept = keepLog(site({ supply: { bus: 'lv', shortCircuitMva: 40, xr: 8 } }), log, {
      id: 'week',
      bus: 'lv',
      branch: 'supply',
    });
    const { file, notes } = makeFromLog(kept.file, 'week');
    expect(file.loads?.length || file.supply.background?.length).toBeGreaterThan(0);
    expect(codes(notes)).toContain('make.rowsUsed');
    expect(judgeLog(resolveProject(file), 'week')).toHaveLength(1);
  });

  it.each(cases('spectra/'))('%s', (path, wanted) => {
    const { phases, spectrum, unit } = readAs('spectrum', bytesOf(path));
    const [{ components, thdPercent }] = phases;
    const fifth = spectrum.find(({ order }) => order === 5);
    expectSixDigits(thdPercent, wanted.thd_percent);
    if (unit === 'A') {
      expectSixDigits(components[0].magnitude, wanted.fundamental_a);
      expectSixDigits((fifth.percent * wanted.fundamental_a) / 100, wanted.h5_a);
    } else {
      expect(components.map(({ order }) => order)).toEqual(wanted.orders);
      expect(fifth.percent).toBe(wanted.h5_percent);
      // The file's fundamental is at 305°, and order 5 turns five times as far when that is taken out.
      expect(Math.abs((fifth.angleDeg - (wanted.h5_angle_deg - 5 * 305)) % 360)).toBe(0);
    }
  });

  it.each<[string, number, [string, number | undefined, number][]]>([
    ['pqdif/secha_example.pqd', 2495, [['current', undefined, 565.07]]],
    [
      'pqdif/feeder_harmonics.pqd',
      128,
      [
        ['current', undefined, 273.7],
        ['currentHarmonic', 5, 25.105],
        ['voltageThd', undefined, 1.522],
      ],
    ],
  ])('%s', (path, rows, means) => {
    const log = readAs('log', bytesOf(path));
    expect(log.rowsUsed).toBe(rows);
    for (const [quantity, order, mean] of means)
      expect(
        column(
          { columns: log.columns.filter(({ meaning }) => meaning?.statistic === 'avg') },
          quantity,
          'a',
          order,
        ).summary.mean / mean,
      ).toBeCloseTo(1, 3);
  });

  it('tells the means from the maxima in a real Excel 97 workbook', () => {
    const thd = readAs('log', bytesOf('logs/schneider_pme_thd.xls')).columns.filter(
      ({ meaning }) => meaning?.quantity === 'currentThd' && meaning.phase === 'a',
    );
    expect(
      thd.map(({ header, meaning }) => `${/alta|media/.exec(header)} ${meaning.statistic}`).sort(),
    ).toEqual(['alta max', 'media avg']);
  });

  it('has files of both kinds to check', () => {
    expect(cases('logs/').length * cases('spectra/').length).toBeGreaterThan(0);
  });
});
