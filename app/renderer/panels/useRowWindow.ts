import { type RefObject, useEffect, useState } from 'react';
import type { Channel } from '../../shared/protocol/Endpoint';
import type { BFM_HISTORY_RANGE, BFM_OBJECTS_RANGE } from '../../shared/protocol/objectMessages';
import type { BFM_TABLE_WINDOW } from '../../shared/protocol/tableMessages';
import type { BFM_OVERRIDES_RANGE } from '../../shared/protocol/takeMessages';
import { isSameSpan, NO_ROWS, ROW_HEIGHT, rowsToDraw, rowsToFetch } from './rowSpan';
import { watchScroller } from './watchScroller';

type RangeMessage =
  | typeof BFM_OBJECTS_RANGE
  | typeof BFM_HISTORY_RANGE
  | typeof BFM_OVERRIDES_RANGE
  | typeof BFM_TABLE_WINDOW;

/**
 * A virtual list whose rows are in main. It tells main which of them are wanted, and gives the indices to draw.
 * All rows have one height, so nothing here grows with their number, as a general virtualizer's tables do.
 */
export function useRowWindow(
  channel: Channel,
  rangeMessage: RangeMessage,
  scroller: RefObject<HTMLElement | null>,
  total: number,
): { indices: number[]; isShown: boolean } {
  const [drawn, setDrawn] = useState(NO_ROWS);
  useEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    let asked = NO_ROWS;
    const measure = (): void => {
      const [wanted, toDraw] = [rowsToFetch(element), rowsToDraw(element)];
      if (!isSameSpan(wanted, asked)) channel.post(rangeMessage, (asked = wanted));
      setDrawn((old) => (isSameSpan(old, toDraw) ? old : toDraw));
    };
    const stopWatching = watchScroller(element, measure);
    return () => {
      stopWatching();
      channel.post(rangeMessage, NO_ROWS);
    };
  }, [channel, rangeMessage, scroller]);
  // A list that has become shorter shows its end, before the browser tells of the scroll.
  const count = Math.min(drawn.count, total);
  const start = Math.min(drawn.start, total - count);
  return {
    indices: Array.from({ length: count }, (_, offset) => start + offset),
    isShown: drawn.count > 0,
  };
}

/** By as little as brings the row into view. */
export function scrollToRow(scroller: HTMLElement | null, row: number): void {
  if (!scroller) return;
  const top = row * ROW_HEIGHT;
  const { scrollTop, clientHeight } = scroller;
  scroller.scrollTop = Math.min(Math.max(scrollTop, top + ROW_HEIGHT - clientHeight), top);
}
