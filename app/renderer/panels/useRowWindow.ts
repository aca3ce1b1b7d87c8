import { useVirtualizer, type Virtualizer } from '@tanstack/react-virtual';
import { type RefObject, useEffect } from 'react';
import type { Channel } from '../../shared/protocol/Endpoint';
import type { BFM_HISTORY_RANGE, BFM_OBJECTS_RANGE } from '../../shared/protocol/objectMessages';
import type { BFM_OVERRIDES_RANGE } from '../../shared/protocol/takeMessages';

const ROW_HEIGHT = 22;
/** Rows are asked for in blocks, with one to spare at each end, so scrolling seldom waits for main. */
const BLOCK = 32;

/** A virtual list whose rows are in main. It tells main which of them are wanted. */
export function useRowWindow(
  channel: Channel,
  rangeMessage: typeof BFM_OBJECTS_RANGE | typeof BFM_HISTORY_RANGE | typeof BFM_OVERRIDES_RANGE,
  scroller: RefObject<HTMLDivElement | null>,
  total: number,
): Virtualizer<HTMLDivElement, Element> {
  const list = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const items = list.getVirtualItems();
  const start = Math.max(Math.floor((items[0]?.index ?? 0) / BLOCK) - 1, 0) * BLOCK;
  const count = (Math.ceil(items.length / BLOCK) + 3) * BLOCK;
  useEffect(
    () => channel.post(rangeMessage, { start, count }),
    [channel, rangeMessage, start, count],
  );
  useEffect(
    () => () => channel.post(rangeMessage, { start: 0, count: 0 }),
    [channel, rangeMessage],
  );
  return list;
}
