import { nameOf } from '../../diagnosis/naming';
import { drivesOf, type Drive } from '../../equipment/standard-cures';
import { joined } from '../../evaluation/wording';
import { phrasebook, type Message, type Phrase } from '../../messages/phrase';
import { money } from '../../messages/quantity';
import { OBJECTIVE_WORDS } from '../messages';
import type { DesignProblem } from '../problem';
import { bestDesign, minimisesCost } from '../ranking';
import type { Design } from '../result';

const say = phrasebook({
  'cures.quoted': { en: '“{name}”', 'pt-BR': '“{name}”', 'pt-PT': '«{name}»' },
  'cures.some': {
    en: 'Drives to treat: {treated}. Drives to leave as they are: {left}.',
    'pt-BR': 'Inversores a tratar: {treated}. Inversores que ficam como estão: {left}.',
    'pt-PT': 'Variadores a tratar: {treated}. Variadores que ficam como estão: {left}.',
  },
  'cures.all': {
    en: 'Every drive is treated: {treated}.',
    'pt-BR': 'Todos os inversores são tratados: {treated}.',
    'pt-PT': 'Todos os variadores são tratados: {treated}.',
  },
  'cures.none': {
    en: 'Every drive is left as it is: no cure at a drive was found to pay.',
    'pt-BR': 'Todos os inversores ficam como estão: nenhuma correção neles se mostrou vantajosa.',
    'pt-PT': 'Todos os variadores ficam como estão: nenhuma correção neles se mostrou vantajosa.',
  },
  'cures.save': {
    en: 'Treating drives saves {amount} in {cost} against the best design that leaves them alone.',
    'pt-BR': 'Tratar os inversores economiza {amount} em {cost} diante da melhor solução que não mexe neles.',
    'pt-PT': 'Tratar os variadores poupa {amount} em {cost} face à melhor solução que não lhes mexe.',
  },
});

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
      ? [say('cures.save', { amount: money(saving, costs.book.currency), cost: OBJECTIVE_WORDS[axes.cost] })]
      : []),
  ];
}
