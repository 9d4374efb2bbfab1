import { abs } from '../../numerics/complex';
import { remembered } from '../../numerics/remembered';
import { PHASES } from '../../numerics/sequence';
import { EXISTING, type Load, type Option } from '../../project/project';
import { hasRectifiers } from '../../project/rectifier';
import type { Site } from '../../solver/site';
import type { Solution } from '../../solver/solution';
import { solveScenario } from '../../solver/solve';

/** The factor on one order of one phase. */
type Growth = (order: number, phase: number) => number;

function growthIn(study: Site, option: Option, loadIds: string[], scenarioId: string): Growth | undefined {
  if (option === EXISTING || !hasRectifiers(study.project)) return undefined;
  const [before, after] = [EXISTING, option].map((each) => solveScenario(study, each, scenarioId));
  const id = loadIds.find((load) => before.energised.rectifiers.has(load));
  if (id === undefined) return undefined;
  const amps = ({ orders, loads }: Solution, order: number, phase: number): number =>
    orders.includes(order) ? abs(loads.get(id)![orders.indexOf(order)][phase]) : 0;
  return (order, phase) => {
    const stated = order > 1 ? amps(before, order, phase) : 0;
    return stated > 0 ? amps(after, order, phase) / stated : 1;
  };
}

/**
 * Lets a logged row react to the option: each of its orders grows as that of the log's rectifier does in the row's
 * scenario. A fit for each of a week's rows would take minutes.
 */
export function rowReaction(
  study: Site,
  option: Option,
  loadIds: string[],
): (load: Load, scenarioId: string) => Load {
  const growthOf = remembered((scenarioId: string) => growthIn(study, option, loadIds, scenarioId));
  return (load, scenarioId) => {
    const growth = growthOf(scenarioId);
    if (!growth || load.kind !== 'measured') return load;
    const [a, b, c] = PHASES.map((name, phase) =>
      load.phases[name].map((part) => ({ ...part, amps: part.amps * growth(part.order, phase) })),
    );
    return { ...load, phases: { a, b, c } };
  };
}
