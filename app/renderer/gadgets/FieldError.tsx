import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';

/** Why a field refused its text, shown under it. The field keeps the focus. */
export function FieldError({ text }: { readonly text: string | null }): ReactElement | null {
  if (text === null) return null;
  const keepFocus = (event: Event): void => event.preventDefault();
  return (
    <Popover.Root open>
      <Popover.Anchor className="field-anchor" />
      <Popover.Portal>
        <Popover.Content
          role="alert"
          className="popover field-error"
          align="start"
          sideOffset={3}
          collisionPadding={8}
          onOpenAutoFocus={keepFocus}
          onCloseAutoFocus={keepFocus}
        >
          {text}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
