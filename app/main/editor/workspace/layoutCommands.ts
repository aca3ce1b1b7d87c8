import type { Command } from '../../gui/Command';
import { choiceDialog, inputDialog } from '../../gui/dialogs/standardDialogs';
import type { Layouts } from './Layouts';

export function layoutCommands(layouts: Layouts): Command[] {
  const saveAs = async (): Promise<void> => {
    const name = (await inputDialog('Name', { title: 'Save Layout' }))?.trim();
    if (!name) return;
    const buttons = ['Replace', 'Cancel'];
    if (
      layouts.names.includes(name) &&
      (await choiceDialog('This cannot be undone.', buttons, {
        title: `Replace the layout “${name}”?`,
      })) !== 0
    )
      return;
    await layouts.saveAs(name);
  };
  const commands: Omit<Command, 'menu' | 'section'>[] = [
    ...layouts.names.map((name) => ({
      id: `layout.use.${name}`,
      label: `Layout: ${name}`,
      run: () => layouts.use(name),
    })),
    { id: 'layout.save', label: 'Save Layout As…', run: saveAs },
    {
      id: 'layout.delete',
      label: 'Delete Layout…',
      isEnabled: () => layouts.names.length > 0,
      run: async () => {
        const name = await inputDialog('Layout', {
          title: 'Delete Layout',
          choices: layouts.names,
        });
        if (name !== null) await layouts.delete(name);
      },
    },
    { id: 'window.resetLayout', label: 'Reset Layout', run: () => layouts.use() },
  ];
  return commands.map((command) => ({ ...command, menu: 'Window', section: 1 }));
}
