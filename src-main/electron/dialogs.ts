import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { translate, type Language, type NameIn } from '../../src-core/messages/phrase';
import { PROJECT_EXTENSION } from '../../src-core/project/write';
import type { Purpose } from '../../src-renderer/host/calls';
import { checkExtension, extensionOf, withExtension, type UserFiles } from '../services/user-files';

type Word = NameIn<'electron'>;

/** The system's dialogs, over one window and in its language. */
export class Dialogs {
  language: Language = 'en';

  constructor(
    private readonly window: BrowserWindow,
    private readonly files: UserFiles,
  ) {}

  /** The last answer is also that of Escape. */
  async ask<Answer extends Word>(question: Word, answers: Answer[], detail = ''): Promise<Answer> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: translate(`electron:${question}`, this.language),
      detail,
      buttons: answers.map((answer: Word) => translate(`electron:${answer}`, this.language)),
      defaultId: 0,
      cancelId: answers.length - 1,
      noLink: true,
    });
    return answers[response];
  }

  async chooseFile(purpose: Purpose, suggestedName: string): Promise<string | null> {
    if (purpose !== 'open') checkExtension(purpose, suggestedName);
    const isExport = purpose === 'export';
    const extension = isExport ? extensionOf(suggestedName) : PROJECT_EXTENSION;
    const name = isExport ? extension.toUpperCase() : translate('electron:project', this.language);
    const folder = (await this.files.startFolder()) ?? app.getPath('documents');
    const options = {
      defaultPath: join(folder, basename(suggestedName)),
      filters: [{ name, extensions: [extension] }],
    };
    const path = await (purpose === 'open' ? this.askToOpen(options) : this.askToWrite(options, extension));
    if (path) this.files.allow(purpose, path);
    return path ?? null;
  }

  private async askToOpen(options: Electron.OpenDialogOptions): Promise<string | undefined> {
    const chosen = await dialog.showOpenDialog(this.window, { ...options, properties: ['openFile'] });
    return chosen.canceled ? undefined : chosen.filePaths[0];
  }

  private async askToWrite(
    options: Electron.SaveDialogOptions,
    extension: string,
  ): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      ...options,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return undefined;
    const path = withExtension(filePath, extension);
    // The system asked only about the name as it was typed.
    const mayWrite =
      path === filePath ||
      !existsSync(path) ||
      (await this.ask('exists', ['replace', 'cancel'], path)) === 'replace';
    return mayWrite ? path : undefined;
  }
}
