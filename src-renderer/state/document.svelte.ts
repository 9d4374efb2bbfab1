import type { Problem } from '../../src-core/messages/input-error';
import type { Message, Phrase } from '../../src-core/messages/phrase';
import { checkProject } from '../../src-core/project/check';
import { emptyProject } from '../../src-core/project/edits/new-elements';
import type { Project, ProjectFile } from '../../src-core/project/project';
import { record, redo, startHistory, undo, type History } from './history';
import { setValueAt, shareUnchanged, startsWith, valueAt, type Path } from './paths';

export type EditLabel = string | Phrase | Message;

interface EditSettings {
  /** Edits in a row that share this key are one step to undo, as for one drag of a slider. */
  coalesce?: string;
}

/** The open project. Each edit makes a new `file`; none is ever changed in place. */
class ProjectDocument {
  #history = $state.raw<History<ProjectFile, EditLabel>>(startHistory(emptyProject(50)));
  #saved = $state.raw<ProjectFile>();
  /** Counts the projects opened so far: whatever is kept about one is dropped when it changes. */
  session = $state(0);
  /** Rises with every change, undo included. */
  revision = $state(0);

  readonly file = $derived(this.#history.present.value);
  readonly #checked = $derived(checkProject(this.file));

  /** What is computed on; none while the file has problems. */
  get project(): Project | undefined {
    return this.isOpen ? this.#checked.project : undefined;
  }
  get problems(): Problem[] {
    return this.isOpen ? this.#checked.problems : [];
  }
  get warnings(): Problem[] {
    return this.#checked.warnings;
  }
  get isOpen(): boolean {
    return this.session > 0;
  }
  get dirty(): boolean {
    return this.isOpen && this.file !== this.#saved;
  }
  get undoLabel(): EditLabel | undefined {
    return this.#history.past.length > 0 ? this.#history.present.label : undefined;
  }
  get redoLabel(): EditLabel | undefined {
    return this.#history.future[0]?.label;
  }

  get(path: Path): unknown {
    return valueAt(this.file, path);
  }

  problemsUnder(path: Path): Problem[] {
    return this.problems.filter((problem) => problem.path && startsWith(problem.path, path));
  }

  problemsAt(path: Path): Problem[] {
    return this.problemsUnder(path).filter((problem) => problem.path?.length === path.length);
  }

  warningAt(path: Path): Problem | undefined {
    return this.warnings.find((one) => one.path?.length === path.length && startsWith(one.path, path));
  }

  /** The one way in for every edit. */
  replace(label: EditLabel, next: ProjectFile, { coalesce }: EditSettings = {}): void {
    const value = shareUnchanged(this.file, next);
    if (value !== this.file) this.#move(record(this.#history, { value, label, coalesce }));
  }

  /** `change` alters a copy of the file. */
  edit(label: EditLabel, change: (draft: ProjectFile) => unknown, settings?: EditSettings): void {
    const draft = structuredClone(this.file);
    change(draft);
    this.replace(label, draft, settings);
  }

  set(path: Path, value: unknown, label: EditLabel, settings?: EditSettings): void {
    this.edit(label, (draft) => setValueAt(draft, path, value), settings);
  }

  undo(): void {
    this.#move(undo(this.#history));
  }

  redo(): void {
    this.#move(redo(this.#history));
  }

  /** `unsaved` is for work that would be lost on closing, though it has not been edited yet. */
  open(file: ProjectFile, { unsaved = false } = {}): void {
    // The copy shares no part with another, which an edit in place would change twice.
    this.#move(startHistory(shareUnchanged(undefined, file)));
    this.#saved = unsaved ? undefined : this.file;
    this.session++;
  }

  markSaved(file: ProjectFile): void {
    this.#saved = file;
  }

  #move(history: History<ProjectFile, EditLabel>): void {
    if (history === this.#history) return;
    this.#history = history;
    this.revision++;
  }
}

export const doc = new ProjectDocument();
