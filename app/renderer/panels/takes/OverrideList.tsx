import { ArrowUpToLine, RotateCcw } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { clamp } from '../../../shared/clamp';
import { countOf } from '../../../shared/countOf';
import * as bfm from '../../../shared/protocol/takeMessages';
import { endpoint } from '../../connection/endpoint';
import { sendAfterDrafts } from '../../connection/sendAfterDrafts';
import { IconButton } from '../../gadgets/IconButton';
import { NodeIcon } from '../../gadgets/NodeIcon';
import { shortcutOf } from '../../window/shortcuts';
import { rowControl } from '../rowControl';
import { ROW_STEPS } from '../rowSteps';
import { ROW_HEIGHT } from '../rowSpan';
import { scrollToRow, useRowWindow } from '../useRowWindow';

const channel = endpoint.channel('overrides');
const KEYS: Readonly<Record<string, bfm.OverrideAction>> = {
  Enter: 'select',
  Delete: 'revert',
  Backspace: 'revert',
  P: 'push',
};

function act(row: number | null, action: bfm.OverrideAction): void {
  sendAfterDrafts(() => channel.call(bfm.BFM_OVERRIDES_ACT, { row, action }));
}

/** The overrides, tracks and drivers of the current take. */
export function OverrideList(): ReactElement {
  const [{ total, start, rows }, setShown] = useState<bfm.OverrideRows>({
    total: 0,
    start: 0,
    rows: [],
  });
  const [chosen, setChosen] = useState(0);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => channel.handle(bfm.BFM_OVERRIDES_ROWS, ({ shown }) => setShown(shown)), []);
  const { indices } = useRowWindow(channel, bfm.BFM_OVERRIDES_RANGE, scroller, total);
  const cursor = Math.min(chosen, total - 1);
  const items = indices.flatMap((index) => {
    const row = rows[index - start];
    return row ? [{ index, top: index * ROW_HEIGHT, row }] : [];
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const shortcut = shortcutOf(event.nativeEvent);
    const [step, action, row] = [ROW_STEPS[shortcut], KEYS[shortcut], rows[cursor - start]];
    if (!step && !action) return;
    event.preventDefault();
    if (action && row) act(row.node, action);
    if (!step || total === 0) return;
    const next = clamp(cursor + step, 0, total - 1);
    setChosen(next);
    scrollToRow(scroller.current, next);
  };

  return (
    <>
      <div className="override-bar">
        <span className="ellipsis">
          {total > 0 ? countOf(total, 'override') : 'Edit any value to override it in this take.'}
        </span>
        <IconButton
          icon={ArrowUpToLine}
          label="Push All to Parent"
          disabled={total === 0}
          onClick={() => act(null, 'push')}
        />
        <IconButton
          icon={RotateCcw}
          label="Revert All"
          disabled={total === 0}
          onClick={() => act(null, 'revert')}
        />
      </div>
      <div
        ref={scroller}
        className="object-tree"
        role="grid"
        aria-label="Overrides"
        aria-rowcount={total}
        aria-activedescendant={
          items.some(({ index }) => index === cursor) ? `override-${cursor}` : undefined
        }
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div role="presentation" style={{ height: total * ROW_HEIGHT }}>
          {items.map(({ index, top, row }) => (
            <div
              key={row.node}
              id={`override-${index}`}
              className="tree-row override-row"
              role="row"
              aria-rowindex={index + 1}
              data-cursor={index === cursor}
              style={{ top }}
              onClick={() => {
                setChosen(index);
                act(row.node, 'select');
              }}
            >
              <span role="gridcell">
                <NodeIcon view={row.host} />
                <span className="ellipsis">{row.host.name}</span>
              </span>
              <span role="gridcell" className="override-parameter">
                <span className="ellipsis">{row.parameter}</span>
              </span>
              <span role="gridcell" title={row.value}>
                {row.color && <span className="layer-color" style={{ background: row.color }} />}
                <span className="ellipsis">{row.value}</span>
              </span>
              <span role="gridcell" className="override-actions">
                <IconButton
                  icon={ArrowUpToLine}
                  label="Push to Parent"
                  title="Push to Parent (P)"
                  tabIndex={-1}
                  {...rowControl(() => act(row.node, 'push'))}
                />
                <IconButton
                  icon={RotateCcw}
                  label="Revert"
                  title="Revert (Delete)"
                  tabIndex={-1}
                  {...rowControl(() => act(row.node, 'revert'))}
                />
              </span>
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
