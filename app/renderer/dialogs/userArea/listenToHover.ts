import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/userAreaMessages';
import { areasChannel, enqueue } from './outbox';
import { placeOf, pointerOf, receiverOf } from './places';

type Bubble = bfm.CursorInfo & { readonly x: number; readonly y: number };

export const useBubble = create<{ readonly bubble: Bubble | null }>(() => ({ bubble: null }));

/** Asks the dialog or user area under the pointer for its cursor and bubble help. */
export function listenToHover(options: AddEventListenerOptions): void {
  let hovered: HTMLElement | null = null;
  let isQuiet = false;
  const hideBubble = (): void => {
    isQuiet = true;
    if (useBubble.getState().bubble) useBubble.setState({ bubble: null });
  };
  const moveTo = (receiver: HTMLElement | null): void => {
    if (!hovered || receiver === hovered) return;
    hovered.style.cursor = '';
    hideBubble();
    if (!receiver) enqueue(() => areasChannel.call(bfm.BFM_POINTER_LEAVE, {}));
    hovered = null;
  };
  const onMove = (event: PointerEvent): void => {
    if (event.buttons !== 0) return;
    const receiver = receiverOf(event);
    moveTo(receiver);
    if (!receiver) return;
    hovered = receiver;
    isQuiet = false;
    const fields = { place: placeOf(receiver), pointer: pointerOf(event, receiver) };
    enqueue(async () => {
      const info = await areasChannel.call(bfm.BFM_POINTER_HOVER, fields);
      if (hovered !== receiver) return;
      receiver.style.cursor = info.cursor;
      const isShown = !isQuiet && receiver.isConnected && info.title + info.help !== '';
      useBubble.setState({
        bubble: isShown ? { ...info, x: fields.pointer.x, y: fields.pointer.y } : null,
      });
    }, 'hover');
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerout', (event) => event.relatedTarget ?? moveTo(null), options);
  window.addEventListener(
    'pointerover',
    (event) => event.buttons === 0 && moveTo(receiverOf(event)),
    options,
  );
  for (const type of ['pointerdown', 'keyup', 'wheel'])
    window.addEventListener(type, hideBubble, options);
}
