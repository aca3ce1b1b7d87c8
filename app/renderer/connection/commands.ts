import { useMemo } from 'react';
import { create } from 'zustand';
import { BFM_CALL_COMMAND, type CommandInfo } from '../../shared/protocol/appMessages';
import { appChannel, sendDrop, useApp } from './appStore';
import { commitDrafts } from './drafts';
import { claimedAction, useEditTarget } from './editTarget';
import { reportError, showNotice } from './notices';
import { readClipboardImage } from './readClipboardImage';
import { isBrowserShell } from './shell';
import { useWorkspace } from './workspace';

/** A command that concerns only the window, such as a change of tool or theme. */
export interface WindowCommand extends CommandInfo {
  /** For a switch or one of several modes. */
  readonly isChecked?: boolean;
  run(): void;
}

export interface ShownCommand extends CommandInfo {
  readonly isEnabled: boolean;
  readonly isChecked?: boolean;
  /** The label as it is now, such as "Undo Move". */
  readonly liveLabel: string;
}

const useWindowCommands = create<ReadonlyMap<string, WindowCommand>>(() => new Map());

/** Adds commands, or replaces those with the same ids. */
export function setWindowCommands(commands: readonly WindowCommand[]): void {
  useWindowCommands.setState(
    (known) => new Map([...known, ...commands.map((command) => [command.id, command] as const)]),
    true,
  );
}

/** Main's commands and the window's own, in menu order. */
export function useCommands(): ShownCommand[] {
  const mainCommands = useApp((app) => app.mainCommands);
  const state = useApp((app) => app.state);
  const windowCommands = useWindowCommands();
  const ownShortcuts = useWorkspace(({ preferences }) => preferences.shortcuts);
  const editTarget = useEditTarget();
  return useMemo(() => {
    const isEnabled = (id: string): boolean => {
      const claimed = claimedAction(id, editTarget);
      if (claimed !== undefined) return claimed !== null;
      return mayPasteImage(id) || !state?.disabledCommands.includes(id);
    };
    return [...mainCommands, ...windowCommands.values()]
      .map((command) => ({
        ...command,
        shortcuts: Object.hasOwn(ownShortcuts, command.id)
          ? ownShortcuts[command.id]
          : command.shortcuts?.filter((keys) => !Object.values(ownShortcuts).flat().includes(keys)),
        isEnabled: isEnabled(command.id),
        liveLabel: state?.commandLabels[command.id] ?? command.label,
      }))
      .sort((a, b) => a.section - b.section);
  }, [mainCommands, state, windowCommands, ownShortcuts, editTarget]);
}

/** `hasNoImage` says that the clipboard has just been looked at. */
export function runCommand(id: string, { hasNoImage = false } = {}): void {
  commitDrafts();
  const windowCommand = useWindowCommands.getState().get(id);
  const claimed = claimedAction(id);
  if (claimed !== undefined) claimed?.();
  else if (windowCommand) windowCommand.run();
  else if (mayPasteImage(id) && !hasNoImage) void pasteImageOrNodes(id);
  else runInMain(id);
}

/** What the clipboard holds is not known beforehand. Under Electron the page may not read it at all. */
function mayPasteImage(id: string): boolean {
  return id === 'edit.paste' && isBrowserShell;
}

async function pasteImageOrNodes(id: string): Promise<void> {
  const image = await readClipboardImage();
  if (image) sendDrop(image, { kind: 'selection' });
  else if (useApp.getState().state?.disabledCommands.includes(id))
    showNotice({
      severity: 'info',
      text: 'There is nothing to paste here. If the browser hides a copied image, paste it with the keyboard.',
    });
  else runInMain(id);
}

function runInMain(id: string): void {
  const copiesNodes = id === 'edit.copy' || id === 'edit.cut';
  // An image that was copied earlier would otherwise be pasted in place of the nodes.
  if (copiesNodes && !useApp.getState().state?.disabledCommands.includes(id))
    navigator.clipboard.writeText('').catch(() => undefined);
  appChannel.call(BFM_CALL_COMMAND, { id }).catch(reportError);
}
