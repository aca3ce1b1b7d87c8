import { ChevronDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { countOf } from '../../../shared/countOf';
import * as bfm from '../../../shared/protocol/tableMessages';
import { reportError } from '../../connection/notices';
import { SearchField } from '../../gadgets/SearchField';
import { ButtonMenu, type MenuItem } from '../../window/ContextMenu';
import { ImportPreviewBox } from './ImportPreviewBox';
import {
  addTableColumn,
  isFixedColumn,
  removeColumn,
  resetColumns,
  showKind,
  shownKeys,
  useTableView,
} from './tableColumns';
import { tableChannel, useTable } from './tableStore';

export function TableToolbar(): ReactElement {
  const { kind, isSelectionOnly, search } = useTableView();
  const { total, isOutdated } = useTable(({ head }) => head);
  const [choices, setChoices] = useState<readonly bfm.ColumnMenuItem[]>([]);
  const [preview, setPreview] = useState<bfm.ImportPreview | null>(null);
  const exportCsv = (withIds: boolean) => (): void =>
    void tableChannel.call(bfm.BFM_TABLE_EXPORT, { withIds }).catch(reportError);
  const importCsv = (): void =>
    void tableChannel.call(bfm.BFM_TABLE_PREVIEW_IMPORT, {}).then(setPreview, reportError);
  return (
    <div className="table-toolbar">
      <div role="group" aria-label="Kind of rows" className="table-switch">
        <Choice label="Objects" isOn={kind === 'objects'} choose={() => showKind('objects')} />
        <Choice
          label="Materials"
          isOn={kind === 'materials'}
          choose={() => showKind('materials')}
        />
      </div>
      <div role="group" aria-label="Rows to list" className="table-switch">
        <Choice
          label="All"
          isOn={!isSelectionOnly}
          choose={() => useTableView.setState({ isSelectionOnly: false })}
        />
        <Choice
          label="Selected"
          isOn={isSelectionOnly}
          choose={() => useTableView.setState({ isSelectionOnly: true })}
        />
      </div>
      <SearchField
        label="Filter rows by name"
        placeholder="Filter by name"
        value={search}
        onChange={(text) => useTableView.setState({ search: text })}
      />
      <span className="table-count ellipsis">{countOf(total, 'row')}</span>
      {isOutdated && (
        <button
          className="button"
          title="Rows keep their places while you edit. This sorts and filters them again."
          onClick={() => tableChannel.post(bfm.BFM_TABLE_RELIST, {})}
        >
          Refresh Rows
        </button>
      )}
      <ButtonMenu
        onOpen={() =>
          void tableChannel.call(bfm.BFM_TABLE_COLUMN_MENU, {}).then(setChoices, reportError)
        }
        listItems={() => [
          ...choices.map(columnItem),
          'separator',
          { label: 'Reset Columns', run: resetColumns },
        ]}
      >
        <button className="button">
          Columns <ChevronDown size={12} aria-hidden />
        </button>
      </ButtonMenu>
      <ButtonMenu
        listItems={() => [
          { label: 'Import CSV…', run: importCsv },
          { label: 'Export CSV…', isEnabled: total > 0, run: exportCsv(false) },
          { label: 'Export CSV with Ids…', isEnabled: total > 0, run: exportCsv(true) },
        ]}
      >
        <button className="button">
          CSV <ChevronDown size={12} aria-hidden />
        </button>
      </ButtonMenu>
      {preview && <ImportPreviewBox preview={preview} onClose={() => setPreview(null)} />}
    </div>
  );
}

function Choice({
  label,
  isOn,
  choose,
}: {
  readonly label: string;
  readonly isOn: boolean;
  readonly choose: () => void;
}): ReactElement {
  return (
    <button className="button" aria-pressed={isOn} onClick={choose}>
      {label}
    </button>
  );
}

function columnItem({ label, key, items }: bfm.ColumnMenuItem): MenuItem {
  if (key === null) return { label, items: items.map(columnItem) };
  const isChecked = shownKeys().includes(key);
  const own = {
    label,
    isChecked,
    isEnabled: !isFixedColumn(key),
    run: () => (isChecked ? removeColumn(key) : addTableColumn(key)),
  };
  return items.length > 0 ? { label, items: [own, 'separator', ...items.map(columnItem)] } : own;
}
