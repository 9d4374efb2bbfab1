import { describe, expect, it } from 'vitest';
import { judgeOption } from '../../src-core/evaluation/judge';
import { Candidate } from '../../src-core/search/candidate/candidate';
import { audit } from '../../src-core/search/local/audit';
import { buy } from '../../src-core/search/local/buy';
import { descend, ROUGH } from '../../src-core/search/local/settle';
import { planOption } from '../../src-core/search/plan';
import { surveySite } from '../../src-core/search/survey';
import { tidied } from '../../src-core/search/topology/guesses';
import { prospectsOf } from '../../src-core/search/topology/prospects';
import {
  activeHybridSeeds,
  activeSeeds,
  passiveSeeds,
  zigzagSeeds,
} from '../../src-core/search/topology/seeds';
import { resolveProject } from '../../src-core/project/resolve';
import { generatedPlant } from '../support/generated-plant';

describe("the search's fast evaluation against the full solver's judgement", () => {
  it.each(Array.from({ length: 24 }, (_, k) => k + 1))('is within half a percent (seed %i)', (seed) => {
    const survey = surveySite(resolveProject(generatedPlant(seed)));
    const prospects = prospectsOf(survey);
    const lanes = [
      passiveSeeds(prospects),
      activeSeeds(prospects),
      activeHybridSeeds(prospects, []).flat(),
      zigzagSeeds(prospects).flat(),
    ].filter((seeds) => seeds.length > 0);
    const seeds = lanes[seed % lanes.length];
    const candidate = new Candidate(survey, tidied(seeds[(7 * seed) % seeds.length]), {
      minimise: 'cost',
      distortionCapPercent: 1000,
    });
    descend(candidate, ROUGH);
    buy(candidate, ['module', 'class', 'bank'], ROUGH, 0);
    audit(candidate);
    const judgement = judgeOption(survey.site, planOption(survey.project, candidate.plan));
    const off = (fast, full) => Math.abs(fast / full - 1);
    expect(off(candidate.distortionPercent(), judgement.worstCase[survey.axes.distortion])).toBeLessThan(
      0.005,
    );
    expect(off(candidate.pricing.capitalCost, judgement.capitalCost)).toBeLessThan(0.005);
    expect(off(candidate.cost(), judgement.lifetimeCost)).toBeLessThan(0.005);
  });
});
