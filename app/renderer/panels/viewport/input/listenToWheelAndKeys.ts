import type { ViewCamera } from '../ViewCamera';
import type { Viewport } from '../Viewport';

const KEY_TURN = Math.PI / 24;
const KEY_ZOOM = 1.2;
const ZOOM_PER_PIXEL = 0.0015;
/** A pinch on a trackpad arrives as a wheel with Ctrl, in much smaller steps. */
const ZOOM_PER_PINCH = 0.01;
const LARGEST_ZOOM_STEP = 0.5;
const PIXELS_PER_LINE = 32;

const KEYS: Readonly<Record<string, (view: ViewCamera) => void>> = {
  ArrowLeft: (view) => view.turn(-KEY_TURN, 0),
  ArrowRight: (view) => view.turn(KEY_TURN, 0),
  ArrowUp: (view) => view.turn(0, -KEY_TURN),
  ArrowDown: (view) => view.turn(0, KEY_TURN),
  '+': (view) => view.zoom(1 / KEY_ZOOM),
  '=': (view) => view.zoom(1 / KEY_ZOOM),
  '-': (view) => view.zoom(KEY_ZOOM),
};

export function listenToWheelAndKeys(viewport: Viewport, signal: AbortSignal): void {
  const { element, view } = viewport;
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    const step = Math.abs(pixels) * (event.ctrlKey ? ZOOM_PER_PINCH : ZOOM_PER_PIXEL);
    view.zoom(Math.exp(Math.sign(pixels) * Math.min(step, LARGEST_ZOOM_STEP)));
    viewport.invalidate();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const act = KEYS[event.key];
    if (!act || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act(view);
    viewport.invalidate();
  };
  element.addEventListener('wheel', onWheel, { signal, passive: false });
  element.addEventListener('keydown', onKeyDown, { signal });
}
