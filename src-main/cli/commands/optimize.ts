import type { Command } from 'commander';
import type { Project } from '../../../src-core/project/project';
import { MOST_EFFORT } from '../../../src-core/search/optimise';
import type { OptimiseResult } from '../../../src-core/search/result';
import { withRecommendations } from '../../../src-core/tuning/recommendations';
import { designSite } from '../../../src-core/week/design-for-week';
import { onProject, wholeNumberUpTo } from '../flags';
import { withProject } from '../input';
import { note, print, printJson, warn } from '../output';
import { FORCE_FLAG, prepareProject } from '../output-file';
import { startProgress, withProgress } from '../progress';
import { describeSearch } from '../results';
import { withSearchWorkers } from '../search-pool';

interface Options {
  json?: boolean;
  out?: string;
  force?: boolean;
  threads?: number;
  effort?: number;
}

/** Under `npm start` one Ctrl+C arrives twice, as npm passes it on. */
const SAME_PRESS_MS = 500;

/** The first Ctrl+C ends the search with the best so far; a second one ends the program. */
async function search(project: Project, { threads, effort }: Options): Promise<OptimiseResult> {
  const cancel = new AbortController();
  const abort = (): void => {
    cancel.abort();
    setTimeout(() => process.off('SIGINT', abort), SAME_PRESS_MS).unref();
  };
  const bar = startProgress('Optimising');
  process.on('SIGINT', abort);
  try {
    return await withSearchWorkers(
      (workers) =>
        designSite(project, {
          workers,
          effort,
          signal: cancel.signal,
          onProgress: ({ fraction, evaluations }) => bar.update(fraction, `${evaluations} candidates`),
        }),
      threads,
    );
  } finally {
    process.off('SIGINT', abort);
    bar.end();
  }
}

export function define(command: Command): void {
  onProject(command, 'find the best passive, hybrid and active design')
    .option('--json', 'one JSON document')
    .option('--out <project>', 'write the project with each recommendation as an option')
    .option(...FORCE_FLAG)
    .option(
      '--threads <count>',
      'how many to search on; the answer is the same (default: one a core)',
      wholeNumberUpTo(64),
    )
    .option('--effort <times>', 'search this many times as long (default: 1)', wholeNumberUpTo(MOST_EFFORT))
    .action(async (path: string, options: Options) => {
      const { out, force } = options;
      await withProject(path, async ({ file, project }) => {
        const output = out === undefined ? undefined : await prepareProject(path, file, { out, force });
        const result = await search(project, options);
        if (result.cancelled) note('Cancelled: these are the best designs found so far.');
        if (options.json) printJson(result);
        else
          print(
            ...(await withProgress('Checking the site as it stands', () => describeSearch(project, result))),
          );
        await output?.write(withRecommendations(output.file, result, warn), result);
      });
    });
}
