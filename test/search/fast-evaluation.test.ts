import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src-core/evaluation/evaluate';
import { Candidate } from '../../src-core/search/candidate/candidate';
import { audit } from '../../src-core/search/local/audit';
import { buy } from '../../src-core/search/local/buy';
import { descend, ROUGH } from '../../src-core/search/local/settle';
import { planOption } from '../../src-core/search/plan';
import { designProblem } from '../../src-core/search/problem';
import { tidied } from '../../src-core/search/topology/guesses';
import { searchSpace } from '../../src-core/search/topology/search-space';
import {
  activeHybridSeeds,
  activeSeeds,
  passiveSeeds,
  zeroSequenceSeeds,
} from '../../src-core/search/topology/seeds';
import { asSet } from '../../src-core/search/orderable';
import { resolveProject } from '../../src-core/project/resolve';
import { generatedPlant } from '../support/generated-plant';

describe("the search's fast evaluation against the full solver's evaluation", () => {
  it.each(Array.from({ length: 24 }, (_, k) => k + 1))('is within half a percent (seed %i)', (seed) => {
    const file = generatedPlant(seed);
    const problem = designProblem(
      resolveProject({ ...file, search: { ...file.search, objective: 'lifetimeCost' } }),
    );
    const space = searchSpace(problem);
    const subfamilies = [
      passiveSeeds(space),
      activeSeeds(space),
      activeHybridSeeds(space, []).flat(),
      zeroSequenceSeeds(space).flat(),
    ].filter((seeds) => seeds.length > 0);
    const seeds = subfamilies[seed % subfamilies.length];
    const candidate = new Candidate(problem, tidied(seeds[(7 * seed) % seeds.length]), {
      minimise: 'cost',
      distortionCapPercent: 1000,
    });
    descend(candidate, ROUGH);
    buy(candidate, ['module', 'class', 'bank'], ROUGH, 0);
    audit(candidate);
    const evaluation = evaluate(problem.site, planOption(problem.project, candidate.plan));
    const off = (fast, full) => Math.abs(fast / full - 1);
    expect(off(candidate.distortionPercent(), evaluation.worstCase[problem.axes.distortion])).toBeLessThan(
      0.005,
    );
    expect(off(candidate.pricing.capitalCost, evaluation.capitalCost)).toBeLessThan(0.005);
    // Losses are those of an active filter as it is set, at its full share.
    const set = evaluate(problem.site, asSet(problem.project, planOption(problem.project, candidate.plan)), {
      exactParts: true,
    });
    const lossCost =
      set.lifetimeCost -
      evaluate(problem.site, planOption(problem.project, candidate.plan), { exactParts: true }).lifetimeCost;
    expect(off(candidate.cost(), evaluation.lifetimeCost + lossCost)).toBeLessThan(0.005);
  });
});
