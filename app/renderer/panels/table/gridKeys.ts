import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { BFM_TABLE_BEGIN_TYPING, type CellPlace } from '../../../shared/protocol/tableMessages';
import { commitDrafts } from '../../connection/drafts';
import { shortcutOf } from '../../window/shortcuts';
import { fillDown, resetCells } from './rangeCommands';
import { setRange, tableChannel, useTable } from './tableStore';
import { ROW_HEIGHT } from '../rowSpan';

type GridKey = KeyboardEvent<HTMLElement>;
type Step = readonly [rows: number, columns: number];

const CLIPBOARD_SHORTCUTS = ['Mod+C', 'Mod+X', 'Mod+V'];

function stepOf(event: GridKey): Step | undefined {
  const isFar = event.ctrlKey || event.metaKey;
  const one = isFar ? Infinity : 1;
  const page = Math.max(Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 2, 1);
  const steps: Readonly<Record<string, Step>> = {
    ArrowUp: [-one, 0],
    ArrowDown: [one, 0],
    ArrowLeft: [0, -one],
    ArrowRight: [0, one],
    PageUp: [-page, 0],
    PageDown: [page, 0],
    Home: [isFar ? -Infinity : 0, -Infinity],
    End: [isFar ? Infinity : 0, Infinity],
  };
  return steps[event.key];
}

function moved({ row, column }: CellPlace, [down, across]: Step): CellPlace {
  const { total, columns } = useTable.getState().head;
  const within = (index: number, count: number): number => Math.max(Math.min(index, count - 1), 0);
  return { row: within(row + down, total), column: within(column + across, columns.length) };
}

/** Tab walks along the row, and leaves the grid at its ends. */
function tab(event: GridKey, active: CellPlace): void {
  const next = moved(active, [0, event.shiftKey ? -1 : 1]);
  if (next.column === active.column) return;
  event.preventDefault();
  setRange(next);
}

/** The field has the focus before the key's character arrives, so that input methods work too. */
function startTyping(): void {
  tableChannel.post(BFM_TABLE_BEGIN_TYPING, {});
  flushSync(() => useTable.setState({ isTyping: true }));
}

export function editActiveCell(grid: HTMLElement): void {
  const find = (selector: string): HTMLElement | null =>
    grid.querySelector(`.table-editor ${selector}`);
  const input = find(':is(input, textarea):enabled');
  const button = find('button:enabled');
  (input ?? button)?.focus();
  if (input instanceof HTMLInputElement) input.select();
  else if (button) button.click();
  else if (!grid.querySelector('.table-editor')) startTyping();
}

/** Keys pressed while the grid itself has the focus. */
export function onGridKey(event: GridKey): void {
  const grid = event.currentTarget;
  if (!(event.target instanceof Node) || !grid.contains(event.target)) return;
  const shortcut = shortcutOf(event.nativeEvent);
  // Delete and the like must not reach the window, where they would act on the objects.
  if (!shortcut.startsWith('Mod+') || CLIPBOARD_SHORTCUTS.includes(shortcut))
    event.stopPropagation();
  if (event.target !== grid) {
    if (event.key === 'Escape' && !event.nativeEvent.isComposing) grid.focus();
    return;
  }
  const { range, head, rows } = useTable.getState();
  const step = stepOf(event);
  const first = { row: 0, column: 0 };
  const run = (work: () => void): void => {
    event.preventDefault();
    if (head.total > 0) work();
  };
  if (shortcut === 'Mod+A') run(() => setRange(first, moved(first, [Infinity, Infinity])));
  else if (shortcut === 'Mod+D') run(fillDown);
  else if (!range) {
    if (step) run(() => setRange(first));
  } else if (step && event.shiftKey) run(() => setRange(range.active, moved(range.end, step)));
  else if (step) run(() => setRange(moved(range.active, step)));
  else if (event.key === 'Tab') tab(event, range.active);
  else if (event.key === 'Escape') run(() => setRange(range.active));
  else if (event.key === 'Delete' || event.key === 'Backspace') run(resetCells);
  else if (event.key === ' ' && (event.ctrlKey || event.metaKey))
    run(() => setRange({ ...range.active, row: 0 }, moved(range.end, [Infinity, 0])));
  else if (rows.get(range.active.row)?.cells[range.active.column] === null) return;
  else if (['Enter', 'F2', ' '].includes(event.key)) run(() => editActiveCell(grid));
  else if (isCharacter(event)) startTyping();
}

export function holdsDriver(input: HTMLInputElement): boolean {
  return input.value.trimStart().startsWith('=') && input.closest('[data-numeric="true"]') !== null;
}

function isCharacter(event: GridKey): boolean {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return !isCommand && /^(.|Process|Dead)$/u.test(event.key);
}

/** Keys that end an edit in a cell's field, seen before the field does. */
export function onFieldKey(event: GridKey): void {
  const { target, currentTarget: grid, key } = event;
  const { range, isTyping } = useTable.getState();
  const step = stepOf(event);
  // A checkbox or a dropdown keeps the focus after it has been used, and must not keep the arrow keys.
  if (range && step && target instanceof HTMLButtonElement && grid.contains(target)) {
    event.preventDefault();
    event.stopPropagation();
    grid.focus();
    setRange(moved(range.active, step));
  }
  if (!range || !(target instanceof HTMLInputElement) || !grid.contains(target)) return;
  const isStep = isTyping && (key === 'ArrowUp' || key === 'ArrowDown');
  if (event.nativeEvent.isComposing || !(key === 'Enter' || key === 'Tab' || isStep)) return;
  // A driver's field sends it by itself, so as to keep one that is refused.
  if (key === 'Enter' && holdsDriver(target)) return;
  event.stopPropagation();
  commitDrafts();
  if (key === 'Tab') {
    tab(event, range.active);
    if (event.defaultPrevented) grid.focus();
    return;
  }
  event.preventDefault();
  grid.focus();
  const isOneCell = range.active.row === range.end.row && range.active.column === range.end.column;
  if (isOneCell || isStep)
    setRange(moved(range.active, [key === 'ArrowUp' || event.shiftKey ? -1 : 1, 0]));
}
