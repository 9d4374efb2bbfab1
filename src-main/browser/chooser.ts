import type { Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../src-core/messages/input-error';
import { say } from '../../src-core/messages/phrase';
import type { Choice, Folder, Purpose } from '../../src-renderer/host/calls';
import { checkWritable } from '../files/disk';
import { onFile } from '../files/file-errors';
import { checkExtension, extensionOf, withExtension } from '../services/user-files';

const MOST_ENTRIES = 5000;
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

export const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

async function findPlaces(): Promise<Folder['places']> {
  const personal = ['', 'Desktop', 'Documents', 'Documentos', 'Downloads'].map((name) =>
    join(homedir(), name),
  );
  const roots =
    process.platform === 'win32' ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:\\`) : ['/'];
  const paths = [...new Set([...personal, process.cwd(), ...roots])];
  const found = await Promise.all(paths.map(isFolder));
  return paths.filter((_, at) => found[at]).map((path) => ({ name: basename(path) || path, path }));
}

let places: Promise<Folder['places']> | undefined;

/** Shows no file but those of the one kind that is being opened or written. */
export async function listFolder(folder: string, extension: string): Promise<Folder> {
  const path = resolve(folder);
  const describe = async (entry: Dirent): Promise<Folder['entries'][number]> => ({
    name: entry.name,
    path: join(path, entry.name),
    isFolder: entry.isSymbolicLink() ? await isFolder(join(path, entry.name)) : entry.isDirectory(),
  });
  const found = await onFile(path, () => readdir(path, { withFileTypes: true }));
  const entries = (await Promise.all(found.filter(({ name }) => !/^[.$]/.test(name)).map(describe)))
    .filter((entry) => entry.isFolder || extensionOf(entry.name) === extension)
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName(a.name, b.name))
    .slice(0, MOST_ENTRIES);
  const parent = dirname(path);
  return { path, parent: parent === path ? null : parent, entries, places: await (places ??= findPlaces()) };
}

/** What a name typed in the chooser stands for. */
export async function interpretChoice(
  purpose: Purpose,
  folder: string,
  name: string,
  extension: string,
  replace: boolean,
): Promise<Choice> {
  // Windows puts quotes round a copied path.
  const unquoted = name.trim().replace(/^"(.*)"$/, '$1');
  const typed = resolve(folder, unquoted.replace(/^~(?=$|[\\/])/, homedir));
  if (await isFolder(typed)) return { status: 'folder', path: typed };
  const path = withExtension(typed, extension);
  checkExtension(purpose, path);
  if (purpose !== 'open')
    return { status: (await checkWritable(path)) && !replace ? 'exists' : 'chosen', path };
  if (!(await onFile(path, () => stat(path))).isFile())
    throw new InputError(say('fileErrors:notAFile', { path }));
  return { status: 'chosen', path };
}
