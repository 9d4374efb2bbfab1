import { nameOf } from '../../project/names';
import { drivesOf, type Drive } from '../../equipment/standard-cures';
import { joined } from '../../evaluation/wording';
import { phrase, say, type Message, type Phrase } from '../../messages/phrase';
import { money } from '../../messages/quantity';
import type { DesignProblem } from '../problem';
import { bestDesign, minimisesCost } from '../ranking';
import type { Design } from '../result';

/** Which drives the winner treats, which it leaves, and what that saves. */
export function cureNotes(problem: DesignProblem, designs: Design[]): Message[] {
  const { project, site, axes, costs } = problem;
  const best = bestDesign(problem, designs);
  const drives = project.search.retrofits.length > 0 ? drivesOf(site) : [];
  if (!best?.compliant || drives.length === 0) return [];
  if (best.retrofits.length === 0) return [say('cures.none')];
  const isTreated = (drive: Drive): boolean => best.retrofits.some(({ load }) => load === drive.load.id);
  const [treated, left] = [true, false].map((wanted): Phrase => {
    const names = drives
      .filter((drive) => isTreated(drive) === wanted)
      .map(({ load }) => say('cures.quoted', { name: nameOf(load) }).text);
    return joined(names, ', ');
  });
  const without = bestDesign(
    problem,
    designs.filter(({ retrofits }) => retrofits.length === 0),
  );
  const saving = without?.marginMet && minimisesCost(problem) ? without[axes.cost] - best[axes.cost] : 0;
  return [
    drives.every(isTreated) ? say('cures.all', { treated }) : say('cures.some', { treated, left }),
    ...(saving > 0
      ? [
          say('cures.save', {
            amount: money(saving, costs.book.currency),
            cost: phrase(`objective:${axes.cost}`),
          }),
        ]
      : []),
  ];
}
