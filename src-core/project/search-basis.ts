import type { Project } from './project';

const NOT_THE_SITE = {
  options: undefined,
  chosenOption: undefined,
  measurements: undefined,
  proposal: undefined,
};
const WORDS_ONLY = new Set(['name', 'source']);

/** All that a search's figures rest on. It stays the same over names, notes, options and defaults written out. */
export const searchBasis = (project: Project): string =>
  JSON.stringify({ ...project, ...NOT_THE_SITE }, (key, value: unknown) =>
    typeof value === 'string' && WORDS_ONLY.has(key) ? undefined : value,
  );
