import { amperes, kilovoltAmperes } from '../devices/quantities';
import { reachable } from '../numerics/graph';
import { sumOf } from '../numerics/lists';
import type { Load, Project } from './project';

function loadKva(load: Load, voltageV: number): number {
  if (load.kind === 'rectifier') return load.ratedKw ?? load.kw;
  if (load.kind !== 'measured') return Math.hypot(load.kw, load.kvar);
  const amps = Object.values(load.phases).map((orders) => Math.hypot(...orders.map((each) => each.amps)));
  return kilovoltAmperes(Math.max(...amps), voltageV);
}

/** What a switch in a branch's neutral must carry: the branch's highest rating, or else the current of the loads on the cables behind it. */
export function neutralRatingA(project: Project, branchId: string, bus: string, voltageV: number): number {
  const transformer = project.transformers.find(({ id }) => id === branchId);
  if (transformer) return amperes(transformer.count * transformer.ratingKva, voltageV);
  const cable = project.cables.find(({ id }) => id === branchId);
  const ratedA = Math.max(cable?.neutralAmpacityA ?? 0, cable?.ampacityA ?? 0);
  if (ratedA > 0) return ratedA;
  const behind = reachable(
    [bus],
    project.cables.filter((other) => other !== cable),
  );
  const loads = project.loads.filter((load) => behind.has(load.bus));
  const kva = sumOf(loads, (load) => loadKva(load, voltageV));
  return amperes(kva, voltageV);
}
