import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { Language } from '../../src-core/messages/phrase';
import type { MenuCommand } from '../../src-renderer/host/host';
import { WORDS, type Word } from './words';

const SEPARATOR: Item = { type: 'separator' };

/** There is no Reload: it would drop unsaved changes without asking. */
export function setMenu(language: Language, send: (command: MenuCommand) => void): void {
  const isMac = process.platform === 'darwin';
  const menu = (word: Word, submenu: Item[]): Item => ({ label: WORDS[word][language], submenu });
  const role = (name: Word & Item['role']): Item => ({ label: WORDS[name][language], role: name });
  const command = (name: MenuCommand, keys: string): Item => ({
    label: WORDS[name][language],
    accelerator: `CmdOrCtrl+${keys}`,
    click: () => send(name),
  });

  const menus = [
    menu('file', [
      command('new', 'N'),
      command('open', 'O'),
      SEPARATOR,
      command('save', 'S'),
      command('saveAs', 'Shift+S'),
      SEPARATOR,
      role(isMac ? 'close' : 'quit'),
    ]),
    menu('edit', [
      command('undo', 'Z'),
      command('redo', process.platform === 'win32' ? 'Y' : 'Shift+Z'),
      SEPARATOR,
      ...(['cut', 'copy', 'paste', 'selectAll'] as const).map(role),
    ]),
    menu('view', (['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] as const).map(role)),
  ];
  const template: Item[] = isMac
    ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }]
    : [...menus, menu('help', [role('about')])];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
