import { BFM_POINTER_WHEEL } from '../../../shared/protocol/userAreaMessages';
import { areasChannel, enqueue } from './outbox';
import { isArea, placeOf, pointerOf, receiverOf } from './places';

const unsent = new WeakMap<HTMLElement, { x: number; y: number }>();

/** Over a dialog itself the wheel scrolls at once, and the dialog is told. */
export function listenToWheel(options: AddEventListenerOptions): void {
  window.addEventListener(
    'wheel',
    (event) => {
      const receiver = receiverOf(event);
      // In the middle of a gadget's drag, the wheel is not the dialog's.
      if (receiver && (event.buttons === 0 || isArea(receiver))) sendWheel(event, receiver);
    },
    { ...options, passive: true },
  );
}

/** Over a user area it scrolls only if nobody took it. */
export function holdWheel(area: HTMLElement, signal: AbortSignal): void {
  area.addEventListener('wheel', (event) => event.preventDefault(), { signal, passive: false });
}

function sendWheel(event: WheelEvent, receiver: HTMLElement): void {
  const { x, y } = unsent.get(receiver) ?? { x: 0, y: 0 };
  unsent.set(receiver, { x: x + event.deltaX, y: y + event.deltaY });
  const [place, pointer] = [placeOf(receiver), pointerOf(event, receiver)];
  enqueue(async () => {
    const delta = unsent.get(receiver);
    unsent.delete(receiver);
    if (!delta) return;
    const isTaken = await areasChannel.call(BFM_POINTER_WHEEL, { place, pointer, delta });
    if (!isTaken && place.area !== undefined) scrollAround(receiver, delta.x, delta.y);
  }, receiver);
}

function scrollAround(area: HTMLElement, x: number, y: number): void {
  for (let outer = area.parentElement; outer; outer = outer.parentElement) {
    if (!/auto|scroll/.test(getComputedStyle(outer).overflow)) continue;
    const { scrollLeft, scrollTop } = outer;
    outer.scrollBy(x, y);
    if (outer.scrollLeft !== scrollLeft || outer.scrollTop !== scrollTop) return;
  }
}
