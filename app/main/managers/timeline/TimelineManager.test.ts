import { describe, expect, it } from 'vitest';
import { BaseTime } from '../../../shared/data/BaseTime';
import { GeData } from '../../../shared/data/GeData';
import * as drag from '../../../shared/protocol/interactionMessages';
import {
  BFM_LAYERS_NEW,
  BFM_LAYERS_SWITCH,
  BFM_RENAME,
} from '../../../shared/protocol/objectMessages';
import * as bfm from '../../../shared/protocol/timelineMessages';
import { animatedScene, read, textOf } from '../../animation/testing/animatedScene';
import { addTrack, getKeys, getTracks } from '../../animation/keys/tracks';
import { startEditor } from '../../editor/testing/startEditor';
import { addKey, changeKeys, scaleKey, slopeOf, withTangent } from './keyOperations';

const keysAt = (...frames) =>
  frames.map((frame) => ({ time: frame / 30, value: frame, interpolation: 'linear' as const }));
const pairs = (track) => getKeys(track).map(({ time, value }) => [Math.round(time * 30), value]);
const WATCH = { start: 0, count: 50, showsCurves: false, onlySelected: false, onlyInEffect: false };

async function startTimeline() {
  const { doc, cubes } = animatedScene('A', 'B');
  const x = addTrack(cubes[0], 'position.x', keysAt(0, 10, 20));
  const turn = addTrack(cubes[0], 'rotation.y', keysAt(0, 30));
  const other = addTrack(cubes[1], 'position.x', keysAt(5));
  const started = await startEditor(doc);
  const channel = started.window.channel('timeline');
  const got = { view: null as bfm.TimelineView, count: 0 };
  channel.handle(bfm.BFM_TIMELINE_VIEW, ({ view }) => {
    Object.assign(got, { view, count: got.count + 1 });
  });
  const { call } = channel;
  const watch = (options) => call(bfm.BFM_TIMELINE_WATCH, { watch: { ...WATCH, ...options } });
  await watch({});
  return {
    ...started,
    ...{ doc, cubes, x, turn, other, got, call, watch },
    labels: () => got.view.rows.map(({ label }) => label),
    pick: (row, from, to = from, mode: 'replace' | 'toggle' = 'replace') =>
      call(bfm.BFM_TIMELINE_SELECT, {
        picks: [{ row: row.marker, from: from / 30, to: to / 30 }],
        mode,
      }),
    move: (frames, more = {}) =>
      call(bfm.BFM_TIMELINE_EDIT, {
        edit: { kind: 'move', by: frames / 30, rise: 0, copies: false, ...more },
      }),
    command: (command) => call(bfm.BFM_TIMELINE_COMMAND, { command }),
    choose: (index) => call(bfm.BFM_TIMELINE_CHOOSE_ROW, { index, adds: false }),
    type: (id, text) => call(drag.BFM_ACTION, { subject: 0, id, value: { kind: 'text', text } }),
  };
}

describe('key operations', () => {
  it('replace the key that another lands on, and follow the moved one', () => {
    const moved = changeKeys({ keys: keysAt(0, 15, 30), selected: [0] }, (key) => ({
      ...key,
      time: 1,
    }));
    expect(moved.keys.map(({ value }) => value)).toEqual([15, 0]);
    expect(moved.selected).toEqual([1]);
  });

  it('scale onto frames, unless the key was between frames, and stretch tangents', () => {
    const key = { ...keysAt(5)[0], right: { time: 0.1, value: 1 } };
    expect(scaleKey(key, 0, 1.25, 30)).toMatchObject({ time: 6 / 30, right: { time: 0.125 } });
    expect(scaleKey({ ...key, time: 0.01 }, 0, 2, 30).time).toBe(0.02);
  });

  it('turn both tangents, or one alone, and keep each on its side', () => {
    const keys = keysAt(0, 90, 180);
    const handle = { time: 0.5, value: 2 };
    expect(withTangent(keys, 1, 'right', handle, false)[1].left).toEqual({ time: -1, value: -4 });
    const broken = withTangent(keys, 1, 'right', handle, true);
    expect(broken[1].left).toEqual({ time: -1, value: -30 });
    expect(slopeOf(broken, 1)).toBe(4);
    expect(withTangent(keys, 1, 'left', handle, false)[1].left.time).toBeLessThan(0);
  });

  it('add a key on the curve, once', () => {
    const added = addKey(keysAt(0, 30), 0.5);
    expect(added).toEqual({ keys: keysAt(0, 15, 30), selected: [1] });
    expect(addKey(added.keys, 0.5)).toEqual(added);
  });
});

