import { create } from 'zustand';
import {
  BFM_VALUES_CAN_PASTE,
  BFM_VALUES_COMMAND,
  type ValueCommand,
} from '../../../shared/protocol/valueMessages';
import { commitDrafts } from '../../connection/drafts';
import { endpoint } from '../../connection/endpoint';
import { reportError } from '../../connection/notices';
import type { MenuItem } from '../../window/ContextMenu';

export const valuesChannel = endpoint.channel('values');

export function runValueCommand(
  subject: number,
  keys: readonly string[],
  command: ValueCommand,
): void {
  commitDrafts();
  valuesChannel.call(BFM_VALUES_COMMAND, { subject, keys: [...keys], command }).catch(reportError);
}

/** For the one menu that is open. */
export const useCanPaste = create(() => false);

export function askIfCanPaste(subject: number, keys: readonly string[]): void {
  useCanPaste.setState(false);
  valuesChannel
    .call(BFM_VALUES_CAN_PASTE, { subject, keys: [...keys] })
    .then((canPaste) => useCanPaste.setState(canPaste), reportError);
}

/** Copy, paste and reset, for a parameter or a group. */
export function valueMenuItems(
  subject: number,
  keys: readonly string[],
  can: { paste: boolean; reset: boolean },
): MenuItem[] {
  const item = (label: string, command: ValueCommand, isEnabled: boolean): MenuItem => ({
    label,
    isEnabled,
    run: () => runValueCommand(subject, keys, command),
  });
  return [
    item('Copy', 'copy', true),
    item('Paste', 'paste', can.paste),
    item('Reset to Default', 'reset', can.reset),
  ];
}
