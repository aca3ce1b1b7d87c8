import {
  type CommandPlugin,
  commandPlugins,
  registerCommandPlugin,
} from '../../plugins/registerCommandPlugin';
import { runOnBehalfOf } from '../../plugins/currentPlugin';
import { registeredDialogs } from './DialogHost';
import { type DialogType, DLG_TYPE } from './dialogIds';
import { refusal } from './DialogLayout';
import { GeDialog } from './GeDialog';

export interface DialogPlugin extends Omit<CommandPlugin, 'execute'> {
  /** One is made, when it is first opened. */
  readonly dialog: new () => GeDialog;
  /** Opens as a panel of the window, which is saved with the layout. */
  readonly docked?: boolean;
}

const openers = new WeakMap<CommandPlugin, (type: DialogType) => void>();

/** Adds a menu command that opens the dialog floating or docked, or brings it to the front. */
export function registerDialogPlugin({ dialog: Dialog, docked, ...command }: DialogPlugin): void {
  if (typeof Dialog !== 'function' || !(Dialog.prototype instanceof GeDialog))
    throw refusal(`The dialog of "${command.name}" must be a class that extends GeDialog`);
  let dialog: GeDialog | undefined;
  const open = (type: DialogType): void => {
    dialog ??= new Dialog();
    registeredDialogs.set(dialog, command.id);
    void dialog.open(type, { title: command.name });
  };
  const opener = {
    ...command,
    execute: (): void => open(docked ? DLG_TYPE.DOCKED : DLG_TYPE.ASYNC),
  };
  registerCommandPlugin(opener);
  openers.set(opener, open);
}

/** For a panel of a saved layout. Does nothing if no such dialog is registered. */
export function openDockedDialog(pluginId: string): void {
  const found = commandPlugins.find(pluginId);
  const open = found && openers.get(found.command);
  if (open) runOnBehalfOf(found.plugin, () => open(DLG_TYPE.DOCKED));
}
