import { InputError } from '../messages/input-error';
import { watched } from '../messages/progress';
import { keepRecent } from '../numerics/remembered';
import type { Option, Project } from '../project/project';
import { CandidatePool } from './candidate/pool';
import type { Answers, Job, Judged } from './jobs';
import { build } from './local/build';
import { explore, scout } from './local/explore';
import { offerBanks } from './standard-banks/offer-banks';
import { designProblem, findingsOf, type Findings, type DesignProblem } from './problem';
import { evaluate } from '../evaluation/evaluate';
import { designOf, withinSearchLimits } from './design';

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

/** A check further from its limit than this plays no part in sharing limits out. */
const NEAR_RATIO = 0.5;

export function judge({ project, site }: DesignProblem, option: Option): Judged {
  const evaluation = evaluate(site, option);
  const shortfalls = evaluation.checks
    .filter(({ ratio }) => ratio > NEAR_RATIO)
    .map(({ code, order, place, ratio, distortion, value, limit }) => ({
      code,
      order,
      place,
      ratio,
      distortion,
      value,
      limit,
    }));
  return {
    design: designOf(project, option, evaluation),
    fits: withinSearchLimits(project, option, evaluation),
    shortfalls,
  };
}

export function runJob(problem: DesignProblem, job: Job): JobReply {
  const pool = new CandidatePool(problem);
  let answer: JobReply['answer'] = null;
  try {
    if (job.kind === 'survey') answer = findingsOf(problem);
    else if (job.kind === 'judge') answer = judge(problem, job.option);
    else if (job.kind === 'banks') answer = offerBanks(problem, job);
    else answer = job.kind === 'build' ? build(pool, job) : { scout, explore }[job.kind](pool, job);
  } catch (error) {
    // A plan under which the load flow collapses, or that takes away a neutral, is no design.
    if (!(error instanceof InputError)) throw error;
  }
  return { answer, ...pool.tally() };
}

const KEPT_PROBLEMS = 4;
const problems = new Map<string, DesignProblem>();

/** What a worker does with each task. The reply depends on the task alone, never on what ran before. */
export function runSearchTask(task: unknown, onShare?: (share: number) => void): unknown {
  const { key, brief, job } = task as SearchTask;
  const problem = problems.get(key) ?? (brief && designProblem(brief.project, brief.findings));
  if (!problem) return 'unknownProject' satisfies SearchReply;
  const run = (): JobReply => runJob(keepRecent(problems, KEPT_PROBLEMS, key, problem), job);
  return onShare ? watched(onShare, run) : run();
}
