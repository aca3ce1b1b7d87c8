import { Dialog } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import './Modal.css';

interface ModalProps {
  readonly title: string;
  /** For a box whose content already says what it is. */
  readonly hideTitle?: boolean;
  readonly className?: string;
  readonly children: ReactNode;
  readonly onCancel: () => void;
}

/** A box that holds the focus until it is answered. Esc cancels it. */
export function Modal({
  title,
  hideTitle,
  className = '',
  children,
  onCancel,
}: ModalProps): ReactElement {
  const [opener] = useState(document.activeElement);
  const giveFocusBack = (event: Event): void => {
    event.preventDefault();
    // Unless the box's own work has moved it on, as a command that opens another box does.
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };
  return (
    <Dialog.Root open onOpenChange={onCancel}>
      <Dialog.Portal>
        <Dialog.Overlay className="modal-scrim" />
        <Dialog.Content
          className={`popover modal ${className}`}
          aria-describedby={undefined}
          onCloseAutoFocus={giveFocusBack}
        >
          <Dialog.Title className="modal-title" hidden={hideTitle}>
            {title}
          </Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
