import type { PointerEvent } from 'react';
import { boundsOf, type CellPlace } from '../../../shared/protocol/tableMessages';
import { uiScale } from '../../connection/workspace';
import { isSamePlace, setRange, useTable } from './tableStore';
import { ROW_HEIGHT } from '../rowSpan';

/** The cell nearest to a point, which may lie outside the grid. */
function placeAt(grid: HTMLElement, x: number, y: number): CellPlace {
  const headers = [...grid.querySelectorAll('[role="columnheader"]')];
  const column = headers.findIndex((header) => x < header.getBoundingClientRect().right);
  const row =
    Math.floor(((y - grid.getBoundingClientRect().top) / uiScale() + grid.scrollTop) / ROW_HEIGHT) -
    1;
  return {
    row: Math.max(Math.min(row, useTable.getState().head.total - 1), 0),
    column: column < 0 ? headers.length - 1 : column,
  };
}

/** A press on a cell moves the cursor, and a drag from there makes a range. */
export function pressOnGrid(press: PointerEvent<HTMLElement>): void {
  const { currentTarget: grid, target } = press;
  if (!(target instanceof Element) || !target.closest('[role="gridcell"]')) return;
  const isModified = press.shiftKey || press.ctrlKey || press.metaKey;
  if (target.closest('.table-editor') && !isModified) return;
  const place = placeAt(grid, press.clientX, press.clientY);
  const { range } = useTable.getState();
  grid.focus({ preventScroll: true });
  if (press.button !== 0) {
    const bounds = range && boundsOf(range);
    const { row, column } = place;
    if (
      !bounds ||
      row < bounds.top ||
      row > bounds.bottom ||
      column < bounds.left ||
      column > bounds.right
    )
      setRange(place);
    return;
  }
  if (press.ctrlKey || press.metaKey) {
    setRange(place, place, 'toggle');
    return;
  }
  const active = press.shiftKey && range ? range.active : place;
  setRange(active, place);
  const stop = new AbortController();
  const { signal } = stop;
  const extend = ({ clientX, clientY }: MouseEvent): void => {
    const end = placeAt(grid, clientX, clientY);
    if (!isSamePlace(end, useTable.getState().range?.end)) setRange(active, end);
  };
  window.addEventListener('pointermove', extend, { signal });
  for (const type of ['pointerup', 'pointercancel', 'blur'])
    window.addEventListener(type, () => stop.abort(), { signal });
}

export function scrollToCell(grid: HTMLElement, { row, column }: CellPlace): void {
  const top = row * ROW_HEIGHT;
  grid.scrollTop = Math.min(
    Math.max(grid.scrollTop, top + 2 * ROW_HEIGHT - grid.clientHeight),
    top,
  );
  const headers = grid.querySelectorAll<HTMLElement>('[role="columnheader"]');
  const header = headers[column];
  if (!header || column === 0) return;
  // The names stay in view, and cover the left edge.
  const left = header.offsetLeft - (headers[0]?.offsetWidth ?? 0);
  grid.scrollLeft = Math.min(
    Math.max(grid.scrollLeft, header.offsetLeft + header.offsetWidth - grid.clientWidth),
    left,
  );
}
