import { expect, it, onTestFinished, vi } from 'vitest';
import { applicationMenu } from './applicationMenu';

vi.mock('electron', () => ({ Menu: { buildFromTemplate: (template) => template } }));

it('builds macOS’s menus from the commands, and leaves bare and text keys to the page', () => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
  onTestFinished(() => platform.mockRestore());
  const command = (id: string, section: number, shortcut: string) => ({
    id,
    label: id,
    section,
    shortcut,
    isEnabled: id !== 'undo',
  });
  const run = vi.fn();
  const [own, edit] = applicationMenu(
    [
      {
        name: 'Edit',
        commands: [
          command('undo', 0, 'Mod+Z'),
          command('twin', 1, 'Mod+D'),
          command('delete', 1, 'Delete'),
          command('plugin.org.plinth.preferences', 2, 'Mod+,'),
        ],
      },
    ],
    run,
  ) as never;
  expect(edit.submenu).toMatchObject([
    { label: 'undo', enabled: false, accelerator: undefined },
    { type: 'separator' },
    { label: 'twin', accelerator: 'Command+D' },
    { label: 'delete', accelerator: undefined },
    { type: 'separator' },
    { label: 'Text' },
  ]);
  expect(own.submenu[2]).toMatchObject({ label: 'Settings…', accelerator: 'Command+,' });
  edit.submenu[2].click();
  expect(run).toHaveBeenCalledWith('twin');
});
