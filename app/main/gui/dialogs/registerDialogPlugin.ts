import { refusal } from '../../../shared/PlinthError';
import {
  type CommandPlugin,
  commandPlugins,
  registerCommandPlugin,
} from '../../plugins/registerCommandPlugin';
import { runOnBehalfOf } from '../../plugins/currentPlugin';
import { findRegisteredSession, registeredDialogs } from './running/DialogHost';
import { type DialogType, DLG_TYPE } from './dialogIds';
import { type DialogOpenOptions, GeDialog } from './GeDialog';

export interface DialogPlugin extends Omit<CommandPlugin, 'execute'> {
  /** One is made, when it is first opened. */
  readonly dialog: new () => GeDialog;
  /** Opens as a panel of the window, which is saved with the layout. */
  readonly docked?: boolean;
}

const openers = new WeakMap<CommandPlugin, (type: DialogType, frame?: DialogOpenOptions) => void>();

/** Adds a menu command that opens the dialog floating or docked, or brings it to the front. */
export function registerDialogPlugin({ dialog: Dialog, docked, ...command }: DialogPlugin): void {
  if (typeof Dialog !== 'function' || !(Dialog.prototype instanceof GeDialog))
    throw refusal(`The dialog of "${command.name}" must be a class that extends GeDialog`);
  let dialog: GeDialog | undefined;
  const open = (type: DialogType, frame?: DialogOpenOptions): void => {
    dialog ??= new Dialog();
    registeredDialogs.set(dialog, command.id);
    void dialog.open(type, { ...frame, title: command.name });
  };
  const opener = {
    ...command,
    execute: (): void => open(docked ? DLG_TYPE.DOCKED : DLG_TYPE.ASYNC),
  };
  registerCommandPlugin(opener);
  openers.set(opener, open);
  // One that is open already belongs to the plugin as it was before this reload.
  const outdated = findRegisteredSession(command.id);
  outdated?.ended.subscribe(() => {
    if (commandPlugins.find(command.id)?.command === opener)
      openRegistered(command.id, outdated.type, outdated.frame);
  });
}

/** For a panel of a saved layout. Does nothing if no such dialog is registered. */
export function openDockedDialog(pluginId: string): void {
  openRegistered(pluginId, DLG_TYPE.DOCKED);
}

function openRegistered(pluginId: string, type: DialogType, frame?: DialogOpenOptions): void {
  const found = commandPlugins.find(pluginId);
  const open = found && openers.get(found.command);
  if (open) runOnBehalfOf(found.plugin, () => open(type, frame));
}
