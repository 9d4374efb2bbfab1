import { perSite } from './per-site';
import type { Site } from './site';
import { solveScenario } from './solve';
import { referralOf } from './topology';
import { abs } from '../numerics/complex';
import { mainsScenarios } from '../operation/sources';
import { EXISTING } from '../project/project';

const largestFundamentals = perSite((site): Map<string, number> => {
  const largestA = new Map<string, number>();
  for (const scenario of mainsScenarios(site.project))
    for (const [id, { current }] of solveScenario(site, EXISTING, scenario.id).branches) {
      const amps = referralOf(site.project, scenario, id) * Math.max(...current[0].map(abs));
      largestA.set(id, Math.max(largestA.get(id) ?? 0, amps));
    }
  return largestA;
});

/** What TDD divides by: the project's figure at the PCC, or else the existing site's largest fundamental on the mains. */
export function demandCurrentA(site: Site, branchId: string): number {
  const { limits } = site.project;
  if (branchId === limits.pcc && limits.demandCurrentA !== undefined) return limits.demandCurrentA;
  return largestFundamentals(site).get(branchId) ?? 0;
}
