import type { Vector2 } from 'three';
import { BFM_VIEW_SELECT } from '../../../../shared/protocol/viewportMessages';
import { setHint } from '../../../connection/appStore';
import { commitDrafts } from '../../../connection/drafts';
import { pick } from '../scene/pick';
import type { Viewport } from '../Viewport';
import { useViewOptions } from '../viewOptions';
import { moveView, viewChannel } from '../viewState';
import type { Drag } from './Drag';
import { boxDrag, navigationDrag, selectionModeOf } from './drags';
import { gizmoDrag } from './gizmoDrag';
import { pointIn } from './pointIn';
import { Touches } from './Touches';

/** A press that moves less than this is a click. */
const CLICK_PIXELS = 4;
const RIGHT_BUTTON = 2;
const VIEW_HINT =
  'Click selects · Ctrl+drag boxes · Drag orbits · Right drag or Shift+drag pans · Wheel zooms · F frames';
const SELECT_HINT =
  'Click or drag a box to select · Shift adds · Ctrl toggles · Alt+drag orbits · Right drag pans';

interface Press {
  readonly event: PointerEvent;
  readonly start: Vector2;
  drag?: Drag;
}

/** Clicks pick; drags move the view, select a box or work the gizmo. */
export function listenToPointer(viewport: Viewport, signal: AbortSignal): void {
  const { element, view, scene } = viewport;
  const { gizmo, axes } = viewport.overlay;
  const touches = new Touches();
  const isSelecting = (): boolean => useViewOptions.getState().tool === 'select';
  let press: Press | null = null;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal });

  const startDrag = ({ event, start }: Press): Drag => {
    const { button, altKey, shiftKey, target } = event;
    const toggles = selectionModeOf(event) === 'toggle';
    if (altKey && (toggles || button === RIGHT_BUTTON)) return navigationDrag('zoom', start);
    if (button !== 0) return navigationDrag('pan', start);
    const handle = gizmo.handleAt(target);
    if (!altKey && handle && gizmo.stage) {
      gizmo.showDragged(handle);
      return gizmoDrag(element, gizmo.stage, handle, start);
    }
    if (!altKey && (toggles || isSelecting()) && !axes.sideAt(target, view.side))
      return boxDrag(viewport, start, event);
    return navigationDrag(shiftKey ? 'pan' : 'orbit', start);
  };
  const click = ({ event, start }: Press): void => {
    if (event.button !== 0) return;
    const side = axes.sideAt(event.target, view.side);
    if (side) {
      moveView(() => view.lookFrom(side));
      return;
    }
    const target = pick(scene, view, start, useViewOptions.getState().showsHelpers);
    const mode = selectionModeOf(event);
    // A press on a handle that came to nothing must not take the handle away.
    if (!target && (mode !== 'replace' || gizmo.handleAt(event.target))) return;
    viewChannel.post(BFM_VIEW_SELECT, { objects: target ? [target.node] : [], mode });
  };
  const release = (): Press | null => {
    const released = press;
    press = null;
    gizmo.showDragged(null);
    return released;
  };
  const cancel = (): void => release()?.drag?.cancel?.();

  on('pointerdown', (event) => {
    const start = pointIn(element, event);
    // A palm that comes down beside a pen is no gesture.
    if (press && press.event.pointerType !== 'touch') return;
    if (event.pointerType === 'touch') touches.add(event.pointerId, start);
    cancel();
    commitDrafts();
    element.setPointerCapture(event.pointerId);
    if (touches.count < 2) press = { event, start };
  });
  on('pointermove', (event) => {
    if (!press && touches.count === 0) return;
    const point = pointIn(element, event);
    touches.move(event.pointerId, point);
    if (press?.event.pointerId !== event.pointerId) return;
    if (!press.drag && point.distanceTo(press.start) < CLICK_PIXELS) return;
    press.drag ??= startDrag(press);
    press.drag.move(point, event);
  });
  on('pointerup', (event) => {
    touches.remove(event.pointerId);
    const released = press?.event.pointerId === event.pointerId ? release() : null;
    if (released?.drag) released.drag.end?.();
    else if (released) click(released);
  });
  on('lostpointercapture', (event) => {
    // This may bubble from a handle, or come late for the press before.
    if (element.hasPointerCapture(event.pointerId)) return;
    touches.remove(event.pointerId);
    if (press?.event.pointerId === event.pointerId) cancel();
  });
  on('contextmenu', (event) => event.preventDefault());
  on('pointerover', ({ target }) => {
    if (press) return;
    const tool = gizmo.handleAt(target)?.tool;
    if (tool) setHint(`Drag to ${tool} · Shift switches snapping · Esc cancels`);
    else setHint(isSelecting() ? SELECT_HINT : VIEW_HINT);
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
