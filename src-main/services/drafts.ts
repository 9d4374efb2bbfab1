import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Draft, Recovery } from '../../src-renderer/host/host';
import { onFile } from '../files/file-errors';
import { readStored, writeStored } from '../files/user-data';

export const draftSchema = z.object({
  file: z.object({ path: z.string(), name: z.string(), stamp: z.string() }).nullable(),
  title: z.string(),
  text: z.string(),
});
const recoverySchema = draftSchema.extend({ id: z.uuid(), savedAt: z.string() });

/** Unsaved work, one file for each window. Null discards it. */
export function storeDraft(userData: string, id: string, draft: Draft | null): Promise<void> {
  const path = join(userData, 'drafts', `${id}.json`);
  if (!draft) return onFile(path, () => rm(path, { force: true }));
  return writeStored(path, { ...draft, id, savedAt: new Date().toISOString() });
}

export async function storedDrafts(userData: string): Promise<Recovery[]> {
  const folder = join(userData, 'drafts');
  const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.json'));
  const drafts = await Promise.all(names.map((name) => readStored(join(folder, name), recoverySchema)));
  return drafts.filter((draft) => !!draft).sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}
