import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement } from 'react';
import { hasDrafts } from '../connection/drafts';
import { DialogBody } from './DialogBody';
import { requestClose, type ShownDialog } from './dialogStore';
import { useFrame } from './useFrame';
import { usePopupClosing } from './usePopupClosing';

export function DialogWindow({
  dialog,
  layer,
}: {
  readonly dialog: ShownDialog;
  readonly layer: number;
}): ReactElement {
  const { number, view } = dialog;
  const { style, raise, move, resize } = useFrame(dialog);
  const popupHandlers = usePopupClosing(dialog);
  const Title = view.isModal ? Dialog.Title : 'h2';
  const content = (
    <>
      <Title className="dialog-title ellipsis" onPointerDown={move}>
        {view.title}
      </Title>
      <DialogBody dialog={dialog} />
      <button
        className="icon-button dialog-close"
        aria-label="Close"
        onClick={() => requestClose(number)}
      >
        <X size={14} aria-hidden />
      </button>
      {view.isResizable && <div className="dialog-grip" onPointerDown={resize} />}
    </>
  );
  if (!view.isModal)
    return (
      <div
        className="popover dialog"
        role="dialog"
        aria-label={view.title}
        style={{ ...style, zIndex: layer }}
        onPointerDownCapture={raise}
        {...popupHandlers}
      >
        {content}
      </div>
    );
  return (
    <Dialog.Root open onOpenChange={() => requestClose(number)}>
      <Dialog.Portal>
        <Dialog.Overlay className="modal-scrim" />
        <Dialog.Content
          className="popover modal dialog"
          style={style}
          aria-describedby={undefined}
          onOpenAutoFocus={focusFirstGadget}
          onInteractOutside={(event) => event.preventDefault()}
          // Esc first drops what is being typed.
          onEscapeKeyDown={(event) => hasDrafts() && event.preventDefault()}
        >
          {content}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

/** A field if there is one, or else the default button. */
function focusFirstGadget(event: Event): void {
  const dialog = event.target as HTMLElement;
  const first = ['.dialog-body input:enabled', '[data-primary="true"] > button:enabled']
    .flatMap((selector) => [...dialog.querySelectorAll<HTMLElement>(selector)])
    .find((element) => element.checkVisibility({ visibilityProperty: true }));
  if (!first) return;
  event.preventDefault();
  first.focus();
  if (first instanceof HTMLInputElement) first.select();
}
