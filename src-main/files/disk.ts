import { createHash, randomBytes } from 'node:crypto';
import { constants, createReadStream, type Stats } from 'node:fs';
import { access, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../src-core/messages/input-error';
import { say } from '../../src-core/messages/phrase';
import { onFile, systemCode, unlessMissing } from './file-errors';

/** Refuses a file over the limit without reading it; a pipe, which has no size, is cut short. */
export function readBytes(path: string, megabytes: number): Promise<Buffer> {
  return onFile(path, async () => {
    const limit = megabytes * 1e6;
    const overLimit = (): InputError => new InputError(say('fileErrors:fileOverLimit', { path, megabytes }));
    if ((await stat(path)).size > limit) throw overLimit();
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
      if ((size += chunk.length) > limit) throw overLimit();
      chunks.push(chunk);
    }
    return Buffer.concat(chunks, size);
  });
}

export const stampOf = (contents: Uint8Array | string): string =>
  createHash('sha256').update(contents).digest('hex');

/** Undefined where there is no file. Contents are compared, as times are unreliable on shared drives. */
export function stampOnDisk(path: string): Promise<string | undefined> {
  const hashFile = async (): Promise<string> => {
    const hash = createHash('sha256');
    for await (const chunk of createReadStream(path)) hash.update(chunk);
    return hash.digest('hex');
  };
  return onFile(path, () => hashFile().catch(unlessMissing));
}

/** Throws unless `path` can be written. Gives the file that is there now, if any. */
export function checkWritable(path: string): Promise<Stats | undefined> {
  return onFile(path, async () => {
    const existing = await stat(path).catch(unlessMissing);
    if (existing && !existing.isFile()) throw new InputError(say('fileErrors:notAFile', { path }));
    if (!(await stat(dirname(path)).catch(unlessMissing)))
      throw new InputError(say('fileErrors:folderNotFound', { path }));
    // A rename would replace a read-only file without complaint.
    await access(existing ? path : dirname(path), constants.W_OK);
    return existing;
  });
}

/** On Windows, virus scanners and indexers hold a new file for a moment. */
async function renamePatiently(from: string, to: string, triesLeft = 5): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (triesLeft === 0 || !['EPERM', 'EBUSY', 'EACCES'].includes(systemCode(error) ?? '')) throw error;
    await sleep(100);
    await renamePatiently(from, to, triesLeft - 1);
  }
}

/** The file is either as it was or wholly new, whenever the process dies or the disk fills. */
export async function writeAtomically(path: string, contents: Uint8Array | string): Promise<void> {
  const existing = await checkWritable(path);
  await onFile(path, async () => {
    const target = existing ? await realpath(path) : path;
    const temporary = join(dirname(target), `.sintonia-${randomBytes(6).toString('hex')}.tmp`);
    try {
      const handle = await open(temporary, 'wx', existing?.mode);
      try {
        // Some shared drives have no permissions to set.
        if (existing) await handle.chmod(existing.mode).catch(() => undefined);
        await handle.writeFile(contents);
        await handle.sync();
      } finally {
        await handle.close();
      }
      await renamePatiently(temporary, target);
    } catch (error) {
      await rm(temporary, { force: true });
      throw error;
    }
  });
}
