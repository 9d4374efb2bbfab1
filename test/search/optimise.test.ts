import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { withRecommendations } from '../../src-core/tuning/recommendations';
import { catalogueOf } from '../../src-core/equipment/catalogue';
import { FAMILIES, familyOf, isPassive } from '../../src-core/devices/filter';
import { SERIES, XC } from '../../src-core/devices/ladder';
import { PASSIVE_KIND_NAMES, passiveLadder } from '../../src-core/devices/passive-kinds';
import { createSite } from '../../src-core/solver/site';
import { optimise } from '../../src-core/search/optimise';
import { runSearchTask } from '../../src-core/search/search-task';
import { busVoltageV } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';
import { generatedPlant } from '../support/generated-plant';
import { referenceJson } from '../support/reference-cases';

const reference = (name, changes = {}) => ({ ...referenceJson(`${name}.sintonia`), options: [], ...changes });

/** Searches, then checks what holds for every site on the designs as a saved project has them. */
async function searched(file, settings = {}) {
  const result = await optimise(resolveProject(file), settings);
  const project = resolveProject(JSON.parse(JSON.stringify(withRecommendations(file, result))));
  const site = createSite(project);
  for (const option of project.options) {
    const design = result.recommended[option.id];
    const { compliant, worstRatio, capitalCost, lifetimeCost, worstCase, nominal } = evaluate(site, option);
    // The search sums the loads in an order of its own, which moves the last digits.
    const rounded = (figures) =>
      JSON.parse(
        JSON.stringify(figures, (_, value) => (typeof value === 'number' ? +value.toPrecision(9) : value)),
      );
    expect(rounded(design)).toMatchObject(
      rounded({ family: option.id, compliant, worstRatio, capitalCost, lifetimeCost, worstCase, nominal }),
    );
    expect(familyOf(option.filters) ?? 'passive').toBe(option.id);
    for (const filter of compliant && project.search.objective.endsWith('Cost') ? option.filters : []) {
      const without = { ...option, filters: option.filters.filter((other) => other !== filter) };
      expect(evaluate(site, without).compliant, `${option.id} without ${filter.id}`).toBe(false);
    }
    for (const filter of option.filters.filter(isPassive)) {
      const ratedKvar =
        filter.ratedVoltageV ** 2 /
        passiveLadder(filter, busVoltageV(project, filter.bus))[SERIES + XC] /
        1000;
      expect(
        catalogueOf(project)
          .banks(filter.ratedVoltageV)
          .sizes.some((size) => Math.abs(size / ratedKvar - 1) < 1e-5),
      ).toBe(true);
    }
  }
  for (const family of FAMILIES) {
    const front = result.front.filter((design) => design.family === family);
    const [costs, distortions] = [
      front.map((design) => design[result.axes.cost]),
      front.map((design) => design.worstCase[result.axes.distortion]),
    ];
    expect(costs).toEqual(costs.toSorted((a, b) => a - b));
    expect(distortions).toEqual(distortions.toSorted((a, b) => b - a));
  }
  return result;
}

describe('the reference sites', () => {
  it("gives Silva's plant a compliant design of each family", async () => {
    const { recommended, winner, summary, front } = await searched(reference('silva-plant'));
    expect(FAMILIES.map((family) => recommended[family]?.compliant)).toEqual([true, true, true]);
    expect([winner, summary.code]).toEqual(['passive', 'summary.wins']);
    expect(summary.text.en).toContain('IEEE 519-2014');
    expect(front.length).toBeGreaterThan(3);
  });

  it('tries a zig-zag in the office tower by itself, and says what it saves', async () => {
    const { recommended, notes } = await searched(reference('office-tower'));
    expect(recommended.hybrid.filters.map(({ kind }) => kind)).toContain('zigzag');
    const plain = await optimise(
      resolveProject(
        reference('office-tower', {
          search: {
            kinds: [...PASSIVE_KIND_NAMES, 'active'],
          },
        }),
      ),
    );
    expect(notes[0].code).toBe('zigzag.saves');
    expect(notes[0].params.amount).toBeCloseTo(
      plain.recommended[plain.winner].lifetimeCost - recommended.hybrid.lifetimeCost,
      3,
    );
  });

  it("removes the factory's bank, and names what blocks a passive design there", async () => {
    const { recommended, familyNotes } = await searched(reference('factory'));
    for (const family of FAMILIES) expect(recommended[family].remove).toEqual(['old-bank']);
    expect(FAMILIES.map((family) => recommended[family].compliant)).toEqual([false, true, true]);
    expect(familyNotes.passive.code).toBe('family.blocked');
    expect(familyNotes.passive.text.en).toContain('IEEE 519-2022');
  });

  it("gives Moraes's building only a capacitor bank", async () => {
    const { summary } = await searched(reference('moraes-building'));
    expect(summary.code).toBe('summary.capacitorOnly');
  });
});

