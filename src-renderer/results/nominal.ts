import type { DistortionFigures } from '../../src-core/evaluation/types';
import type { Option } from '../../src-core/project/project';
import { doc } from '../state/document.svelte';
import { live, type Live } from '../tasks/live.svelte';
import { TaskThread } from '../tasks/task-thread.svelte';

/** What is shown first after an edit has a thread to itself, so that it never waits for a longer job. */
export const nominalThread = new TaskThread<typeof import('./nominal.tasks')>('nominal');

/** The option's distortion at the PCC with exact parts. Call it while a component is being set up. */
export const liveNominal = (getOption: () => Option | undefined): Live<DistortionFigures> =>
  live(nominalThread, 'nominalOf', () => {
    const option = getOption();
    return doc.project && option && [doc.project, option];
  });
