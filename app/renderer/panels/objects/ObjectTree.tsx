import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import * as bfm from '../../../shared/protocol/objectMessages';
import { selectOnClick } from '../selectOnClick';
import { objectsChannel, useObjectRows } from './objectStore';
import { rowElementId, TreeRow } from './TreeRow';

const ROW_HEIGHT = 22;
/** Rows are asked for in blocks, with one to spare at each end, so scrolling seldom waits for main. */
const BLOCK = 32;

const STEPS: Readonly<Record<string, bfm.TreeStep>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'out',
  ArrowRight: 'in',
  PageUp: 'pageUp',
  PageDown: 'pageDown',
  Home: 'first',
  End: 'last',
};

export function ObjectTree(): ReactElement {
  const { total, start, rows, cursor } = useObjectRows();
  const [renaming, setRenaming] = useState(0);
  const [toReveal, setToReveal] = useState<{ row: number } | null>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const items = list.getVirtualItems();
  const wantedStart = Math.max(Math.floor((items[0]?.index ?? 0) / BLOCK) - 1, 0) * BLOCK;
  const wantedCount = (Math.ceil(items.length / BLOCK) + 3) * BLOCK;

  useEffect(
    () => objectsChannel.post(bfm.BFM_OBJECTS_RANGE, { start: wantedStart, count: wantedCount }),
    [wantedStart, wantedCount],
  );
  useEffect(() => () => objectsChannel.post(bfm.BFM_OBJECTS_RANGE, { start: 0, count: 0 }), []);
  useEffect(() => objectsChannel.handle(bfm.BFM_OBJECTS_REVEAL, setToReveal), []);
  // After the render, when the list has the height of the rows that came with the request.
  useEffect(() => {
    if (toReveal) list.scrollToIndex(toReveal.row);
  }, [list, toReveal]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const step = STEPS[event.key];
    if (step) objectsChannel.post(bfm.BFM_OBJECTS_NAVIGATE, { step, extend: event.shiftKey });
    else if (event.key === 'F2' || event.key === 'Enter') setRenaming(cursor);
    else if (event.key === ' ' && cursor !== 0)
      objectsChannel.post(bfm.BFM_SELECT, { node: cursor, mode: 'toggle' });
    else return;
    event.preventDefault();
  };

  const shown = items.flatMap((item) => {
    const row = rows[item.index - start];
    return row ? [{ row, top: item.start }] : [];
  });
  return (
    <div
      ref={scroller}
      className="object-tree"
      role="tree"
      aria-label="Objects"
      aria-multiselectable
      aria-activedescendant={
        shown.some(({ row }) => row.node === cursor) ? rowElementId(cursor) : undefined
      }
      tabIndex={0}
      onKeyDown={onKeyDown}
      onClick={(event) => selectOnClick(objectsChannel, null, event)}
    >
      <div role="presentation" style={{ height: list.getTotalSize() }}>
        {shown.map(({ row, top }) => (
          <TreeRow
            key={row.node}
            row={row}
            top={top}
            isCursor={row.node === cursor}
            isRenaming={row.node === renaming}
            setRenaming={setRenaming}
          />
        ))}
      </div>
    </div>
  );
}
