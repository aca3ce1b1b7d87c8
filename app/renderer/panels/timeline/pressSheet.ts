import type { PointerEvent as Press } from 'react';
import { sampleKeys } from '../../../shared/animation/sampleKeys';
import { UNITS } from '../../../shared/description/units';
import * as bfm from '../../../shared/protocol/timelineMessages';
import { commitDrafts } from '../../connection/drafts';
import { Gesture } from '../../connection/Gesture';
import { setTime } from '../../connection/time';
import { trackDrag } from '../../gadgets/trackDrag';
import { hasModKey } from '../../window/shortcuts';
import { shownValues } from './curveValues';
import { shifted } from './navigation';
import { GRIP_WIDTH, type KeyHit, RANGE_TOP, RULER_HEIGHT, type Sheet } from './Sheet';
import { chooseRow, type Point, send, timelineChannel, useTimeline } from './timelineStore';

const DRAG_THRESHOLD_PX = 3;

interface Drag {
  readonly move: (to: Point, event: PointerEvent) => void;
  /** Let go without having moved. */
  readonly click?: () => void;
  readonly end?: () => void;
  readonly cancel?: () => void;
}

/** In the canvas's own pixels, whatever the UI scale. */
export function pointIn(canvas: Element, event: { clientX: number; clientY: number }): Point {
  const { left, top, width } = canvas.getBoundingClientRect();
  const scale = canvas.clientWidth / width;
  return { x: (event.clientX - left) * scale, y: (event.clientY - top) * scale };
}

export function pressSheet(press: Press, sheet: Sheet, scroller: HTMLElement): void {
  if (press.button > 1) return;
  commitDrafts();
  const canvas = press.currentTarget;
  const start = pointIn(canvas, press);
  const drag = dragFor(press, start, sheet, scroller);
  let hasMoved = false;
  trackDrag(press, {
    move: (event) => {
      const to = pointIn(canvas, event);
      hasMoved ||= Math.hypot(to.x - start.x, to.y - start.y) >= DRAG_THRESHOLD_PX;
      if (hasMoved) drag.move(to, event);
    },
    end: () => (hasMoved ? drag.end : drag.click)?.(),
    cancel: () => drag.cancel?.(),
  });
}

/** In the curve editor the key goes on the nearest curve. */
export function addKeyAt(at: Point, sheet: Sheet): void {
  if (at.y < RULER_HEIGHT || sheet.keyAt(at)) return;
  const { view, showsCurves } = sheet.state;
  const time = sheet.snap(sheet.timeAt(at.x));
  const distanceTo = (curve: bfm.TimelineCurve): number => {
    const [value = 0] = shownValues(curve, sampleKeys(curve.keys, time));
    const y = curve.kind === 'number' ? sheet.yOf(value) : sheet.stripOf(curve).yOf(0);
    return Math.abs(y - at.y);
  };
  const row = showsCurves
    ? sheet.curves.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0]
    : view?.rows[sheet.rowAt(at.y) - view.start];
  if (row) send(bfm.BFM_TIMELINE_ADD_KEY, { row: row.id, time });
}

function dragFor(press: Press, start: Point, sheet: Sheet, scroller: HTMLElement): Drag {
  if (press.button === 1) return pan(start, sheet, scroller);
  if (start.y < RULER_HEIGHT) return dragRange(press, start, sheet) ?? scrub(start, sheet);
  const hit = sheet.keyAt(start);
  const tangent = hit?.isSelected ? null : dragTangent(start, sheet);
  if (tangent) return tangent;
  if (!hit && press.altKey) return pan(start, sheet, scroller);
  const row = sheet.rowAt(start.y);
  if (!sheet.state.showsCurves && row < (sheet.state.view?.total ?? 0)) chooseRow(row);
  const mode = hasModKey(press) ? 'toggle' : press.shiftKey ? 'add' : 'replace';
  return hit ? dragKeys(hit, mode, start, sheet) : dragBox(mode, start, sheet);
}

type Mode = 'toggle' | 'add' | 'replace';

/** One undo step, which starts with the first move. */
function editing(
  editAt: (to: Point, event: PointerEvent) => bfm.KeyEdit,
  begin?: () => void,
): Drag {
  let gesture: Gesture<bfm.KeyEdit> | undefined;
  return {
    move: (to, event) => {
      if (!gesture) begin?.();
      gesture ??= new Gesture(timelineChannel, (edit) =>
        timelineChannel.call(bfm.BFM_TIMELINE_EDIT, { edit }),
      );
      gesture.preview(editAt(to, event));
    },
    end: () => void gesture?.commit(),
    cancel: () => void gesture?.cancel(),
  };
}

