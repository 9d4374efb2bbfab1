import { createSite, type Site } from '../../src-core/solver/site';
import { EXISTING, type Option, type OptionEntry, type ProjectFile } from '../../src-core/project/project';
import { resolveProject } from '../../src-core/project/resolve';

const MOST_ANSWERS = 60;

let last: { key: string; site: Site; answers: Map<string, unknown> } | undefined;

export interface CachedSite {
  site: Site;
  /** Null stands for the site as it stands. */
  optionOf(entry: OptionEntry | null): Option;
  /** Computes once for each `question`, as long as the site stays the same. */
  once<Answer>(question: unknown[], compute: () => Answer): Answer;
}

/** For a worker: while one option is edited, the site and the other options are not solved again. */
export function cachedSite(file: ProjectFile): CachedSite {
  const key = JSON.stringify(file);
  if (last?.key !== key) last = { key, site: createSite(resolveProject(file)), answers: new Map() };
  const { site, answers } = last;
  return {
    site,
    optionOf: (entry) => (entry ? resolveProject({ ...file, options: [entry] }).options[0] : EXISTING),
    once<Answer>(question: unknown[], compute: () => Answer): Answer {
      const asked = JSON.stringify(question);
      const answer = answers.has(asked) ? (answers.get(asked) as Answer) : compute();
      // A map keeps its order, so the first key is the one that was least recently asked.
      answers.delete(asked);
      answers.set(asked, answer);
      if (answers.size > MOST_ANSWERS) answers.delete([...answers.keys()][0]);
      return answer;
    },
  };
}
