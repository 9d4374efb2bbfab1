import { untrack } from 'svelte';
import type { ProjectFile } from '../../src-core/project/project';
import { searchBasis } from '../../src-core/project/search-basis';
import { doc } from '../state/document.svelte';
import { shareUnchanged } from '../state/paths';

const NOT_THE_SITE = {
  name: undefined,
  options: undefined,
  chosenOption: undefined,
  measurements: undefined,
  proposal: undefined,
};

let last: ProjectFile | undefined;

/**
 * What every option is judged against: the project without its options and its paperwork. It stays the
 * same object while only those change. Nothing while the project has problems.
 */
export function siteFile(): ProjectFile | undefined {
  if (!doc.project) return undefined;
  return (last = shareUnchanged(last, { ...doc.file, ...NOT_THE_SITE }));
}

const basis = $derived(doc.project && searchBasis(doc.project));

/** What results rest on: unchanged by a name, and the same again after an edit is undone. */
export const currentBasis = (): string | undefined => basis;

/** What a screen keeps between visits: the same until another project is opened, when the last is handed to `end`. */
export function perProject<Kept>(make: () => Kept, end?: (last: Kept) => void): () => Kept {
  let last: { session: number; kept: Kept } | undefined;
  return () => {
    if (last && last.session !== doc.session) end?.(last.kept);
    if (last?.session !== doc.session) last = { session: doc.session, kept: make() };
    return last.kept;
  };
}

/** For what is kept in a module, and read by several screens. */
export function onOtherProject(forget: () => void): void {
  let session = doc.session;
  $effect.root(() => {
    $effect.pre(() => {
      if (doc.session !== session) untrack(forget);
      session = doc.session;
    });
  });
}