describe('the Timeline', () => {
  it('lists, sums up, folds and filters rows, and sends only those asked for', async () => {
    const { got, labels, call, watch, cubes, select, run, settle } = await startTimeline();
    expect(labels()).toEqual(['A', 'Position X', 'Rotation Y', 'B', 'Position X']);
    expect(got.view.rows[0].times).toEqual([0, 10 / 30, 20 / 30, 1]);
    await watch({ start: 2, count: 2 });
    expect([labels(), got.view.total]).toEqual([['Rotation Y', 'B'], 5]);
    await watch({ onlySelected: true });
    await select(cubes[1]);
    expect(labels()).toEqual(['B', 'Position X']);
    await watch({});
    await call(bfm.BFM_TIMELINE_FOLD, { row: cubes[0].marker, isFolded: true });
    await run('edit.delete');
    await settle();
    expect(labels()).toEqual(['A']);
    await run('edit.undo');
    await settle();
    expect(labels()).toEqual(['A', 'B', 'Position X']);
  });

  it('sends nothing for playback, nor while hidden', async () => {
    const { got, doc, call, select, run, cubes, settle } = await startTimeline();
    const { count } = got;
    doc.setTime(BaseTime.fromFrame(7, 30));
    await call(bfm.BFM_TIMELINE_WATCH, { watch: null });
    await select(cubes[1]);
    await run('edit.delete');
    await settle();
    expect(got.count).toBe(count);
  });

  it('makes one undo step of a drag, gives back keys that it passed, and cancels', async () => {
    const { doc, x, call, pick, move, got, run, settle } = await startTimeline();
    const before = textOf(doc);
    await pick(x, 0);
    for (const escape of [true, false]) {
      await call(drag.BFM_INTERACTSTART, {});
      await move(10);
      expect(pairs(x).flat()).toEqual([10, 0, 20, 20]);
      await move(15);
      await call(drag.BFM_INTERACTEND, { escape });
      expect(textOf(doc) === before).toBe(escape);
    }
    expect(pairs(x).flat()).toEqual([10, 10, 15, 0, 20, 20]);
    await run('edit.undo');
    await settle();
    expect([textOf(doc), doc.history.undoLabel]).toEqual([before, null]);
    expect(got.view.rows[1].selected).toEqual([0]);
  });

  it('toggles, duplicates, and raises in display units', async () => {
    const { x, turn, cubes, pick, move, got } = await startTimeline();
    await pick(cubes[0], 0);
    await pick(x, 0, 0, 'toggle');
    expect(got.view.selection.count).toBe(1);
    await move(3, { copies: true, rise: 90 });
    expect(pairs(turn).flat()).toEqual([0, 0, 3, Math.PI / 2, 30, 30]);
    expect(got.view.rows[2].selected).toEqual([1]);
  });

  it('takes formulas for frame, value and slope, and loses no key to one', async () => {
    const { x, pick, type } = await startTimeline();
    await pick(x, 10, 20);
    await type('frame', 'x*2');
    await type('value', 'num + 50cm');
    await expect(type('frame', '5')).rejects.toThrow('several keys of Position X on one frame');
    await expect(type('value', '1/0')).rejects.toThrow('Position X');
    expect(pairs(x).flat()).toEqual([0, 0, 20, 0.5, 40, 1.5]);
    await type('slope', '2');
    expect(slopeOf(getKeys(x), 1)).toBeCloseTo(2);
    await type('frame', 'x + 1s + 2f');
    expect(pairs(x).flat()).toEqual([0, 0, 52, 0.5, 72, 1.5]);
    await expect(type('frame', '2cm')).rejects.toThrow('Key Frame');
  });

  it('pastes at the playhead onto a track of the same kind, or a node', async () => {
    const { doc, x, turn, other, cubes, pick, command, choose } = await startTimeline();
    doc.transact('Key', () =>
      addTrack(cubes[1], 'name', [{ time: 0, value: GeData.string('B'), interpolation: 'step' }]),
    );
    await pick(x, 10, 20);
    await command('copy');
    doc.setTime(BaseTime.fromFrame(40, 30));
    for (const row of [2, 3]) {
      await choose(row);
      await command('paste');
    }
    expect(pairs(turn).slice(2).flat()).toEqual([40, 10, 50, 20]);
    expect(pairs(other).flat()).toEqual([5, 5, 40, 10, 50, 20]);
    await choose(5);
    await expect(command('paste')).rejects.toThrow('another kind of value');
  });

  it('keeps the value when the last key goes, and pastes a cut track back', async () => {
    const { doc, x, cubes, pick, command, labels } = await startTimeline();
    doc.setTime(BaseTime.fromFrame(15, 30));
    await pick(x, 0, 20);
    await command('cut');
    expect(labels()).toEqual(['A', 'Rotation Y', 'B', 'Position X']);
    expect(read(cubes[0], 'position.x')).toBeCloseTo(15);
    await command('paste');
    expect(pairs(getTracks(cubes[0])[1]).flat()).toEqual([15, 0, 25, 10, 35, 20]);
  });

  it('edits only the curves that are drawn', async () => {
    const { x, turn, watch, choose, command, move, got } = await startTimeline();
    await watch({ showsCurves: true });
    await choose(2);
    await command('selectAll');
    await move(1);
    expect(got.view.curves.map(({ label }) => label)).toEqual(['Rotation Y']);
    expect([pairs(x)[0][0], pairs(turn)[0][0]]).toEqual([0, 1]);
  });

  it('leaves the keys of a locked layer alone', async () => {
    const { x, other, cubes, channels, select, command, move, call } = await startTimeline();
    await select(cubes[0]);
    await command('selectAll');
    const layer = await channels.layers.call(BFM_LAYERS_NEW, { withSelection: true });
    await channels.layers.call(BFM_LAYERS_SWITCH, { layer, name: 'locked', isOn: true });
    await move(1);
    expect([pairs(x)[0][0], pairs(other)[0][0]]).toEqual([0, 6]);
    await expect(call(bfm.BFM_TIMELINE_ADD_KEY, { row: x.marker, time: 2 })).rejects.toThrow(
      'locked layer',
    );
  });

  it('makes, renames, switches and deletes a clip with its tracks', async () => {
    const { cubes, call, got, watch } = await startTimeline();
    const clip = await call(bfm.BFM_TIMELINE_NEW_CLIP, {});
    await expect(call(bfm.BFM_TIMELINE_NEW_CLIP, {})).rejects.toThrow('no keys outside');
    await call(BFM_RENAME, { node: clip, name: 'Walk' });
    expect(got.view.rows[1]).toMatchObject({ clip: 'Walk', isInEffect: true });
    await call(bfm.BFM_TIMELINE_CLIP, { clip, action: 'stop' });
    expect(got.view.rows[1].isInEffect).toBe(false);
    await watch({ onlyInEffect: true });
    expect(got.view.total).toBe(0);
    await call(bfm.BFM_TIMELINE_CLIP, { clip, action: 'delete' });
    expect([got.view.clips, cubes.flatMap(getTracks)]).toEqual([[], []]);
  });
});
