import { type ReactElement, type ReactNode, useContext } from 'react';
import type { DialogGroupView } from '../../shared/protocol/dialogViews';
import { DialogNumber } from './dialogContext';
import { tellDialog } from './dialogStore';
import { StatusLine } from './gadgets/StatusLine';

export function ScrollGroup({
  view: { key, title, status },
  children,
}: {
  readonly view: DialogGroupView;
  readonly children: ReactNode;
}): ReactElement {
  const dialog = useContext(DialogNumber);
  return (
    <>
      <div
        className="dialog-scroll"
        tabIndex={0}
        onScroll={({ currentTarget: { scrollLeft: x, scrollTop: y } }) =>
          tellDialog(dialog, { kind: 'scroll', key, x, y })
        }
      >
        {children}
      </div>
      {status && <StatusLine status={status} label={title || 'Progress'} />}
    </>
  );
}
