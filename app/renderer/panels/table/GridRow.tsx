import { Check } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { UNITS } from '../../../shared/description/units';
import type { CellView, ColumnHeading } from '../../../shared/protocol/tableMessages';
import { formatNumber } from '../../../shared/description/formatNumber';
import { useLengthUnit } from '../../connection/workspace';
import { OriginMark } from '../../gadgets/OriginMark';
import { originText, takeState } from '../../gadgets/originText';
import { CellEditor } from './CellEditor';
import { useTable } from './tableStore';
import { ROW_HEIGHT } from '../rowSpan';

export const ACTIVE_CELL_ID = 'table-active-cell';

interface GridRowProps {
  readonly index: number;
  readonly columns: readonly ColumnHeading[];
  /** The range's columns in this row, and the active one; -1 where there is none. */
  readonly left: number;
  readonly right: number;
  readonly active: number;
}

export const GridRow = memo(function GridRow({
  index,
  columns,
  left,
  right,
  active,
}: GridRowProps): ReactElement {
  const row = useTable(({ rows }) => rows.get(index));
  return (
    <div
      role="row"
      className="table-row"
      aria-rowindex={index + 2}
      aria-selected={row?.isSelected ?? false}
      style={{ top: index * ROW_HEIGHT }}
    >
      {columns.map(({ key, label }, column) => {
        const cell = row?.cells[column];
        const content = cell && (
          <>
            <OriginMark origin={cell.origin} />
            <CellContent cell={cell} />
          </>
        );
        return (
          <div
            key={key}
            role="gridcell"
            className="table-cell"
            id={column === active ? ACTIVE_CELL_ID : undefined}
            aria-selected={column >= left && column <= right}
            aria-readonly={cell === null || undefined}
            data-numeric={typeof cell?.value === 'number'}
            data-take={takeState(cell?.origin)}
            title={originText(cell?.origin)}
          >
            {column === active ? <CellEditor label={label}>{content}</CellEditor> : content}
          </div>
        );
      })}
    </div>
  );
});

function CellContent({
  cell: { value, unit = 'none', color },
}: {
  readonly cell: CellView;
}): ReactElement {
  useLengthUnit();
  if (typeof value === 'boolean')
    return (
      <span className="table-check" role="img" aria-label={value ? 'On' : 'Off'}>
        {value && <Check size={12} strokeWidth={3} aria-hidden />}
      </span>
    );
  const { symbol } = UNITS[unit];
  const suffix = symbol === '' || unit === 'degree' ? symbol : ` ${symbol}`;
  return (
    <>
      {color && <span className="table-swatch" style={{ background: color }} />}
      <span className="ellipsis">
        {typeof value === 'number' ? formatNumber(value) + suffix : value}
      </span>
    </>
  );
}
