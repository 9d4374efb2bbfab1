import type { Design } from '../../../../src-core/search/result';

/** Designs cross a thread as copies, so they are told apart by what they hold. */
export const isSameDesign = (a: Design, b: Design): boolean =>
  a === b ||
  JSON.stringify([a.filters, a.remove, a.retrofits]) === JSON.stringify([b.filters, b.remove, b.retrofits]);
