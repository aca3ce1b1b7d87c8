import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';

interface FieldErrorProps {
  readonly text: string | null;
  /** Shown there while nothing is wrong. */
  readonly note?: string;
}

/** Why a field refused its text, shown under it. The field keeps the focus. */
export function FieldError({ text, note }: FieldErrorProps): ReactElement | null {
  if (text === null && note === undefined) return null;
  const keepFocus = (event: Event): void => event.preventDefault();
  return (
    <Popover.Root open>
      <Popover.Anchor className="field-anchor" />
      <Popover.Portal>
        <Popover.Content
          role={text === null ? 'note' : 'alert'}
          className="popover field-error"
          align="start"
          sideOffset={3}
          collisionPadding={8}
          onOpenAutoFocus={keepFocus}
          onCloseAutoFocus={keepFocus}
        >
          {text ?? note}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
