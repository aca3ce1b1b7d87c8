import { create } from 'zustand';
import * as bfm from '../../../shared/protocol/tableMessages';
import { runCommand } from '../../connection/commands';
import { reportError } from '../../connection/notices';
import { tableChannel } from './tableStore';

const NAME_KEY = 'name';
const NARROWEST_PX = 48;

export const DEFAULT_KEYS: Readonly<Record<bfm.RowKind, readonly string[]>> = {
  objects: [
    NAME_KEY,
    'position.x',
    'position.y',
    'position.z',
    'rotation.y',
    'scale.x',
    'material',
  ],
  materials: [NAME_KEY, 'baseColor', 'baseColorMap', 'metallic', 'roughness', 'opacity'],
};

interface TableView extends Omit<bfm.TableSetup, 'keys'> {
  readonly keysByKind: typeof DEFAULT_KEYS;
  /** Those that the user has set; the other columns share the room that is left. */
  readonly widths: ReadonlyMap<string, number>;
}

/** What the user has chosen to see. */
export const useTableView = create<TableView>(() => ({
  kind: 'objects',
  isSelectionOnly: false,
  search: '',
  sort: null,
  keysByKind: DEFAULT_KEYS,
  widths: new Map(),
}));

function sendSetup({ kind, isSelectionOnly, search, sort, keysByKind }: TableView): void {
  tableChannel.post(bfm.BFM_TABLE_SETUP, {
    setup: { kind, isSelectionOnly, search, sort, keys: [...keysByKind[kind]] },
  });
}

sendSetup(useTableView.getState());
useTableView.subscribe((view, before) => {
  if (view.widths === before.widths) sendSetup(view);
});

export function shownKeys(): readonly string[] {
  const { kind, keysByKind } = useTableView.getState();
  return keysByKind[kind];
}

function setKeys(keys: readonly string[]): void {
  useTableView.setState(({ kind, keysByKind, sort }) => ({
    keysByKind: { ...keysByKind, [kind]: keys },
    sort: sort && keys.includes(sort.key) ? sort : null,
  }));
}

export function showKind(kind: bfm.RowKind): void {
  if (kind !== useTableView.getState().kind) useTableView.setState({ kind, sort: null });
}

/** Adds a parameter's column, or a vector's three, and brings the table to the front. */
export function addTableColumn(key: string): void {
  tableChannel
    .call(bfm.BFM_TABLE_FIND_COLUMNS, { key, kind: useTableView.getState().kind })
    .then(({ kind, keys }) => {
      showKind(kind);
      // Components stay together, where the first of them already is.
      const at = shownKeys().findIndex((each) => keys.includes(each));
      const others = shownKeys().filter((each) => !keys.includes(each));
      setKeys(others.toSpliced(at < 0 ? others.length : at, 0, ...keys));
      runCommand('window.show.table');
    })
    .catch(reportError);
}

/** The name stays, and stays first. */
export function isFixedColumn(key: string): boolean {
  return key === NAME_KEY;
}

export function removeColumn(key: string): void {
  setKeys(shownKeys().filter((each) => each !== key));
}

export function moveColumn(key: string, to: number): void {
  setKeys(
    shownKeys()
      .filter((each) => each !== key)
      .toSpliced(Math.max(to, 1), 0, key),
  );
}

export function resetColumns(): void {
  useTableView.setState({ widths: new Map() });
  setKeys(DEFAULT_KEYS[useTableView.getState().kind]);
}

export function resizeColumn(key: string, width: number): void {
  useTableView.setState(({ widths }) => ({
    widths: new Map(widths).set(key, Math.max(width, NARROWEST_PX)),
  }));
}

/** Ascending, descending, then the scene's own order. */
export function cycleSort(key: string): void {
  useTableView.setState(({ sort }) => {
    if (sort?.key !== key) return { sort: { key, isDescending: false } };
    return { sort: sort.isDescending ? null : { key, isDescending: true } };
  });
}
