import { InputError } from '../messages/input-error';
import type { Project } from '../project/project';
import { Workshop } from './candidate/workshop';
import type { Answers, Job } from './jobs';
import { build } from './local/build';
import { explore, scout } from './local/explore';
import { surveySite, type Findings, type Survey } from './survey';

/** A worker keeps the last projects that it was sent, so that later tasks need only the key. */
export interface SearchTask {
  key: string;
  brief?: { project: Project; findings: Findings };
  job: Job;
}

export interface JobReply {
  answer: Answers[Job['kind']] | null;
  evaluations: number;
  work: number;
}

export type SearchReply = JobReply | 'unknownProject';

export function runJob(survey: Survey, job: Job): JobReply {
  const workshop = new Workshop(survey);
  let answer: JobReply['answer'] = null;
  try {
    answer = job.kind === 'build' ? build(workshop, job) : { scout, explore }[job.kind](workshop, job);
  } catch (error) {
    // A plan under which the load flow collapses, or that takes away a neutral, is no design.
    if (!(error instanceof InputError)) throw error;
  }
  return { answer, ...workshop.tally() };
}

const KEPT_SURVEYS = 3;
const surveys = new Map<string, Survey>();

/** What a worker does with each task. The reply depends on the task alone, never on what ran before. */
export function runSearchTask(task: unknown): unknown {
  const { key, brief, job } = task as SearchTask;
  if (brief && !surveys.has(key)) {
    if (surveys.size >= KEPT_SURVEYS) surveys.delete(surveys.keys().next().value as string);
    surveys.set(key, surveySite(brief.project, brief.findings));
  }
  const survey = surveys.get(key);
  return survey ? runJob(survey, job) : ('unknownProject' satisfies SearchReply);
}
