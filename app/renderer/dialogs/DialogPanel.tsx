import type { IDockviewPanelProps } from 'dockview-react';
import { type KeyboardEvent, type ReactElement, useEffect, useState } from 'react';
import { BFM_DIALOG_RESTORE } from '../../shared/protocol/dialogMessages';
import { reportError } from '../connection/notices';
import { useIsPanelVisible } from '../window/useIsPanelVisible';
import { DialogBody } from './DialogBody';
import { IsShown } from './dialogContext';
import { dialogsChannel, findDocked, requestClose, useDialogs } from './dialogStore';

type PanelProps = Pick<IDockviewPanelProps<{ pluginId?: string }>, 'api' | 'params'>;

/** A docked dialog. A panel from a saved layout has its dialog opened. */
export function DialogPanel({ api, params: { pluginId = '' } }: PanelProps): ReactElement {
  const dialog = useDialogs(() => findDocked(pluginId));
  const [isMissing, setMissing] = useState(false);
  const isVisible = useIsPanelVisible(api);
  useEffect(() => {
    if (findDocked(pluginId)) return;
    dialogsChannel
      .call(BFM_DIALOG_RESTORE, { pluginId })
      .then((isDocked) => setMissing(!isDocked), reportError);
  }, [pluginId]);
  return (
    <section className="dialog-panel" aria-label={dialog?.view.title} onKeyDown={keepPlainKeys}>
      {dialog && (
        <IsShown value={isVisible}>
          <DialogBody key={dialog.number} dialog={dialog} />
        </IsShown>
      )}
      {!dialog && isMissing && (
        <p className="empty-note">
          The plugin {pluginId} is not installed, or its dialog did not open.
        </p>
      )}
    </section>
  );
}

/** The dialog may refuse. False if it is not open. */
export function closeDockedDialog(pluginId: string): boolean {
  const dialog = findDocked(pluginId);
  if (dialog) requestClose(dialog.number);
  return Boolean(dialog);
}

/** Delete on a gadget must not remove the selected objects. */
function keepPlainKeys(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
}
