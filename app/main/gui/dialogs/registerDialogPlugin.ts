import { type CommandPlugin, registerCommandPlugin } from '../../plugins/registerCommandPlugin';
import { DLG_TYPE } from './dialogIds';
import { refusal } from './DialogLayout';
import { GeDialog } from './GeDialog';

export interface DialogPlugin extends Omit<CommandPlugin, 'execute'> {
  /** One is made, when it is first opened. */
  readonly dialog: new () => GeDialog;
}

/** Adds a menu command that opens the dialog as a floating window, or brings it to the front. */
export function registerDialogPlugin({ dialog: Dialog, ...command }: DialogPlugin): void {
  if (typeof Dialog !== 'function' || !(Dialog.prototype instanceof GeDialog))
    throw refusal(`The dialog of "${command.name}" must be a class that extends GeDialog`);
  let dialog: GeDialog | undefined;
  registerCommandPlugin({
    ...command,
    execute: () => void (dialog ??= new Dialog()).open(DLG_TYPE.ASYNC, { title: command.name }),
  });
}
