import type { Path } from './paths';

export type StepId = 'start' | 'site' | 'measurements' | 'diagnosis' | 'design' | 'compare' | 'proposal';

class Navigation {
  step = $state<StepId>('start');
  /** The part of the project that the screen was asked to show. */
  target = $state.raw<Path>();
  /** Rises with every move. */
  moves = $state(0);

  go(step: StepId, target?: Path): void {
    this.step = step;
    this.target = target;
    this.moves++;
  }

  /** Goes to the screen that edits this part of the project. */
  reveal(path: Path = []): void {
    const steps: Record<string, StepId> = {
      options: 'design',
      search: 'design',
      chosenOption: 'compare',
      measurements: 'measurements',
      proposal: 'proposal',
    };
    this.go(steps[path[0]] ?? 'site', path);
  }
}

export const navigation = new Navigation();
