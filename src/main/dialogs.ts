import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import { type Message, message, translate } from '../model/message';
import type { MessageKey } from '../model/messages';
import type { Language } from '../model/messages/catalogue';
import { safeFileName } from '../workspace/file-name';
import type { Settings } from './settings';

interface Question {
  question: Message;
  detail?: MessageKey;
  /** The first is the default, and the last is what Escape picks. */
  answers: MessageKey[];
}

export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly settings: Settings,
  ) {}

  /** The page's, or the system's until the page has said. */
  get language(): Language {
    return this.settings.values.language ?? (app.getLocale().startsWith('pt') ? 'pt' : 'en');
  }

  /** Windows and Linux cannot offer files and folders in one dialog. */
  async chooseFiles(what: 'files' | 'folder'): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder(),
      properties: what === 'folder' ? ['openDirectory'] : ['openFile', 'multiSelections'],
    });
    return canceled ? [] : filePaths;
  }

  async chooseDestination(suggestedName: string): Promise<string | null> {
    const name = safeFileName(suggestedName);
    const extension = name.match(/\.([a-z]+)$/)?.[1];
    const kind = extension === 'vereda' ? this.say('host.projects') : extension?.toUpperCase();
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder(), name),
      filters: extension && kind ? [{ name: kind, extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    this.rememberFolderOf(filePath);
    if (!extension || extname(filePath).toLowerCase() === `.${extension}`) return filePath;

    // Linux adds no extension, so its dialog has not asked about the file that will really be written.
    const path = `${filePath}.${extension}`;
    if (!existsSync(path)) return path;
    const question = message('host.exists', { name: basename(path) });
    const answer = await this.ask({ question, answers: ['host.replace', 'host.cancel'] });
    return answer === 'host.replace' ? path : null;
  }

  async ask({ question, detail, answers }: Question): Promise<MessageKey> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      title: app.name,
      message: translate(question, this.language),
      detail: detail && this.say(detail),
      buttons: answers.map((answer) => this.say(answer)),
      defaultId: 0,
      cancelId: answers.length - 1,
      noLink: true,
    });
    return answers[response];
  }

  rememberFolderOf(path: string): void {
    this.settings.change({ folder: dirname(path) });
  }

  private folder(): string {
    const { folder } = this.settings.values;
    return folder && existsSync(folder) ? folder : app.getPath('documents');
  }

  private say(key: MessageKey): string {
    return translate(message(key), this.language);
  }
}
