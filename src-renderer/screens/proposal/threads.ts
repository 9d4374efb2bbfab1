import { TaskThread } from '../../tasks/task-thread.svelte';

type ProposalTasks = typeof import('./proposal.tasks');

export const pdfThread = new TaskThread<ProposalTasks>('proposal');
/** For what should not wait while a PDF is being written. */
export const sideThread = new TaskThread<ProposalTasks>('proposal');
