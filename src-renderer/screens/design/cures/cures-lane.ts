import { Lane } from '../../../tasks/lane.svelte';

export const curesLane = new Lane<typeof import('./cures.tasks')>('cures');
