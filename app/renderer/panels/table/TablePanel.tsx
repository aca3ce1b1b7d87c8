import type { IDockviewPanelProps } from 'dockview-react';
import type { ReactElement } from 'react';
import { draggedParameter } from '../../connection/dragData';
import { useDropTarget } from '../../gadgets/useDropTarget';
import { addTableColumn, useTableView } from './tableColumns';
import { TableGrid } from './TableGrid';
import { useTable } from './tableStore';
import { TableToolbar } from './TableToolbar';
import { useKeptColumns } from './useKeptColumns';
import './TablePanel.css';

export function TablePanel({
  api,
  params,
}: IDockviewPanelProps<{ columns?: unknown }>): ReactElement {
  useKeptColumns(api, params.columns);
  const drop = useDropTarget(['parameter'], (transfer) =>
    addTableColumn(draggedParameter(transfer)),
  );
  const isEmpty = useTable(({ head }) => head.total === 0);
  const note = useTableView(({ kind, isSelectionOnly, search }) => {
    if (search.trim()) return 'No row has that name.';
    return isSelectionOnly
      ? `Select ${kind} to list them here.`
      : `Add ${kind} from the Create menu to edit them side by side.`;
  });
  return (
    <div className="panel table-panel" {...drop}>
      <TableToolbar />
      <TableGrid />
      {isEmpty && <p className="empty-note">{note}</p>}
    </div>
  );
}
