import type { Language } from '../../src-core/messages/phrase';

/** A project file on disk, as it was when last read or written. */
export interface StoredFile {
  path: string;
  /** Without the folder. */
  name: string;
  /** Of the contents, to tell whether someone else has changed them since. */
  stamp: string;
}

export interface OpenedFile {
  file: StoredFile;
  bytes: Uint8Array;
}

export interface RecentProject {
  path: string;
  name: string;
  /** ISO 8601. */
  usedAt: string;
}

/** Unsaved work. `file` is null for a project that has never been saved. */
export interface Draft {
  file: StoredFile | null;
  /** What to call it when offering it back. */
  title: string;
  text: string;
}

/** A draft left behind by a window that ended without saving or discarding it. */
export interface Recovery extends Draft {
  id: string;
  /** ISO 8601. */
  savedAt: string;
}

export type SaveResult = { status: 'saved'; file: StoredFile } | { status: 'changedOnDisk' };

export type MenuCommand = 'new' | 'open' | 'save' | 'saveAs' | 'undo' | 'redo';

export type HostEvent =
  /** From the native menu, which also owns those shortcuts. Never sent by the browser host. */
  | { type: 'menu'; command: MenuCommand }
  /** A file given at launch, or opened from the desktop later. Read it with `openPath`. */
  | { type: 'openPath'; path: string }
  /** The user chose Save on closing: save, then call `closeWindow` if that worked. */
  | { type: 'saveAndClose' };

export interface WindowState {
  title: string;
  /** While true, closing the window asks first. */
  dirty: boolean;
  /** Of the menus and dialogs that the host shows. */
  language: Language;
}

/** Any JSON, up to 5 MB in all: language, theme, the consultant's own details. */
export type Settings = Record<string, unknown>;

/**
 * All that the window knows of the computer. What a user can mend (no such file, disk full, read-only)
 * rejects with an `InputError`. A dialog that the user cancels gives null.
 */
export interface Host {
  readonly kind: 'electron' | 'browser';

  /** Asks for a project file and reads it. */
  openProject(): Promise<OpenedFile | null>;
  /** Reads a path from `recentProjects` or from an `openPath` event. */
  openPath(path: string): Promise<OpenedFile>;
  /** Newest first. Opening and saving add to it. */
  recentProjects(): Promise<RecentProject[]>;
  /** Writes nothing if the file no longer matches its stamp, unless told to overwrite. */
  saveProject(file: StoredFile, text: string, overwrite?: boolean): Promise<SaveResult>;
  saveProjectAs(suggestedName: string, text: string): Promise<StoredFile | null>;
  /** Asks where to put a .pdf, .csv, .xlsx, .png, .svg, .cir, .txt or .json file, and gives its path. */
  exportFile(suggestedName: string, bytes: Uint8Array): Promise<string | null>;

  /** Keeps this window's unsaved work safe from a crash; null once it is saved or discarded. */
  autosave(draft: Draft | null): Promise<void>;
  /** Newest first. Each stays until it is discarded, so `autosave` the one taken up and then discard it. */
  recoveries(): Promise<Recovery[]>;
  discardRecovery(id: string): Promise<void>;

  readSettings(): Promise<Settings>;
  /** Merges the given keys into those stored. */
  writeSettings(changes: Settings): Promise<void>;

  setWindowState(state: WindowState): void;
  /** Closes without asking. */
  closeWindow(): void;
  /** Events from before the call, such as the file given at launch, are delivered at once. */
  listen(listener: (event: HostEvent) => void): void;
}
