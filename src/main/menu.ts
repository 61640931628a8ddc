import type { MenuItemConstructorOptions as Item } from 'electron';
import { message, translate } from '../model/message';
import type { MessageKey } from '../model/messages';
import type { Language } from '../model/messages/catalogue';
import type { FileHandle, HostEvent, MenuAction } from '../workspace/contract';

/** All that the menus depend on; they are rebuilt only when it changes. */
export interface MenuState {
  language: Language;
  hasProject: boolean;
  hasPlans: boolean;
  isSolving: boolean;
  recent: FileHandle[];
}

type MenuWord<Key = MessageKey> = Key extends `host.menu.${infer Word}` ? Word : never;

const SEPARATOR: Item = { type: 'separator' };
const IS_MAC = process.platform === 'darwin';

const SHORTCUTS: Partial<Record<MenuAction, string>> = {
  open: 'CmdOrCtrl+O',
  'open-folder': 'CmdOrCtrl+Shift+O',
  close: 'CmdOrCtrl+W',
  save: 'CmdOrCtrl+S',
  'save-as': 'CmdOrCtrl+Shift+S',
  export: 'CmdOrCtrl+E',
  undo: 'CmdOrCtrl+Z',
  redo: 'CmdOrCtrl+Shift+Z',
  solve: 'CmdOrCtrl+Enter',
  stop: 'CmdOrCtrl+.',
  manual: 'F1',
};

export class Menus {
  constructor(
    private readonly state: MenuState,
    private readonly send: (event: HostEvent) => void,
  ) {}

  bar(): Item[] {
    const { hasProject, isSolving } = this.state;
    const plans = [this.action('solve', hasProject && !isSolving), this.action('stop', isSolving)];
    const help = [this.action('manual'), ...(IS_MAC ? [] : [this.action('about')])];
    const windows = { ...this.role('window'), submenu: [this.role('minimize')] };
    return [
      ...(IS_MAC ? [this.application()] : []),
      { label: this.label('file'), submenu: this.file() },
      { label: this.label('edit'), submenu: this.edit() },
      { label: this.label('plans'), submenu: plans },
      { label: this.label('view'), submenu: this.view() },
      ...(IS_MAC ? [windows] : []),
      { ...(IS_MAC ? this.role('help') : { label: this.label('help') }), submenu: help },
    ];
  }

  clipboard(): Item[] {
    return [this.role('cut'), this.role('copy'), this.role('paste'), this.role('selectAll')];
  }

  private application(): Item {
    const hiding = [this.role('hide'), this.role('hideOthers')];
    return {
      label: 'Vereda',
      submenu: [this.action('about'), SEPARATOR, ...hiding, SEPARATOR, this.role('quit')],
    };
  }

  private file(): Item[] {
    const { hasProject, hasPlans, recent } = this.state;
    const recentItems = recent.map((file, index) => ({
      id: `recent-${index}`,
      // A single ampersand would underline the next letter.
      label: file.name.replaceAll('&', '&&'),
      click: () => this.send({ kind: 'open-files', files: [file] }),
    }));
    return [
      this.action('open'),
      this.action('open-folder'),
      { label: this.label('recent'), enabled: recent.length > 0, submenu: recentItems },
      SEPARATOR,
      this.action('save', hasProject),
      this.action('save-as', hasProject),
      this.action('export', hasPlans),
      SEPARATOR,
      this.action('close', hasProject),
      ...(IS_MAC ? [] : [this.role('quit')]),
    ];
  }

  /** Undo and Redo are always enabled: the page applies them to a text field that has the focus. */
  private edit(): Item[] {
    const otherRedo: Item = { ...this.action('redo'), id: undefined, accelerator: 'Ctrl+Y', visible: false };
    return [
      this.action('undo'),
      this.action('redo'),
      ...(IS_MAC ? [] : [otherRedo]),
      SEPARATOR,
      ...this.clipboard(),
    ];
  }

  private view(): Item[] {
    const zoomIn = { ...this.role('zoomIn'), accelerator: 'CmdOrCtrl+=' };
    return [zoomIn, this.role('zoomOut'), this.role('resetZoom'), SEPARATOR, this.role('togglefullscreen')];
  }

  private label(word: MenuWord): string {
    return translate(message(`host.menu.${word}`), this.state.language);
  }

  private action(action: MenuAction & MenuWord, enabled = true): Item {
    const click = (): void => this.send({ kind: 'menu', action });
    return { id: action, label: this.label(action), accelerator: SHORTCUTS[action], enabled, click };
  }

  private role(role: Item['role'] & MenuWord): Item {
    return { role, label: this.label(role) };
  }
}
