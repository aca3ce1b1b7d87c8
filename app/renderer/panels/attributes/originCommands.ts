import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/valueMessages';
import type { OriginCommand } from '../../../shared/protocol/views';
import { commitDrafts } from '../../connection/drafts';
import { reportError } from '../../connection/notices';
import type { SubjectSource } from '../../connection/subjectSource';
import type { MenuItem } from '../../window/ContextMenu';
import { valuesChannel } from './valueCommands';

export function runOriginCommand(
  subject: number,
  keys: readonly string[],
  command: OriginCommand | 'toggleKey',
): void {
  commitDrafts();
  valuesChannel
    .call(bfm.BFM_ORIGIN_COMMAND, { subject, keys: [...keys], command })
    .catch(reportError);
}

/** Without `from`, they follow the parameter that was copied. */
export function drive(
  subject: number,
  keys: readonly string[],
  from?: { subject: number; key: string },
): void {
  commitDrafts();
  valuesChannel.call(bfm.BFM_ORIGIN_DRIVE, { subject, keys: [...keys], from }).catch(reportError);
}

/** For the one menu that is open. */
export const useCanPasteDriver = create(() => false);

export function askIfCanPasteDriver(): void {
  useCanPasteDriver.setState(false);
  valuesChannel
    .call(bfm.BFM_ORIGIN_CAN_PASTE_DRIVER, {})
    .then((canPaste) => useCanPasteDriver.setState(canPaste), reportError);
}

/** What can be done about the keys, formulas and overrides of these parameters. */
export function originMenuItems(
  { subject, values }: SubjectSource,
  keys: readonly string[],
  formula: { readonly canPaste: boolean; readonly edit: () => void },
): MenuItem[] {
  const views = keys.flatMap((key) => values.getState().get(key) ?? []);
  const offered = views.flatMap(({ origin, canAnimate }) =>
    (origin?.commands ?? ['addKey']).filter((command) => command !== 'addKey' || canAnimate),
  );
  const item = (label: string, command: OriginCommand): MenuItem[] =>
    offered.includes(command)
      ? [{ label, run: () => runOriginCommand(subject, keys, command) }]
      : [];
  const driving: MenuItem[] = [
    { label: 'Edit Formula…', run: formula.edit },
    { label: 'Paste as Driver', isEnabled: formula.canPaste, run: () => drive(subject, keys) },
  ];
  return [
    ...item('Add Key', 'addKey'),
    ...item('Remove Key', 'removeKey'),
    ...item('Remove Track', 'removeTrack'),
    'separator',
    ...(views.every(({ canAnimate }) => canAnimate) ? driving : []),
    ...item('Remove Formula', 'removeFormula'),
    'separator',
    ...item('Revert Override', 'revertOverride'),
    ...item('Push to Parent Take', 'pushToParent'),
  ];
}
