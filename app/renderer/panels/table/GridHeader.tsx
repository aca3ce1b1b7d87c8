import { uiScale } from '../../connection/workspace';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, type PointerEvent, type ReactElement, useState } from 'react';
import type { ColumnHeading } from '../../../shared/protocol/tableMessages';
import { trackDrag } from '../../gadgets/trackDrag';
import { cycleSort, isFixedColumn, moveColumn, resizeColumn, useTableView } from './tableColumns';

const COLUMN_TYPE = 'application/x-plinth-column';

export const GridHeader = memo(function GridHeader({
  columns,
}: {
  readonly columns: readonly ColumnHeading[];
}): ReactElement {
  const sort = useTableView((view) => view.sort);
  const [dropAt, setDropAt] = useState(-1);
  return (
    <div role="row" className="table-row table-header" aria-rowindex={1}>
      {columns.map(({ key, label, isNumeric }, column) => {
        const Arrow = sort?.isDescending ? ArrowDown : ArrowUp;
        const direction = sort?.isDescending ? 'descending' : 'ascending';
        return (
          <div
            key={key}
            role="columnheader"
            className="table-cell"
            aria-sort={sort?.key === key ? direction : undefined}
            title={key}
            data-column={column}
            data-numeric={isNumeric}
            data-drop={dropAt === column}
            draggable={!isFixedColumn(key)}
            onClick={() => cycleSort(key)}
            onDragStart={(event) => event.dataTransfer.setData(COLUMN_TYPE, key)}
            onDragOver={(event) => {
              if (!event.dataTransfer.types.includes(COLUMN_TYPE)) return;
              event.preventDefault();
              setDropAt(column);
            }}
            onDragLeave={() => setDropAt(-1)}
            onDrop={(event) => {
              const dragged = event.dataTransfer.getData(COLUMN_TYPE);
              setDropAt(-1);
              if (dragged) moveColumn(dragged, column);
            }}
          >
            <span className="ellipsis">{label}</span>
            {sort?.key === key && <Arrow size={12} aria-hidden />}
            <span
              className="table-resize"
              onPointerDown={(event) => startResize(event, key)}
              onClick={(event) => event.stopPropagation()}
            />
          </div>
        );
      })}
    </div>
  );
});

function startResize(press: PointerEvent<HTMLElement>, key: string): void {
  press.preventDefault();
  const width = press.currentTarget.parentElement?.offsetWidth ?? 0;
  const { widths } = useTableView.getState();
  trackDrag(press, {
    move: ({ clientX }) => resizeColumn(key, width + (clientX - press.clientX) / uiScale()),
    end: () => undefined,
    cancel: () => useTableView.setState({ widths }),
  });
}
