import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useEffect,
  useRef,
  useState,
} from 'react';
import * as bfm from '../../../shared/protocol/objectMessages';
import { useCommands } from '../../connection/commands';
import { ContextMenu } from '../../window/ContextMenu';
import { selectOnClick } from '../selectOnClick';
import { ROW_HEIGHT } from '../rowSpan';
import { scrollToRow, useRowWindow } from '../useRowWindow';
import { objectsChannel, rowAt, useObjectRows } from './objectStore';
import { lockedMenu, type MenuSubject, treeMenu } from './treeMenu';
import { rowElementId, TreeRow } from './TreeRow';
import { useTreeDrop } from './useTreeDrop';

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
  const { indices } = useRowWindow(objectsChannel, bfm.BFM_OBJECTS_RANGE, scroller, total);
  const [spot, dropProps] = useTreeDrop();
  const commands = useCommands();
  const [menu, setMenu] = useState<{ subject: MenuSubject | 'locked'; node: number }>({
    subject: 'nothing',
    node: 0,
  });

  useEffect(() => objectsChannel.handle(bfm.BFM_OBJECTS_REVEAL, setToReveal), []);
  // After the render, when the list has the height of the rows that came with the request.
  useEffect(() => {
    if (toReveal) scrollToRow(scroller.current, toReveal.row);
  }, [toReveal]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.altKey) return;
    const step = STEPS[event.key];
    if (step) objectsChannel.post(bfm.BFM_OBJECTS_NAVIGATE, { step, extend: event.shiftKey });
    else if (!event.shiftKey && (event.key === 'F2' || event.key === 'Enter')) setRenaming(cursor);
    // Space alone plays.
    else if (event.key === ' ' && (event.ctrlKey || event.shiftKey) && cursor !== 0)
      objectsChannel.post(bfm.BFM_SELECT, { node: cursor, mode: 'toggle' });
    else return;
    event.preventDefault();
  };

  const onContextMenu = (event: MouseEvent): void => {
    // The menu key has no pointer, and means the row with the cursor.
    const isByKey = event.button !== 2 && !event.ctrlKey && event.target === event.currentTarget;
    const row = isByKey ? rows.find(({ node }) => node === cursor) : rowAt(event.target)?.row;
    const chip = (event.target as Element).closest<HTMLElement>('[data-tag]');
    const tag = row?.tags.find(({ node, isSelected }) =>
      isByKey ? isSelected : node === Number(chip?.dataset.tag),
    );
    if (row?.layer?.isLocked) {
      setMenu({ subject: 'locked', node: row.layer.node });
      return;
    }
    const hit = tag ?? row;
    if (hit && !hit.isSelected)
      objectsChannel.post(bfm.BFM_SELECT, { node: hit.node, mode: 'replace' });
    setMenu({ subject: tag ? 'tag' : row ? 'object' : 'nothing', node: hit?.node ?? 0 });
  };

  const shown = indices.flatMap((index) => {
    const row = rows[index - start];
    return row ? [{ row, top: index * ROW_HEIGHT }] : [];
  });
  return (
    <ContextMenu
      listItems={() =>
        menu.subject === 'locked'
          ? lockedMenu(menu.node)
          : treeMenu(menu.subject, commands, () => setRenaming(menu.node))
      }
    >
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
        onContextMenu={onContextMenu}
        {...dropProps}
      >
        <div
          role="presentation"
          data-drop-end={spot?.target === null}
          style={{ height: total * ROW_HEIGHT }}
        >
          {shown.map(({ row, top }) => (
            <TreeRow
              key={row.node}
              row={row}
              top={top}
              isCursor={row.node === cursor}
              isRenaming={row.node === renaming}
              setRenaming={setRenaming}
              spot={[row, ...row.tags].some(({ node }) => node === spot?.target) ? spot : null}
            />
          ))}
        </div>
      </div>
    </ContextMenu>
  );
}
