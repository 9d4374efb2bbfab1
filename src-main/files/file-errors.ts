import { InputError } from '../../src-core/messages/input-error';
import { say } from '../../src-core/messages/phrase';

const MESSAGE_CODES = new Map(
  Object.entries({
    ENOENT: 'fileNotFound',
    ENOTDIR: 'fileNotFound',
    EISDIR: 'notAFile',
    EACCES: 'fileDenied',
    EPERM: 'fileDenied',
    EBUSY: 'fileDenied',
    EROFS: 'fileDenied',
    ENOSPC: 'diskFull',
    EDQUOT: 'diskFull',
    EFBIG: 'diskFull',
  } as const),
);

export const systemCode = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;

/** Runs file operations, and turns the system's refusals into sentences about `path`. */
export async function onFile<T>(path: string, operations: () => Promise<T>): Promise<T> {
  try {
    return await operations();
  } catch (error) {
    const reason = systemCode(error);
    if (!reason) throw error;
    const code = MESSAGE_CODES.get(reason);
    throw new InputError(
      code ? say(`fileErrors:${code}`, { path }) : say('fileErrors:fileFailed', { path, reason }),
    );
  }
}

/** For `.catch`: a file that does not exist gives undefined. */
export function unlessMissing(error: unknown): undefined {
  if (systemCode(error) !== 'ENOENT') throw error;
}
