import { grouped } from '../../numerics/grouped';
import { switchingKey } from '../../operation/conditions';
import { supplyIn, type Project, type Scenario } from '../../project/project';
import type { ModelState } from '../../worst-case/option-model';
import { roughKw } from '../canonical-site';

/** Up to this many scenarios, all are read in full. */
const FEW_SCENARIOS = 6;
/** Of the solves that a scenario read in full takes, about what each further one takes. */
const FURTHER_SHARE = 0.04;

/** As many scenarios read in full as would take the same work. */
export const scenariosOfWork = ({ scenarios: { length } }: Project): number =>
  Math.min(length, FEW_SCENARIOS + FURTHER_SHARE * (length - FEW_SCENARIOS));

/** Figures of a scenario whose largest values make a limit bind. */
function stressesIn(project: Project, scenario: Scenario): number[] {
  const { voltagePu, background } = supplyIn(project, scenario);
  const allKw = roughKw(project.loads, scenario);
  const distortingKw = roughKw(
    project.loads.filter(({ kind }) => kind !== 'linear'),
    scenario,
  );
  return [allKw, -allKw, distortingKw, voltagePu, Math.hypot(...background.map(({ percent }) => percent))];
}

/** Of many scenarios with the same parts switched in, the extreme ones. An audit finds any other that binds. */
export function tellingStates(project: Project, states: ModelState[]): Set<ModelState> {
  if (states.length <= FEW_SCENARIOS) return new Set(states);
  const scenarioOf = ({ scenario }: ModelState): Scenario => project.scenarios[scenario];
  const groups = grouped(states, (at) => at.on.join() + switchingKey(project, [], scenarioOf(at)));
  return new Set(
    [...groups.values()].flatMap((alike) => {
      const stresses = alike.map((at) => stressesIn(project, scenarioOf(at)));
      return stresses[0].map((_, kind) => {
        const values = stresses.map((each) => each[kind]);
        return alike[values.indexOf(Math.max(...values))];
      });
    }),
  );
}
