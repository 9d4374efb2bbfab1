import { isPassive } from '../../devices/filter';
import { say } from '../../messages/phrase';
import { distinct } from '../../numerics/lists';
import { asFeeder, feedersOf } from '../feeders';
import { SUPPLY, type Project } from '../project';
import { forEachFilter } from './filter-lists';
import { quote, quoteAll, type Findings } from './findings';

/** Each controller has steps to switch, sees them, and is the only one on its bus. */
export function checkControllers(project: Project, findings: Findings): void {
  const { scenarios } = project;
  forEachFilter(project, (bank, bankPath, before) => {
    if (!isPassive(bank) || !bank.control) return;
    const { bus, control } = bank;
    const { at } = control;
    const path = [...bankPath, 'control'];
    if (!bank.stepsKvar) findings.refuse(path, say('controllers:controlWithoutSteps'));
    if (
      at !== undefined &&
      scenarios.every((scenario) => asFeeder(project, scenario, at, bus).length === 0)
    ) {
      const direct = scenarios.flatMap((scenario) => feedersOf(project, scenario, bus));
      const feeders = quoteAll(distinct([...direct.map(({ branch }) => branch), SUPPLY]));
      findings.refuse(
        [...path, 'at'],
        say('controllers:controllerIsBlind', { branch: quote(at), bus: quote(bus), feeders }),
      );
    }
    const measuredAt = (branch?: string): string =>
      branch ?? String(feedersOf(project, scenarios[0], bus).map((feeder) => feeder.branch));
    const other = before()
      .filter(isPassive)
      .find(
        (each) =>
          each.bus === bus &&
          each.control &&
          (each.control.targetPowerFactor !== control.targetPowerFactor ||
            measuredAt(each.control.at) !== measuredAt(at)),
      );
    if (other) findings.refuse(path, say('controllers:controllersDisagree', { other: quote(other.id) }));
  });
}
