import type { PointerEvent as ReactPointerEvent } from 'react';

export interface DragHandlers {
  move(event: PointerEvent): void;
  end(): void;
  cancel(): void;
  /** Hears of each move as it comes, not at the next frame, so that main's answer can be in that frame. */
  readonly isEager?: boolean;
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
  const move =
    handlers.isEager && 'onpointerrawupdate' in window ? 'pointerrawupdate' : 'pointermove';
  // On the window, since the element may be replaced in mid-drag.
  window.addEventListener(move, (event) => handlers.move(event as PointerEvent), options);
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
