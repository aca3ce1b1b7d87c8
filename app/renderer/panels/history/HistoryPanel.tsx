import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import * as bfm from '../../../shared/protocol/objectMessages';
import { commitDrafts } from '../../connection/drafts';
import { endpoint } from '../../connection/endpoint';
import { reportError } from '../../connection/notices';
import { ROW_HEIGHT } from '../rowSpan';
import { scrollToRow, useRowWindow } from '../useRowWindow';
import './HistoryPanel.css';

const channel = endpoint.channel('history');
const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

function jumpTo(position: number): void {
  commitDrafts();
  channel.call(bfm.BFM_HISTORY_JUMP, { position }).catch(reportError);
}

export function HistoryPanel(): ReactElement {
  const [{ total, start, rows, position }, setShown] = useState<bfm.HistoryRows>({
    total: 0,
    start: 0,
    rows: [],
    position: 0,
  });
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => channel.handle(bfm.BFM_HISTORY_ROWS, ({ shown }) => setShown(shown)), []);
  const { indices, isShown } = useRowWindow(channel, bfm.BFM_HISTORY_RANGE, scroller, total);
  useEffect(() => {
    if (isShown) scrollToRow(scroller.current, position);
  }, [position, isShown]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    jumpTo(Math.min(Math.max(position + step, 0), total - 1));
  };
  const items = indices.filter((index) => rows[index - start]);
  return (
    <div className="panel history">
      <div
        ref={scroller}
        className="object-tree"
        role="listbox"
        aria-label="History"
        aria-activedescendant={items.includes(position) ? `history-${position}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div role="presentation" style={{ height: total * ROW_HEIGHT }}>
          {items.map((index) => (
            <div
              key={index}
              id={`history-${index}`}
              className="tree-row"
              role="option"
              aria-selected={index === position}
              aria-posinset={index + 1}
              aria-setsize={total}
              data-cursor={index === position}
              data-dimmed={index > position}
              style={{ top: index * ROW_HEIGHT }}
              onClick={() => jumpTo(index)}
            >
              <span className="tree-name ellipsis">{rows[index - start]?.label}</span>
              {rows[index - start]?.isSaved && <span className="row-note">Saved</span>}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
