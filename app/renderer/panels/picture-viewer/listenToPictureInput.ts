import type { PicturePainter } from './PicturePainter';
import { usePictures } from './pictureStore';
import { pixelAt, type Point } from './pictureView';

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
const PAN_STEP = 64;
/** How near the wipe's line a press must be to take hold of it. */
const WIPE_REACH = 8;
const LINE_PIXELS = 33;

export function listenToPictureInput(painter: PicturePainter, signal: AbortSignal): void {
  const { canvas } = painter;
  let drag: { readonly isWipe: boolean; last: Point } | null = null;
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => canvas.addEventListener(type, listener, { signal, passive: false });
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: (clientX - left) * devicePixelRatio, y: (clientY - top) * devicePixelRatio };
  };
  const isOnWipe = ({ x }: Point): boolean => {
    const { b, comparison, wipe } = usePictures.getState();
    const isNear = Math.abs(x - wipe * canvas.width) <= WIPE_REACH * devicePixelRatio;
    return isNear && comparison === 'wipe' && Boolean(b?.picture);
  };
  const pan = (x: number, y: number): void => {
    const { view } = painter;
    usePictures.setState({ view: { ...view, x: view.x + x, y: view.y + y } });
  };
  const probe = (point: Point): void =>
    usePictures.setState({ probed: pixelAt(painter.view, point) });

  listen('pointerdown', (event) => {
    if (event.button > 1) return;
    canvas.setPointerCapture(event.pointerId);
    drag = { isWipe: isOnWipe(pointOf(event)), last: pointOf(event) };
  });
  listen('lostpointercapture', () => (drag = null));
  listen('pointermove', (event) => {
    const point = pointOf(event);
    if (drag?.isWipe)
      usePictures.setState({ wipe: Math.min(Math.max(point.x / canvas.width, 0), 1) });
    else if (drag) pan(point.x - drag.last.x, point.y - drag.last.y);
    if (drag) drag.last = point;
    canvas.style.cursor = isOnWipe(point) ? 'ew-resize' : '';
    probe(point);
  });
  listen('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS);
    painter.zoomTo(painter.view.scale * 2 ** (-pixels / 300), pointOf(event));
  });
  listen('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { scale } = painter.view;
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? scale : PAN_STEP * devicePixelRatio;
    if (arrow) pan(arrow.x * step, arrow.y * step);
    else if (event.key === '+' || event.key === '=') painter.zoomTo(scale * Math.SQRT2);
    else if (event.key === '-') painter.zoomTo(scale / Math.SQRT2);
    else if (event.key === '1') painter.zoomTo(1);
    else if (['f', 'h'].includes(event.key.toLowerCase())) usePictures.setState({ view: null });
    // Delete must not reach the scene's objects, which cannot be seen from here.
    else if (event.key !== 'Delete' && event.key !== 'Backspace') return;
    event.preventDefault();
    probe({ x: canvas.width / 2, y: canvas.height / 2 });
  });
}
