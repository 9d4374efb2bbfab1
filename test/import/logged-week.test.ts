import { describe, expect, it } from 'vitest';
import { analyseProject } from '../../src-core/evaluation/analyse';
import { replayOption } from '../../src-core/measurements/study/replay';
import { loggedWeekOf } from '../../src-core/measurements/study/week';
import { resolveProject } from '../../src-core/project/resolve';
import { withRecommendations } from '../../src-core/tuning/recommendations';
import { designSite } from '../../src-core/week/design-for-week';
import { loggedPlant } from './generated-week';
import { imported } from './imported';
import { loadAmperes, plantLog, site } from './plant-log';

const analysed = (file, filters) =>
  analyseProject(resolveProject({ ...file, options: [{ id: 'new', filters }] }), undefined, loggedWeekOf)
    .options;
const BANK = { id: 'bank', kind: 'tuned', bus: 'lv', order: 3.78, q: 40 };

describe('the verdict on a week', () => {
  // Where the 5th is high, it is `percent` of the load's full current.
  const spiked = (every, percent) => {
    const shape = (row) => (row % every === 0 ? 1 : 0.2);
    const limits = { standards: ['ieee519-2022'], demandCurrentA: loadAmperes(1) };
    const text = plantLog({ rows: 200, shape, spectrum: { 5: percent / 100 } });
    const { project } = imported(site({ limits }), text, {}, { demandCurrent: false });
    return replayOption(
      project,
      { id: 'existing', filters: [], remove: [], spectrumSwaps: [], vectorGroupSwaps: [], retrofits: [] },
      'week',
    ).week;
  };

  // At Isc/IL = 36, the 5th may be 7 % for 95 % of the week, and 10.5 % for 99 %.
  it.each([
    [25, 7.9, []],
    [10, 7.9, [95]],
    [25, 11, [99]],
  ])('with one row in %d at %d %, fails at the percentiles %j', (every, percent, failing) => {
    const { checks, complies } = spiked(every, percent);
    expect(checks.filter(({ passes }) => !passes).map(({ percentile }) => percentile)).toEqual(failing);
    expect(complies).toBe(failing.length === 0);
  });

  it('fails a design that passes in the scenarios and leads between them', () => {
    const text = plantLog({ rows: 101, shape: (row) => 0.2 + 0.008 * row });
    const { file } = imported(site({ limits: { maxThdVPercent: 20 } }), text);
    const filters = [{ ...BANK, kvar: 105, offIn: ['log-light'] }];
    expect(
      analyseProject(resolveProject({ ...file, options: [{ id: 'new', filters }] })).options.new.compliant,
    ).toBe(true);
    const { compliant, summary, week } = analysed(file, filters).new;
    expect(compliant).toBe(false);
    expect(summary.text.en).toMatch(/99 % of the logged week/);
    // It is on from 0.42 of full load, halfway between the light and the typical level, and leads up to 105/200.
    expect(week!.sharePercent).toBeCloseTo(100 - (0.525 - 0.42) / 0.008, -0.5);
  });

  it('bills the rows by their clock, and counts the bank’s closings', () => {
    const text = plantLog({
      rows: 168,
      stepS: 3600,
      shape: (row) => (row % 24 >= 8 && row % 24 < 18 ? 1 : 0.1),
    });
    const tariff = {
      offPeak: [{ fromHour: 22, toHour: 8 }],
      capacitivePerKvarh: 1,
      tiers: [{ fromTangent: 0, perKvarh: 0.1 }],
    };
    const { file } = imported(
      site({ supply: { bus: 'lv', shortCircuitMva: 1e5, xr: 8 }, limits: {}, prices: { tariff } }),
      text,
      {},
      { background: false },
    );
    // Fixed, it saves 100 kvar for ten hours and 20 for four, and leads by 80 for the ten off-peak ones.
    const fixed = analysed(file, [{ ...BANK, kvar: 100 }]).new;
    expect(fixed.economics.savings.reactiveCharges! / 365).toBeCloseTo(0.1 * (1000 + 80) - 800, 0);
    const automatic = analysed(file, [{ ...BANK, kvar: 100, stepsKvar: [50, 50], control: {} }]).new;
    expect(automatic.economics.savings.reactiveCharges! / 365).toBeCloseTo(100, 0);
    expect(automatic.week!.switchings).toEqual([{ filter: 'bank', perYear: 730, busiestStepPerYear: 365 }]);
    expect(automatic.netCost).toBeCloseTo(-automatic.economics.npv, 3);
  });
});

it.each([
  [1, { kinds: ['tuned'], maxBranches: 1 }, {}],
  [2, { kinds: ['active'] }, {}],
  [3, { kinds: ['tuned'], maxBranches: 2 }, { spectrum: { 5: 0.3, 7: 0.06 } }],
])(
  'what is recommended for generated week %d meets the statistic when it is replayed',
  async (seed, search, plant) => {
    const { file, project } = loggedPlant(seed, { rows: 168, rowsPerDay: 24, changes: { search }, plant });
    const result = await designSite(project);
    expect(result.winner).not.toBeNull();
    const kept = resolveProject(withRecommendations(file, result, () => {}));
    const { options } = analyseProject(kept, undefined, loggedWeekOf);
    expect(options.existing.week!.complies).toBe(false);
    for (const option of kept.options) {
      expect(options[option.id]).toMatchObject({ compliant: true, week: { complies: true } });
      expect(replayOption(kept, option, 'week').shares.leads).toBeLessThan(0.011);
    }
  },
  240_000,
);
