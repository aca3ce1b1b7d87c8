import { SAME_TIME } from '../../../shared/animation/Key';
import { clamp } from '../../../shared/clamp';
import * as bfm from '../../../shared/protocol/timelineMessages';
import { useTime } from '../../connection/time';
import type { MenuItem } from '../../window/ContextMenu';
import * as navigation from './navigation';
import { chooseRow, send, useTimeline } from './timelineStore';

export type Action = Extract<MenuItem, { run: unknown }>;

const INTERPOLATION_LABELS = [
  ['step', 'Step'],
  ['linear', 'Linear'],
  ['bezier', 'Bézier'],
] as const;
const ZOOM_STEP = 1.5;

export const runKeyCommand = (command: bfm.KeyCommand): void =>
  send(bfm.BFM_TIMELINE_COMMAND, { command });
const editKeys = (edit: bfm.KeyEdit): void => send(bfm.BFM_TIMELINE_EDIT, { edit });
export const fold = (row: number | null, isFolded: boolean): void =>
  send(bfm.BFM_TIMELINE_FOLD, { row, isFolded });

export function selectRowKeys(row: number, mode: 'replace' | 'add'): void {
  const picks = [{ row, from: -Number.MAX_VALUE, to: Number.MAX_VALUE }];
  send(bfm.BFM_TIMELINE_SELECT, { picks, mode });
}

function currentRow(): bfm.TimelineRow | undefined {
  const { view } = useTimeline.getState();
  return view?.rows[view.current - view.start];
}

/** From the selection's end, or with nothing selected from the playhead. */
function stepToKey(direction: number, mode: 'replace' | 'add'): void {
  const row = currentRow();
  const span = useTimeline.getState().view?.selection.span;
  if (!row) return;
  const from = span?.[direction < 0 ? 0 : 1] ?? useTime.getState().time;
  const least = row.selected.length > 0 ? SAME_TIME : -SAME_TIME;
  const ahead = direction < 0 ? row.times.toReversed() : row.times;
  const time = ahead.find((each) => (each - from) * direction > least) ?? ahead.at(-1) ?? 0;
  send(bfm.BFM_TIMELINE_SELECT, { picks: [{ row: row.id, from: time, to: time }], mode });
  navigation.revealTime(time);
}

function zoom(factor: number): void {
  navigation.zoomTimes(factor, clamp(useTime.getState().time, ...navigation.shownTimes()));
}

export function listKeyActions(): (Action | 'separator')[] {
  const { view } = useTimeline.getState();
  const row = currentRow();
  const isEnabled = (view?.selection.count ?? 0) > 0;
  const command = (
    label: string,
    shortcut: string,
    id: bfm.KeyCommand,
    can = isEnabled,
  ): Action => ({
    label,
    shortcut,
    isEnabled: can,
    run: () => runKeyCommand(id),
  });
  const edit = (label: string, shortcut: string, change: bfm.KeyEdit): Action => ({
    label,
    shortcut,
    isEnabled,
    run: () => editKeys(change),
  });
  return [
    {
      label: 'Add Key at Playhead',
      shortcut: 'I',
      isEnabled: row !== undefined,
      run: () =>
        row && send(bfm.BFM_TIMELINE_ADD_KEY, { row: row.id, time: useTime.getState().time }),
    },
    command('Select All Keys', 'Mod+A', 'selectAll', row !== undefined),
    command('Cut Keys', 'Mod+X', 'cut'),
    command('Copy Keys', 'Mod+C', 'copy'),
    command('Paste at Playhead', 'Mod+V', 'paste', view?.canPaste ?? false),
    command('Delete Keys', 'Delete', 'delete'),
    'separator',
    ...INTERPOLATION_LABELS.map(([interpolation, label], index) => ({
      ...edit(label, String(index + 1), { kind: 'interpolation', interpolation }),
      isChecked: view?.selection.interpolation === interpolation,
    })),
    edit('Automatic Tangents', 'A', { kind: 'tangents', shape: 'automatic' }),
    edit('Flat Tangents', 'L', { kind: 'tangents', shape: 'flat' }),
  ];
}

export function listViewActions(): (Action | 'separator')[] {
  const { onlySelected, onlyInEffect } = useTimeline.getState();
  return [
    {
      label: 'Only Selected Objects',
      isChecked: onlySelected,
      run: () => useTimeline.setState({ onlySelected: !onlySelected }),
    },
    {
      label: 'Only Tracks in Effect',
      isChecked: onlyInEffect,
      run: () => useTimeline.setState({ onlyInEffect: !onlyInEffect }),
    },
    { label: 'Fold All', run: () => fold(null, true) },
    { label: 'Unfold All', run: () => fold(null, false) },
    'separator',
    { label: 'Frame Selected Keys', shortcut: 'F', run: navigation.frameSelected },
    { label: 'Frame All Keys', shortcut: 'H', run: navigation.frameAll },
    { label: 'Zoom In', shortcut: '=', run: () => zoom(1 / ZOOM_STEP) },
    { label: 'Zoom Out', shortcut: '-', run: () => zoom(ZOOM_STEP) },
  ];
}

/** What a key does in the list of rows. One that is disabled does nothing, and must not reach the scene's objects. */
export function actionFor(shortcut: string): (() => void) | undefined {
  const listed = [...listKeyActions(), ...listViewActions()].find(
    (action) => action !== 'separator' && action.shortcut === shortcut,
  );
  if (typeof listed === 'object') return () => listed.isEnabled !== false && listed.run();
  const { current = 0, total = 0 } = useTimeline.getState().view ?? {};
  const row = currentRow();
  const nudge = (frames: number): void =>
    editKeys({ kind: 'move', by: frames / useTime.getState().frameRate, rise: 0, copies: false });
  const others: Partial<Record<string, () => void>> = {
    ArrowUp: () => chooseRow(current - 1),
    ArrowDown: () => chooseRow(current + 1),
    'Shift+ArrowUp': () => chooseRow(current - 1, true),
    'Shift+ArrowDown': () => chooseRow(current + 1, true),
    Home: () => chooseRow(0),
    End: () => chooseRow(total - 1),
    ArrowLeft: () => stepToKey(-1, 'replace'),
    ArrowRight: () => stepToKey(1, 'replace'),
    'Shift+ArrowLeft': () => stepToKey(-1, 'add'),
    'Shift+ArrowRight': () => stepToKey(1, 'add'),
    'Mod+ArrowLeft': () => nudge(-1),
    'Mod+ArrowRight': () => nudge(1),
    PageUp: () => navigation.panTimes(-0.5),
    PageDown: () => navigation.panTimes(0.5),
    Enter: () => row && selectRowKeys(row.id, 'replace'),
    'Shift+Enter': () => row && selectRowKeys(row.id, 'add'),
    Escape: () => send(bfm.BFM_TIMELINE_SELECT, { picks: [], mode: 'replace' }),
    O: () => row && fold(row.id, !row.node?.isFolded),
  };
  return others[shortcut];
}
