import { runCommand, type ShownCommand } from '../connection/commands';
import type { MenuItem } from '../window/ContextMenu';

export const CLIPBOARD_COMMANDS = ['edit.cut', 'edit.copy', 'edit.paste'];
export const NODE_COMMANDS = ['edit.batchRename', 'edit.duplicate', 'edit.delete'];

/** Menu items for the commands with these ids; `-` is a separator. */
export function commandItems(
  commands: readonly ShownCommand[],
  ids: readonly string[],
): MenuItem[] {
  return ids.flatMap((id): MenuItem[] => {
    if (id === '-') return ['separator'];
    const command = commands.find((candidate) => candidate.id === id);
    if (!command) return [];
    const { liveLabel: label, icon, shortcuts, isEnabled } = command;
    return [{ label, icon, shortcut: shortcuts?.[0], isEnabled, run: () => runCommand(id) }];
  });
}
