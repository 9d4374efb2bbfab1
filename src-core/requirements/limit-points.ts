import { mainsScenarios } from '../operation/sources';
import { demandCurrentA } from '../solver/demand-current';
import { faultCurrentA } from '../solver/fault-current';
import { perSite } from '../solver/per-site';
import { busAtEndOf } from '../solver/topology';
import { busVoltageV } from '../project/project';

/** A branch that is held to the limits, with the voltage at its `to` bus. */
export interface LimitPoint {
  branch: string;
  bus: string;
  voltageV: number;
  /** 0 where nothing flows in any scenario. */
  demandCurrentA: number;
  /** In the strongest scenario that the utility feeds; at the PCC, as stated if it is. */
  faultCurrentA: number;
}

const NO_CURRENT_A = 1e-6;

/** The PCC, then each `alsoAt` branch. */
export const limitPoints = perSite((site): LimitPoint[] => {
  const { project } = site;
  return [...new Set([project.limits.pcc, ...project.limits.alsoAt])].map((branch) => {
    const bus = busAtEndOf(project, branch);
    const demandA = demandCurrentA(site, branch);
    const statedA = branch === project.limits.pcc ? project.limits.shortCircuitA : undefined;
    const faultsA = mainsScenarios(project).map((scenario) => faultCurrentA(project, scenario, branch));
    return {
      branch,
      bus,
      voltageV: busVoltageV(project, bus),
      demandCurrentA: demandA > NO_CURRENT_A ? demandA : 0,
      faultCurrentA: statedA ?? Math.max(...faultsA),
    };
  });
});
