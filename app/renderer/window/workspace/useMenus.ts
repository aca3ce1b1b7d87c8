import { useEffect, useMemo } from 'react';
import {
  BFM_WORKSPACE_MENUS,
  BFM_WORKSPACE_RUN_COMMAND,
} from '../../../shared/protocol/workspaceMessages';
import { runCommand, type ShownCommand, useCommands } from '../../connection/commands';
import { useWorkspace, workspaceChannel } from '../../connection/workspace';

const MENU_ORDER = [
  'File',
  'Edit',
  'Create',
  'Select',
  'Tools',
  'View',
  'Animate',
  'Render',
  'Plugins',
  'Window',
];
/** It comes after any menus that plugins add. */
const LAST_MENU = 'Help';

interface Menu {
  readonly name: string;
  readonly items: readonly ShownCommand[];
}

/** The menus that the window is to draw: none where the system shows them, and they are sent there instead. */
export function useMenus(): readonly Menu[] {
  const commands = useCommands();
  const hasNativeMenus = useWorkspace((workspace) => workspace.hasNativeMenus);
  const menus = useMemo(
    () =>
      [...new Set([...MENU_ORDER, ...commands.map(({ menu }) => menu)])]
        .sort((a, b) => Number(a === LAST_MENU) - Number(b === LAST_MENU))
        .map((name) => ({ name, items: commands.filter(({ menu }) => menu === name) }))
        .filter(({ items }) => items.length > 0),
    [commands],
  );
  useEffect(() => {
    if (!hasNativeMenus) return undefined;
    const views = menus.map(({ name, items }) => ({
      name,
      commands: items.map(
        ({ id, liveLabel, submenu, section, shortcuts, isEnabled, isChecked }) => ({
          id,
          label: liveLabel,
          submenu,
          section,
          shortcut: shortcuts?.[0],
          isEnabled,
          isChecked,
        }),
      ),
    }));
    workspaceChannel.post(BFM_WORKSPACE_MENUS, { menus: views });
    return workspaceChannel.handle(BFM_WORKSPACE_RUN_COMMAND, ({ id }) => {
      if (!document.querySelector('.modal')) runCommand(id);
    });
  }, [menus, hasNativeMenus]);
  return hasNativeMenus ? [] : menus;
}
