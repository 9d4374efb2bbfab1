import { isPassive } from '../devices/filter';
import { InputError } from '../messages/input-error';
import { say, type Message } from '../messages/phrase';
import type { Project } from '../project/project';
import { candidateBuses, hasOwnLimits, substationsOf, type Substation } from './plant/substations';

/** Of the buses that are searched together, the search works on those that feed the most harmonic current. */
export const MOST_BUSES = 12;
/** With no bank on site, so few are quick to search together, which also gives a fuller front. */
const FEW_BUSES = 3;
const MOST_SUBSTATIONS = 60;
/** Every bank on site is in each candidate that is searched together with it. */
const MOST_BANKS_TOGETHER = 24;

/** Two that answer only to a shared limit are better searched together: one filter may do for both. */
function areSearchedApart(project: Project, substations: Substation[]): boolean {
  return (
    substations.length > 2 ||
    (substations.length === 2 &&
      substations.every((each) => hasOwnLimits(project, each)) &&
      (candidateBuses(project).length > FEW_BUSES || project.equipment.some(isPassive)))
  );
}

/** None where the site is searched as one. A site past the search's reach is refused here, before any solving. */
export function substationsToSearch(project: Project): Substation[] {
  const found = substationsOf(project);
  const substations = areSearchedApart(project, found) ? found : [];
  const refuse = (message: Message): never => {
    throw new InputError([{ message, path: ['search', 'buses'] }]);
  };
  if (substations.length > MOST_SUBSTATIONS)
    refuse(say('reach:tooManySubstations', { count: substations.length, most: MOST_SUBSTATIONS }));
  const banks = project.equipment.filter(isPassive);
  const together = substations.map(({ buses }) => banks.filter(({ bus }) => buses.has(bus)).length);
  const count = substations.length > 0 ? Math.max(...together) : banks.length;
  if (count > MOST_BANKS_TOGETHER) refuse(say('reach:tooManyBanks', { count, most: MOST_BANKS_TOGETHER }));
  return substations;
}

/** What the search did not try. */
export function reachNotes(project: Project, substations: Substation[]): Message[] {
  const isApart = substations.length > 0;
  const count = isApart
    ? Math.max(...substations.map(({ candidates }) => candidates.length))
    : candidateBuses(project).length;
  return [
    ...(isApart ? [say('reach:searchedApart', { count: substations.length })] : []),
    ...(count > MOST_BUSES ? [say('reach:someBusesOnly', { count, most: MOST_BUSES })] : []),
  ];
}
