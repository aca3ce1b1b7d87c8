import { type CSSProperties, type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import { BFM_TABLE_WINDOW, boundsOf } from '../../../shared/protocol/tableMessages';
import { ContextMenu, type MenuItem } from '../../window/ContextMenu';
import { ROW_HEIGHT } from '../rowSpan';
import { useRowWindow } from '../useRowWindow';
import { GridHeader } from './GridHeader';
import { editActiveCell, onFieldKey, onGridKey } from './gridKeys';
import { pressOnGrid, scrollToCell } from './gridPointer';
import { ACTIVE_CELL_ID, GridRow } from './GridRow';
import { cellMenu, claimCellEdits, columnMenu, listenToClipboard } from './rangeCommands';
import { isFixedColumn, useTableView } from './tableColumns';
import { tableChannel, useTable } from './tableStore';

const NAME_WIDTH = 150;
const COLUMN_WIDTH = 100;

export function TableGrid(): ReactElement {
  const grid = useRef<HTMLDivElement>(null);
  /** The header that the menu was opened on, if any. */
  const menuColumn = useRef<number | null>(null);
  const { total, columns } = useTable(({ head }) => head);
  const range = useTable((state) => state.range);
  const widths = useTableView((view) => view.widths);
  const { indices: inView, isShown } = useRowWindow(tableChannel, BFM_TABLE_WINDOW, grid, total);

  useEffect(() => (grid.current ? listenToClipboard(grid.current) : undefined), []);
  useLayoutEffect(() => {
    if (grid.current && range && isShown) scrollToCell(grid.current, range.end);
  }, [range, isShown, total]);

  const bounds = range && boundsOf(range);
  // The active row stays, so that scrolling does not end an edit.
  const indices = [...new Set(range ? [...inView, range.active.row] : inView)]
    .filter((index) => index < total)
    .sort((a, b) => a - b);
  const sizes = columns.map(({ key }) => {
    const width = widths.get(key) ?? (isFixedColumn(key) ? NAME_WIDTH : COLUMN_WIDTH);
    return { width, track: widths.has(key) ? `${width}px` : `minmax(${width}px, ${width}fr)` };
  });
  const style = {
    '--tracks': sizes.map(({ track }) => track).join(' '),
    '--least-width': `${sizes.reduce((sum, { width }) => sum + width, 0)}px`,
  } as CSSProperties;

  const listItems = (): MenuItem[] =>
    menuColumn.current === null
      ? [...cellMenu(), 'separator', ...columnMenu(useTable.getState().range?.active.column ?? 0)]
      : columnMenu(menuColumn.current);

  return (
    <ContextMenu listItems={listItems}>
      <div
        ref={grid}
        role="grid"
        className="table-grid"
        tabIndex={0}
        aria-label="Attribute Table"
        aria-multiselectable
        aria-rowcount={total + 1}
        aria-activedescendant={range && range.active.row < total ? ACTIVE_CELL_ID : undefined}
        style={style}
        onScroll={({ currentTarget }) =>
          currentTarget.toggleAttribute('data-scrolled-sideways', currentTarget.scrollLeft > 0)
        }
        onKeyDownCapture={onFieldKey}
        onKeyDown={onGridKey}
        onFocus={claimCellEdits}
        onPointerDown={claimCellEdits}
        onPointerDownCapture={pressOnGrid}
        onDoubleClick={({ target, currentTarget }) => {
          const isOnCell =
            target instanceof Element && target.closest('[role="gridcell"]:not([aria-readonly])');
          if (isOnCell && document.activeElement === currentTarget) editActiveCell(currentTarget);
        }}
        onContextMenuCapture={({ target }) => {
          const header =
            target instanceof Element && target.closest<HTMLElement>('[role="columnheader"]');
          menuColumn.current = header ? Number(header.dataset.column) : null;
        }}
      >
        <GridHeader columns={columns} />
        <div role="rowgroup" className="table-body" style={{ height: total * ROW_HEIGHT }}>
          {indices.map((index) => {
            const span = bounds && index >= bounds.top && index <= bounds.bottom ? bounds : null;
            return (
              <GridRow
                key={index}
                index={index}
                columns={columns}
                left={span?.left ?? -1}
                right={span?.right ?? -1}
                active={index === range?.active.row ? range.active.column : -1}
              />
            );
          })}
        </div>
      </div>
    </ContextMenu>
  );
}
