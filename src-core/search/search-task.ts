import { InputError } from '../messages/input-error';
import type { Project } from '../project/project';
import { CandidatePool } from './candidate/pool';
import type { Answers, Job } from './jobs';
import { build } from './local/build';
import { explore, scout } from './local/explore';
import { offerBanks } from './standard-banks/offer-banks';
import { designProblem, type Findings, type DesignProblem } from './problem';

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

export function runJob(problem: DesignProblem, job: Job): JobReply {
  const pool = new CandidatePool(problem);
  let answer: JobReply['answer'] = null;
  try {
    if (job.kind === 'banks') answer = offerBanks(problem, job);
    else answer = job.kind === 'build' ? build(pool, job) : { scout, explore }[job.kind](pool, job);
  } catch (error) {
    // A plan under which the load flow collapses, or that takes away a neutral, is no design.
    if (!(error instanceof InputError)) throw error;
  }
  return { answer, ...pool.tally() };
}

const KEPT_PROBLEMS = 3;
const problems = new Map<string, DesignProblem>();

/** What a worker does with each task. The reply depends on the task alone, never on what ran before. */
export function runSearchTask(task: unknown): unknown {
  const { key, brief, job } = task as SearchTask;
  if (brief && !problems.has(key)) {
    if (problems.size >= KEPT_PROBLEMS) problems.delete(problems.keys().next().value as string);
    problems.set(key, designProblem(brief.project, brief.findings));
  }
  const problem = problems.get(key);
  return problem ? runJob(problem, job) : ('unknownProject' satisfies SearchReply);
}
