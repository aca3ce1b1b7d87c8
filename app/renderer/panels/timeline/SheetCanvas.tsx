import { type ReactElement, type RefObject, useEffect, useRef } from 'react';
import { setHint } from '../../connection/appStore';
import { useTime } from '../../connection/time';
import { useWorkspace } from '../../connection/workspace';
import { watchDisplay } from '../viewport/watchDisplay';
import { drawSheet } from './drawSheet';
import { panTimes, shownTimes, zoomTimes, zoomValues } from './navigation';
import { Pen } from './Pen';
import { addKeyAt, pointIn, pressSheet } from './pressSheet';
import { Sheet } from './Sheet';
import { useTimeline } from './timelineStore';

const HINT = 'Double-click adds a key · Ctrl-drag duplicates · Ctrl+wheel zooms · Alt-drag pans';

interface SheetCanvasProps {
  /** The list of rows, which scrolls the dope sheet and takes the keyboard for it. */
  readonly scroller: RefObject<HTMLDivElement | null>;
}

export function SheetCanvas({ scroller }: SheetCanvasProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const showsCurves = useTimeline((state) => state.showsCurves);
  useEffect(() => {
    const listeners = new AbortController();
    if (canvas.current && scroller.current) {
      keepDrawn(canvas.current, scroller.current, listeners.signal);
      listenToWheel(canvas.current, scroller.current, listeners.signal);
    }
    return () => listeners.abort();
  }, [scroller]);

  return (
    <div className="timeline-sheet">
      <canvas
        ref={canvas}
        role="img"
        aria-label={showsCurves ? 'Curves' : 'Dope sheet'}
        onMouseDown={(event) => event.preventDefault()}
        onPointerEnter={() => setHint(HINT)}
        onPointerLeave={() => setHint(null)}
        onPointerDown={(event) => {
          const list = scroller.current;
          list?.focus();
          if (list) pressSheet(event, sheetOf(event.currentTarget, list), list);
        }}
        onDoubleClick={({ currentTarget, nativeEvent }) => {
          if (scroller.current)
            addKeyAt(pointIn(currentTarget, nativeEvent), sheetOf(currentTarget, scroller.current));
        }}
      />
      <Playhead />
    </div>
  );
}

/** All that renders while the scene plays. */
function Playhead(): ReactElement {
  const { time, frameRate } = useTime();
  useTimeline((state) => state.times);
  const [from, to] = shownTimes();
  const transform = `translateX(${((time - from) / (to - from)) * 100}%)`;
  return (
    <div className="timeline-playhead" style={{ transform }} aria-hidden>
      <span>{Math.round(time * frameRate)}</span>
    </div>
  );
}

function sheetOf({ clientWidth, clientHeight }: Element, { scrollTop }: Element): Sheet {
  const { frameRate } = useTime.getState();
  const state = useTimeline.getState();
  return new Sheet(state, shownTimes(), frameRate, clientWidth, clientHeight, scrollTop);
}

function keepDrawn(canvas: HTMLCanvasElement, scroller: HTMLElement, signal: AbortSignal): void {
  let request = 0;
  const draw = (): void => {
    request = 0;
    const sheet = sheetOf(canvas, scroller);
    const context = canvas.getContext('2d');
    if (!context || sheet.width === 0 || sheet.height === 0) return;
    const { width, height } = canvas.getBoundingClientRect();
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    context.scale(canvas.width / sheet.width, canvas.height / sheet.height);
    const { firstFrame, lastFrame, frameRate } = useTime.getState();
    drawSheet(new Pen(context), sheet, [firstFrame / frameRate, lastFrame / frameRate]);
  };
  const redraw = (): void => void (request ||= requestAnimationFrame(draw));
  const stops = [
    useTimeline.subscribe(redraw),
    useWorkspace.subscribe(redraw),
    useTime.subscribe((now, before) => {
      const parts = ['frameRate', 'firstFrame', 'lastFrame'] as const;
      if (parts.some((part) => now[part] !== before[part])) redraw();
    }),
    () => cancelAnimationFrame(request),
  ];
  watchDisplay(canvas, redraw, signal);
  scroller.addEventListener('scroll', redraw, { signal });
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
}

function listenToWheel(
  canvas: HTMLCanvasElement,
  scroller: HTMLElement,
  signal: AbortSignal,
): void {
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const { deltaX, deltaY } = event;
    const sheet = sheetOf(canvas, scroller);
    const { x, y } = pointIn(canvas, event);
    const factor = Math.exp(deltaY / 500);
    if (event.ctrlKey || event.metaKey) zoomTimes(factor, sheet.timeAt(x));
    else if (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY))
      panTimes((deltaX || deltaY) / sheet.width);
    else if (sheet.state.showsCurves) zoomValues(factor, sheet.valueAt(y));
    else scroller.scrollTop += deltaY;
  };
  canvas.addEventListener('wheel', onWheel, { signal, passive: false });
}
