import { type ReactElement, useEffect } from 'react';
import { connectDialogs, useDialogs } from './dialogStore';
import { DialogWindow } from './DialogWindow';
import { UserAreas } from './userArea/UserAreas';
import './Dialogs.css';

/** Every open GeDialog. */
export function Dialogs(): ReactElement {
  const { shown, order } = useDialogs();
  useEffect(connectDialogs, []);
  return (
    <div className="dialogs">
      {[...shown.values()]
        .filter(({ view }) => !view.dockedAs && !view.isSubDialog)
        .map((dialog) => (
          <DialogWindow key={dialog.number} dialog={dialog} layer={order.indexOf(dialog.number)} />
        ))}
      <UserAreas />
    </div>
  );
}
