import { isPassive, type Filter } from '../../devices/filter';
import { say } from '../../messages/phrase';
import { asFeeder, feedersOf } from '../feeders';
import { SUPPLY, type Project } from '../project';
import { quote, quoteAll, type Findings, type Path } from './findings';

/** Each controller has steps to switch, sees them, and is the only one on its bus. */
export function checkControllers(project: Project, findings: Findings): void {
  const { scenarios, equipment } = project;
  const check = (filters: Filter[], listPath: Path, kept: Filter[]): void =>
    filters.forEach((bank, index) => {
      if (!isPassive(bank) || !bank.control) return;
      const { bus, control } = bank;
      const { at } = control;
      const path = [...listPath, index, 'control'];
      if (!bank.stepsKvar) findings.refuse(path, say('controllers:controlWithoutSteps'));
      if (
        at !== undefined &&
        scenarios.every((scenario) => asFeeder(project, scenario, at, bus).length === 0)
      ) {
        const direct = scenarios.flatMap((scenario) => feedersOf(project, scenario, bus));
        const feeders = quoteAll([...new Set([...direct.map(({ branch }) => branch), SUPPLY])]);
        findings.refuse(
          [...path, 'at'],
          say('controllers:controllerIsBlind', { branch: quote(at), bus: quote(bus), feeders }),
        );
      }
      const measuredAt = (branch?: string): string =>
        branch ?? String(feedersOf(project, scenarios[0], bus).map((feeder) => feeder.branch));
      const other = [...kept, ...filters.slice(0, index)]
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
  check(equipment, ['equipment'], []);
  project.options.forEach(({ filters, remove }, index) =>
    check(
      filters,
      ['options', index, 'filters'],
      equipment.filter(({ id }) => !remove.includes(id)),
    ),
  );
}
