import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight, Lock } from 'lucide-react';
import { type ReactElement, type RefObject, useEffect } from 'react';
import { BFM_TIMELINE_WATCH, type TimelineRow } from '../../../shared/protocol/timelineMessages';
import { Icon } from '../../Icon';
import { hasModKey } from '../../window/shortcuts';
import { ROW_HEIGHT } from './Sheet';
import { fold, selectRowKeys } from './timelineActions';
import { chooseRow, timelineChannel, useTimeline } from './timelineStore';

/** Rows are asked for in small blocks, since each brings its keys. */
const BLOCK = 8;

interface TrackListProps {
  readonly scroller: RefObject<HTMLDivElement | null>;
}

export function TrackList({ scroller }: TrackListProps): ReactElement {
  const { view, showsCurves, onlySelected, onlyInEffect } = useTimeline();
  const list = useVirtualizer({
    count: view?.total ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
  });
  const items = list.getVirtualItems();
  const start = Math.max(Math.floor((items[0]?.index ?? 0) / BLOCK) - 1, 0) * BLOCK;
  const count = (Math.ceil(items.length / BLOCK) + 3) * BLOCK;
  useEffect(() => {
    const watch = { start, count, showsCurves, onlySelected, onlyInEffect };
    timelineChannel.post(BFM_TIMELINE_WATCH, { watch });
  }, [start, count, showsCurves, onlySelected, onlyInEffect]);
  useEffect(() => () => timelineChannel.post(BFM_TIMELINE_WATCH, { watch: null }), []);
  const current = view?.current ?? 0;
  useEffect(() => list.scrollToIndex(current), [list, current]);

  const currentId = view?.rows[current - view.start]?.id;
  return (
    <div
      ref={scroller}
      className="timeline-rows"
      role={view?.total ? 'tree' : 'group'}
      aria-label="Tracks"
      aria-activedescendant={currentId === undefined ? undefined : `timeline-row-${currentId}`}
      tabIndex={0}
    >
      <div role="none" style={{ height: list.getTotalSize() }}>
        {view?.rows.map((row, offset) => (
          <TrackItem
            key={row.id}
            row={row}
            index={view.start + offset}
            isCurrent={row.id === currentId}
            isCharted={view.curves.some(({ id }) => id === row.id)}
          />
        ))}
      </div>
    </div>
  );
}

interface TrackItemProps {
  readonly row: TimelineRow;
  readonly index: number;
  readonly isCurrent: boolean;
  readonly isCharted: boolean;
}

function TrackItem({ row, index, isCurrent, isCharted }: TrackItemProps): ReactElement {
  const { id, label, node, clip, take, axis, isInEffect, isLocked } = row;
  const Chevron = node?.isFolded ? ChevronRight : ChevronDown;
  const states = [clip, take, !isInEffect && 'not in effect', isLocked && 'locked'];
  const name = [label, ...states.filter(Boolean)].join(', ');
  return (
    <div
      id={`timeline-row-${id}`}
      className="timeline-row"
      role="treeitem"
      aria-label={name}
      title={name}
      aria-level={node ? 1 : 2}
      aria-expanded={node && !node.isFolded}
      aria-selected={isCurrent}
      data-dimmed={!isInEffect}
      data-charted={isCharted}
      style={{ top: index * ROW_HEIGHT }}
      onClick={(event) => chooseRow(index, event.shiftKey || hasModKey(event))}
      onDoubleClick={(event) => selectRowKeys(id, event.shiftKey ? 'add' : 'replace')}
    >
      {node ? (
        <>
          <Chevron
            className="timeline-fold"
            aria-hidden
            onClick={() => fold(id, !node.isFolded)}
            onDoubleClick={(event) => event.stopPropagation()}
          />
          <Icon name={node.icon} color={node.iconColor} />
        </>
      ) : (
        <span className="timeline-axis axis" data-index={axis} />
      )}
      <span className="timeline-label ellipsis">{label}</span>
      {clip && <span className="timeline-mark ellipsis">{clip}</span>}
      {take && <span className="timeline-mark timeline-take ellipsis">{take}</span>}
      {isLocked && <Lock size={11} aria-hidden />}
    </div>
  );
}
