import { Menu } from 'electron';

/**
 * The window draws its own menus, so only macOS gets one: there, text fields have no Copy or Paste without it.
 * A key that the page handles and prevents does not reach these items.
 */
export function applicationMenu(): Menu | null {
  if (process.platform !== 'darwin') return null;
  return Menu.buildFromTemplate([
    { role: 'appMenu' },
    { role: 'editMenu' },
    { role: 'windowMenu' },
  ]);
}
