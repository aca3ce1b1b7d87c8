import type { Place, PointerState } from '../../../shared/protocol/userAreaMessages';

/** The gadgets that use the mouse themselves. */
const CONTROLS =
  'input, textarea, button, label, select, [contenteditable], [role="separator"], .field, [data-drop]';

/** The user area, or else the dialog, that an event is for. */
export function receiverOf({ target }: Event): HTMLElement | null {
  return target instanceof Element ? target.closest('[data-area], [data-dialog]') : null;
}

export function isOnControl({ target }: Event): boolean {
  return target instanceof Element && target.closest(CONTROLS) !== null;
}

export function isArea(receiver: HTMLElement): boolean {
  return receiver.dataset.area !== undefined;
}

export function placeOf(receiver: HTMLElement): Place {
  const dialog = receiver.closest<HTMLElement>('[data-dialog]') ?? receiver;
  const zoom = receiver.currentCSSZoom;
  const originOf = (element: Element): Place['origin'] => {
    const { x, y } = element.getBoundingClientRect();
    return { x: x / zoom, y: y / zoom };
  };
  return {
    dialog: Number(dialog.dataset.dialog ?? 0),
    dialogOrigin: originOf(dialog),
    area: isArea(receiver) ? Number(receiver.dataset.area) : undefined,
    origin: originOf(receiver),
    pixelRatio: devicePixelRatio * zoom,
  };
}

export function keysOf(event: MouseEvent | KeyboardEvent): PointerState['keys'] {
  return { shift: event.shiftKey, ctrl: event.ctrlKey || event.metaKey, alt: event.altKey };
}

export function pointerOf(event: MouseEvent, { currentCSSZoom }: HTMLElement): PointerState {
  const pen = event instanceof PointerEvent && event.pointerType === 'pen' ? event : null;
  return {
    x: event.clientX / currentCSSZoom,
    y: event.clientY / currentCSSZoom,
    keys: keysOf(event),
    pressure: pen?.pressure ?? Math.min(event.buttons, 1),
    tilt: pen ? Math.PI / 2 - pen.altitudeAngle : 0,
    orientation: pen?.azimuthAngle ?? 0,
  };
}
