import type { Vector2 } from 'three';
import { BFM_VIEW_SELECT } from '../../../../shared/protocol/viewportMessages';
import { setHint } from '../../../connection/appStore';
import { commitDrafts } from '../../../connection/drafts';
import { pick } from '../scene/pick';
import type { Viewport } from '../Viewport';
import type { Drag } from './Drag';
import { moveDrag, navigationDrag } from './drags';
import { pointIn } from './pointIn';

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;
const VIEW_HINT =
  'Click selects · Drag orbits · Right drag or Shift+drag pans · Wheel zooms · F frames';
const GIZMO_HINT = 'Drag to move · Shift snaps to the grid · Esc cancels';

interface Press {
  readonly event: PointerEvent;
  readonly start: Vector2;
  drag?: Drag;
}

/** Clicks pick; drags move the view or the selection. */
export function listenToPointer(viewport: Viewport, signal: AbortSignal): void {
  const { element, view, gizmo, channel, scene } = viewport;
  let press: Press | null = null;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal });

  const startDrag = ({ event, start }: Press): Drag => {
    const isLeft = event.button === 0;
    const axes = isLeft ? gizmo.axesAt(event.target) : undefined;
    if (!axes) return navigationDrag(viewport, start, !isLeft || event.shiftKey);
    gizmo.showDragged(axes);
    return moveDrag(channel, view, start, gizmo.pivot.clone(), axes);
  };
  const click = ({ event, start }: Press): void => {
    if (event.button !== 0) return;
    const target = pick(scene, view, start);
    const mode = event.ctrlKey || event.metaKey ? 'toggle' : event.shiftKey ? 'add' : 'replace';
    // A press on a handle that came to nothing must not take the handle away.
    if (!target && (mode !== 'replace' || gizmo.axesAt(event.target))) return;
    channel.post(BFM_VIEW_SELECT, { objects: target ? [target.node] : [], mode });
  };
  const release = (): Press | null => {
    const released = press;
    press = null;
    gizmo.showDragged(null);
    return released;
  };
  const cancel = (): void => release()?.drag?.cancel?.();

  on('pointerdown', (event) => {
    if (press) return;
    commitDrafts();
    element.setPointerCapture(event.pointerId);
    press = { event, start: pointIn(element, event) };
  });
  on('pointermove', (event) => {
    if (press?.event.pointerId !== event.pointerId) return;
    const point = pointIn(element, event);
    if (!press.drag && point.distanceTo(press.start) < CLICK_PIXELS) return;
    press.drag ??= startDrag(press);
    press.drag.move(point, event);
  });
  on('pointerup', (event) => {
    const released = press?.event.pointerId === event.pointerId ? release() : null;
    if (released?.drag) released.drag.end?.();
    else if (released) click(released);
  });
  on('lostpointercapture', (event) => {
    if (press?.event.pointerId === event.pointerId) cancel();
  });
  on('contextmenu', (event) => event.preventDefault());
  on('pointerover', ({ target }) => {
    if (!press) setHint(gizmo.axesAt(target) ? GIZMO_HINT : VIEW_HINT);
  });
  on('pointerleave', () => setHint(null));

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !press) return;
    event.stopPropagation();
    cancel();
  };
  window.addEventListener('keydown', onKeyDown, { signal, capture: true });
  signal.addEventListener('abort', () => {
    cancel();
    if (element.matches(':hover')) setHint(null);
  });
}
