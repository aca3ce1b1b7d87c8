import { useEffect } from 'react';
import { runCommand, useCommands } from '../connection/commands';
import { hasDrafts } from '../connection/drafts';
import { awaitPaste } from './awaitPaste';
import { shortcutOf } from './shortcuts';

const TEXT_SHORTCUTS = ['Mod+A', 'Mod+C', 'Mod+V', 'Mod+X'];
const UNDO_SHORTCUTS = ['Mod+Z', 'Mod+Shift+Z', 'Mod+Y'];
const NO_CONTROL_USES = ['F1', 'F6', 'Shift+F6'];
const PRESSED_BY_SPACE = 'button, select, summary, .modal, .dialog, .dialog-panel, [role="menu"]';

export function useShortcuts(): void {
  const commands = useCommands();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.isComposing || event.defaultPrevented) return;
      const shortcut = shortcutOf(event);
      const command = commands.find(({ shortcuts }) => shortcuts?.includes(shortcut));
      if (
        !command ||
        !(event.target instanceof Element) ||
        belongsToControl(event.target, shortcut)
      )
        return;
      const isCovered = event.target.closest('.modal, [role="menu"]') !== null;
      if (shortcut === 'Mod+V' && !isCovered) {
        awaitPaste(() => runCommand(command.id, { hasNoImage: true }));
        return;
      }
      event.preventDefault();
      // Main knows best whether the command is enabled: an edit may still be on its way there.
      if (!isCovered) runCommand(command.id);
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [commands]);
}

function belongsToControl(target: Element, shortcut: string): boolean {
  if (NO_CONTROL_USES.includes(shortcut)) return false;
  if (shortcut === 'Space' && target.closest(PRESSED_BY_SPACE)) return true;
  // Marked text, as in the Console, is what the user means to copy.
  if (shortcut === 'Mod+C' && getSelection()?.isCollapsed === false) return true;
  // Nor do Cut and Paste on a gadget mean the node.
  if (shortcut !== 'Mod+A' && TEXT_SHORTCUTS.includes(shortcut) && target.closest('.attributes'))
    return true;
  // Delete on a gadget must not remove the node that it edits.
  if (!target.matches('input, textarea'))
    return target.closest('.popover, .attributes') !== null && !shortcut.startsWith('Mod+');
  // In a parameter's field, undo is the scene's until something has been typed.
  if (UNDO_SHORTCUTS.includes(shortcut))
    return hasDrafts() || !target.hasAttribute('data-parameter');
  return !shortcut.startsWith('Mod+') || TEXT_SHORTCUTS.includes(shortcut);
}