/** How far a key at `time` goes to land on a frame. One between frames stays there until it is really moved. */
function offsetOf(time: number, start: Point, to: Point, sheet: Sheet): number {
  const by = sheet.timeAt(to.x) - sheet.timeAt(start.x);
  return Math.abs(by) * sheet.frameRate < 0.5 ? 0 : sheet.snap(time + by) - time;
}

function dragKeys({ row, time, isSelected }: KeyHit, mode: Mode, start: Point, sheet: Sheet): Drag {
  const select = (how: Mode): void =>
    send(bfm.BFM_TIMELINE_SELECT, { picks: [{ row, from: time, to: time }], mode: how });
  const hasValue = sheet.curves.some(({ id, kind }) => id === row && kind === 'number');
  const perPixel = sheet.valueAt(0) - sheet.valueAt(1);
  const grain = 10 ** Math.floor(Math.log10(perPixel));
  const drag = editing(
    (to, { shiftKey }) => {
      const isAcross = Math.abs(to.x - start.x) >= Math.abs(to.y - start.y);
      const pixels = hasValue && !(shiftKey && isAcross) ? start.y - to.y : 0;
      const by = hasValue && shiftKey && !isAcross ? 0 : offsetOf(time, start, to, sheet);
      const rise = Math.round((pixels * perPixel) / grain) * grain;
      return { kind: 'move', by, rise, copies: mode === 'toggle' };
    },
    () => select(isSelected || mode === 'add' ? 'add' : 'replace'),
  );
  return { ...drag, click: () => select(mode) };
}

function dragRange(press: Press, start: Point, sheet: Sheet): Drag | null {
  if (!sheet.range || start.y < RANGE_TOP - 2) return null;
  const [from, to] = sheet.range;
  const [left, right] = [sheet.xOf(from), sheet.xOf(to)];
  if (start.x < left - GRIP_WIDTH - 2 || start.x > right + GRIP_WIDTH + 2) return null;
  const copies = hasModKey(press);
  if (start.x > left + 2 && start.x < right - 2)
    return editing((at) => ({
      kind: 'move',
      by: offsetOf(from, start, at, sheet),
      rise: 0,
      copies,
    }));
  const [pivot, end] = start.x < (left + right) / 2 ? [to, from] : [from, to];
  const least = 1 / sheet.frameRate / (to - from);
  return editing((at) => {
    const factor = (end + offsetOf(end, start, at, sheet) - pivot) / (end - pivot);
    return { kind: 'scale', pivot, factor: Math.max(factor, least) };
  });
}

function dragTangent(start: Point, sheet: Sheet): Drag | null {
  const tangent = sheet.tangentAt(start);
  if (!tangent) return null;
  const { curve, key, side } = tangent;
  return editing(({ x, y }, { altKey }) => ({
    kind: 'tangent',
    track: curve.id,
    time: key.time,
    side,
    handle: {
      time: sheet.timeAt(x) - key.time,
      value: sheet.valueAt(y) / UNITS[curve.unit].displayFactor - key.value,
    },
    isBroken: altKey,
  }));
}

function dragBox(mode: Mode, start: Point, sheet: Sheet): Drag {
  let corner = start;
  const cancel = (): void => useTimeline.setState({ box: null });
  return {
    move: (to) => useTimeline.setState({ box: [start, (corner = to)] }),
    click: () => send(bfm.BFM_TIMELINE_SELECT, { picks: [], mode }),
    end: () => {
      cancel();
      const inSight = { x: corner.x, y: Math.min(Math.max(corner.y, RULER_HEIGHT), sheet.height) };
      send(bfm.BFM_TIMELINE_SELECT, { picks: sheet.keysIn(start, inSight), mode });
    },
    cancel,
  };
}

function scrub(start: Point, sheet: Sheet): Drag {
  const move = ({ x }: Point): void => setTime(sheet.timeAt(x));
  move(start);
  return { move };
}

function pan(start: Point, sheet: Sheet, scroller: HTMLElement): Drag {
  const { showsCurves, values } = sheet.state;
  return {
    move: ({ x, y }) => {
      const times = shifted(sheet.times, sheet.timeAt(start.x) - sheet.timeAt(x));
      const rise = showsCurves ? sheet.valueAt(start.y) - sheet.valueAt(y) : 0;
      useTimeline.setState({ times, values: shifted(values, rise) });
      if (!showsCurves) scroller.scrollTop = sheet.scrollTop + start.y - y;
    },
  };
}
