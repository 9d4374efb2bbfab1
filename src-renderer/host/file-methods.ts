import type { FileCalls, Purpose, Remote } from './calls';
import type { Host, OpenedFile } from './host';

export type Choose = (purpose: Purpose, suggestedName: string) => Promise<string | null>;
type FileMethods = Omit<Host, 'kind' | 'setWindowState' | 'closeWindow' | 'listen'>;

const CHUNK = 0x8000;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}

function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** The part of `Host` that is the same in both, given how each lets the user choose a file. */
export function fileMethods(calls: Remote<FileCalls>, choose: Choose): FileMethods {
  // The lock lasts as long as this page does, which tells a live window's draft from a crashed one's.
  // Its name holds the page's path, as a tab left open by an earlier host can no longer save its own.
  const lockOf = (id: string): string => location.pathname + id;
  const draftId = crypto.randomUUID();
  void navigator.locks.request(lockOf(draftId), () => new Promise(() => {}));
  let lastAutosave: Promise<unknown> = Promise.resolve();

  async function openPath(path: string): Promise<OpenedFile> {
    const { file, base64 } = await calls.readProject(path);
    return { file, bytes: fromBase64(base64) };
  }

  return {
    openPath,
    async openProject() {
      const path = await choose('open', '');
      return path === null ? null : openPath(path);
    },
    recentProjects: () => calls.recentProjects(),
    saveProject: (file, text, overwrite) =>
      calls.writeProject(file.path, text, overwrite ? null : file.stamp),
    async saveProjectAs(suggestedName, text) {
      const path = await choose('save', suggestedName);
      const result = path === null ? null : await calls.writeProject(path, text, null);
      return result?.status === 'saved' ? result.file : null;
    },
    async exportFile(suggestedName, bytes) {
      const path = await choose('export', suggestedName);
      if (path !== null) await calls.writeExport(path, toBase64(bytes));
      return path;
    },
    autosave(draft) {
      // In turn, so that a slow draft cannot arrive after the call that discards it.
      const written = lastAutosave.then(() => calls.writeDraft(draftId, draft));
      lastAutosave = written.catch(() => undefined);
      return written;
    },
    async recoveries() {
      const [drafts, { held = [] }] = await Promise.all([calls.listDrafts(), navigator.locks.query()]);
      return drafts.filter((draft) => !held.some((lock) => lock.name === lockOf(draft.id)));
    },
    discardRecovery: (id) => calls.writeDraft(id, null),
    readSettings: () => calls.readSettings(),
    writeSettings: (changes) => calls.writeSettings(changes),
  };
}
