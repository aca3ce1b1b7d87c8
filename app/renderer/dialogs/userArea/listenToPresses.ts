import * as bfm from '../../../shared/protocol/userAreaMessages';
import { commitDrafts } from '../../connection/drafts';
import { areasChannel, enqueue } from './outbox';
import { isArea, isOnControl, placeOf, pointerOf, receiverOf } from './places';

interface Held {
  readonly receiver: HTMLElement;
  readonly pointerId: number;
  /** The points that main does not have yet. */
  readonly trail: bfm.PointerState[];
  isTracked: boolean;
}

/** Presses in dialogs and user areas, and the drags that follow them. */
export function listenToPresses(options: AddEventListenerOptions): void {
  let held: Held | null = null;
  let down: PointerEvent | null = null;

  const press = (event: MouseEvent): void => {
    const receiver = receiverOf(event);
    if (!receiver || !down || held || isOnControl(event) || event.button > 4) return;
    commitDrafts();
    const now: Held = (held = { receiver, pointerId: down.pointerId, trail: [], isTracked: false });
    if (isArea(receiver)) receiver.setPointerCapture(now.pointerId);
    const fields = {
      place: placeOf(receiver),
      pointer: pointerOf(down, receiver),
      button: event.button,
      isDouble: event.detail === 2,
    };
    enqueue(async () => (now.isTracked = await areasChannel.call(bfm.BFM_POINTER_PRESS, fields)));
  };
  const tell = (phase: 'move' | 'release' | 'escape'): void => {
    const now = held;
    if (!now) return;
    if (phase !== 'move') held = null;
    enqueue(async () => {
      const trail = now.trail.splice(0);
      if (now.isTracked) await areasChannel.call(bfm.BFM_POINTER_DRAG, { trail, phase });
    }, now);
  };

  // Only the mouse event counts clicks, and only the pointer event before it knows the pen. A finger has no mouse event in time.
  window.addEventListener(
    'pointerdown',
    (event) => {
      down = event;
      if (event.pointerType === 'touch') press(event);
    },
    options,
  );
  window.addEventListener(
    'mousedown',
    (event) => down?.pointerType !== 'touch' && press(event),
    options,
  );
  window.addEventListener(
    'pointermove',
    (event) => {
      if (held?.pointerId !== event.pointerId) return;
      const joined = event.getCoalescedEvents();
      for (const each of joined.length > 0 ? joined : [event])
        held.trail.push(pointerOf(each, held.receiver));
      tell('move');
    },
    options,
  );
  window.addEventListener(
    'pointerup',
    (event) => held?.pointerId === event.pointerId && tell('release'),
    options,
  );
  window.addEventListener('pointercancel', () => tell('escape'), options);
  window.addEventListener('blur', () => tell('escape'), { signal: options.signal });
  window.addEventListener(
    'keydown',
    (event) => {
      if (!held || event.key !== 'Escape') return;
      event.preventDefault();
      event.stopImmediatePropagation();
      tell('escape');
    },
    options,
  );
  // The right and the side buttons are the area's, not the browser's.
  for (const type of ['contextmenu', 'mouseup'])
    window.addEventListener(
      type,
      (event) => receiverOf(event)?.matches('[data-area]') && event.preventDefault(),
      options,
    );
}
