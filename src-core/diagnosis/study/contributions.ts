import type { Phasors, Solution } from '../../solver/solution';
import { solveScenario } from '../../solver/solve';
import { abs, conj, mul, sub, type Complex } from '../../numerics/complex';
import type { StudyCase } from './study-case';
import type { Contribution, Contributions } from './study-result';

/** In volts or amperes: less is rounding noise. */
const NEGLIGIBLE = 1e-9;

function split(orders: number[], whole: Phasors | undefined, loadsOnly: Phasors | undefined): Contribution[] {
  if (!whole || !loadsOnly) return [];
  return orders.flatMap((order, at) => {
    const magnitudes = whole[at].map(abs);
    const total = Math.max(...magnitudes);
    const phase = magnitudes.indexOf(total);
    const loads = loadsOnly[at][phase];
    const supply = sub(whole[at][phase], loads);
    if (order === 1 || abs(loads) + abs(supply) < NEGLIGIBLE) return [];
    const project = (part: Complex): number => (total > 0 ? mul(part, conj(whole[at][phase])).re / total : 0);
    return [
      {
        order,
        total,
        loads: abs(loads),
        supply: abs(supply),
        loadsProjected: project(loads),
        supplyProjected: project(supply),
      },
    ];
  });
}

/** Superposition: each harmonic of the bus's voltage and the branch's current, by which side causes it. */
export function contributionsOf(study: StudyCase, bus: string, branch: string): Contributions {
  const loadsOnly = solveScenario(study.site, study.option, study.scenario, { sources: 'loads' });
  const splitBy = (pick: (solution: Solution) => Phasors | undefined): Contribution[] =>
    split(study.solution.orders, pick(study.solution), pick(loadsOnly));
  return {
    voltage: splitBy((solution) => solution.buses.get(bus)),
    current: splitBy((solution) => solution.branches.get(branch)?.current),
  };
}
