import { extname } from 'node:path';
import { InputError } from '../../src-core/messages/input-error';
import { PROJECT_EXTENSION } from '../../src-core/project/write';
import { checkWritable, stampOnDisk, writeAtomically } from '../files/disk';
import { say } from '../files/file-errors';

/**
 * Call before a long job, so that a wrong `--out` is refused at once. The writer that it gives is atomic,
 * and puts the result beside a file that someone else has changed since.
 */
export async function prepareOutput(
  path: string,
  kind: 'project' | 'export',
): Promise<(contents: Uint8Array | string) => Promise<void>> {
  const existing = await checkWritable(path);
  const extension = extname(path);
  const isNamed = (name: string): boolean => extension.toLowerCase() === `.${name}`;
  if (existing && kind === 'export' && isNamed(PROJECT_EXTENSION))
    throw new InputError(say('wouldReplaceProject', { path }));
  if (existing?.size && kind === 'project' && !isNamed(PROJECT_EXTENSION) && !isNamed('json'))
    throw new InputError(say('wouldReplaceOther', { path }));
  const stamp = await stampOnDisk(path);

  return async (contents) => {
    const now = await stampOnDisk(path);
    if (now === undefined || now === stamp) return writeAtomically(path, contents);
    const time = new Date().toISOString().replace(/\D/g, '');
    const copy = `${path.slice(0, path.length - extension.length)}-${time}${extension}`;
    await writeAtomically(copy, contents);
    throw new InputError(say('changedMeanwhile', { path, copy }));
  };
}
