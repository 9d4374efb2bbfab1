import { realpath, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { InputError } from '../../src-core/messages/input-error';
import { say } from '../../src-core/messages/phrase';
import { digestOf } from '../../src-core/project/digest';
import type { OptionEntry, ProjectFile } from '../../src-core/project/project';
import { readDocument } from '../../src-core/project/read';
import { MAX_PROJECT_MB, writeProject } from '../../src-core/project/write';
import { freeOptionId, isAsFound, optionDigest, withOption } from '../../src-core/tuning/option-edits';
import { checkWritable, readBytes, stampOnDisk, writeAtomically } from '../files/disk';
import { note, warn } from './output';

// Call these before a long job, so that a wrong `--out` is refused at once.

export const FORCE_FLAG = ['--force', 'let --out replace a file that holds other work'] as const;

interface Destination {
  out: string;
  force?: boolean;
}

type Writer = (contents: Uint8Array | string) => Promise<void>;

interface ProjectOutput {
  /** What to build the result on: the input, with any hand-made options of the file to be replaced. */
  file: ProjectFile;
  write(result: ProjectFile, search?: { cancelled: boolean }): Promise<void>;
}

async function isSameFile(...paths: string[]): Promise<boolean> {
  const [a, b] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return !!a && a.dev === b?.dev && a.ino === b.ino;
}

async function writeBeside(path: string, contents: Uint8Array | string): Promise<string> {
  const extension = extname(path);
  const time = new Date().toISOString().replace(/\D/g, '');
  const copy = `${path.slice(0, path.length - extension.length)}-${time}${extension}`;
  await writeAtomically(copy, contents);
  return copy;
}

/** Atomic, and puts the result beside a file that someone else has changed since. */
async function writerOf(path: string): Promise<Writer> {
  const stamp = await stampOnDisk(path);
  return async (contents) => {
    const now = await stampOnDisk(path);
    if (now !== undefined && now !== stamp)
      throw new InputError(
        say('fileErrors:changedMeanwhile', { path, copy: await writeBeside(path, contents) }),
      );
    await writeAtomically(path, contents);
    note(`Wrote ${path}`);
  };
}

/** An export replaces an earlier one, but never the project, nor another kind of file behind a link. */
export async function prepareExport(projectPath: string, { out: path, force }: Destination): Promise<Writer> {
  if (await checkWritable(path)) {
    if (await isSameFile(path, projectPath))
      throw new InputError(say('fileErrors:wouldReplaceProject', { path }));
    const target = await realpath(path);
    if (!force && extname(target).toLowerCase() !== extname(path).toLowerCase())
      throw new InputError(say('fileErrors:wouldReplaceLinked', { path, target }));
  }
  return writerOf(path);
}

async function projectAt(path: string): Promise<ProjectFile> {
  try {
    return readDocument(await readBytes(path, MAX_PROJECT_MB));
  } catch (error) {
    throw error instanceof InputError ? new InputError(say('fileErrors:wouldReplaceOther', { path })) : error;
  }
}

const outputDigestOf = (file: ProjectFile): string => digestOf({ ...file, outputDigest: undefined });
const siteDigestOf = (file: ProjectFile): string => outputDigestOf({ ...file, options: undefined });

/** The hand-made options that only the file at `path` has. Throws if it holds any other work. */
async function optionsOnlyAt(path: string, input: ProjectFile): Promise<OptionEntry[]> {
  const old = await projectAt(path);
  if (old.name === input.name && old.outputDigest === outputDigestOf(old)) return [];
  if (siteDigestOf(old) !== siteDigestOf(input))
    throw new InputError(say('fileErrors:wouldReplaceWork', { path }));
  const known = new Set(input.options?.map(optionDigest));
  return (old.options ?? []).filter((option) => !isAsFound(option) && !known.has(optionDigest(option)));
}

/**
 * A project replaces the one being read, a result for it that nobody has edited, or a copy that differs only
 * in its options.
 */
export async function prepareProject(
  inputPath: string,
  input: ProjectFile,
  { out: path, force }: Destination,
): Promise<ProjectOutput> {
  const existing = await checkWritable(path);
  const inPlace = await isSameFile(path, inputPath);
  const replacesOther = !!existing?.size && !inPlace && !force;
  const kept = replacesOther ? await optionsOnlyAt(path, input) : [];
  const write = await writerOf(path);
  let file = input;
  for (const option of kept) {
    const keptAs = freeOptionId(file, option.id);
    if (keptAs !== option.id) warn(say('fileErrors:optionCarriedOver', { path, id: option.id, keptAs }));
    file = withOption(file, { ...option, id: keptAs });
  }
  return {
    file,
    async write(result, search) {
      const canBeMadeAgain = !inPlace && kept.length === 0;
      const text = writeProject({
        ...result,
        outputDigest: canBeMadeAgain ? outputDigestOf(result) : undefined,
      });
      if (search?.cancelled && replacesOther)
        warn(say('fileErrors:cancelledBeside', { path, copy: await writeBeside(path, text) }));
      else await write(text);
    },
  };
}
