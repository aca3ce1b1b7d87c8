import { BFM_KEY_PRESS } from '../../../shared/protocol/userAreaMessages';
import { areasChannel, enqueue } from './outbox';
import { isArea, keysOf, placeOf, receiverOf } from './places';

/** Only main knows whether a key is taken. So it is held back, and given to the window again if it was not. */
export function listenToKeys(options: AddEventListenerOptions): void {
  const givenBack = new WeakSet<Event>();
  let isButtonDown = false;
  const onKeyDown = (event: KeyboardEvent): void => {
    const receiver = receiverOf(event);
    if (!receiver || event.isComposing || givenBack.has(event)) return;
    // In the middle of a gadget's drag, keys are the gadget's.
    if (isButtonDown && !isArea(receiver)) return;
    const target = event.target as HTMLElement;
    const keys = keysOf(event);
    // A key that is given back has no default action, so typing, copying and Tab are never held.
    const isTyping = target.matches('input, textarea') || target.isContentEditable;
    const isShortcut = keys.ctrl && !isTyping && getSelection()?.isCollapsed !== false;
    const isHeld = event.key !== 'Tab' && (isArea(receiver) || isShortcut);
    if (isHeld) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    const fields = { place: placeOf(receiver), key: event.key, keys };
    const send = async (): Promise<void> => {
      if ((await areasChannel.call(BFM_KEY_PRESS, fields)) || !isHeld) return;
      const again = new KeyboardEvent(event.type, event);
      givenBack.add(again);
      target.dispatchEvent(again);
    };
    enqueue(send, event.repeat ? `repeat ${event.key}` : undefined);
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    window.addEventListener(type, (event) => (isButtonDown = event.buttons !== 0), options);
  window.addEventListener('keydown', onKeyDown, options);
}
