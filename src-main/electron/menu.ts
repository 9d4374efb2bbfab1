import { Menu, type ContextMenuParams, type MenuItemConstructorOptions as Item } from 'electron';
import { translate, type Language, type NameIn } from '../../src-core/messages/phrase';
import type { MenuCommand } from '../../src-renderer/host/host';

type Word = NameIn<'electron'>;

const SEPARATOR: Item = { type: 'separator' };
const TEXT_ROLES = ['cut', 'copy', 'paste', 'selectAll'] as const;

/** For a right click on a field or on selected text. */
export function showTextMenu(
  language: Language,
  { isEditable, selectionText, editFlags }: ContextMenuParams,
): void {
  if (!isEditable && !selectionText) return;
  const { canCut: cut, canCopy: copy, canPaste: paste, canSelectAll: selectAll } = editFlags;
  const enabled = { cut, copy, paste, selectAll };
  const roles = isEditable ? TEXT_ROLES : (['copy'] as const);
  Menu.buildFromTemplate(
    roles.map((role) => ({ label: translate(`electron:${role}`, language), role, enabled: enabled[role] })),
  ).popup();
}

/** There is no Reload: it would drop unsaved changes without asking. */
export function setMenu(language: Language, send: (command: MenuCommand) => void): void {
  const isMac = process.platform === 'darwin';
  const menu = (word: Word, submenu: Item[]): Item => ({
    label: translate(`electron:${word}`, language),
    submenu,
  });
  const role = (name: Word & Item['role']): Item => ({
    label: translate(`electron:${name}`, language),
    role: name,
  });
  const command = (name: MenuCommand, keys: string): Item => ({
    label: translate(`electron:${name}`, language),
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
      ...TEXT_ROLES.map(role),
    ]),
    menu('view', (['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] as const).map(role)),
  ];
  const template: Item[] = isMac
    ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }]
    : [...menus, menu('help', [role('about')])];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
