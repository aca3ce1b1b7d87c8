import * as app from '../../../shared/protocol/appMessages';
import * as attributes from '../../../shared/protocol/attributeMessages';
import { completeRows } from '../../../shared/protocol/completeRows';
import { Endpoint } from '../../../shared/protocol/Endpoint';
import * as materials from '../../../shared/protocol/materialMessages';
import * as objects from '../../../shared/protocol/objectMessages';
import * as table from '../../../shared/protocol/tableMessages';
import * as takes from '../../../shared/protocol/takeMessages';
import { portPair } from '../../../shared/protocol/testing/portPair';
import * as timeline from '../../../shared/protocol/timelineMessages';
import * as time from '../../../shared/protocol/timeMessages';
import * as viewport from '../../../shared/protocol/viewportMessages';
import type { ValueView } from '../../../shared/protocol/views';
import type { Editor } from '../Editor';

const ROWS = { start: 0, count: 200 };
export const TABLE_KEYS = ['name', 'position.x', 'rotation.y', 'scale.z', 'radius', '__proto__'];

export type Mirror = Awaited<ReturnType<typeof openMirror>>;

/** A window with every panel open. It holds what main's patches add up to, as the renderer's stores do. */
export async function openMirror(editor: Editor) {
  const ports = portPair();
  editor.connect(ports.main);
  const window = new Endpoint(ports.window);
  const held = {
    state: null as app.AppState,
    tree: null as objects.ObjectRows,
    layers: [] as readonly objects.LayerRow[],
    history: null as objects.HistoryRows,
    layout: null as attributes.AttributeLayout,
    values: new Map<string, ValueView>(),
    tiles: [] as readonly objects.ListedNode[],
    tableTotal: 0,
    tableRows: new Map<number, table.TableRow>(),
    takes: null as takes.TakeList,
    overrides: null as takes.OverrideRows,
    time: null as time.TimeState,
    keyFrames: [] as readonly number[],
    clips: [] as readonly time.ClipView[],
    tracks: [] as Omit<timeline.TimelineRow, 'selected'>[],
    looks: new Map<number, viewport.Look>(),
    surfaces: new Map<number, viewport.ViewSurface>(),
    placements: new Map<number, number[]>(),
    selection: null as viewport.ViewSelection,
  };
  const told = { commands: [] as string[], notices: [] as app.Notice[], subject: 0 };
  const call = (target: string, id, fields = {}) => window.channel(target).call(id, fields);
  const on = (target: string, id, handler) =>
    window.channel(target).handle(id, (fields) => void handler(fields));
  const keep = (target: string, id, name: keyof typeof held) =>
    on(target, id, (fields) => Object.assign(held, { [name]: Object.values(fields)[0] }));

  keep('app', app.BFM_APP_STATE, 'state');
  keep('layers', objects.BFM_LAYERS_LIST, 'layers');
  keep('history', objects.BFM_HISTORY_ROWS, 'history');
  on('table', table.BFM_TABLE_HEAD, ({ head }) => (held.tableTotal = head.total));
  keep('takes', takes.BFM_TAKES_LIST, 'takes');
  keep('overrides', takes.BFM_OVERRIDES_ROWS, 'overrides');
  keep('time', time.BFM_TIME_STATE, 'time');
  keep('time', time.BFM_TIME_KEYS, 'keyFrames');
  keep('time', time.BFM_TIME_CLIPS, 'clips');
  on('app', app.BFM_COMMAND_LIST, ({ commands }) => (told.commands = commands.map(({ id }) => id)));
  on('app', app.BFM_NOTICE, ({ notice }) => told.notices.push(notice));
  on('materials', materials.BFM_MATERIALS_TILES, ({ shown }) => (held.tiles = shown.tiles));
  // Subjects, cursors and selected keys belong to one window, so they are left out.
  on(
    'objects',
    objects.BFM_OBJECTS_ROWS,
    ({ shown }) => (held.tree = { ...completeRows(shown, held.tree?.rows), cursor: 0 }),
  );
  on('timeline', timeline.BFM_TIMELINE_VIEW, ({ view }) => {
    held.tracks = view.rows.map((row) => ({ ...row, selected: undefined }));
  });
  on('attributes', attributes.BFM_ATTRIBUTES_LAYOUT, ({ layout, values }) => {
    told.subject = layout?.subject ?? 0;
    held.layout = layout && { ...layout, subject: 0 };
    held.values = new Map(values);
  });
  on('attributes', attributes.BFM_ATTRIBUTES_VALUES, ({ values }) => patch(held.values, values));
  on('table', table.BFM_TABLE_ROWS, ({ rows }) => patch(held.tableRows, rows));
  on('viewport', viewport.BFM_VIEW_PATCH, (fields) => {
    const { scene, removed, surfaces, looks, placements, selection } = fields.patch;
    if (scene) for (const map of [held.looks, held.surfaces, held.placements]) map.clear();
    for (const marker of viewport.unpackMarkers(removed))
      for (const map of [held.looks, held.placements]) map.delete(marker);
    patch(held.surfaces, surfaces);
    for (const { look, objects: markers } of looks)
      for (const marker of viewport.unpackMarkers(markers)) held.looks.set(marker, look);
    for (const [marker, elements] of viewport.unpackPlacements(placements))
      held.placements.set(marker, [...elements]);
    if (selection)
      held.selection = {
        selected: [...viewport.unpackMarkers(selection.selected).sort()],
        below: [...viewport.unpackMarkers(selection.below).sort()],
      };
  });

  window.start();
  const setup = {
    kind: 'objects',
    isSelectionOnly: false,
    search: '',
    keys: TABLE_KEYS,
    sort: null,
  };
  const watch = { ...ROWS, showsCurves: false, onlySelected: false, onlyInEffect: false };
  await Promise.all([
    call('app', app.BFM_INIT),
    call('objects', objects.BFM_OBJECTS_RANGE, ROWS),
    call('layers', objects.BFM_LAYERS_SUBSCRIBE),
    call('history', objects.BFM_HISTORY_RANGE, ROWS),
    call('attributes', attributes.BFM_ATTRIBUTES_OPEN, { view: 1 }),
    call('materials', materials.BFM_MATERIALS_RANGE, { ...ROWS, search: '' }),
    call('table', table.BFM_TABLE_SETUP, { setup }),
    call('table', table.BFM_TABLE_WINDOW, ROWS),
    call('takes', takes.BFM_TAKES_SUBSCRIBE),
    call('overrides', takes.BFM_OVERRIDES_RANGE, ROWS),
    call('timeline', timeline.BFM_TIMELINE_WATCH, { watch }),
    call('viewport', viewport.BFM_VIEW_SUBSCRIBE),
  ]);
  /** Waits until all that main has sent so far has arrived. */
  const settle = () => call('app', app.BFM_PING);
  await settle();
  return { held, told, call, settle, close: ports.close };
}

function patch<Key, Value>(map: Map<Key, Value>, entries: [Key, Value | null][]) {
  for (const [key, value] of entries) {
    if (value === null) map.delete(key);
    else map.set(key, value);
  }
}
