import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement } from 'react';
import { hasDrafts } from '../connection/drafts';
import { DialogGroup } from './DialogGroup';
import { requestClose, type ShownDialog } from './dialogStore';
import { useFrame } from './useFrame';

export function DialogWindow({
  dialog,
  layer,
}: {
  readonly dialog: ShownDialog;
  readonly layer: number;
}): ReactElement {
  const { number, view, source } = dialog;
  const { style, raise, move, resize } = useFrame(dialog);
  const Title = view.isModal ? Dialog.Title : 'h2';
  const content = (
    <>
      <Title className="dialog-title ellipsis" onPointerDown={move}>
        {view.title}
      </Title>
      <div className="dialog-body">
        <DialogGroup view={view.root} source={source} />
      </div>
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
