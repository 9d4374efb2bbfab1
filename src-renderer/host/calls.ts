import type { Problem } from '../../src-core/messages/input-error';
import type {
  Draft,
  HostEvent,
  RecentProject,
  Recovery,
  SaveResult,
  Settings,
  StoredFile,
  WindowState,
} from './host';

export type Purpose = 'open' | 'save' | 'export';

/** What the window asks of either host. Arguments and results are JSON, so bytes travel as base64. */
export interface FileCalls {
  readProject(path: string): { file: StoredFile; base64: string };
  /** With a stamp, only if the file still has it. */
  writeProject(path: string, text: string, stamp: string | null): SaveResult;
  writeExport(path: string, base64: string): void;
  recentProjects(): RecentProject[];
  writeDraft(id: string, draft: Draft | null): void;
  listDrafts(): Recovery[];
  readSettings(): Settings;
  writeSettings(changes: Settings): void;
}

export interface Folder {
  path: string;
  parent: string | null;
  /** Folders first. Files are only those with the extension asked for. */
  entries: { name: string; path: string; isFolder: boolean }[];
  /** Home, documents and drives. */
  places: { name: string; path: string }[];
}

export type Choice = { status: 'folder' | 'exists' | 'chosen'; path: string };

export interface BrowserCalls extends FileCalls {
  launchPath(): string | null;
  /** Null stands for the folder last used. */
  listFolder(path: string | null, extension: string): Folder;
  /** What the user typed or picked in `folder`. A file that exists is chosen for writing only with `replace`. */
  choose(purpose: Purpose, folder: string, name: string, extension: string, replace: boolean): Choice;
}

export interface ElectronCalls extends FileCalls {
  /** Shows the system's dialog. */
  choose(purpose: Purpose, suggestedName: string): string | null;
  setWindowState(state: WindowState): void;
  closeWindow(): void;
  /** The window is ready for events. */
  listen(): void;
}

/** An error loses its class and fields between processes, so a user's mistake travels as data. */
export type Reply = { value?: unknown } | { problems: Problem[] };

export type Remote<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Result>
    : never;
};

/** `window.sintonia`, from Electron's preload script. */
export interface Bridge {
  calls: Record<keyof ElectronCalls, (...args: unknown[]) => Promise<Reply>>;
  onEvent(listener: (event: HostEvent) => void): void;
}
