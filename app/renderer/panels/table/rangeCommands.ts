import type { SyntheticEvent } from 'react';
import * as bfm from '../../../shared/protocol/tableMessages';
import { claimEdits } from '../../connection/editTarget';
import { reportError } from '../../connection/notices';
import type { MenuItem } from '../../window/ContextMenu';
import { isFixedColumn, moveColumn, removeColumn, shownKeys, useTableView } from './tableColumns';
import { currentActive, tableChannel, useTable } from './tableStore';

export function fillDown(): void {
  tableChannel.call(bfm.BFM_TABLE_FILL_DOWN, {}).catch(reportError);
}

export function resetCells(): void {
  tableChannel.call(bfm.BFM_TABLE_RESET, {}).catch(reportError);
}

function copyFromMain(then?: () => void): void {
  tableChannel
    .call(bfm.BFM_TABLE_COPY, {})
    .then((text) => navigator.clipboard.writeText(text))
    .then(then)
    .catch(reportError);
}

function paste(text: string): void {
  tableChannel.call(bfm.BFM_TABLE_PASTE, { text }).catch(reportError);
}

function pasteFromMenu(): void {
  navigator.clipboard.readText().then(paste, reportError);
}

export function claimCellEdits({ currentTarget }: SyntheticEvent): void {
  claimEdits(currentTarget, {
    cut: () => copyFromMain(resetCells),
    copy: () => copyFromMain(),
    paste: pasteFromMenu,
  });
}

/** Serves the clipboard's events while the grid has the focus. Returns the way to stop. */
export function listenToClipboard(grid: HTMLElement): () => void {
  const listener = (event: ClipboardEvent): void => {
    const { clipboardData, type } = event;
    const state = useTable.getState();
    if (document.activeElement !== grid || !clipboardData || !state.range) return;
    event.preventDefault();
    event.stopPropagation();
    if (type === 'paste') {
      paste(clipboardData.getData('text/plain'));
      return;
    }
    const text = currentActive(state)?.copyText;
    if (typeof text === 'string') clipboardData.setData('text/plain', text);
    else copyFromMain();
    if (type === 'cut') resetCells();
  };
  const stop = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const)
    document.addEventListener(type, listener, { capture: true, signal: stop.signal });
  return () => stop.abort();
}

export function cellMenu(): MenuItem[] {
  const isEnabled = useTable.getState().range !== null;
  return [
    { label: 'Copy', shortcut: 'Mod+C', isEnabled, run: () => copyFromMain() },
    { label: 'Paste', shortcut: 'Mod+V', isEnabled, run: pasteFromMenu },
    { label: 'Fill Down', shortcut: 'Mod+D', isEnabled, run: fillDown },
    { label: 'Reset to Default', shortcut: 'Delete', isEnabled, run: resetCells },
  ];
}

export function columnMenu(column: number): MenuItem[] {
  const keys = shownKeys();
  const key = keys[column];
  if (key === undefined) return [];
  const { sort } = useTableView.getState();
  const sortItem = (label: string, isDescending: boolean): MenuItem => {
    const isChecked = sort?.key === key && sort.isDescending === isDescending;
    return {
      label,
      isChecked,
      run: () => useTableView.setState({ sort: isChecked ? null : { key, isDescending } }),
    };
  };
  const isFree = !isFixedColumn(key);
  return [
    sortItem('Sort Ascending', false),
    sortItem('Sort Descending', true),
    'separator',
    { label: 'Move Column Left', isEnabled: column > 1, run: () => moveColumn(key, column - 1) },
    {
      label: 'Move Column Right',
      isEnabled: isFree && column < keys.length - 1,
      run: () => moveColumn(key, column + 1),
    },
    { label: 'Remove Column', isEnabled: isFree, run: () => removeColumn(key) },
  ];
}
