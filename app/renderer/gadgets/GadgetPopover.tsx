import { Popover } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { hasDrafts } from '../connection/drafts';

interface GadgetPopoverProps {
  readonly label: string;
  readonly className: string;
  readonly children: ReactNode;
}

/** What a gadget opens, inside its `Popover.Root`. The first Esc drops typed text, and the next closes. */
export function GadgetPopover({ label, className, children }: GadgetPopoverProps): ReactElement {
  return (
    <Popover.Portal>
      <Popover.Content
        className={`popover ${className}`}
        aria-label={label}
        align="start"
        sideOffset={3}
        collisionPadding={8}
        onEscapeKeyDown={(event) => {
          if (hasDrafts() || event.isComposing) event.preventDefault();
        }}
        // React would pass it on to the row that the gadget is in.
        onContextMenu={(event) => {
          event.preventDefault();
          event.stopPropagation();
        }}
      >
        {children}
      </Popover.Content>
    </Popover.Portal>
  );
}
