import { Menu, type MenuItemConstructorOptions } from 'electron';
import { nestCommands } from '../../../shared/nestCommands';
import type { MenuView } from '../../../shared/protocol/workspaceMessages';

/** In a text field these keys do nothing on macOS unless the system's own items have them. */
const TEXT_SHORTCUTS = ['Mod+Z', 'Mod+Shift+Z', 'Mod+X', 'Mod+C', 'Mod+V', 'Mod+A'];
const TEXT_MENU: MenuItemConstructorOptions = {
  label: 'Text',
  submenu: [
    { role: 'undo' },
    { role: 'redo' },
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ],
};
const LAST_ITEMS = new Map<string, MenuItemConstructorOptions>([
  ['File', { role: 'close' }],
  ['Edit', TEXT_MENU],
]);
const LINE = { type: 'separator' } as const;
/** These two belong in the application's own menu. */
const QUIT = 'file.quit';
const PREFERENCES = 'plugin.org.plinth.preferences';

/**
 * macOS's menu bar, from the window's commands. Elsewhere the window draws its own.
 * A key that the page handles and prevents does not reach these items, so nothing runs twice.
 */
export function applicationMenu(
  menus: readonly MenuView[] = [],
  run: (id: string) => void = () => undefined,
): Menu | null {
  if (process.platform !== 'darwin') return null;
  if (menus.length === 0)
    return Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }]);
  const itemOf = (command: MenuView['commands'][number]): MenuItemConstructorOptions => ({
    label: command.label.replaceAll('&', '&&'),
    enabled: command.isEnabled,
    accelerator: acceleratorOf(command.shortcut),
    click: () => run(command.id),
    ...(command.isChecked !== undefined && { type: 'checkbox', checked: command.isChecked }),
  });
  const templates = menus.map(({ name, commands }): MenuItemConstructorOptions => {
    const listed = commands.filter(({ id }) => id !== QUIT && id !== PREFERENCES);
    const items = nestCommands(listed).flatMap(
      (entry, index, all): MenuItemConstructorOptions[] => [
        ...(index > 0 && all[index - 1]?.section !== entry.section ? [LINE] : []),
        'commands' in entry
          ? { label: entry.label, submenu: entry.commands.map(itemOf) }
          : itemOf(entry),
      ],
    );
    if (name === 'Window')
      return {
        role: 'window',
        label: name,
        submenu: [
          { role: 'minimize' },
          { role: 'zoom' },
          { role: 'togglefullscreen' },
          LINE,
          ...items,
        ],
      };
    if (name === 'Help') return { role: 'help', label: name, submenu: items };
    const last = LAST_ITEMS.get(name);
    return { label: name, submenu: last ? [...items, LINE, last] : items };
  });
  const settings = menus
    .flatMap(({ commands }) => commands)
    .filter(({ id }) => id === PREFERENCES)
    .map((command) => itemOf({ ...command, label: 'Settings…' }));
  return Menu.buildFromTemplate([ownMenu(settings), ...templates]);
}

function ownMenu(settings: readonly MenuItemConstructorOptions[]): MenuItemConstructorOptions {
  const hiding = (['hide', 'hideOthers', 'unhide'] as const).map((role) => ({ role }));
  return {
    label: 'Plinth',
    submenu: [
      { role: 'about' },
      LINE,
      ...settings,
      LINE,
      { role: 'services' },
      LINE,
      ...hiding,
      LINE,
      { role: 'quit' },
    ],
  };
}

/** A bare key would fire while a gadget has the focus, where the page has chosen to leave it alone. */
function acceleratorOf(shortcut: string | undefined): string | undefined {
  const isSafe =
    shortcut !== undefined &&
    /^Mod\+(Alt\+)?(Shift\+)?[A-Z\d,.]$/.test(shortcut) &&
    !TEXT_SHORTCUTS.includes(shortcut);
  return isSafe ? shortcut.replace('Mod', 'Command') : undefined;
}
