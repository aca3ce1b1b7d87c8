import { useWorkspace } from '../../../connection/workspace';
import type { ViewCamera } from '../ViewCamera';
import type { Viewport } from '../Viewport';
import { moveView } from '../viewState';
import { NAVIGATIONS } from './drags';
import { pointIn } from './pointIn';

const KEY_TURN = Math.PI / 24;
const KEY_PAN = 40;
const KEY_ZOOM = 1.2;
const ZOOM_PER_PIXEL = 0.0015;
/** A pinch on a trackpad arrives as a wheel with Ctrl, in much smaller steps. */
const ZOOM_PER_PINCH = 0.01;
const LARGEST_ZOOM_STEP = 0.5;
const PIXELS_PER_LINE = 32;
/** What Chromium's `wheelDelta` counts for each notch of a wheel. */
const NOTCH = 120;
/** Events that follow one another within this time come from one device. */
const BURST_MS = 250;

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Readonly<Record<string, number>> = {
  '+': 1 / KEY_ZOOM,
  '=': 1 / KEY_ZOOM,
  '-': KEY_ZOOM,
};

/** No browser names the device, but a wheel turns in whole notches and along one axis. */
function isFromWheel(event: WheelEvent & { wheelDelta?: number }): boolean {
  if (event.deltaMode !== event.DOM_DELTA_PIXEL) return true;
  if (event.deltaX !== 0 && event.deltaY !== 0) return false;
  const { wheelDelta = 0 } = event;
  const isNotched = (delta: number): boolean =>
    Math.abs(delta) >= NOTCH - 1 && (Math.abs(delta) + 1) % NOTCH <= 2;
  return isNotched(wheelDelta) || isNotched(wheelDelta * devicePixelRatio);
}

/** A view along an axis is kept: there, what would orbit pans. */
const pans = (view: ViewCamera, { shiftKey }: { shiftKey: boolean }): boolean =>
  shiftKey || (view.side !== null && !view.through);

export function listenToWheelAndKeys({ element }: Viewport, signal: AbortSignal): void {
  let burst = { time: -Infinity, isWheel: true };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const isNew = event.timeStamp - burst.time > BURST_MS;
    burst = { time: event.timeStamp, isWheel: isNew ? isFromWheel(event) : burst.isWheel };
    const { scrolling } = useWorkspace.getState().preferences;
    const zooms = event.ctrlKey || (scrolling === 'auto' ? burst.isWheel : scrolling === 'zoom');
    const unit = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    const step = Math.abs(y) * (event.ctrlKey ? ZOOM_PER_PINCH : ZOOM_PER_PIXEL);
    const factor = Math.exp(Math.sign(y) * Math.min(step, LARGEST_ZOOM_STEP));
    moveView((view) => {
      if (zooms) view.zoom(factor, pointIn(element, event));
      else NAVIGATIONS[pans(view, event) ? 'pan' : 'orbit'](view, -x, -y);
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [arrow, factor] = [ARROWS[event.key], ZOOMS[event.key]];
    if (!(arrow ?? factor) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const [x, y] = arrow ?? [0, 0];
    moveView((view) => {
      if (factor) view.zoom(factor);
      else if (pans(view, event)) view.pan(x * KEY_PAN, y * KEY_PAN);
      else view.turn(x * KEY_TURN, y * KEY_TURN);
    });
  };
  element.addEventListener('wheel', onWheel, { signal, passive: false });
  element.addEventListener('keydown', onKeyDown, { signal });
}
