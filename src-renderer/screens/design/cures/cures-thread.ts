import { TaskThread } from '../../../tasks/task-thread.svelte';

export const curesThread = new TaskThread<typeof import('./cures.tasks')>('cures');
