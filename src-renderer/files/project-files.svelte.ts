import { inLocalCurrency } from '../../src-core/project/edits/currency';
import { emptyProject } from '../../src-core/project/edits/new-elements';
import type { ProjectFile } from '../../src-core/project/project';
import { readDocument } from '../../src-core/project/read';
import { PROJECT_EXTENSION, writeProject } from '../../src-core/project/write';
import { refusalStopsSave } from '../components/refused-fields';
import type { OpenedFile, RecentProject, Recovery, StoredFile } from '../host/host';
import { dateTime, t } from '../language/text';
import { doc } from '../state/document.svelte';
import { host } from '../state/host';
import { navigation, type StepId } from '../state/navigation.svelte';
import { notify, notifyError } from '../state/notices.svelte';
import { preferences } from '../state/preferences.svelte';
import { ask, confirm } from '../state/question.svelte';
import { safeFileName } from './exports';

export const localFrequencyHz = (): number =>
  preferences.language === 'pt-BR' || /-(US|CA|BR|MX)$/.test(navigator.language) ? 60 : 50;

export const describeRecovery = ({ title, savedAt }: Recovery): string =>
  t('file:recovery', { title, time: dateTime(Date.parse(savedAt)) });

/** New, Open, Save and recovery. Each gives whether it went through; a failure is shown to the user. */
class ProjectFiles {
  /** Where the open project is on disk; nowhere until it is saved. */
  stored = $state.raw<StoredFile | null>(null);
  recent = $state.raw<RecentProject[]>([]);
  recoveries = $state.raw<Recovery[]>([]);
  #queue: Promise<unknown> = Promise.resolve();

  get title(): string {
    return doc.file.name || this.stored?.name || t('file:untitled');
  }

  async refresh(): Promise<void> {
    [this.recent, this.recoveries] = await Promise.all([host.recentProjects(), host.recoveries()]);
  }

  /** Starts on a project that has no file yet. */
  begin(file: ProjectFile, { step = 'site' as StepId, unsaved = false } = {}): Promise<boolean> {
    const local = inLocalCurrency(file, preferences.language);
    return this.#inTurn(async () => (await this.#mayLeave()) && this.#show(local, null, step, unsaved));
  }

  beginEmpty(step: StepId = 'site'): Promise<boolean> {
    return this.begin(emptyProject(localFrequencyHz()), { step });
  }

  open(path?: string): Promise<boolean> {
    return this.#inTurn(async () => {
      if (!(await this.#mayLeave())) return false;
      const opened: OpenedFile | null = await (path ? host.openPath(path) : host.openProject());
      if (!opened) return false;
      const recoveries = await host.recoveries();
      const own = recoveries.find(({ file }) => file?.path === opened.file.path);
      const choice = own ? await this.#offer(own) : 'saved';
      if (own && choice === 'recover') return this.#recover(own);
      if (!choice) return false;
      const isFirst = !doc.isOpen;
      this.#show(readDocument(opened.bytes), opened.file, 'site', false);
      if (isFirst && !own && recoveries.length > 0) notify(t('file:recoveryAtStart'), 'fail');
      return true;
    });
  }

  save(): Promise<boolean> {
    return this.#inTurn(() => this.#save(this.stored));
  }

  saveAs(): Promise<boolean> {
    return this.#inTurn(() => this.#save(null));
  }

  recover(recovery: Recovery): Promise<boolean> {
    return this.#inTurn(async () => (await this.#mayLeave()) && this.#recover(recovery));
  }

  discard(recovery: Recovery): Promise<boolean> {
    return this.#inTurn(async () => {
      const text = t('file:discardText', { name: recovery.title });
      if (!(await confirm({ title: t('file:unsaved'), text }, t('common:discard')))) return false;
      await host.discardRecovery(recovery.id);
      return true;
    });
  }

  autosave(): Promise<void> {
    return host.autosave(
      doc.dirty ? { file: this.stored, title: this.title, text: writeProject(doc.file) } : null,
    );
  }

  /** One at a time: a second Save must see the stamp that the first one left. */
  #inTurn(action: () => Promise<boolean>): Promise<boolean> {
    const outcome = this.#queue.then(action).catch((error: unknown) => {
      notifyError(error);
      return false;
    });
    this.#queue = outcome.then(() => this.refresh()).catch(notifyError);
    return outcome;
  }

  #show(file: ProjectFile, stored: StoredFile | null, step: StepId, unsaved: boolean): true {
    doc.open(file, { unsaved });
    this.stored = stored;
    navigation.go(step);
    return true;
  }

  #offer(recovery: Recovery): Promise<'recover' | 'saved' | undefined> {
    return ask({
      title: t('file:unsaved'),
      text: describeRecovery(recovery),
      choices: [
        { id: 'recover', label: t('file:recover'), variant: 'primary' },
        { id: 'saved', label: t('file:openSaved') },
      ],
    });
  }

  async #recover(recovery: Recovery): Promise<true> {
    this.#show(readDocument(recovery.text), recovery.file, 'site', true);
    await this.autosave();
    await host.discardRecovery(recovery.id);
    return true;
  }

  async #mayLeave(): Promise<boolean> {
    if (!doc.dirty) return true;
    const choice = await ask({
      title: t('file:unsaved'),
      text: t('file:unsavedText', { name: this.title }),
      choices: [
        { id: 'save', label: t('file:save'), variant: 'primary' },
        { id: 'discard', label: t('file:discard'), variant: 'danger' },
      ],
    });
    return choice === 'save' ? this.#save(this.stored) : choice === 'discard';
  }

  async #save(target: StoredFile | null, overwrite = false): Promise<boolean> {
    if (!doc.isOpen || refusalStopsSave()) return false;
    const { file } = doc;
    const text = writeProject(file);
    const result = target && (await host.saveProject(target, text, overwrite));
    if (target && result?.status === 'changedOnDisk') return this.#saveOverChanges(target);
    const name = this.stored?.name ?? safeFileName(`${this.title}.${PROJECT_EXTENSION}`);
    const stored = result?.status === 'saved' ? result.file : await host.saveProjectAs(name, text);
    if (!stored) return false;
    this.stored = stored;
    doc.markSaved(file);
    await this.autosave();
    notify(t('file:saved', { path: stored.path }));
    return true;
  }

  async #saveOverChanges(target: StoredFile): Promise<boolean> {
    const choice = await ask({
      title: t('file:changed'),
      text: t('file:changedText', { name: target.name }),
      choices: [
        { id: 'saveAs', label: t('file:saveAs'), variant: 'primary' },
        { id: 'overwrite', label: t('file:overwrite'), variant: 'danger' },
      ],
    });
    if (!choice) return false;
    return choice === 'overwrite' ? this.#save(target, true) : this.#save(null);
  }
}

export const projectFiles = new ProjectFiles();