describe('generated sites', () => {
  it.each([2, 3, 4])('gets designs that the full solver confirms (seed %i)', async (seed) => {
    expect((await searched(generatedPlant(seed))).winner).not.toBeNull();
  });
});

describe('a design that costs far more than a near miss', () => {
  it('is still found: an active filter that must give the kvar for the power factor', async () => {
    const plant = generatedPlant(18);
    const { recommended } = await searched({ ...plant, search: { kinds: ['active'] } });
    expect(recommended.active.compliant).toBe(true);
  });
});

describe('a double-tuned branch at low voltage', () => {
  it('is found where its orders are far apart and it saves a stage', async () => {
    const plant = generatedPlant(7);
    const { recommended } = await searched({ ...plant, search: { kinds: ['tuned', 'doubleTuned'] } });
    // What differential evolution found there.
    expect(recommended.passive.lifetimeCost).toBeLessThan(1.01 * 133_981);
  });
});

describe('settings', () => {
  const feeder = (search, limits = { standards: ['ieee519-2014'], pcc: 't1' }) =>
    reference('silva-search-robust', { limits, search });

  it('says so when the site needs nothing, or sets no limits', async () => {
    const fine = await searched(feeder({}, { maxThdVPercent: 20, pcc: 't1' }));
    expect([fine.summary.code, fine.winner, fine.recommended]).toEqual([
      'summary.needsNothing',
      null,
      { passive: null, hybrid: null, active: null },
    ]);
    expect((await searched(feeder({}, {}))).summary.code).toBe('summary.noLimits');
  });

  it('keeps within a budget and a kvar ceiling, even where that means a miss', async () => {
    const poor = await searched(feeder({ kinds: ['tuned'], budget: 130_000 }));
    expect(poor.recommended.passive.capitalCost).toBeLessThanOrEqual(130_000);
    expect(poor.summary.code).toBe('summary.nothingComplies');
    for (const { text } of [poor.summary, poor.familyNotes.passive])
      expect(text.en).toContain('The budget of R$130,000 holds it back');
    const small = await searched(feeder({ kinds: ['tuned'], maxKvar: 200 }));
    expect(small.recommended.passive.filters.reduce((sum, { kvar }) => sum + kvar, 0)).toBeLessThanOrEqual(
      200,
    );
  });

  it('says when removing a bank is all that is needed', async () => {
    const file = reference('factory', { limits: { pcc: 'tx', maxThdVPercent: 8 } });
    const search = { mayRemove: ['old-bank'], kinds: ['tuned', 'active'], maxBranches: 1 };
    const { summary, recommended, familyNotes } = await searched({ ...file, search });
    expect(summary.code).toBe('summary.removalOnly');
    expect([recommended.hybrid, recommended.active, familyNotes.hybrid.code]).toEqual([
      null,
      null,
      'family.notNeeded',
    ]);
  });

  it('uses a blocker only where it is allowed', async () => {
    const limits = { pcc: 'tx', maxNeutralA: 20 };
    const kinds = async (allowed) =>
      (
        await searched(reference('office-tower', { limits, search: { kinds: allowed } }))
      ).recommended.hybrid.filters.map(({ kind }) => kind);
    expect(await kinds(['zigzag'])).not.toContain('blocker');
    expect(await kinds(['zigzag', 'blocker'])).toContain('blocker');
  });

  it('puts a filter at medium voltage when that is the only bus allowed', async () => {
    const { recommended } = await searched(
      feeder({ buses: ['mv'], kinds: ['tuned', 'highPass2'] }, { maxTddPercent: 9 }),
    );
    expect(recommended.passive.compliant).toBe(true);
    for (const { ratedVoltageV } of recommended.passive.filters)
      expect(ratedVoltageV).toBeGreaterThan(13_800);
  });

  it('gives the same answer with any number of workers, however they are delayed', async () => {
    const project = resolveProject(feeder({ kinds: ['tuned', 'highPass2', 'active'], maxBranches: 2 }));
    let turn = 0;
    const worker = async (task) => {
      await new Promise((resolve) => setTimeout(resolve, (turn++ * 7) % 3));
      return structuredClone(runSearchTask(structuredClone(task)));
    };
    const alone = await optimise(project);
    expect(await optimise(project, { workers: [0, 1, 2].map(() => (task) => worker(task)) })).toEqual(alone);
  });

  it('keeps the best so far when cancelled', async () => {
    const signal = { aborted: false };
    const onProgress = ({ front }) => (signal.aborted ||= front.length > 0);
    const { cancelled, winner, evaluations } = await searched(feeder({}), { signal, onProgress });
    expect([cancelled, winner === null]).toEqual([true, false]);
    expect(evaluations).toBeLessThan((await optimise(resolveProject(feeder({})))).evaluations / 2);
  });
});
