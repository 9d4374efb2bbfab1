import { stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { z } from 'zod';
import { InputError } from '../../src-core/messages/input-error';
import { say } from '../../src-core/messages/phrase';
import { MAX_PROJECT_MB, PROJECT_EXTENSION } from '../../src-core/project/write';
import type { FileCalls, Purpose } from '../../src-renderer/host/calls';
import type { Draft, RecentProject, Recovery, SaveResult, Settings } from '../../src-renderer/host/host';
import { readBytes, stampOf, stampOnDisk, writeAtomically } from '../files/disk';
import { readStored, writeStored } from '../files/user-data';
import { draftSchema, storedDrafts, storeDraft } from './drafts';
import type { Handlers } from './handlers';

const EXPORT_EXTENSIONS = ['pdf', 'csv', 'xlsx', 'png', 'svg', 'cir', 'txt', 'json'];
const MOST_RECENT = 12;
const SLOW_DRIVE_MS = 1000;
const MAX_SETTINGS_MB = 5;

export const pathSchema = z
  .string()
  .max(4096)
  .refine((path) => !path.includes('\0'));
export const purposeSchema = z.enum(['open', 'save', 'export']);
export const extensionSchema = z.enum([PROJECT_EXTENSION, ...EXPORT_EXTENSIONS]);
const recentSchema = z.array(z.object({ path: pathSchema, name: z.string(), usedAt: z.string() }));
const settingsSchema = z.record(z.string(), z.unknown());

export const extensionOf = (path: string): string => extname(path).slice(1).toLowerCase();

/** Adds the extension to a name typed without it. */
export const withExtension = (path: string, extension: string): string =>
  extensionOf(path) === extension.toLowerCase() ? path : `${path}.${extension}`;

export function checkExtension(purpose: Purpose, path: string): void {
  const allowed = purpose === 'export' ? EXPORT_EXTENSIONS : [PROJECT_EXTENSION];
  if (allowed.includes(extensionOf(path))) return;
  const extensions = allowed.map((extension) => `.${extension}`).join(', ');
  throw new InputError(say('fileErrors:wrongExtension', { path, extensions }));
}

/** One that is gone stays in the stored list, as its drive may come back. A slow drive is not waited for. */
async function stillThere(recent: RecentProject[]): Promise<RecentProject[]> {
  const isFile = (path: string): Promise<boolean> =>
    stat(path).then(
      (stats) => stats.isFile(),
      () => false,
    );
  const tooSlow = setTimeout(SLOW_DRIVE_MS, true, { ref: false });
  const found = await Promise.all(recent.map(({ path }) => Promise.race([isFile(path), tooSlow])));
  return recent.filter((_, index) => found[index]);
}

/** The files that a window may touch: those that the user chose, now or on an earlier day, and no others. */
export class UserFiles {
  /** Where the next dialog starts. */
  private lastFolder: string | undefined;
  private readonly projects = new Set<string>();
  private readonly exports = new Set<string>();

  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: string) {}

  allow(purpose: Purpose, path: string): void {
    (purpose === 'export' ? this.exports : this.projects).add(path);
    this.lastFolder = dirname(path);
  }

  async startFolder(): Promise<string | undefined> {
    const [latest] = await this.recentProjects();
    return this.lastFolder ?? (latest && dirname(latest.path));
  }

  readonly handlers: Handlers<FileCalls> = {
    readProject: this.call(z.tuple([pathSchema]), this.readProject),
    writeProject: this.call(z.tuple([pathSchema, z.string(), z.string().nullable()]), this.writeProject),
    writeExport: this.call(z.tuple([pathSchema, z.string()]), this.writeExport),
    recentProjects: {
      args: z.tuple([]),
      run: () => this.inTurn(() => this.recentProjects()).then(stillThere),
    },
    writeDraft: this.call(z.tuple([z.uuid(), draftSchema.nullable()]), this.writeDraft),
    listDrafts: this.call(z.tuple([]), this.listDrafts),
    readSettings: this.call(z.tuple([]), this.readSettings),
    writeSettings: this.call(z.tuple([settingsSchema]), this.writeSettings),
  };

  private call<Args extends unknown[], Result>(
    args: z.ZodType<Args>,
    method: (...args: Args) => Promise<Result>,
  ) {
    return { args, run: (...given: Args) => this.inTurn(() => method.apply(this, given)) };
  }

  /** One at a time, so that no check is overtaken by another call's write. */
  private inTurn<T>(action: () => Promise<T>): Promise<T> {
    const outcome = this.queue.then(action);
    this.queue = outcome.catch(() => undefined);
    return outcome;
  }

  private checkChosen(path: string): void {
    if (!this.projects.has(path)) throw new InputError(say('fileErrors:notChosen', { path }));
  }

  private async readProject(path: string): Promise<ReturnType<FileCalls['readProject']>> {
    await this.recentProjects();
    this.checkChosen(path);
    const bytes = await readBytes(path, MAX_PROJECT_MB);
    await this.remember(path);
    return { file: { path, name: basename(path), stamp: stampOf(bytes) }, base64: bytes.toString('base64') };
  }

  private async writeProject(path: string, text: string, stamp: string | null): Promise<SaveResult> {
    this.checkChosen(path);
    // What could not be opened again must not replace what can.
    if (Buffer.byteLength(text) > MAX_PROJECT_MB * 1e6)
      throw new InputError(say('fileErrors:fileOverLimit', { path, megabytes: MAX_PROJECT_MB }));
    if (stamp !== null && ((await stampOnDisk(path)) ?? stamp) !== stamp) return { status: 'changedOnDisk' };
    await writeAtomically(path, text);
    await this.remember(path);
    return { status: 'saved', file: { path, name: basename(path), stamp: stampOf(text) } };
  }

  private async writeExport(path: string, base64: string): Promise<void> {
    if (!this.exports.delete(path)) throw new InputError(say('fileErrors:notChosen', { path }));
    await writeAtomically(path, Buffer.from(base64, 'base64'));
  }

  private async recentProjects(): Promise<RecentProject[]> {
    const recent = (await readStored(join(this.folder, 'recent.json'), recentSchema)) ?? [];
    for (const { path } of recent) this.projects.add(path);
    return recent;
  }

  private async remember(path: string): Promise<void> {
    this.lastFolder = dirname(path);
    const others = (await this.recentProjects()).filter((project) => project.path !== path);
    const recent = [{ path, name: basename(path), usedAt: new Date().toISOString() }, ...others];
    // A list that cannot be kept is no reason to fail an open or a save.
    await writeStored(join(this.folder, 'recent.json'), recent.slice(0, MOST_RECENT)).catch(() => undefined);
  }

  private writeDraft(id: string, draft: Draft | null): Promise<void> {
    if (draft?.file) this.checkChosen(draft.file.path);
    return storeDraft(this.folder, id, draft);
  }

  private async listDrafts(): Promise<Recovery[]> {
    const drafts = await storedDrafts(this.folder);
    for (const { file } of drafts) if (file) this.projects.add(file.path);
    return drafts;
  }

  private async readSettings(): Promise<Settings> {
    return (await readStored(join(this.folder, 'settings.json'), settingsSchema)) ?? {};
  }

  private async writeSettings(changes: Settings): Promise<void> {
    const path = join(this.folder, 'settings.json');
    const settings = { ...(await this.readSettings()), ...changes };
    if (JSON.stringify(settings).length > MAX_SETTINGS_MB * 1e6)
      throw new InputError(say('fileErrors:fileOverLimit', { path, megabytes: MAX_SETTINGS_MB }));
    await writeStored(path, settings);
  }
}
