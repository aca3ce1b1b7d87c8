import type { PointerEvent as ReactPointerEvent } from 'react';

export interface DragHandlers {
  move(event: PointerEvent): void;
  end(): void;
  cancel(): void;
}

/** Follows a pressed pointer until it is let go. Esc, or losing the pointer or the window, cancels. */
export function trackDrag(press: ReactPointerEvent, handlers: DragHandlers): void {
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true };
  const finish = (outcome: 'end' | 'cancel'): void => {
    listeners.abort();
    handlers[outcome]();
  };
  press.currentTarget.setPointerCapture(press.pointerId);
  // On the window, since the element may be replaced in mid-drag.
  window.addEventListener('pointermove', (event) => handlers.move(event), options);
  window.addEventListener('pointerup', () => finish('end'), options);
  window.addEventListener('pointercancel', () => finish('cancel'), options);
  window.addEventListener('blur', () => finish('cancel'), { signal: listeners.signal });
  window.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      event.preventDefault();
      finish('cancel');
    },
    options,
  );
}
