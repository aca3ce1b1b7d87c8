import { type KeyboardEvent, type ReactElement, useContext, useEffect, useRef } from 'react';
import type { ElementView } from '../../shared/protocol/dialogViews';
import { DialogNumber, IsShown, ShowSubDialog } from './dialogContext';
import { DialogGroup } from './DialogGroup';
import { DialogMenus } from './DialogMenus';
import { type ShownDialog, tellDialog } from './dialogStore';

/** A dialog's menus and elements, wherever it is shown. */
export function DialogBody({ dialog }: { readonly dialog: ShownDialog }): ReactElement {
  const { number, view, source } = dialog;
  const isShown = useContext(IsShown);
  useEffect(() => {
    if (!isShown) return;
    tellDialog(number, { kind: 'visible', isOn: true });
    return () => tellDialog(number, { kind: 'visible', isOn: false });
  }, [number, isShown]);

  // The focus has not left if it goes on to another gadget, or to a gadget's menu.
  const leaving = useRef(0);
  const onFocus = (): void => {
    clearTimeout(leaving.current);
    tellDialog(number, { kind: 'focus', isOn: true });
  };
  const onBlur = (): void => {
    clearTimeout(leaving.current);
    leaving.current = window.setTimeout(() => tellDialog(number, { kind: 'focus', isOn: false }));
  };

  return (
    <DialogNumber value={number}>
      <div
        className="dialog-content"
        data-dialog={number}
        tabIndex={-1}
        onFocus={onFocus}
        onBlur={onBlur}
        onKeyDown={(event) => void pressDefault(dialog, event)}
      >
        {view.menus.length > 0 && <DialogMenus dialog={number} menus={view.menus} />}
        <div className="dialog-body">
          <ShowSubDialog value={showSubDialog}>
            <DialogGroup view={view.root} source={source} />
          </ShowSubDialog>
        </div>
      </div>
    </DialogNumber>
  );
}

function showSubDialog(dialog: ShownDialog): ReactElement {
  return <DialogBody key={dialog.number} dialog={dialog} />;
}

async function pressDefault({ view, source }: ShownDialog, event: KeyboardEvent): Promise<void> {
  const { target, currentTarget } = event;
  if (event.key !== 'Enter' || event.repeat || event.nativeEvent.isComposing) return;
  if (!(target instanceof Element) || !currentTarget.contains(target)) return;
  // Checkboxes and radio buttons swallow Enter without using it.
  const isPassive = target.matches('[role="checkbox"], [role="radio"]');
  const usesEnter = event.ctrlKey || event.metaKey ? 'button' : 'button, [contenteditable]';
  if (!isPassive && (event.defaultPrevented || target.matches(usesEnter))) return;
  const button = defaultButton(view.root);
  if (!button) return;
  event.stopPropagation();
  // Text that this Enter has sent may be refused, and is then to be corrected first.
  if (await source.areCommitsAccepted()) source.command(button, 'press');
}

function defaultButton(view: ElementView): string | undefined {
  if (view.kind === 'group') return view.children.map(defaultButton).find(Boolean);
  return view.kind === 'gadget' && view.isPrimary ? view.key : undefined;
}
